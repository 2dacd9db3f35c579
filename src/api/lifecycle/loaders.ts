import { familiesOf } from '../../catalog/designs/revisions';
import { standingsOf, type Standing } from '../../catalog/designs/standing';
import { productionOf, testRecordsOf } from '../../catalog/units/test-records';
import type { Context } from '../context';
import { listLoader, loader } from '../loaders';

const standings = loader(({ database }, designIds) => standingsOf(database.prisma, designIds));

export async function loadStanding(context: Context, designId: string): Promise<Standing> {
  return (await standings(context, designId)) as Standing;
}

export const loadFamily = loader(({ database, actor }, designIds) => familiesOf(database, actor, designIds));

export const loadTestRecords = listLoader(
  ({ database }, designIds) => testRecordsOf(database, designIds),
  (record) => record.designId,
);

export const loadProduction = loader(({ database }, designIds) => productionOf(database, designIds));

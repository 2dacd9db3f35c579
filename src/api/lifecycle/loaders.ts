import { familiesOf } from '../../catalog/designs/revisions';
import { standingsOf, type Standing } from '../../catalog/designs/standing';
import type { Context } from '../context';
import { loader } from '../loaders';

const standings = loader(({ database }, designIds) => standingsOf(database.prisma, designIds));

export async function loadStanding(context: Context, designId: string): Promise<Standing> {
  return (await standings(context, designId)) as Standing;
}

export const loadFamily = loader(({ database, actor }, designIds) => familiesOf(database, actor, designIds));

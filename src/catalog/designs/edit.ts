import type { Database } from '../../db/database';
import { offload } from '../../offload/pool';
import type { analyzeWinding } from '../../reactor/analysis';
import type { Winding } from '../../reactor/types';
import { designAccess, specificationAccess, type Actor } from '../access';
import { requireOpen } from '../archiving';
import { requirementsOf } from '../specifications';
import { searchTextOf } from '../text';
import { loadDesigns, type DesignRecord } from './rows';
import { cleanLabels, storeDesigns, type Labels } from './store';

const analyze = offload<typeof analyzeWinding>('reactor/analysis', 'analyzeWinding');

export interface AddedDesign extends Labels {
  specificationId: string;
  winding: Winding;
}

/** A winding that breaks a limit is stored too, and marked. */
export async function addDesign({ prisma }: Database, actor: Actor, input: AddedDesign): Promise<DesignRecord> {
  const specification = await specificationAccess.require(
    prisma,
    actor,
    input.specificationId,
    'EDITOR',
    'specificationId',
  );
  requireOpen(specification);
  const labels = cleanLabels(input);
  const sheet = await analyze(requirementsOf(specification), input.winding);
  const ids = await storeDesigns(prisma, specification, [{ sheet, origin: 'ADDED', ...labels }]);
  return (await loadDesigns(prisma, ids))[0];
}

/** What is omitted stays; null removes. */
export async function updateDesign(
  { prisma }: Database,
  actor: Actor,
  id: string,
  changes: Labels,
): Promise<DesignRecord> {
  const { id: designId, specificationId } = await designAccess.require(prisma, actor, id, 'EDITOR');
  const { name, note } = cleanLabels(changes);
  return prisma.$transaction(async (transaction) => {
    // The lock keeps the search text true when one user changes the name and another the note.
    await transaction.$executeRaw`SELECT FROM designs WHERE id = ${designId}::uuid FOR NO KEY UPDATE`;
    const design = await transaction.design.update({
      where: { id: designId },
      data: {
        name: changes.name === undefined ? undefined : name,
        note: changes.note === undefined ? undefined : note,
      },
    });
    const searchText = searchTextOf(design.name, design.note);
    await transaction.designText.deleteMany({ where: { designId } });
    if (searchText) await transaction.designText.create({ data: { designId, specificationId, searchText } });
    return design;
  });
}

import type { Database, Transaction } from '../../db/database';
import { UserError } from '../../errors';
import { offload } from '../../offload/pool';
import type { analyzeWinding } from '../../reactor/analysis';
import type { Winding } from '../../reactor/types';
import { designAccess, specificationAccess, type Actor } from '../access';
import { requireOpen } from '../archiving';
import { requirementsOf } from '../specifications';
import { searchTextOf } from '../text';
import { loadDesigns, type DesignRecord } from './rows';
import { cleanLabels, storeDesigns, type Labels, type NewDesign } from './store';

const analyze = offload<typeof analyzeWinding>('reactor/analysis', 'analyzeWinding');

export interface AddedDesign extends Labels {
  specificationId: string;
  winding: Winding;
}

/** Checks that the actor may add it, and gives it ready to be stored. */
export async function analyzeFor(
  db: Transaction,
  actor: Actor,
  input: AddedDesign,
): Promise<{ specification: { id: string }; design: NewDesign }> {
  const specification = await specificationAccess.require(
    db,
    actor,
    input.specificationId,
    'EDITOR',
    'specificationId',
  );
  requireOpen(specification);
  const labels = cleanLabels(input);
  const sheet = await analyze(requirementsOf(specification), input.winding);
  return { specification, design: { sheet, origin: 'ADDED', ...labels } };
}

/** A winding that breaks a limit is stored too, and marked. */
export async function addDesign({ prisma }: Database, actor: Actor, input: AddedDesign): Promise<DesignRecord> {
  const { specification, design } = await analyzeFor(prisma, actor, input);
  return (await loadDesigns(prisma, await storeDesigns(prisma, specification, [design])))[0];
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
    if (await transaction.release.findUnique({ where: { designId } })) {
      throw new UserError(
        'CONFLICT',
        'A design that is released or waits for approval never changes. Save a revision of it.',
      );
    }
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

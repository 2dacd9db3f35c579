import type { Database } from '../../db/database';
import { checkNumber, type Span } from '../../reactor/checks';
import { designAccess, visibleProjects, type Actor } from '../access';
import { analyzeFor, type AddedDesign } from './edit';
import { loadDesigns, type DesignRecord } from './rows';
import { storeDesigns } from './store';

export interface NewRevision extends Omit<AddedDesign, 'specificationId'> {
  parentId: string;
  /** Omitted: the parent's. */
  specificationId?: string | null;
  woundEncapsulations: number;
  woundMiddleEncapsulations: number;
}

/** The parent stays as it is. */
export async function reviseDesign({ prisma }: Database, actor: Actor, input: NewRevision): Promise<DesignRecord> {
  const parent = await designAccess.require(prisma, actor, input.parentId, 'VIEWER', 'parentId');
  const specificationId = input.specificationId ?? parent.specificationId;
  const { specification, design } = await analyzeFor(prisma, actor, { ...input, specificationId });
  const { encapsulationCount, set } = design.sheet;
  const middleCount = set?.layout === 'STACKED' ? set.phases[1].encapsulationCount : 0;
  const upTo = (max: number): Span => ({ min: 0, max, whole: true });
  const wound = {
    woundEncapsulations: checkNumber('woundEncapsulations', input.woundEncapsulations, upTo(encapsulationCount)),
    woundMiddleEncapsulations: checkNumber(
      'woundMiddleEncapsulations',
      input.woundMiddleEncapsulations,
      upTo(middleCount),
    ),
  };

  return prisma.$transaction(async (db) => {
    const originalId = (await db.revision.findUnique({ where: { designId: parent.id } }))?.originalId ?? parent.id;
    // The lock gives two revisions that are saved at once a number each.
    await db.$executeRaw`SELECT FROM designs WHERE id = ${originalId}::uuid FOR NO KEY UPDATE`;
    const number = 2 + (await db.revision.count({ where: { originalId } }));
    const [designId] = await storeDesigns(db, specification, [design]);
    await db.revision.create({
      data: { designId, parentId: parent.id, originalId, number, ...wound, createdById: actor.id },
    });
    return (await loadDesigns(db, [designId]))[0];
  });
}

/** For each design, its original and that one's revisions in their order, as far as the actor can see them. */
export async function familiesOf(
  { prisma }: Database,
  actor: Actor,
  designIds: string[],
): Promise<Map<string, DesignRecord[]>> {
  const own = await prisma.revision.findMany({ where: { designId: { in: designIds } } });
  const originals = new Map(own.map(({ designId, originalId }) => [designId, originalId]));
  const originalIds = [...new Set(designIds.map((id) => originals.get(id) ?? id))];
  const revised = await prisma.revision.findMany({ where: { originalId: { in: originalIds } } });
  const members = await prisma.design.findMany({
    where: {
      id: { in: [...originalIds, ...revised.map(({ designId }) => designId)] },
      specification: { project: visibleProjects(actor) },
    },
    include: { revision: true },
  });
  const families = new Map<string, DesignRecord[]>(originalIds.map((id) => [id, []]));
  for (const member of members.toSorted((a, b) => (a.revision?.number ?? 1) - (b.revision?.number ?? 1))) {
    families.get(member.revision?.originalId ?? member.id)?.push(member);
  }
  return new Map(designIds.map((id) => [id, families.get(originals.get(id) ?? id) ?? []]));
}

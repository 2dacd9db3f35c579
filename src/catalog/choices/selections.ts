import type { Database } from '../../db/database';
import type { Intent, Selection } from '../../db/generated/client';
import { designAccess, notFound, specificationAccess, visibleProjects, type Actor } from '../access';
import { requireOpen } from '../archiving';
import { checkId, cleanNote, searchTextOf } from '../text';
import { lifetimeCost, pricesFor, type GivenPrices } from './prices';

export interface NewSelection {
  designId: string;
  intent: Intent;
  note?: string | null;
  prices?: GivenPrices | null;
}

export type SelectionPrices = Record<'conductorPerKg' | 'lossPerKw' | 'lifetimeCost', number | null>;

/** Earlier selections stand beside it; comparisons take the latest for each intent. */
export async function selectDesign({ prisma }: Database, actor: Actor, input: NewSelection): Promise<Selection> {
  const design = await designAccess.require(prisma, actor, input.designId, 'EDITOR', 'designId');
  requireOpen(design.specification);
  const note = cleanNote('note', input.note);
  const prices = pricesFor(design.specification, input.prices);
  const { conductorPerKg, lossPerKw } = prices;
  const kept: SelectionPrices = { conductorPerKg, lossPerKw, lifetimeCost: lifetimeCost(design, prices) };
  return prisma.selection.create({
    data: {
      designId: design.id,
      specificationId: design.specificationId,
      intent: input.intent,
      note,
      searchText: searchTextOf(note),
      prices: (conductorPerKg ?? lossPerKw) === null ? undefined : kept,
      selectedById: actor.id,
    },
  });
}

/** The selection stays in the history. Withdrawing it again changes nothing. */
export async function withdrawSelection({ prisma }: Database, actor: Actor, givenId: string): Promise<Selection> {
  const id = checkId('id', givenId);
  const selection = await prisma.selection.findFirst({
    where: { id, specification: { project: visibleProjects(actor) } },
  });
  if (!selection) throw notFound('id', 'selection');
  requireOpen(await specificationAccess.require(prisma, actor, selection.specificationId, 'EDITOR'));
  await prisma.selection.updateMany({
    where: { id, withdrawnAt: null },
    data: { withdrawnAt: new Date(), withdrawnById: actor.id },
  });
  return prisma.selection.findUniqueOrThrow({ where: { id } });
}

/** The selections of these designs or specifications, withdrawn ones too, the latest first. It checks no access. */
export function selectionsOf(
  { prisma }: Database,
  parent: 'designId' | 'specificationId',
  ids: string[],
): Promise<Selection[]> {
  return prisma.selection.findMany({ where: { [parent]: { in: ids } }, orderBy: { id: 'desc' } });
}

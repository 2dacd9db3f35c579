import { changedColumns } from '../db/changed-columns';
import type { Database, Transaction } from '../db/database';
import type { Prisma, Specification } from '../db/generated/client';
import { badInput } from '../errors';
import { checkPurchase, settle } from '../reactor/orders';
import { Problems } from '../reactor/orders/problems';
import type { Order, Purchase } from '../reactor/orders/terms';
import { resolveRequirements } from '../reactor/requirements';
import type { Requirements, RequirementsInput } from '../reactor/types';
import { projectAccess, specificationAccess, type Actor } from './access';
import { archivedAtAfter, requireOpen } from './archiving';
import { audit } from './audit';
import { isSameRating } from './choices/warnings';
import { profileOf, versionToCopy } from './shops/profiles';
import { cleanName, cleanNote, searchTextOf } from './text';
import { readRequirements, versioned } from './upgrade';

export interface SpecificationTexts {
  name?: string | null;
  note?: string | null;
  customer?: string | null;
  orderNumber?: string | null;
}

export interface NewSpecification extends SpecificationTexts, Purchase {
  projectId: string;
  name: string;
  requirements?: RequirementsInput | null;
  order?: Order | null;
  shopId?: string | null;
}

export interface SpecificationChanges extends SpecificationTexts, Purchase {
  archived?: boolean | null;
}

/** All of a specification but its project and its author. */
export type SpecificationColumns = Omit<Prisma.SpecificationUncheckedCreateInput, 'projectId' | 'createdById'>;

export function requirementsOf(specification: Pick<Specification, 'requirements'>): Requirements {
  return readRequirements(specification.requirements);
}

export function orderOf(specification: Pick<Specification, 'order' | 'quantity' | 'lossPerKw'>): Order | null {
  const { order, quantity, lossPerKw } = specification;
  return order ? { ...(order as unknown as Order), quantity, lossPerKw } : null;
}

/** One line of text, or none. */
export function cleanLine(field: string, text: string | null | undefined): string | null {
  return text?.trim() ? cleanName(field, text) : null;
}

function textColumns(texts: SpecificationTexts): Pick<Specification, keyof SpecificationTexts | 'searchText'> {
  const [name, note] = [cleanName('name', texts.name ?? ''), cleanNote('note', texts.note)];
  const [customer, orderNumber] = [cleanLine('customer', texts.customer), cleanLine('orderNumber', texts.orderNumber)];
  return { name, note, customer, orderNumber, searchText: searchTextOf(name, note, customer, orderNumber) };
}

function purchaseColumns(purchase: Purchase, inSets: boolean): Pick<Specification, keyof Purchase | 'coilCount'> {
  const problems = new Problems();
  checkPurchase(purchase, '', problems);
  problems.throwFirst();
  const quantity = purchase.quantity ?? 1;
  return { quantity, coilCount: inSets ? 3 * quantity : quantity, lossPerKw: purchase.lossPerKw ?? null };
}

export function columnsOf(
  input: SpecificationTexts & Purchase & { order?: Order | null },
  requirements: Requirements,
  shopVersionId?: string,
): SpecificationColumns {
  const { quantity, lossPerKw, ...terms } = input.order ?? {};
  const purchase = { quantity: input.quantity ?? quantity, lossPerKw: input.lossPerKw ?? lossPerKw };
  return {
    ...textColumns(input),
    ...purchaseColumns(purchase, !!(input.order ?? requirements.arrangement)),
    ...requirements.rating,
    requirements: versioned(requirements),
    order: input.order ? (JSON.parse(JSON.stringify(terms)) as Prisma.InputJsonObject) : undefined,
    kind: input.order?.kind,
    systemVoltageKv: input.order?.systemVoltageKv,
    shopVersionId,
  };
}

async function requirementsFor(
  db: Transaction,
  actor: Actor,
  input: NewSpecification,
): Promise<[Requirements, string?]> {
  const { order, shopId } = input;
  if (!input.requirements) {
    if (!order) throw badInput('requirements', 'are missing. Give them, or an order.');
    const version = await versionToCopy(db, actor, shopId);
    return [settle({ order, shop: profileOf(version) }).requirements, version?.id];
  }
  if (shopId != null)
    throw badInput('shopId', 'cannot be used beside requirements, which are whole. Leave out one of the two.');
  const requirements = resolveRequirements(input.requirements);
  if (order && !isSameRating(requirements.rating, settle({ order }).requirements.rating)) {
    throw badInput('requirements.rating', 'is not the rating of the order. Take it from requirementsForOrder.');
  }
  return [requirements];
}

/** Takes a transaction, so that an import can store specifications and designs together. */
export async function createSpecification(
  db: Transaction,
  actor: Actor,
  input: NewSpecification,
): Promise<Specification> {
  const project = await projectAccess.require(db, actor, input.projectId, 'EDITOR', 'projectId');
  requireOpen(project);
  const columns = columnsOf(input, ...(await requirementsFor(db, actor, input)));
  return db.specification.create({ data: { ...columns, projectId: project.id, createdById: actor.id } });
}

export async function updateSpecification(
  { prisma }: Database,
  actor: Actor,
  id: string,
  { archived, ...changes }: SpecificationChanges,
): Promise<Specification> {
  const { id: specificationId, projectId } = await specificationAccess.require(prisma, actor, id, 'EDITOR');
  const given = Object.fromEntries(Object.entries(changes).filter(([, value]) => value !== undefined));
  return prisma.$transaction(async (transaction) => {
    // The lock keeps the search text true when one user changes the name and another the note.
    await transaction.$executeRaw`SELECT FROM specifications WHERE id = ${specificationId}::uuid FOR NO KEY UPDATE`;
    const stored = await transaction.specification.findUniqueOrThrow({ where: { id: specificationId } });
    const wanted = {
      ...stored,
      ...given,
      name: changes.name ?? stored.name,
      quantity: changes.quantity ?? stored.quantity,
    };
    const columns = { ...textColumns(wanted), ...purchaseColumns(wanted, stored.coilCount > stored.quantity) };
    const [before, after] = [stored, columns].map(({ lossPerKw }) => ({ lossPerKw }));
    await audit(transaction, actor, { action: 'PRICES_CHANGED', subject: stored, projectId, before, after });
    return transaction.specification.update({
      where: { id: specificationId },
      data: { ...changedColumns(stored, columns), archivedAt: archivedAtAfter(stored, archived) },
    });
  });
}

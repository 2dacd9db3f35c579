import type { Database, Transaction } from '../../db/database';
import type { Prisma, Shop, ShopVersion } from '../../db/generated/client';
import { UserError } from '../../errors';
import type { FieldText } from '../../files/typed/fields';
import { phrase } from '../../i18n';
import type { Stated } from '../../reactor/orders/stated';
import type { Actor } from '../access';
import { archivedAtAfter } from '../archiving';
import { audit } from '../audit';
import { checkId, cleanName, cleanNote, foldCase } from '../text';
import { lockUser, requireEnabled } from '../users';
import { addVersion, audited, checkedProfile, lockOwnedShop } from './profiles';

/** Archived ones too. They are listed without pages. */
export const MAX_SHOPS = 200;

export interface ShopRevision {
  values: FieldText[];
  note?: string | null;
  /** The number of the version that was edited. */
  basedOn?: number | null;
}

export interface ShopChanges {
  name?: string | null;
  ownerId?: string | null;
  archived?: boolean | null;
}

/** The lock, which lasts for the transaction, keeps two shops from taking one name, or the last place, at once. */
async function freeName(db: Transaction, givenName: string, ownId?: string): Promise<Pick<Shop, 'name' | 'nameKey'>> {
  const name = cleanName('name', givenName);
  const nameKey = foldCase(name);
  await db.$executeRaw`SELECT pg_advisory_xact_lock(hashtext('aircore_shops'))`;
  const other = await db.shop.findUnique({ where: { nameKey } });
  if (!other || other.id === ownId) return { name, nameKey };
  throw new UserError(
    'CONFLICT',
    phrase('A shop profile is already named “{{name}}”. Choose another name.', { name }),
    'name',
  );
}

export function listShops({ prisma }: Database, includeArchived: boolean): Promise<Shop[]> {
  return prisma.shop.findMany({ where: includeArchived ? {} : { archivedAt: null }, orderBy: { id: 'asc' } });
}

export async function createShop(
  { prisma }: Database,
  actor: Actor,
  input: ShopRevision & { name: string },
): Promise<Shop> {
  const [profile, note] = [checkedProfile(input.values), cleanNote('note', input.note)];
  return prisma.$transaction(async (transaction) => {
    const names = await freeName(transaction, input.name);
    if ((await transaction.shop.count()) >= MAX_SHOPS) {
      const full = phrase('There are {{max}} shop profiles, which is the most. Change one of them.', {
        max: MAX_SHOPS,
      });
      throw new UserError('LIMIT_EXCEEDED', full);
    }
    const first = { number: 1, profile: profile as Prisma.InputJsonObject, note, createdById: actor.id };
    const shop = await transaction.shop.create({ data: { ...names, ownerId: actor.id, versions: { create: first } } });
    await audit(transaction, actor, { action: 'SHOP_CREATED', subject: shop, after: audited(profile) });
    return shop;
  });
}

export async function reviseShop(
  { prisma }: Database,
  actor: Actor,
  id: string,
  input: ShopRevision,
): Promise<ShopVersion> {
  const profile = checkedProfile(input.values);
  const revise = ({ number }: ShopVersion): Stated => {
    if ((input.basedOn ?? number) === number) return profile;
    const stale = phrase('Version {{number}} was saved meanwhile. Open the profile again, and repeat your changes.', {
      number,
    });
    throw new UserError('CONFLICT', stale, 'basedOn');
  };
  return prisma.$transaction((transaction) => addVersion(transaction, actor, { id }, revise, input.note));
}

export async function updateShop({ prisma }: Database, actor: Actor, id: string, changes: ShopChanges): Promise<Shop> {
  const ownerId = changes.ownerId == null ? undefined : checkId('ownerId', changes.ownerId);
  return prisma.$transaction(async (transaction) => {
    const stored = await lockOwnedShop(transaction, actor, id);
    const owner = await transaction.user.findUniqueOrThrow({ where: { id: stored.ownerId } });
    if (ownerId && ownerId !== owner.id) requireEnabled(await lockUser(transaction, 'ownerId', ownerId));
    const names = changes.name == null ? {} : await freeName(transaction, changes.name, stored.id);
    const shop = await transaction.shop.update({
      where: { id: stored.id },
      data: { ...names, ownerId, archivedAt: archivedAtAfter(stored, changes.archived) },
      include: { owner: true },
    });
    const [before, after] = [{ ...stored, owner }, shop].map((row) => ({
      name: row.name,
      owner: row.owner.name,
      archived: row.archivedAt !== null,
    }));
    await audit(transaction, actor, { action: 'SHOP_CHANGED', subject: shop, before, after });
    return shop;
  });
}

// The versions of a shop's profile. A version never changes, so a specification can say which one it copied.
import { isDeepStrictEqual } from 'node:util';
import type { Transaction } from '../../db/database';
import type { Prisma, Shop, ShopVersion } from '../../db/generated/client';
import { UserError } from '../../errors';
import { readTexts, TYPED_FIELDS, type FieldText } from '../../files/typed/fields';
import { phrase } from '../../i18n';
import { workOutProfile } from '../../reactor/orders';
import { Problems } from '../../reactor/orders/problems';
import { SHOP_PATHS } from '../../reactor/orders/shop';
import type { Stated } from '../../reactor/orders/stated';
import { shopAccess, type Actor } from '../access';
import { audit } from '../audit';
import { groupRows } from '../designs/rows';
import { checkId, cleanNote } from '../text';

const SHOP_FIELDS = TYPED_FIELDS.filter(({ path }) => SHOP_PATHS.includes(path));

export function profileOf(version: Pick<ShopVersion, 'profile'> | null | undefined): Stated {
  return (version?.profile ?? {}) as Stated;
}

/** The profile that the texts state, and what each requirement then comes to. */
export function readProfile(values: FieldText[], problems: Problems): { profile: Stated; filled: Stated } {
  const profile = readTexts(values, problems, SHOP_FIELDS);
  return { profile, filled: workOutProfile(profile, problems) };
}

export function checkedProfile(values: FieldText[]): Stated {
  const problems = new Problems();
  const { profile } = readProfile(values, problems);
  problems.throwFirst();
  return profile;
}

export function latestVersion(db: Transaction, shopId: string): Promise<ShopVersion> {
  return db.shopVersion.findFirstOrThrow({ where: { shopId }, orderBy: { number: 'desc' } });
}

/** Of each shop, the latest first. */
export async function latestVersions(
  db: Transaction,
  shopIds: string[],
  count: number,
): Promise<Map<string, ShopVersion[]>> {
  const versions = await db.$queryRaw<ShopVersion[]>`
    SELECT v.id, shop_id AS "shopId", number, profile, note, created_by_id AS "createdById", created_at AS "createdAt"
    FROM unnest(${shopIds}::uuid[]) AS shop (id),
      LATERAL (SELECT * FROM shop_versions WHERE shop_id = shop.id ORDER BY number DESC LIMIT ${count}) v
    ORDER BY number DESC`;
  return groupRows(shopIds, versions, ({ shopId }) => shopId);
}

function requireInUse({ name, archivedAt }: Shop, field: string): void {
  if (!archivedAt) return;
  throw new UserError(
    'CONFLICT',
    phrase('The shop profile “{{name}}” is archived. Restore it first.', { name }),
    field,
  );
}

/** What a new specification copies. */
export async function versionToCopy(
  db: Transaction,
  actor: Actor,
  shopId?: string | null,
): Promise<ShopVersion | null> {
  if (shopId == null) return null;
  const shop = await shopAccess.require(db, actor, shopId, 'VIEWER', 'shopId');
  requireInUse(shop, 'shopId');
  return latestVersion(db, shop.id);
}

/** The lock makes changes take turns. */
export async function lockOwnedShop(db: Transaction, actor: Actor, id: string, field = 'id'): Promise<Shop> {
  await db.$executeRaw`SELECT FROM shops WHERE id = ${checkId(field, id)}::uuid FOR NO KEY UPDATE`;
  return shopAccess.require(db, actor, id, 'OWNER', field);
}

/** Call it in a transaction. A profile that is the same as the latest adds no version. */
export async function addVersion(
  db: Transaction,
  actor: Actor,
  { id, field = 'id' }: { id: string; field?: string },
  revise: (latest: ShopVersion) => Stated,
  givenNote?: string | null,
): Promise<ShopVersion> {
  const note = cleanNote('note', givenNote);
  const shop = await lockOwnedShop(db, actor, id, field);
  requireInUse(shop, field);
  const latest = await latestVersion(db, shop.id);
  const [before, after] = [profileOf(latest), revise(latest)];
  if (isDeepStrictEqual(before, after)) return latest;
  await audit(db, actor, { action: 'SHOP_CHANGED', subject: shop, before: audited(before), after: audited(after) });
  const profile = after as Prisma.InputJsonObject;
  return db.shopVersion.create({
    data: { shopId: shop.id, number: latest.number + 1, profile, note, createdById: actor.id },
  });
}

/** The trail drops a null, but here that differs from a value that is left to its default. */
export function audited(profile: Stated): object {
  return Object.fromEntries(Object.entries(profile).map(([path, value]) => [path, value ?? 'none']));
}

export interface Factors {
  inductanceFactor?: number | null;
  coolingFactor?: number | null;
  strayLossPercent?: number | null;
}

/** A version with these factors, and all else as it was. Call it in a transaction. Owners only. */
export function adoptFactors(
  db: Transaction,
  actor: Actor,
  shopId: string,
  factors: Factors,
  note?: string | null,
): Promise<ShopVersion> {
  const given = Object.entries(factors).filter(([, value]) => value != null);
  const adopted = checkedProfile(given.map(([name, value]) => ({ path: `construction.${name}`, text: String(value) })));
  return addVersion(
    db,
    actor,
    { id: shopId, field: 'shopId' },
    (latest) => ({ ...profileOf(latest), ...adopted }),
    note,
  );
}

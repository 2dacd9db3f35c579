// What the host, and not an API client, may do: make the first administrator, and act as someone.
import type { Database, Transaction } from '../db/database';
import type { User } from '../db/generated/client';
import { UserError } from '../errors';
import { log } from '../log';
import { announceAccessChange, EVERYONE } from './access';
import { audit } from './audit';
import { hashToken, issueToken } from './tokens';
import { findUserNamed, insertUser, requireEnabled } from './users';

export const ADMINISTRATORS = { isAdmin: true, disabledAt: null };

/** Held until the transaction ends, by whatever may change who is an administrator. */
export async function lockAdministrators(db: Transaction): Promise<void> {
  await db.$executeRaw`SELECT pg_advisory_xact_lock(hashtext('aircore_administrator'))`;
}

function firstAdministrator(db: Transaction): Promise<User | null> {
  return db.user.findFirst({ where: ADMINISTRATORS, orderBy: { id: 'asc' } });
}

const ENVIRONMENT_TOKEN = 'AIRCORE_ADMIN_TOKEN';

/** Makes `token` the one token that comes from the environment. */
async function adoptToken(db: Transaction, administrator: User, token: string): Promise<void> {
  const hash = hashToken(token);
  // A revoked one stays on record, or a later start with its value would take it for new.
  const replaced = { fromEnvironment: true, hash: { not: hash }, revokedAt: null };
  if ((await db.token.deleteMany({ where: replaced })).count > 0) await announceAccessChange(db, EVERYONE);

  const known = await db.token.findUnique({ where: { hash }, include: { user: true } });
  if (!known) {
    await db.token.create({ data: { userId: administrator.id, name: ENVIRONMENT_TOKEN, hash, fromEnvironment: true } });
    await audit(db, null, { action: 'TOKEN_ISSUED', subject: administrator, after: { token: ENVIRONMENT_TOKEN } });
  } else if (known.revokedAt) {
    log.warn('AIRCORE_ADMIN_TOKEN has been revoked and stays so. Set a new value, or run "aircore token".');
  } else if (known.user.disabledAt || !known.user.isAdmin) {
    log.warn('AIRCORE_ADMIN_TOKEN belongs to a user who is disabled or no administrator. Set a new value.');
  }
}

/** Makes the administrator on the first start. `newToken` is set when one was drawn: it can be shown only now. */
export function ensureAdministrator(
  { prisma }: Database,
  environmentToken?: string,
): Promise<{ administrator: User; newToken?: string }> {
  return prisma.$transaction(async (transaction) => {
    // Servers that start together must make one administrator between them.
    await lockAdministrators(transaction);
    const existing = await firstAdministrator(transaction);
    const administrator = existing ?? (await insertUser(transaction, 'admin', true));
    if (environmentToken) await adoptToken(transaction, administrator, environmentToken);
    if (existing || environmentToken) return { administrator };
    return { administrator, newToken: (await issueToken(transaction, administrator.id, 'First token')).token };
  });
}

/** The user that a command on the host acts as: the named one, else the first administrator. */
export async function hostUser(database: Database, name?: string): Promise<User> {
  const user = await (name === undefined ? firstAdministrator(database.prisma) : findUserNamed(database, name));
  if (user) return requireEnabled(user);
  // Not translated: only the command line shows it.
  throw new UserError(
    'NOT_FOUND',
    name === undefined
      ? 'This database has no administrator yet. Run "aircore serve" once, or check AIRCORE_DATA_DIR and DATABASE_URL.'
      : `There is no user named "${name}". Check the name, or leave --user out for the first administrator.`,
  );
}

// What the host, and not an API client, may do: make the first administrator, and act as someone.
import type { Database, Transaction } from '../db/database';
import type { User } from '../db/generated/client';
import { UserError } from '../errors';
import { log } from '../log';
import { announceAccessChange } from './access';
import { hashToken, issueToken } from './tokens';
import { findUserNamed, insertUser } from './users';

function firstAdministrator(db: Transaction): Promise<User | null> {
  return db.user.findFirst({ where: { isAdmin: true }, orderBy: { id: 'asc' } });
}

/** Makes `token` the one token that comes from the environment. */
async function adoptToken(db: Transaction, administrator: User, token: string): Promise<void> {
  const hash = hashToken(token);
  const { count } = await db.token.deleteMany({ where: { fromEnvironment: true, hash: { not: hash } } });
  if (count > 0) await announceAccessChange(db, administrator.id);

  const known = await db.token.findUnique({ where: { hash } });
  if (!known) {
    await db.token.create({
      data: { userId: administrator.id, name: 'AIRCORE_ADMIN_TOKEN', hash, fromEnvironment: true },
    });
  } else if (known.revokedAt) {
    log.warn('AIRCORE_ADMIN_TOKEN has been revoked and stays so. Set a new value, or run "aircore token".');
  }
}

/** Makes the administrator on the first start. `newToken` is set when one was drawn: it can be shown only now. */
export function ensureAdministrator(
  { prisma }: Database,
  environmentToken?: string,
): Promise<{ administrator: User; newToken?: string }> {
  return prisma.$transaction(async (transaction) => {
    // Servers that start together must make one administrator between them.
    await transaction.$executeRaw`SELECT pg_advisory_xact_lock(hashtext('aircore_administrator'))`;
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
  if (user) return user;
  throw new UserError(
    'NOT_FOUND',
    name === undefined
      ? 'This database has no administrator yet. Run "aircore serve" once, or check AIRCORE_DATA_DIR and DATABASE_URL.'
      : `There is no user named "${name}". Check the name, or leave --user out for the first administrator.`,
  );
}

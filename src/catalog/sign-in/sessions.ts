import type { Database, Transaction } from '../../db/database';
import type { User } from '../../db/generated/client';
import { badInput, UserError } from '../../errors';
import { announceAccessChange } from '../access';
import { audit } from '../audit';
import { cleanName, foldCase } from '../text';
import { inDays, inForce, issueToken, type Session } from '../tokens';
import { lockUser } from '../users';
import { guess } from './guesses';
import { hashPassword, matchesPassword } from './passwords';

export const SESSION_DAYS = 14;
/** One more ends the oldest. */
export const MAX_SESSIONS_PER_USER = 20;

export interface NewSession {
  token: string;
  expiresAt: Date;
}

/** The caller holds the user's lock. A session is named by the address at which it began. */
export async function beginSession(db: Transaction, userId: string, address: string): Promise<NewSession> {
  const sessions = { userId, kind: 'SESSION' } as const;
  const kept = await db.token.findMany({
    where: { ...sessions, ...inForce() },
    orderBy: { id: 'desc' },
    take: MAX_SESSIONS_PER_USER - 1,
  });
  const ended = await db.token.deleteMany({ where: { ...sessions, id: { notIn: kept.map(({ id }) => id) } } });
  if (ended.count > 0) await announceAccessChange(db, userId);
  const expiresAt = inDays(SESSION_DAYS);
  return { token: (await issueToken(db, userId, address, { kind: 'SESSION', expiresAt })).token, expiresAt };
}

/** Ends a user's sessions and voids their invitation. Tokens for programs stay. */
export async function endSessions(db: Transaction, userId: string, sparedId?: string): Promise<void> {
  await db.token.deleteMany({ where: { userId, kind: { not: 'PROGRAM' }, id: { not: sparedId } } });
  await announceAccessChange(db, userId);
}

export async function storePassword(
  db: Transaction,
  user: User,
  passwordHash: string,
  sparedId?: string,
): Promise<void> {
  await db.user.update({ where: { id: user.id }, data: { passwordHash } });
  await endSessions(db, user.id, sparedId);
  await audit(db, user, { action: 'PASSWORD_SET', subject: user });
}

/** An unknown name, a disabled user and a wrong password get the same answer after the same work. */
export async function signIn(
  { prisma }: Database,
  address: string,
  givenName: string,
  password: string,
): Promise<NewSession> {
  const refusal = new UserError('UNAUTHENTICATED', 'The name or the password is wrong.');
  const name = cleanName('name', givenName);
  const user = await prisma.user.findFirst({ where: { nameKey: foldCase(name), disabledAt: null } });
  if (!(await guess(prisma, { name, address }, () => matchesPassword(password, user?.passwordHash))) || !user) {
    throw refusal;
  }
  return prisma.$transaction(async (transaction) => {
    // The user may have been reset or disabled while the hash was computed.
    const { passwordHash, disabledAt } = await lockUser(transaction, 'name', user.id);
    if (disabledAt || passwordHash !== user.passwordHash) throw refusal;
    return beginSession(transaction, user.id, address);
  });
}

/** False for a token for programs, which stays in force. */
export async function signOut({ prisma }: Database, { actor, tokenId }: Session): Promise<boolean> {
  return prisma.$transaction(async (transaction) => {
    const { count } = await transaction.token.deleteMany({ where: { id: tokenId, kind: 'SESSION' } });
    await announceAccessChange(transaction, actor.id);
    return count > 0;
  });
}

/** Ends the user's other sessions. One who has no password yet needs no `currentPassword`. */
export async function changePassword(
  { prisma }: Database,
  { actor, tokenId, address }: Session & { address: string },
  { currentPassword, newPassword }: { currentPassword?: string | null; newPassword: string },
): Promise<void> {
  const wrong = badInput('currentPassword', 'is wrong. If you have forgotten it, ask an administrator to reset it.');
  const { name, passwordHash } = await prisma.user.findUniqueOrThrow({ where: { id: actor.id } });
  if (
    passwordHash &&
    !(await guess(prisma, { name, address }, () => matchesPassword(currentPassword ?? '', passwordHash)))
  ) {
    throw wrong;
  }
  const newHash = await hashPassword('newPassword', newPassword, name);
  await prisma.$transaction(async (transaction) => {
    const user = await lockUser(transaction, 'id', actor.id);
    if (user.passwordHash !== passwordHash) throw wrong;
    await storePassword(transaction, user, newHash, tokenId);
  });
}

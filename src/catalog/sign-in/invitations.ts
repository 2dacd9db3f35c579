import type { Database, Transaction } from '../../db/database';
import type { User } from '../../db/generated/client';
import { UserError } from '../../errors';
import { msg, phrase } from '../../i18n';
import { requireAdmin, type Actor } from '../access';
import { audit } from '../audit';
import { hashToken, inDays, inForce, issueToken, type Session } from '../tokens';
import { insertUser, lockUser, requireEnabled } from '../users';
import { forgetGuesses } from './guesses';
import { hashPassword } from './passwords';
import { beginSession, endSessions, storePassword, type NewSession } from './sessions';

export const INVITATION_DAYS = 7;

export interface Invitation {
  user: User;
  code: string;
  expiresAt: Date;
}

async function issueInvitation(db: Transaction, user: User): Promise<Invitation> {
  const expiresAt = inDays(INVITATION_DAYS);
  const { token } = await issueToken(db, user.id, 'Invitation', { kind: 'INVITATION', expiresAt });
  return { user, code: token, expiresAt };
}

export async function inviteUser(
  { prisma }: Database,
  actor: Actor,
  name: string,
  isAdmin: boolean,
): Promise<Invitation> {
  requireAdmin(actor, msg('invite users'));
  return prisma.$transaction(async (transaction) => {
    const user = await insertUser(transaction, name, isAdmin);
    await audit(transaction, actor, { action: 'USER_INVITED', subject: user, after: { isAdmin } });
    return issueInvitation(transaction, user);
  });
}

/**
 * Voids the password, the sessions and any earlier invitation, and gives a new one.
 *
 * @param by Null for a command on the host. The caller's own session stays, or they could not be shown the link.
 */
export async function resetPassword({ prisma }: Database, by: Session | null, userId: string): Promise<Invitation> {
  if (by) requireAdmin(by.actor, msg('reset passwords'));
  return prisma.$transaction(async (transaction) => {
    const { id } = requireEnabled(await lockUser(transaction, 'userId', userId));
    const user = await transaction.user.update({ where: { id }, data: { passwordHash: null } });
    await endSessions(transaction, id, by?.tokenId);
    await audit(transaction, by && by.actor, { action: 'PASSWORD_RESET', subject: user });
    return issueInvitation(transaction, user);
  });
}

/** Throws unless the invitation is in force. */
export async function invitedUser(db: Transaction, code: string): Promise<User> {
  const invitation = await db.token.findFirst({
    where: { hash: hashToken(code), kind: 'INVITATION', ...inForce() },
    include: { user: true },
  });
  if (invitation) return invitation.user;
  const message = phrase('This link has been used or has expired. Sign in, or ask an administrator for a new one.');
  throw new UserError('NOT_FOUND', message, 'code');
}

export async function acceptInvitation(
  { prisma }: Database,
  address: string,
  code: string,
  password: string,
): Promise<NewSession> {
  const { id, name } = await invitedUser(prisma, code);
  const passwordHash = await hashPassword('password', password, name);
  return prisma.$transaction(async (transaction) => {
    // Under the lock, only the first of two who use one link still finds it.
    await lockUser(transaction, 'code', id);
    await storePassword(transaction, await invitedUser(transaction, code), passwordHash);
    await forgetGuesses(transaction, name);
    return beginSession(transaction, id, address);
  });
}

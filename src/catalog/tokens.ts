import { createHash, randomBytes } from 'node:crypto';
import type { Database, Transaction } from '../db/database';
import type { Token } from '../db/generated/client';
import { UserError } from '../errors';
import { announceAccessChange, mayManageTokensOf, notFound, requireAdmin, type Actor } from './access';
import { checkId, cleanName } from './text';

export const MAX_TOKENS_PER_USER = 100;
/** How stale `lastUsedAt` may be. It spares a write on most requests. */
const LAST_USE_STEP_MS = 60_000;

export interface IssuedToken {
  token: string;
  record: Token;
}

export interface Session {
  actor: Actor;
  tokenId: string;
}

/** A fast hash is enough: a token holds 256 random bits, so there is no list of likely ones to try. */
export function hashToken(token: string): string {
  return createHash('sha256').update(token).digest('hex');
}

export async function issueToken(db: Transaction, userId: string, name: string): Promise<IssuedToken> {
  const token = `aircore_${randomBytes(32).toString('base64url')}`;
  return { token, record: await db.token.create({ data: { userId, name, hash: hashToken(token) } }) };
}

export async function createToken(
  { prisma }: Database,
  actor: Actor,
  name: string,
  forUserId?: string | null,
): Promise<IssuedToken> {
  const userId = checkId('userId', forUserId ?? actor.id);
  if (!mayManageTokensOf(actor, userId)) requireAdmin(actor, 'issue a token for someone else');
  if (!(await prisma.user.findUnique({ where: { id: userId } }))) throw notFound('userId', 'user');
  if ((await prisma.token.count({ where: { userId, revokedAt: null } })) >= MAX_TOKENS_PER_USER) {
    throw new UserError('LIMIT_EXCEEDED', `A user may hold ${MAX_TOKENS_PER_USER} tokens. Revoke one first.`);
  }
  return issueToken(prisma, userId, cleanName('name', name));
}

export async function revokeToken({ prisma }: Database, actor: Actor, id: string): Promise<Token> {
  const token = await prisma.token.findUnique({ where: { id: checkId('id', id) } });
  if (!token || !mayManageTokensOf(actor, token.userId)) throw notFound('id', 'token');
  if (token.revokedAt) return token;
  return prisma.$transaction(async (transaction) => {
    await announceAccessChange(transaction, token.userId);
    return transaction.token.update({ where: { id: token.id }, data: { revokedAt: new Date() } });
  });
}

/** Null for a token that is unknown or revoked. Every request pays for this, so it is one statement. */
export async function findSession({ prisma }: Database, token: string): Promise<Session | null> {
  const [found] = await prisma.$queryRaw<(Actor & { tokenId: string; lastUsedAt: Date | null })[]>`
    SELECT users.id, users.name, users.is_admin AS "isAdmin", tokens.id AS "tokenId", tokens.last_used_at AS "lastUsedAt"
    FROM tokens JOIN users ON users.id = tokens.user_id
    WHERE tokens.hash = ${hashToken(token)} AND tokens.revoked_at IS NULL`;
  if (!found) return null;
  const { tokenId, lastUsedAt, ...actor } = found;
  if (Date.now() - (lastUsedAt?.getTime() ?? 0) > LAST_USE_STEP_MS) {
    await prisma.token.updateMany({ where: { id: tokenId }, data: { lastUsedAt: new Date() } });
  }
  return { actor, tokenId };
}

export async function requireValidToken({ prisma }: Database, id: string): Promise<void> {
  if ((await prisma.token.count({ where: { id, revokedAt: null } })) === 0) {
    throw new UserError('UNAUTHENTICATED', 'The token has been revoked. Ask an administrator for a new one.');
  }
}

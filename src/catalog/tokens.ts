// A session and an invitation are tokens too, each of its own kind, so all are drawn, stored and checked in one way.
import { createHash, randomBytes } from 'node:crypto';
import type { Database, Transaction } from '../db/database';
import { Prisma, type Token, type TokenKind } from '../db/generated/client';
import { badInput, UserError } from '../errors';
import { msg, phrase } from '../i18n';
import { announceAccessChange, mayManageTokensOf, notFound, requireAdmin, type Actor } from './access';
import { audit } from './audit';
import { checkId, cleanName } from './text';

export const MAX_TOKENS_PER_USER = 100;
/** How stale `lastUsedAt` may be. It spares a write on most requests. */
const LAST_USE_STEP_MS = 60_000;
const DAY_MS = 86_400_000;
/** The last that RFC 3339 can write. Its final hours in a western zone lie past it in UTC. */
const LAST_YEAR = 9999;

export interface IssuedToken {
  token: string;
  record: Token;
}

/** A caller who has shown a token for programs, or that of a session. */
export interface Session {
  actor: Actor;
  tokenId: string;
  expiresAt: Date | null;
}

export function inDays(days: number): Date {
  return new Date(Date.now() + days * DAY_MS);
}

export function inForce(): Prisma.TokenWhereInput {
  return { revokedAt: null, OR: [{ expiresAt: null }, { expiresAt: { gt: new Date() } }] };
}

/** A fast hash is enough: a token holds 256 random bits, so there is no list of likely ones to try. */
export function hashToken(token: string): string {
  return createHash('sha256').update(token).digest('hex');
}

export async function issueToken(
  db: Transaction,
  userId: string,
  name: string,
  terms: { kind?: TokenKind; expiresAt?: Date | null } = {},
): Promise<IssuedToken> {
  const token = `aircore_${randomBytes(32).toString('base64url')}`;
  return { token, record: await db.token.create({ data: { userId, name, hash: hashToken(token), ...terms } }) };
}

/** A token for programs, with its entry in the audit trail. A null actor is a command on the host. */
export async function issueAudited(
  db: Transaction,
  actor: Actor | null,
  user: Actor,
  name: string,
  expiresAt?: Date | null,
): Promise<IssuedToken> {
  await audit(db, actor, { action: 'TOKEN_ISSUED', subject: user, after: { token: name, expiresAt } });
  return issueToken(db, user.id, name, { expiresAt });
}

export async function createToken(
  { prisma }: Database,
  actor: Actor,
  { name, expiresAt, ...given }: { name: string; userId?: string | null; expiresAt?: Date | null },
): Promise<IssuedToken> {
  const userId = checkId('userId', given.userId ?? actor.id);
  if (!mayManageTokensOf(actor, userId)) requireAdmin(actor, msg('issue a token for someone else'));
  if (expiresAt && expiresAt <= new Date())
    throw badInput('expiresAt', 'lies in the past. Give a later time, or none.');
  if (expiresAt && expiresAt.getUTCFullYear() > LAST_YEAR) {
    throw badInput('expiresAt', 'lies after the year {{year}}. Give an earlier time, or none.', {
      year: String(LAST_YEAR),
    });
  }
  const user = await prisma.user.findUnique({ where: { id: userId } });
  if (!user) throw notFound('userId', msg('user'));
  if ((await prisma.token.count({ where: { userId, kind: 'PROGRAM', ...inForce() } })) >= MAX_TOKENS_PER_USER) {
    const message = phrase('A user may hold {{max}} tokens. Revoke one first.', { max: MAX_TOKENS_PER_USER });
    throw new UserError('LIMIT_EXCEEDED', message);
  }
  return prisma.$transaction((transaction) =>
    issueAudited(transaction, actor, user, cleanName('name', name), expiresAt),
  );
}

/** Revokes a token for programs, or ends a session. */
export async function revokeToken({ prisma }: Database, actor: Actor, givenId: string): Promise<Token> {
  const id = checkId('id', givenId);
  return prisma.$transaction(async (transaction) => {
    await transaction.$executeRaw`SELECT FROM tokens WHERE id = ${id}::uuid FOR UPDATE`;
    const token = await transaction.token.findUnique({ where: { id }, include: { user: true } });
    if (!token || !mayManageTokensOf(actor, token.userId)) throw notFound('id', msg('token'));
    if (token.revokedAt) return token;
    const [action, before] =
      token.kind === 'SESSION'
        ? (['SESSION_ENDED', null] as const)
        : (['TOKEN_REVOKED', { token: token.name }] as const);
    await audit(transaction, actor, { action, subject: token.user, before });
    await announceAccessChange(transaction, token.userId);
    return transaction.token.update({ where: { id }, data: { revokedAt: new Date() } });
  });
}

type SessionRow = Actor & Omit<Session, 'actor'> & { lastUsedAt: Date | null };

/** Every request pays for this, so it is one statement. */
async function readSession(db: Transaction, which: Prisma.Sql): Promise<SessionRow | undefined> {
  const [row] = await db.$queryRaw<SessionRow[]>`
    SELECT users.id, users.name, users.is_admin AS "isAdmin",
      tokens.id AS "tokenId", tokens.expires_at AS "expiresAt", tokens.last_used_at AS "lastUsedAt"
    FROM tokens JOIN users ON users.id = tokens.user_id
    WHERE ${which} AND tokens.revoked_at IS NULL AND tokens.kind <> 'INVITATION' AND users.disabled_at IS NULL`;
  return row?.expiresAt && row.expiresAt <= new Date() ? undefined : row;
}

/** Null for a token that is unknown, revoked or expired, or whose user is disabled. */
export async function findSession({ prisma }: Database, token: string): Promise<Session | null> {
  const found = await readSession(prisma, Prisma.sql`tokens.hash = ${hashToken(token)}`);
  if (!found) return null;
  const { tokenId, expiresAt, lastUsedAt, ...actor } = found;
  if (Date.now() - (lastUsedAt?.getTime() ?? 0) > LAST_USE_STEP_MS) {
    await prisma.token.updateMany({ where: { id: tokenId }, data: { lastUsedAt: new Date() } });
  }
  return { actor, tokenId, expiresAt };
}

export function tokenRefusal(): UserError {
  return new UserError(
    'UNAUTHENTICATED',
    'The token is unknown, revoked or expired. Sign in again, or ask an administrator for a new one.',
  );
}

/** For what outlasts a request. Throws once the session is over, and takes in a change of the user's rights. */
export async function confirmSession({ prisma }: Database, { actor, tokenId }: Session): Promise<void> {
  const found = await readSession(prisma, Prisma.sql`tokens.id = ${tokenId}::uuid`);
  if (!found) throw tokenRefusal();
  actor.isAdmin = found.isAdmin;
}

import { Arg, Ctx, FieldResolver, ID, Mutation, Resolver, Root } from 'type-graphql';
import { mayManageTokensOf } from '../../catalog/access';
import { MAX_SESSIONS_PER_USER } from '../../catalog/sign-in/sessions';
import { createToken, inForce, revokeToken } from '../../catalog/tokens';
import type { Prisma, User as UserRow } from '../../db/generated/client';
import type { Context } from '../context';
import { listCost } from '../cost';
import { listLoader } from '../loaders';
import { DateTime } from '../scalars';
import { IssuedToken, Token } from './token';
import { User } from './user';

/** Gives null to all but the user and administrators. */
function tokenLoader(which: () => Prisma.TokenWhereInput): (context: Context, user: User) => Promise<Token[]> | null {
  const load = listLoader(
    ({ database }, ids) =>
      database.prisma.token.findMany({ where: { userId: { in: ids }, ...which() }, orderBy: { id: 'desc' } }),
    (token) => token.userId,
  );
  return (context, { id }) => (mayManageTokensOf(context.actor, id) ? load(context, id) : null);
}

const loadTokens = tokenLoader(() => ({ kind: 'PROGRAM' }));
const loadSessions = tokenLoader(() => ({ kind: 'SESSION', ...inForce() }));
const loadInvitations = tokenLoader(() => ({ kind: 'INVITATION', ...inForce() }));

const PRIVATE = 'Null unless the caller is this user or an administrator.';

@Resolver(() => Token)
export class TokenResolver {
  @FieldResolver(() => Boolean, { description: 'Whether this request was made with it.' })
  isCurrent(@Ctx() { tokenId }: Context, @Root() token: Token): boolean {
    return token.id === tokenId;
  }

  @Mutation(() => IssuedToken, { description: 'Issues a token for a program.' })
  createToken(
    @Ctx() { database, actor }: Context,
    @Arg('name', () => String, { description: 'What it is for.' }) name: string,
    @Arg('userId', () => ID, { nullable: true, description: 'Administrators only. Omitted: the caller.' })
    userId?: string | null,
    @Arg('expiresAt', () => DateTime, { nullable: true, description: 'Omitted: it lasts until it is revoked.' })
    expiresAt?: Date | null,
  ): Promise<IssuedToken> {
    return createToken(database, actor, { name, userId, expiresAt });
  }

  @Mutation(() => Token, { description: 'Revokes a token for good, or ends a session, with its sockets.' })
  revokeToken(
    @Ctx() { database, actor }: Context,
    @Arg('id', () => ID, { description: 'One of the caller’s tokens; for administrators, any.' }) id: string,
  ): Promise<Token> {
    return revokeToken(database, actor, id);
  }
}

@Resolver(() => User)
export class UserTokensResolver {
  @FieldResolver(() => [Token], {
    nullable: true,
    description: `For programs. Newest first, revoked ones too. ${PRIVATE}`,
  })
  tokens(@Ctx() context: Context, @Root() user: User): Promise<Token[]> | null {
    return loadTokens(context, user);
  }

  @FieldResolver(() => [Token], {
    nullable: true,
    complexity: listCost(MAX_SESSIONS_PER_USER),
    description: `Those in force, newest first. ${PRIVATE}`,
  })
  sessions(@Ctx() context: Context, @Root() user: User): Promise<Token[]> | null {
    return loadSessions(context, user);
  }

  @FieldResolver(() => DateTime, { nullable: true, description: `The end of an open invitation. ${PRIVATE}` })
  async invitedUntil(@Ctx() context: Context, @Root() user: User): Promise<Date | null> {
    return (await loadInvitations(context, user))?.at(0)?.expiresAt ?? null;
  }

  @FieldResolver(() => Boolean, { nullable: true, description: `Whether they have chosen a password. ${PRIVATE}` })
  hasPassword(@Ctx() { actor }: Context, @Root() user: UserRow): boolean | null {
    return mayManageTokensOf(actor, user.id) ? user.passwordHash !== null : null;
  }
}

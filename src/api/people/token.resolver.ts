import { Arg, Ctx, FieldResolver, ID, Mutation, Resolver, Root } from 'type-graphql';
import { mayManageTokensOf } from '../../catalog/access';
import { createToken, revokeToken } from '../../catalog/tokens';
import type { Context } from '../context';
import { listLoader } from '../loaders';
import { IssuedToken, Token } from './token';
import { User } from './user';

const loadTokens = listLoader(
  ({ database }, ids) => database.prisma.token.findMany({ where: { userId: { in: ids } }, orderBy: { id: 'desc' } }),
  (token) => token.userId,
);

@Resolver(() => Token)
export class TokenResolver {
  @FieldResolver(() => Boolean, { description: 'Whether this request was made with it.' })
  isCurrent(@Ctx() { tokenId }: Context, @Root() token: Token): boolean {
    return token.id === tokenId;
  }

  @Mutation(() => IssuedToken, { description: 'Issues another token.' })
  createToken(
    @Ctx() { database, actor }: Context,
    @Arg('name', () => String, { description: 'What it is for.' }) name: string,
    @Arg('userId', () => ID, { nullable: true, description: 'Administrators only. Omitted: the caller.' })
    userId?: string | null,
  ): Promise<IssuedToken> {
    return createToken(database, actor, name, userId);
  }

  @Mutation(() => Token, { description: 'Revokes a token for good, and ends its open subscriptions.' })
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
    description: 'Newest first, revoked ones too. Null unless the caller is this user or an administrator.',
  })
  async tokens(@Ctx() context: Context, @Root() user: User): Promise<Token[] | null> {
    return mayManageTokensOf(context.actor, user.id) ? loadTokens(context, user.id) : null;
  }
}

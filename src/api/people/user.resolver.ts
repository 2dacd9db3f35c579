import { Arg, Args, Ctx, Mutation, Query, Resolver } from 'type-graphql';
import type { Page } from '../../catalog/paging';
import { createUser, findUserNamed, listUsers } from '../../catalog/users';
import { PageArgs } from '../connection';
import type { Context } from '../context';
import { loadUser } from '../loaders';
import { User, UserConnection, UserWithToken } from './user';

@Resolver()
export class UserResolver {
  @Query(() => User, { description: 'The caller.' })
  viewer(@Ctx() context: Context): Promise<User> {
    return loadUser(context, context.actor.id);
  }

  @Query(() => UserConnection, {
    description: 'Newest first. Administrators see all; others see themselves and the members of their projects.',
  })
  users(@Ctx() { database, actor }: Context, @Args(() => PageArgs) page: PageArgs): Promise<Page<User>> {
    return listUsers(database, actor, page);
  }

  @Query(() => User, { nullable: true, description: 'Finds any user by their whole name, to add them to a project.' })
  userNamed(
    @Ctx() { database }: Context,
    @Arg('name', () => String, { description: 'Letter case is ignored.' }) name: string,
  ): Promise<User | null> {
    return findUserNamed(database, name);
  }

  @Mutation(() => UserWithToken, { description: 'Administrators only. The token is shown once.' })
  createUser(
    @Ctx() { database, actor }: Context,
    @Arg('name', () => String, { description: 'Must differ from every other user’s.' }) name: string,
    @Arg('isAdmin', () => Boolean, { defaultValue: false, description: 'Make an administrator.' }) isAdmin: boolean,
  ): Promise<UserWithToken> {
    return createUser(database, actor, name, isAdmin);
  }
}

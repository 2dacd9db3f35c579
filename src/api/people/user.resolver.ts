import { Arg, Args, Ctx, ID, Mutation, Query, Resolver } from 'type-graphql';
import type { Page } from '../../catalog/paging';
import { updateUser } from '../../catalog/user-changes';
import { createUser, findUserNamed, listColleagues, listUsers } from '../../catalog/users';
import { PageArgs } from '../connection';
import type { Context } from '../context';
import { loadUser } from '../loaders';
import { UpdateUserInput, User, UserConnection, UserWithToken } from './user';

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

  @Query(() => UserConnection, { description: 'All users who are not disabled, to pick members from. Newest first.' })
  colleagues(
    @Ctx() { database }: Context,
    @Args(() => PageArgs) page: PageArgs,
    @Arg('search', () => String, { nullable: true, description: 'A part of the name.' }) search?: string | null,
  ): Promise<Page<User>> {
    return listColleagues(database, search ?? '', page);
  }

  @Query(() => User, { nullable: true, description: 'Finds any user by their whole name, to add them to a project.' })
  userNamed(
    @Ctx() { database }: Context,
    @Arg('name', () => String, { description: 'Letter case is ignored.' }) name: string,
  ): Promise<User | null> {
    return findUserNamed(database, name);
  }

  @Mutation(() => UserWithToken, { description: 'A user for a program, with a token. Administrators only.' })
  createUser(
    @Ctx() { database, actor }: Context,
    @Arg('name', () => String, { description: 'Must differ from every other user’s.' }) name: string,
    @Arg('isAdmin', () => Boolean, { defaultValue: false, description: 'Make an administrator.' }) isAdmin: boolean,
  ): Promise<UserWithToken> {
    return createUser(database, actor, name, isAdmin);
  }

  @Mutation(() => User, { description: 'Renames, promotes or disables a user. Administrators only; one must remain.' })
  updateUser(
    @Ctx() { database, actor }: Context,
    @Arg('id', () => ID, { description: 'The user.' }) id: string,
    @Arg('input', () => UpdateUserInput, { description: 'The changes.' }) input: UpdateUserInput,
  ): Promise<User> {
    return updateUser(database, actor, id, input);
  }
}

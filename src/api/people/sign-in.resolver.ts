import { Arg, Ctx, ID, Mutation, Query, Resolver } from 'type-graphql';
import {
  acceptInvitation,
  INVITATION_DAYS,
  invitedUser,
  inviteUser,
  resetPassword,
} from '../../catalog/sign-in/invitations';
import { PASSWORD_LENGTH } from '../../catalog/sign-in/passwords';
import { changePassword, SESSION_DAYS, signIn, signOut } from '../../catalog/sign-in/sessions';
import type { Context, StrangerContext } from '../context';
import { workCost } from '../cost';
import { Invitation, NewSession } from './sign-in';

/** Leaves room for one hash in a request. */
const complexity = workCost(600_000);
const OPEN = 'It needs no token when it is the only field of a POST.';
const PASSWORD = `${PASSWORD_LENGTH.min} to ${PASSWORD_LENGTH.max} characters.`;

@Resolver()
export class SignInResolver {
  @Mutation(() => NewSession, { complexity, description: `Begins a session of ${SESSION_DAYS} days. ${OPEN}` })
  signIn(
    @Ctx() { database, address }: StrangerContext,
    @Arg('name', () => String, { description: 'Letter case is ignored.' }) name: string,
    @Arg('password', () => String, { description: 'The user’s password.' }) password: string,
  ): Promise<NewSession> {
    return signIn(database, address, name, password);
  }

  @Query(() => String, { description: `The name of the user whom an invitation is for. ${OPEN}` })
  async invitedName(
    @Ctx() { database }: StrangerContext,
    @Arg('code', () => String, { description: 'The invitation’s code.' }) code: string,
  ): Promise<string> {
    return (await invitedUser(database.prisma, code)).name;
  }

  @Mutation(() => NewSession, { complexity, description: `Sets the password, and begins a session. ${OPEN}` })
  acceptInvitation(
    @Ctx() { database, address }: StrangerContext,
    @Arg('code', () => String, { description: 'The invitation’s code.' }) code: string,
    @Arg('password', () => String, { description: PASSWORD }) password: string,
  ): Promise<NewSession> {
    return acceptInvitation(database, address, code, password);
  }

  @Mutation(() => Boolean, { description: 'Ends the caller’s session. False for a token for programs, which stays.' })
  signOut(@Ctx() context: Context): Promise<boolean> {
    return signOut(context.database, context);
  }

  @Mutation(() => Boolean, { complexity, description: 'Sets the caller’s password, and ends their other sessions.' })
  async changePassword(
    @Ctx() context: Context,
    @Arg('newPassword', () => String, { description: PASSWORD }) newPassword: string,
    @Arg('currentPassword', () => String, { nullable: true, description: 'Needed if there is one.' })
    currentPassword?: string | null,
  ): Promise<boolean> {
    await changePassword(context.database, context, { currentPassword, newPassword });
    return true;
  }

  @Mutation(() => Invitation, {
    description: `Creates a user, with an invitation that lasts ${INVITATION_DAYS} days. Administrators only.`,
  })
  inviteUser(
    @Ctx() { database, actor }: Context,
    @Arg('name', () => String, { description: 'Must differ from every other user’s.' }) name: string,
    @Arg('isAdmin', () => Boolean, { defaultValue: false, description: 'Make an administrator.' }) isAdmin: boolean,
  ): Promise<Invitation> {
    return inviteUser(database, actor, name, isAdmin);
  }

  @Mutation(() => Invitation, {
    description: 'Voids a user’s password, sessions and invitation, and invites them anew. Administrators only.',
  })
  resetPassword(
    @Ctx() context: Context,
    @Arg('userId', () => ID, { description: 'The user. Their tokens for programs stay.' }) userId: string,
  ): Promise<Invitation> {
    return resetPassword(context.database, context, userId);
  }
}

import { Field, ID, InputType, ObjectType } from 'type-graphql';
import type { UserChanges } from '../../catalog/user-changes';
import { connectionOf } from '../connection';
import { DateTime } from '../scalars';

@ObjectType({ description: 'A person or a program, with a password or tokens.' })
export class User {
  @Field(() => ID, { description: 'Its id.' })
  id!: string;

  @Field(() => String, { description: 'Unique, letter case ignored.' })
  name!: string;

  @Field(() => Boolean, { description: 'Administrators create users, and act as owners of every project.' })
  isAdmin!: boolean;

  @Field(() => DateTime, { description: 'When the user was created.' })
  createdAt!: Date;

  @Field(() => DateTime, { nullable: true, description: 'A disabled user cannot sign in, and their tokens fail.' })
  disabledAt!: Date | null;
}

@InputType({ description: 'What is omitted stays as it is.' })
export class UpdateUserInput implements UserChanges {
  @Field(() => String, { nullable: true, description: 'A new name, with which they then sign in.' })
  name?: string | null;

  @Field(() => Boolean, { nullable: true, description: 'Whether they are an administrator.' })
  isAdmin?: boolean | null;

  @Field(() => Boolean, {
    nullable: true,
    description: 'True ends their sessions, and stops their tokens until false.',
  })
  disabled?: boolean | null;
}

@ObjectType({ description: 'A page of users.' })
export class UserConnection extends connectionOf(() => User) {}

@ObjectType({ description: 'A new user and their first token.' })
export class UserWithToken {
  @Field(() => User, { description: 'The new user.' })
  user!: User;

  @Field(() => String, { description: 'Shown only this once.' })
  token!: string;
}

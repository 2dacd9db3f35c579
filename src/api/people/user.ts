import { Field, ID, ObjectType } from 'type-graphql';
import { connectionOf } from '../connection';
import { DateTime } from '../scalars';

@ObjectType({ description: 'A person or a program that signs in with a token.' })
export class User {
  @Field(() => ID, { description: 'Its id.' })
  id!: string;

  @Field(() => String, { description: 'Unique, letter case ignored.' })
  name!: string;

  @Field(() => Boolean, { description: 'Administrators create users, and act as owners of every project.' })
  isAdmin!: boolean;

  @Field(() => DateTime, { description: 'When the user was created.' })
  createdAt!: Date;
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

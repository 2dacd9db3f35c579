import { Field, ObjectType } from 'type-graphql';
import { DateTime } from '../scalars';
import { User } from './user';

// Callers without a token get this type, so it must link to no other.
@ObjectType({ description: 'A session that has just begun.' })
export class NewSession {
  @Field(() => String, { description: 'Send it as any token: `Authorization: Bearer TOKEN`. Shown only this once.' })
  token!: string;

  @Field(() => DateTime, { description: 'When the session ends by itself.' })
  expiresAt!: Date;
}

@ObjectType({ description: 'Lets its holder choose a user’s password, once.' })
export class Invitation {
  @Field(() => User, { description: 'Whose password.' })
  user!: User;

  @Field(() => String, { description: 'The link is the server’s address with `/#invitation=CODE`. Shown only once.' })
  code!: string;

  @Field(() => DateTime, { description: 'When it stops working.' })
  expiresAt!: Date;
}

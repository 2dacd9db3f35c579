import { Field, ID, ObjectType } from 'type-graphql';
import { DateTime } from '../scalars';

@ObjectType({ description: 'The record of a token. The token itself is stored only as a hash.' })
export class Token {
  @Field(() => ID, { description: 'Its id. It does not sign in.' })
  id!: string;

  @Field(() => String, { description: 'What it is for. For a session, the address at which it began.' })
  name!: string;

  @Field(() => DateTime, { description: 'When it was issued.' })
  createdAt!: Date;

  @Field(() => DateTime, { nullable: true, description: 'When it was last used, to within a minute.' })
  lastUsedAt!: Date | null;

  @Field(() => DateTime, { nullable: true, description: 'Null unless it has been revoked.' })
  revokedAt!: Date | null;

  @Field(() => DateTime, { nullable: true, description: 'When it stops working by itself. Null: never.' })
  expiresAt!: Date | null;
}

@ObjectType({ description: 'A new token.' })
export class IssuedToken {
  @Field(() => String, { description: 'Shown only this once.' })
  token!: string;

  @Field(() => Token, { description: 'What is kept of it.' })
  record!: Token;
}

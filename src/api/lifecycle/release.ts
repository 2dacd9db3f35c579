import { Field, ObjectType } from 'type-graphql';
import { User } from '../people/user';
import { DateTime } from '../scalars';

/** Its resolvers get a `ReleaseWithPeople`. */
@ObjectType({ description: 'Who released a design to the shop and when, and what became of it.' })
export class Release {
  @Field(() => String, { nullable: true, description: 'The reason, in the person’s words.' })
  note!: string | null;

  @Field(() => Boolean, { description: 'Whether it takes the place of its specification’s other released designs.' })
  supersedes!: boolean;

  @Field(() => User, { description: 'Who released it, or asked for that.' })
  requestedBy!: User;

  @Field(() => DateTime, { description: 'When they did.' })
  requestedAt!: Date;

  @Field(() => User, { nullable: true, description: 'The second person, if there was one.' })
  approvedBy!: User | null;

  @Field(() => DateTime, { nullable: true, description: 'When it came into force. Null while it waits for approval.' })
  releasedAt!: Date | null;

  @Field(() => User, { nullable: true, description: 'Who superseded it.' })
  supersededBy!: User | null;

  @Field(() => DateTime, { nullable: true, description: 'When it was superseded. Null while it is in force.' })
  supersededAt!: Date | null;
}

import { ArgsType, Field, ID, ObjectType } from 'type-graphql';
import { DateTime } from '../scalars';
import { Intent } from './enums';
import { SelectionPrices } from './prices';

/** Its resolvers get the row of `selections`. */
@ObjectType({ description: 'A person’s choice of a design: who, when and why. It stays on record when withdrawn.' })
export class Selection {
  @Field(() => ID, { description: 'Its id.' })
  id!: string;

  @Field(() => Intent, { description: 'What the design was selected for.' })
  intent!: Intent;

  @Field(() => String, { nullable: true, description: 'The reason, in the person’s words.' })
  note!: string | null;

  @Field(() => SelectionPrices, {
    nullable: true,
    description: 'As they were when it was made. Null if there were none.',
  })
  prices!: SelectionPrices | null;

  @Field(() => DateTime, { description: 'When it was made.' })
  createdAt!: Date;

  @Field(() => DateTime, { nullable: true, description: 'When it was withdrawn. Null while it stands.' })
  withdrawnAt!: Date | null;
}

@ArgsType()
export class SelectionsArgs {
  @Field(() => Boolean, { defaultValue: false, description: 'List withdrawn selections too.' })
  includeWithdrawn!: boolean;
}

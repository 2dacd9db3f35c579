import { Field, ID, InputType, ObjectType } from 'type-graphql';
import type { NewSpecification, SpecificationChanges } from '../../catalog/specifications';
import { connectionOf } from '../connection';
import { DateTime } from '../scalars';
import { RequirementsInput } from '../sheets';

@ObjectType({ description: 'What a reactor must do. Its requirements never change once stored.' })
export class Specification {
  @Field(() => ID, { description: 'Its id.' })
  id!: string;

  @Field(() => String, { description: 'Its name.' })
  name!: string;

  @Field(() => String, { nullable: true, description: 'Free text.' })
  note!: string | null;

  @Field(() => DateTime, { description: 'When it was stored.' })
  createdAt!: Date;

  @Field(() => DateTime, {
    nullable: true,
    description: 'An archived specification can be read, but takes nothing new.',
  })
  archivedAt!: Date | null;
}

@ObjectType({ description: 'A page of specifications.' })
export class SpecificationConnection extends connectionOf(() => Specification) {}

@InputType({ description: 'A new specification.' })
export class CreateSpecificationInput implements NewSpecification {
  @Field(() => ID, { description: 'The project that it belongs to.' })
  projectId!: string;

  @Field(() => String, { description: 'Its name.' })
  name!: string;

  @Field(() => String, { nullable: true, description: 'Free text.' })
  note?: string | null;

  @Field(() => RequirementsInput, { description: 'The rating, and whatever differs from the defaults.' })
  requirements!: RequirementsInput;
}

@InputType({ description: 'What is omitted stays as it is. For other requirements, store a new specification.' })
export class UpdateSpecificationInput implements SpecificationChanges {
  @Field(() => String, { nullable: true, description: 'A new name.' })
  name?: string | null;

  @Field(() => String, { nullable: true, description: 'A new note. Null removes it.' })
  note?: string | null;

  @Field(() => Boolean, { nullable: true, description: 'True archives the specification; false brings it back.' })
  archived?: boolean | null;
}

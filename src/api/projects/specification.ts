import { Field, Float, ID, InputType, Int, ObjectType } from 'type-graphql';
import type { NewSpecification, SpecificationChanges } from '../../catalog/specifications';
import { PURCHASE, type Order } from '../../reactor/orders/terms';
import { connectionOf } from '../connection';
import { OrderInput } from '../orders/order';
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

  @Field(() => String, { nullable: true, description: 'Who ordered it.' })
  customer!: string | null;

  @Field(() => String, { nullable: true, description: 'The order’s number.' })
  orderNumber!: string | null;

  @Field(() => Int, { description: PURCHASE.quantity.description })
  quantity!: number;

  @Field(() => Int, { description: 'All the coils of that quantity.' })
  coilCount!: number;

  @Field(() => Float, { nullable: true, description: PURCHASE.lossPerKw.description })
  lossPerKw!: number | null;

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

@InputType()
abstract class SaleInput {
  @Field(() => String, { nullable: true, description: 'Who ordered it.' })
  customer?: string | null;

  @Field(() => String, { nullable: true, description: 'The order’s number.' })
  orderNumber?: string | null;

  @Field(() => Int, { nullable: true, description: PURCHASE.quantity.description })
  quantity?: number | null;

  @Field(() => Float, { nullable: true, description: PURCHASE.lossPerKw.description })
  lossPerKw?: number | null;
}

@InputType({ description: 'A new specification. Give its requirements, its order, or both.' })
export class CreateSpecificationInput extends SaleInput implements NewSpecification {
  @Field(() => ID, { description: 'The project that it belongs to.' })
  projectId!: string;

  @Field(() => String, { description: 'Its name.' })
  name!: string;

  @Field(() => String, { nullable: true, description: 'Free text.' })
  note?: string | null;

  @Field(() => RequirementsInput, {
    nullable: true,
    description: 'The rating, and whatever differs from the defaults. Omitted: those of the order.',
  })
  requirements?: RequirementsInput | null;

  @Field(() => OrderInput, {
    nullable: true,
    description: 'Kept with it. Beside requirements, it must have their rating.',
  })
  order?: Order | null;

  @Field(() => ID, { nullable: true, description: 'The shop whose latest profile the order’s requirements copy.' })
  shopId?: string | null;
}

@InputType({ description: 'What is omitted stays as it is. For other requirements, store a new specification.' })
export class UpdateSpecificationInput extends SaleInput implements SpecificationChanges {
  @Field(() => String, { nullable: true, description: 'A new name.' })
  name?: string | null;

  @Field(() => String, { nullable: true, description: 'A new note. Null removes it.' })
  note?: string | null;

  @Field(() => Boolean, { nullable: true, description: 'True archives the specification; false brings it back.' })
  archived?: boolean | null;
}

import { Field, Float, InputType, ObjectType } from 'type-graphql';
import type { GivenPrices } from '../../catalog/choices/prices';
import type { SelectionPrices as Stored } from '../../catalog/choices/selections';

const LOSS = 'The capitalized cost of one kW of loss over the reactor’s life.';

@InputType({ description: 'Prices in any one currency, none negative. What is omitted comes from the specification.' })
export class PricesInput implements GivenPrices {
  @Field(() => Float, {
    nullable: true,
    description: 'The price of a kg of wire. In a works cost, it replaces the stored price of the conductor.',
  })
  conductorPerKg?: number | null;

  @Field(() => Float, { nullable: true, description: 'Another name of `conductorPerKg`.' })
  aluminumPerKg?: number | null;

  @Field(() => Float, { nullable: true, description: LOSS })
  lossPerKw?: number | null;
}

@ObjectType({ description: 'The prices that a choice rested on. Other works prices are among the requirements.' })
export class SelectionPrices implements Stored {
  @Field(() => Float, { nullable: true, description: 'The price of a kg of wire.' })
  conductorPerKg!: number | null;

  @Field(() => Float, { nullable: true, description: LOSS })
  lossPerKw!: number | null;

  @Field(() => Float, { nullable: true, description: 'Of one coil at these prices. Null unless both are known.' })
  lifetimeCost!: number | null;
}

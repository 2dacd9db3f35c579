import { Field, Float, InputType } from 'type-graphql';
import type { Prices } from '../../catalog/choices/prices';

@InputType({ description: 'Prices in any one currency. Neither may be negative.' })
export class PricesInput implements Prices {
  @Field(() => Float, { description: 'The price of a kg of aluminum wire.' })
  aluminumPerKg!: number;

  @Field(() => Float, { description: 'The capitalized cost of one kW of loss over the reactor’s life.' })
  lossPerKw!: number;
}

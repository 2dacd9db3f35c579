// What the fronts of runs and of specifications have in common.
import { ArgsType, Field } from 'type-graphql';
import { listCost, workCost } from '../cost';
import { Intent } from './enums';
import { PricesInput } from './prices';

/** The default size of a run's archive. */
const ASSUMED_FRONT_LENGTH = 100;
const DESIGN_ROW_COST = 2;

export const FRONT_COST = listCost(ASSUMED_FRONT_LENGTH, DESIGN_ROW_COST);
export const RECOMMENDATION_COST = workCost(ASSUMED_FRONT_LENGTH * DESIGN_ROW_COST);

@ArgsType()
export class RecommendationArgs {
  @Field(() => Intent, { description: 'What to aim for. Any but OTHER.' })
  intent!: Intent;

  @Field(() => PricesInput, { nullable: true, description: 'For LOWEST_COST, where the specification has none.' })
  prices?: PricesInput | null;
}

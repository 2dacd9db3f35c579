import { Args, Ctx, FieldResolver, Resolver, Root } from 'type-graphql';
import { pricesFor } from '../../catalog/choices/prices';
import { recommender } from '../../catalog/choices/recommendation';
import type { DesignRecord } from '../../catalog/designs/rows';
import type { Specification as SpecificationRow } from '../../db/generated/client';
import type { Context } from '../context';
import { Specification } from '../projects/specification';
import { Design } from './design';
import { FRONT_COST, RECOMMENDATION_COST, RecommendationArgs } from './front';
import { loadBestFront, loadBestFrontPoints, loadDesign } from './loaders';

@Resolver(() => Specification)
export class BestFrontResolver {
  @FieldResolver(() => [Design], {
    complexity: FRONT_COST,
    description:
      'The feasible, non-dominated designs of all its runs, additions and imports, by its objective: the lightest or the cheapest first.',
  })
  bestFront(@Ctx() context: Context, @Root() specification: Specification): Promise<DesignRecord[] | undefined> {
    return loadBestFront(context, specification.id);
  }

  @FieldResolver(() => Design, {
    nullable: true,
    complexity: RECOMMENDATION_COST,
    description: 'The design of its best front that serves the intent best. Null while that front is empty.',
  })
  async recommendation(
    @Ctx() context: Context,
    @Root() specification: SpecificationRow,
    @Args(() => RecommendationArgs) { intent, prices }: RecommendationArgs,
  ): Promise<DesignRecord | null> {
    const recommend = recommender(intent, pricesFor(specification, prices));
    const point = recommend((await loadBestFrontPoints(context, specification.id)) ?? []);
    return point && loadDesign(context, point.id);
  }
}

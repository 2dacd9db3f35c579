import { Arg, Args, Ctx, Float, ID, Int, Query, Resolver } from 'type-graphql';
import { designOfEqualLoss } from '../../catalog/designs/equal-loss';
import type { DesignRecord } from '../../catalog/designs/rows';
import { searchDesigns } from '../../catalog/designs/search';
import * as similar from '../../catalog/designs/similar';
import { listCustomers, searchSpecifications } from '../../catalog/designs/specification-filter';
import type { Page } from '../../catalog/paging';
import type { Specification } from '../../db/generated/client';
import { resolveRating } from '../../reactor/requirements/rating';
import { PageArgs } from '../connection';
import type { Context } from '../context';
import { workCost } from '../cost';
import { SpecificationConnection } from '../projects/specification';
import { RatingInput } from '../sheets';
import { Design, DesignConnection, SimilarDesign } from './design';
import { DesignOrder } from './enums';
import { DesignFilter, SpecificationFilter } from './filters';

/** Each reads the summaries of many specifications. */
const SCAN_COST = 2000;

@Resolver()
export class SearchResolver {
  @Query(() => DesignConnection, { description: 'Designs of every project the caller can see.' })
  designs(
    @Ctx() { database, actor }: Context,
    @Arg('filter', () => DesignFilter, { nullable: true, description: 'Which designs.' }) filter: DesignFilter | null,
    @Arg('orderBy', () => DesignOrder, { defaultValue: DesignOrder.NEWEST, description: 'Their order.' })
    order: DesignOrder,
    @Arg('reverse', () => Boolean, { defaultValue: false, description: 'Turns the order round.' }) reverse: boolean,
    @Args(() => PageArgs) page: PageArgs,
  ): Promise<Page<DesignRecord>> {
    return searchDesigns(database, actor, filter, order, { ...page, reverse });
  }

  @Query(() => [String], {
    complexity: workCost(SCAN_COST),
    description: 'The customers of the specifications that the caller can see, by name.',
  })
  customers(@Ctx() { database, actor }: Context): Promise<string[]> {
    return listCustomers(database, actor);
  }

  @Query(() => Design, {
    nullable: true,
    complexity: workCost(SCAN_COST),
    description:
      'What runs found for the same rating at a design’s loss: the lightest that has no more, or else the one with ' +
      'the least. The design’s own specification comes first. Null if the rating has no front.',
  })
  designOfEqualLoss(
    @Ctx() { database, actor }: Context,
    @Arg('designId', () => ID, { description: 'The old design.' }) designId: string,
  ): Promise<DesignRecord | null> {
    return designOfEqualLoss(database, actor, designId);
  }

  @Query(() => SpecificationConnection, {
    description: 'Specifications of every project the caller can see, newest first.',
  })
  specifications(
    @Ctx() { database, actor }: Context,
    @Arg('filter', () => SpecificationFilter, { nullable: true, description: 'Which specifications.' })
    filter: SpecificationFilter | null,
    @Args(() => PageArgs) page: PageArgs,
  ): Promise<Page<Specification>> {
    return searchSpecifications(database, actor, filter, page);
  }

  @Query(() => [SimilarDesign], {
    description:
      'Designs for the nearest ratings, nearest first, leaving out what is archived. Each specification gives its ' +
      'selected designs, then the knee and the ends of its best front, then others.',
  })
  similarDesigns(
    @Ctx() { database, actor }: Context,
    @Arg('rating', () => RatingInput, { description: 'The rating to look near.' }) rating: RatingInput,
    @Arg('first', () => Int, {
      defaultValue: 10,
      description: `How many designs, at most ${similar.MAX_SIMILAR_DESIGNS}.`,
    })
    first: number,
    @Arg('perSpecification', () => Int, { defaultValue: 3, description: 'The most from any one specification.' })
    perSpecification: number,
    @Arg('preferBuilt', () => Boolean, { defaultValue: false, description: 'Designs with a test record come first.' })
    preferBuilt: boolean,
    @Arg('maxDistance', () => Float, { nullable: true, description: 'Leaves out ratings that are farther off.' })
    maxDistance?: number | null,
  ): Promise<similar.SimilarDesign[]> {
    const options = { first, perSpecification, preferBuilt, maxDistance };
    return similar.similarDesigns(database, actor, resolveRating(rating), options);
  }
}

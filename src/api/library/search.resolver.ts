import { Arg, Args, Ctx, Int, Query, Resolver } from 'type-graphql';
import type { DesignRecord } from '../../catalog/designs/rows';
import { searchDesigns } from '../../catalog/designs/search';
import * as similar from '../../catalog/designs/similar';
import { searchSpecifications } from '../../catalog/designs/specification-filter';
import type { Page } from '../../catalog/paging';
import type { Specification } from '../../db/generated/client';
import { resolveRating } from '../../reactor/requirements/rating';
import { PageArgs } from '../connection';
import type { Context } from '../context';
import { SpecificationConnection } from '../projects/specification';
import { RatingInput } from '../sheets';
import { DesignConnection, SimilarDesign } from './design';
import { DesignOrder } from './enums';
import { DesignFilter, SpecificationFilter } from './filters';

@Resolver()
export class SearchResolver {
  @Query(() => DesignConnection, { description: 'Designs of every project the caller can see.' })
  designs(
    @Ctx() { database, actor }: Context,
    @Arg('filter', () => DesignFilter, { nullable: true, description: 'Which designs.' }) filter: DesignFilter | null,
    @Arg('orderBy', () => DesignOrder, { defaultValue: DesignOrder.NEWEST, description: 'Their order.' })
    order: DesignOrder,
    @Args(() => PageArgs) page: PageArgs,
  ): Promise<Page<DesignRecord>> {
    return searchDesigns(database, actor, filter, order, page);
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
  ): Promise<similar.SimilarDesign[]> {
    return similar.similarDesigns(database, actor, resolveRating(rating), { first, perSpecification });
  }
}

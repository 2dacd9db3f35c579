import { Arg, Args, Ctx, FieldResolver, ID, Query, Resolver, Root } from 'type-graphql';
import * as choices from '../../catalog/choices/compare-choices';
import * as designs from '../../catalog/choices/compare-designs';
import type { Specification as SpecificationRow } from '../../db/generated/client';
import { PageArgs } from '../connection';
import type { Context } from '../context';
import { loadSpecification } from '../loaders';
import { Specification } from '../projects/specification';
import { ChoiceComparison, ChoiceComparisonConnection, DesignComparison, type ChoicePage } from './comparison';
import { SpecificationFilter } from './filters';
import { PricesInput } from './prices';

@Resolver(() => ChoiceComparison)
export class ComparisonResolver {
  @Query(() => ChoiceComparisonConnection, {
    description:
      'Material-saving beside loss-saving across projects: a row for each specification that has both sides, ' +
      'the newest first.',
  })
  async compareChoices(
    @Ctx() { database, actor }: Context,
    @Arg('filter', () => SpecificationFilter, { nullable: true, description: 'Which specifications.' })
    filter: SpecificationFilter | null,
    @Arg('prices', () => PricesInput, { nullable: true, description: 'Needed for the break-even costs.' })
    prices: PricesInput | null,
    @Args(() => PageArgs) request: PageArgs,
  ): Promise<ChoicePage> {
    const page = await choices.compareChoices(database, actor, filter, prices, request);
    return { ...page, sum: () => choices.choiceTotals(database, actor, filter, prices) };
  }

  @FieldResolver(() => Specification, { description: 'The specification whose designs are compared.' })
  specification(@Ctx() context: Context, @Root() row: choices.ChoiceComparison): Promise<SpecificationRow> {
    return loadSpecification(context, row.specificationId);
  }

  @Query(() => DesignComparison, {
    description: 'What one design saves over another, in any projects the caller can see.',
  })
  compareDesigns(
    @Ctx() { database, actor }: Context,
    @Arg('baselineId', () => ID, { description: 'The design to compare against.' }) baselineId: string,
    @Arg('candidateId', () => ID, { description: 'The design whose savings are wanted.' }) candidateId: string,
    @Arg('prices', () => PricesInput, { nullable: true, description: 'Needed for the costs.' })
    prices?: PricesInput | null,
  ): Promise<designs.DesignComparison> {
    return designs.compareDesigns(database, actor, { baselineId, candidateId, prices });
  }
}

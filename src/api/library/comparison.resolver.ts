import { Arg, Args, Ctx, FieldResolver, ID, Query, Resolver, Root } from 'type-graphql';
import { choiceTotals } from '../../catalog/choices/choice-totals';
import * as choices from '../../catalog/choices/compare-choices';
import * as designs from '../../catalog/choices/compare-designs';
import type { Specification as SpecificationRow } from '../../db/generated/client';
import { PageArgs } from '../connection';
import type { Context } from '../context';
import { loadSpecification } from '../loaders';
import { Specification } from '../projects/specification';
import {
  ChoiceArgs,
  ChoiceComparison,
  ChoiceComparisonConnection,
  DesignComparison,
  type ChoicePage,
} from './comparison';
import { PricesInput } from './prices';

@Resolver(() => ChoiceComparison)
export class ComparisonResolver {
  @Query(() => ChoiceComparisonConnection, {
    description:
      'Material-saving beside loss-saving across projects: a row for each specification that has both sides, ' +
      'the newest first.',
  })
  async compareChoices(
    @Ctx() { database, actor, t }: Context,
    @Args(() => ChoiceArgs) request: ChoiceArgs,
    @Args(() => PageArgs) pageRequest: PageArgs,
  ): Promise<ChoicePage> {
    const page = await choices.compareChoices(database, actor, request, pageRequest, t);
    return { ...page, sum: () => choiceTotals(database, actor, request, t) };
  }

  @FieldResolver(() => Specification, { description: 'The specification whose designs are compared.' })
  specification(@Ctx() context: Context, @Root() row: choices.ChoiceComparison): Promise<SpecificationRow> {
    return loadSpecification(context, row.specificationId);
  }

  @Query(() => DesignComparison, {
    description: 'What one design saves over another, in any projects the caller can see.',
  })
  compareDesigns(
    @Ctx() { database, actor, t }: Context,
    @Arg('baselineId', () => ID, { description: 'The design to compare against.' }) baselineId: string,
    @Arg('candidateId', () => ID, { description: 'The design whose savings are wanted.' }) candidateId: string,
    @Arg('prices', () => PricesInput, {
      nullable: true,
      description: 'For the costs. Omitted: those of the specifications, and the candidate’s price of losses.',
    })
    prices?: PricesInput | null,
  ): Promise<designs.DesignComparison> {
    return designs.compareDesigns(database, actor, { baselineId, candidateId, prices }, t);
  }
}

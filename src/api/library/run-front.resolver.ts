import { Args, Ctx, FieldResolver, Resolver, Root } from 'type-graphql';
import { pricesFor } from '../../catalog/choices/prices';
import { recommender } from '../../catalog/choices/recommendation';
import type { DesignRecord } from '../../catalog/designs/rows';
import type { Run as RunRow } from '../../db/generated/client';
import type { Context } from '../context';
import { loadSpecification } from '../loaders';
import { loadRun } from '../runs/loaders';
import { Run } from '../runs/run';
import { Design } from './design';
import { FRONT_COST, RECOMMENDATION_COST, RecommendationArgs } from './front';
import { loadRunFront } from './loaders';

@Resolver(() => Run)
export class RunFrontResolver {
  @FieldResolver(() => [Design], {
    complexity: FRONT_COST,
    description:
      'The feasible, non-dominated designs that the run ended with: the lightest first, or under WORKS_COST the cheapest. Empty until it ends.',
  })
  front(@Ctx() context: Context, @Root() run: Run): Promise<DesignRecord[] | undefined> {
    return loadRunFront(context, run.id);
  }

  @FieldResolver(() => Design, {
    nullable: true,
    complexity: RECOMMENDATION_COST,
    description: 'The design of its front that serves the intent best. Null while the front is empty.',
  })
  async recommendation(
    @Ctx() context: Context,
    @Root() run: RunRow,
    @Args(() => RecommendationArgs) { intent, prices }: RecommendationArgs,
  ): Promise<DesignRecord | null> {
    const recommend = recommender(intent, pricesFor(await loadSpecification(context, run.specificationId), prices));
    return recommend((await loadRunFront(context, run.id)) ?? []);
  }
}

@Resolver(() => Design)
export class DesignRunResolver {
  @FieldResolver(() => Run, { nullable: true, description: 'The run that found it. Null if it was added or imported.' })
  run(@Ctx() context: Context, @Root() { runId }: DesignRecord): ReturnType<typeof loadRun> | null {
    return runId === null ? null : loadRun(context, runId);
  }
}

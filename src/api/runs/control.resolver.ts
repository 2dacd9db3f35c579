import type { ComplexityEstimator } from 'graphql-query-complexity';
import { Arg, Args, ArgsType, Ctx, Field, ID, Int, Mutation, Resolver } from 'type-graphql';
import { cancelRun } from '../../runs/cancel';
import { extendRun } from '../../runs/extend';
import { MAX_RUNS_PER_REQUEST, startRun, startRuns } from '../../runs/start';
import { updateRun } from '../../runs/update';
import type { Context } from '../context';
import { listCost } from '../cost';
import { Run, UpdateRunInput } from './run';
import { RunSettingsInput } from './settings';

@ArgsType()
class RepeatableArgs {
  @Field(() => String, {
    nullable: true,
    description: 'Any text of the caller’s choice. A request that repeats it returns what the first one started.',
  })
  idempotencyKey?: string | null;
}

@ArgsType()
class StartArgs extends RepeatableArgs {
  @Field(() => RunSettingsInput, { nullable: true, description: 'Omitted, the rating alone decides.' })
  settings?: RunSettingsInput | null;
}

// A list that is too long gets its own, clearer error from the resolver.
const costOfStartedRuns: ComplexityEstimator = (field) =>
  listCost(Math.min((field.args.specificationIds as string[]).length, MAX_RUNS_PER_REQUEST))(field);

@Resolver()
export class RunControlResolver {
  @Mutation(() => Run, { description: 'Queues a run and returns at once. Editors and owners only.' })
  startRun(
    @Ctx() { database, actor }: Context,
    @Arg('specificationId', () => ID, { description: 'What to search for.' }) specificationId: string,
    @Args(() => StartArgs) { settings, idempotencyKey }: StartArgs,
  ): Promise<Run> {
    return startRun(database, actor, specificationId, settings, idempotencyKey);
  }

  @Mutation(() => [Run], {
    complexity: costOfStartedRuns,
    description: 'Queues a run for each specification, all or none, and returns them in the same order.',
  })
  startRuns(
    @Ctx() { database, actor }: Context,
    @Arg('specificationIds', () => [ID], { description: `At most ${MAX_RUNS_PER_REQUEST}.` })
    specificationIds: string[],
    @Args(() => StartArgs) { settings, idempotencyKey }: StartArgs,
  ): Promise<Run[]> {
    return startRuns(database, actor, specificationIds, settings, idempotencyKey);
  }

  @Mutation(() => Run, {
    description: 'Queues a new run that holds a finished run’s generations and goes on from its last state.',
  })
  extendRun(
    @Ctx() { database, actor }: Context,
    @Arg('id', () => ID, { description: 'The finished run. It stays as it is.' }) id: string,
    @Arg('generations', () => Int, { description: 'How many generations to add.' }) generations: number,
    @Args(() => RepeatableArgs) { idempotencyKey }: RepeatableArgs,
  ): Promise<Run> {
    return extendRun(database, actor, id, generations, idempotencyKey);
  }

  @Mutation(() => Run, {
    description: 'Ends a run, and keeps its last stored archive as the front. A finished run stays as it is.',
  })
  cancelRun(
    @Ctx() { database, actor }: Context,
    @Arg('id', () => ID, { description: 'The run.' }) id: string,
  ): Promise<Run> {
    return cancelRun(database, actor, id);
  }

  @Mutation(() => Run, { description: 'Names or archives a run. Editors and owners only.' })
  updateRun(
    @Ctx() { database, actor }: Context,
    @Arg('id', () => ID, { description: 'The run.' }) id: string,
    @Arg('input', () => UpdateRunInput, { description: 'The changes.' }) input: UpdateRunInput,
  ): Promise<Run> {
    return updateRun(database, actor, id, input);
  }
}

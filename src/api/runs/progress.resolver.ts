import { Args, ArgsType, Field, ID, Int, Resolver, Root, Subscription, type SubscribeResolverData } from 'type-graphql';
import { runAccess } from '../../catalog/access';
import { followRun } from '../../runs/progress';
import type { SubscriptionContext } from '../context';
import { RunEvent } from './run';

@ArgsType()
class ProgressArgs {
  @Field(() => ID, { description: 'The run.' })
  runId!: string;

  @Field(() => Int, { nullable: true, description: 'After a lost connection, pass the last number that arrived.' })
  afterGeneration?: number | null;
}

async function subscribe({
  args,
  context,
}: SubscribeResolverData<unknown, ProgressArgs, SubscriptionContext>): Promise<AsyncIterable<RunEvent>> {
  const { database, actor, signal } = context;
  const run = await context.whileAllowed(() =>
    runAccess.require(database.prisma, actor, args.runId, 'VIEWER', 'runId'),
  );
  return followRun(database, run.id, args.afterGeneration, signal);
}

@Resolver()
export class RunProgressResolver {
  @Subscription(() => RunEvent, {
    subscribe,
    description:
      'Every generation after `afterGeneration` (all, when omitted), once and in order, whether it is stored already ' +
      'or still to come. The last event carries the final status and no generation.',
  })
  runProgress(@Args(() => ProgressArgs) _args: ProgressArgs, @Root() event: RunEvent): RunEvent {
    return event;
  }
}

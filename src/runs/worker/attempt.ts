// One attempt at a run: from its checkpoint, if it has one, to its end or to an interruption.
import { log } from '../../log';
import { causeOf } from '../diagnosis';
import { persevere } from '../persevere';
import { planOf } from '../plan';
import type { SearchResult } from '../../search';
import { storeEnding } from '../store/ending';
import { HoldLost } from '../store/fence';
import { storeProgress } from '../store/progress';
import { SearchFailure, type Progress } from '../threads';
import { isAnotherUserDue } from './claim';
import type { Attempt, WorkerContext } from './context';
import { handBack, loseAttempt } from './leases';
import { storedGenerations } from './metrics';
import { leaseMs, turnMs } from './settings';

export type Outcome = 'completed' | 'failed' | 'handed_back' | 'taken_away' | 'crashed';

/** The run should go back to the queue: the worker is stopping, or it is another user's turn. */
export class HandedBack extends Error {
  override readonly name = 'HandedBack';
}

export async function runAttempt(context: WorkerContext, attempt: Attempt): Promise<Outcome> {
  const { pool, givingUp } = context;
  try {
    return await compute(context, attempt);
  } catch (err) {
    if (err instanceof HoldLost) return 'taken_away';
    if (err instanceof HandedBack) {
      await persevere(pool, givingUp, () => handBack(pool, attempt));
      return 'handed_back';
    }
    log.error({ err, runId: attempt.runId }, 'An attempt at a run broke down.');
    await persevere(pool, givingUp, () => loseAttempt(pool, attempt));
    return 'crashed';
  }
}

async function compute(context: WorkerContext, attempt: Attempt): Promise<Outcome> {
  const { database, pool, threads } = context;
  const { signal } = attempt.interruption;
  const { specification, checkpoint, ...run } = await persevere(pool, signal, () =>
    database.prisma.run.findUniqueOrThrow({
      where: { id: attempt.runId },
      include: { specification: true, checkpoint: true },
    }),
  );
  const end = (status: 'COMPLETED' | 'FAILED', result: SearchResult): Promise<void> =>
    persevere(pool, signal, () => storeEnding(database, attempt, status, { specification, ...result }));

  const plan = planOf(run, specification);
  const store = progressWriter(context, attempt, plan.settings.generations);
  try {
    await end('COMPLETED', await threads.search({ plan, checkpoint: checkpoint?.state, store, signal }));
    return 'completed';
  } catch (err) {
    // The search is deterministic, so another attempt would only meet the same error.
    if (!(err instanceof SearchFailure)) throw err;
    log.error({ err, runId: attempt.runId }, 'A search failed.');
    await end('FAILED', { front: [], findings: [{ code: 'SEARCH_FAILED', values: causeOf(err.cause) }] });
    return 'failed';
  }
}

/** A run gives way just after it has stored something, so that little work is lost and every turn gains ground. */
function progressWriter(
  { pool, settings }: WorkerContext,
  attempt: Attempt,
  lastGeneration: number,
): (progress: Progress) => Promise<void> {
  const { signal } = attempt.interruption;
  let checkTurnAt = performance.now() + turnMs(settings);
  return async (progress) => {
    await persevere(pool, signal, () => storeProgress(pool, attempt, progress, leaseMs(settings)));
    storedGenerations.inc(progress.generations.length);
    if (performance.now() < checkTurnAt || progress.generations.at(-1)?.number === lastGeneration) return;
    checkTurnAt = performance.now() + settings.heartbeatMs;
    if (await persevere(pool, signal, () => isAnotherUserDue(pool, attempt.userId))) throw new HandedBack();
  };
}

import { log } from '../../log';
import { HandedBack, runAttempt } from './attempt';
import { claimRun } from './claim';
import type { Attempt, WorkerContext } from './context';
import { activeRuns, attempts as attemptCount } from './metrics';
import { leaseMs } from './settings';

export interface Slots {
  /** The work of one job: takes the next run, if there is one and room for it, and sees the attempt through. */
  takeRun(workerId: string): Promise<void>;
  /** Once the worker is stopping: resolves when every run is back in the queue. */
  handBackAll(): Promise<void>;
}

export function createSlots(context: WorkerContext): Slots {
  const { pool, settings, attempts, stopping } = context;
  const underWay = new Set<Promise<void>>();
  // One claim at a time, so that each sees what the one before it took.
  let claims: Promise<unknown> = Promise.resolve();

  async function claim(workerId: string): Promise<Attempt | undefined> {
    if (stopping.aborted || attempts.size >= settings.concurrentRuns) return undefined;
    const takesSuspect = ![...attempts].some(({ suspect }) => suspect);
    const claimed = await claimRun(pool, { workerId, leaseMs: leaseMs(settings), takesSuspect });
    if (!claimed) return undefined;
    const attempt = { ...claimed, interruption: new AbortController() };
    attempts.add(attempt);
    if (stopping.aborted) attempt.interruption.abort(new HandedBack());
    return attempt;
  }

  async function takeRun(workerId: string): Promise<void> {
    const claiming = claims.then(() => claim(workerId));
    claims = claiming.catch(() => undefined);
    const attempt = await claiming;
    if (!attempt) return;
    const fields = { runId: attempt.runId, attempt: attempt.attempt };
    log.debug(fields, 'Took a run.');
    activeRuns.inc();
    try {
      const outcome = await runAttempt(context, attempt);
      attemptCount.inc({ outcome });
      log.info({ ...fields, outcome }, 'An attempt at a run ended.');
    } finally {
      activeRuns.dec();
      attempts.delete(attempt);
    }
  }

  return {
    takeRun(workerId) {
      // Whatever goes wrong here, a sweep finds the run by its lease or by its missing job.
      const work = takeRun(workerId)
        .catch((err: unknown) => log.warn({ err }, 'A run could not be taken or returned.'))
        .finally(() => underWay.delete(work));
      underWay.add(work);
      return work;
    },
    async handBackAll() {
      for (const { interruption } of attempts) interruption.abort(new HandedBack());
      await Promise.all(underWay);
    },
  };
}

import { setMaxListeners } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Database } from '../../db/database';
import { createPool } from '../../db/pool';
import { CANCEL_CHANNEL } from '../channels';
import { HoldLost } from '../store/fence';
import { startThreads } from '../threads';
import type { WorkerContext } from './context';
import { keepBeating } from './heartbeat';
import { consumeJobs } from './jobs';
import { workerSettings, type WorkerSettings } from './settings';
import { createSlots } from './slots';

/**
 * If the database is away, stopping gives up on it after this time, and the runs' leases end by themselves. It is long
 * enough for the embedded server to come back from a signal to the whole process tree.
 */
const STOP_PATIENCE_MS = 8000;

export interface WorkerOptions {
  database: Database;
  /** Omitted, they are read from the environment. */
  settings?: WorkerSettings;
}

export interface RunWorker {
  /** Hands its runs back to the queue. Call it before closing the database. */
  stop(): Promise<void>;
}

/** Computes queued runs in this process. Any number of workers may share a database. */
export function startWorker({ database, settings = workerSettings() }: WorkerOptions): RunWorker {
  const [stopping, givingUp] = [new AbortController(), new AbortController()];
  setMaxListeners(0, stopping.signal, givingUp.signal);
  const context: WorkerContext = {
    database,
    pool: createPool(database.url),
    threads: startThreads(settings.threads, settings.threadHeapMb),
    settings,
    attempts: new Set(),
    stopping: stopping.signal,
    givingUp: givingUp.signal,
  };
  const slots = createSlots(context);
  const jobs = consumeJobs(context, slots.takeRun);
  const heartbeat = keepBeating(context, jobs.nudge);
  // This only frees the thread sooner: after a missed notice, the next write or heartbeat meets the fence.
  const stopListening = database.notifications.subscribe(CANCEL_CHANNEL, (runId) => {
    for (const attempt of context.attempts) if (attempt.runId === runId) attempt.interruption.abort(new HoldLost());
  });

  async function stop(): Promise<void> {
    stopping.abort();
    stopListening();
    const released = Promise.all([jobs.stop(), slots.handBackAll(), heartbeat]).then(() => context.pool.end());
    await Promise.race([released, sleep(STOP_PATIENCE_MS, undefined, { signal: givingUp.signal })]);
    givingUp.abort();
    await context.threads.stop();
  }

  let stopped: Promise<void> | undefined;
  return { stop: () => (stopped ??= stop()) };
}

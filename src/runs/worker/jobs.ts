// Keeps a graphile-worker pool fetching jobs. Version 0.17 does not outlast a lost database in two cases, and gets a
// fresh pool for both: it caches a failure of its very first query, and it shuts down when it cannot delete a job.
import { EventEmitter } from 'node:events';
import type { WorkerEvents, WorkerPool } from 'graphile-worker';
import { QUEUE_OPTIONS, runTaskList } from '../../db/job-queue';
import { TASK } from '../queue';
import type { WorkerContext } from './context';

export interface JobConsumer {
  /** Looks for jobs now, not at the next poll. */
  nudge(): void;
  /** Resolves when the jobs under way are done. */
  stop(): Promise<void>;
}

export function consumeJobs({ pool, settings }: WorkerContext, work: (workerId: string) => Promise<void>): JobConsumer {
  let current: WorkerPool | undefined;
  let restart: NodeJS.Timeout | undefined;

  function start(): void {
    const events = new EventEmitter() as WorkerEvents;
    const worker = {
      concurrentJobs: settings.concurrentRuns,
      pollInterval: settings.heartbeatMs,
      // Without a delay, a failure to delete a job is an unhandled rejection.
      completeJobBatchDelay: 0,
    };
    const started: WorkerPool = runTaskList(
      { ...QUEUE_OPTIONS, events, noHandleSignals: true, preset: { worker } },
      { [TASK]: () => work(started.id) },
      pool,
    );
    current = started;
    started.promise.catch(() => undefined);

    const replace = (): void => {
      if (current !== started) return;
      void retire();
      restart = setTimeout(start, settings.heartbeatMs);
    };
    const trust = (): void => void events.off('worker:getJob:error', replace);
    events.on('worker:getJob:error', replace).on('pool:fatalError', replace);
    events.once('worker:getJob:empty', trust).once('job:start', trust);
  }

  async function retire(): Promise<void> {
    const retiring = current;
    current = undefined;
    clearTimeout(restart);
    await Promise.resolve(retiring?.gracefulShutdown()).catch(() => undefined);
  }

  start();
  return { nudge: () => current?.nudge(settings.concurrentRuns), stop: retire };
}

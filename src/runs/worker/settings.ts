import { integerSetting } from '../environment';
import { threadCountSetting, threadHeapSetting } from '../threads';

/** A worker that has missed this many heartbeats counts as dead. */
const BEATS_PER_LEASE = 6;
/** A run may keep its place for this many heartbeats before it gives way to a user who has fewer running. */
const BEATS_PER_TURN = 3;

export interface WorkerSettings {
  threads: number;
  threadHeapMb: number;
  concurrentRuns: number;
  heartbeatMs: number;
}

export function workerSettings(env: NodeJS.ProcessEnv = process.env): WorkerSettings {
  const threads = threadCountSetting(env);
  return {
    threads,
    threadHeapMb: threadHeapSetting(env),
    // Each run needs a thread to lead it.
    concurrentRuns: integerSetting(env, 'AIRCORE_CONCURRENT_RUNS', { fallback: threads, min: 1, max: threads }),
    heartbeatMs: integerSetting(env, 'AIRCORE_HEARTBEAT_MS', { fallback: 1000, min: 50, max: 60_000 }),
  };
}

export function leaseMs({ heartbeatMs }: WorkerSettings): number {
  return BEATS_PER_LEASE * heartbeatMs;
}

export function turnMs({ heartbeatMs }: WorkerSettings): number {
  return BEATS_PER_TURN * heartbeatMs;
}

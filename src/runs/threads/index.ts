// Warm threads that run searches, with no database. One thread leads each search; those that lead none evaluate for
// those that do.
import { availableParallelism } from 'node:os';
import type { SearchResult } from '../../search';
import { integerSetting } from '../environment';
import { ThreadHandle, type SearchJob } from './handle';

export { SearchFailure } from './handle';
export type { Progress } from './protocol';

/** A generation of about 100 evaluations gains little from more, and each thread costs memory. */
const MAX_DEFAULT_THREADS = 8;
const MAX_THREADS = 64;
const DEFAULT_HEAP_MB = 1024;

export interface Threads {
  /** At most one search a thread can run at a time. */
  search(job: SearchJob): Promise<SearchResult>;
  stop(): Promise<void>;
}

export function threadCountSetting(env: NodeJS.ProcessEnv = process.env): number {
  const fallback = Math.min(availableParallelism(), MAX_DEFAULT_THREADS);
  return integerSetting(env, 'AIRCORE_THREADS', { fallback, min: 1, max: MAX_THREADS });
}

export function threadHeapSetting(env: NodeJS.ProcessEnv = process.env): number {
  return integerSetting(env, 'AIRCORE_THREAD_HEAP_MB', { fallback: DEFAULT_HEAP_MB, min: 16, max: 65_536 });
}

export function startThreads(count = threadCountSetting(), heapMb = threadHeapSetting()): Threads {
  const handles: ThreadHandle[] = [];
  let stopped = false;

  // Dead threads are replaced only when a search begins, so one that cannot start is not respawned in a loop.
  function fill(): void {
    for (let index = 0; index < count; index++) {
      if (handles[index]?.alive) continue;
      const handle = new ThreadHandle(index, heapMb);
      for (const other of handles) if (other.alive) handle.connect(other);
      handles[index] = handle;
    }
  }

  fill();
  return {
    async search(job) {
      if (stopped) throw new Error('The search threads are stopped.');
      fill();
      const handle = handles.find(({ busy }) => !busy);
      if (!handle) throw new Error(`All ${count} search threads are busy.`);
      return handle.search(job);
    },
    async stop() {
      stopped = true;
      await Promise.all(handles.map((handle) => handle.terminate()));
    },
  };
}

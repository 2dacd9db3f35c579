// The main thread's handle on one search thread.
import { MessageChannel, Worker } from 'node:worker_threads';
import { UserError } from '../../errors';
import { packagePath } from '../../paths';
import type { SearchPlan, SearchResult } from '../../search';
import { createFlags, Flag, type Ending, type Order, type Peer, type Progress, type Report } from './protocol';

/** A thread stops between two evaluations. One that is stuck in a longer step is ended after this time. */
const STOP_GRACE_MS = 500;
/** Smaller than V8's default, which a search would fill with short-lived garbage on every thread. */
const YOUNG_HEAP_MB = 24;

export interface SearchJob {
  plan: SearchPlan;
  /** Continue from here. */
  checkpoint?: Uint8Array | null;
  /** Called for one batch at a time, in order, while the search goes on. If it throws, the search ends with that error. */
  store(progress: Progress): Promise<void> | void;
  /** The search ends with the signal's reason, and `store` is not called again. */
  signal?: AbortSignal;
}

/** The thread died, for instance because it ran out of memory. */
class ThreadCrash extends Error {
  override readonly name = 'ThreadCrash';
}

/** The search itself threw; `cause` is what it threw. The thread lives on. */
export class SearchFailure extends Error {
  override readonly name = 'SearchFailure';
}

function resultOf(ending: Ending): SearchResult {
  if (ending.kind === 'result') return ending.result;
  const { code, message, stack } = ending;
  const cause = code ? new UserError(code, message) : new Error(message);
  throw Object.assign(new SearchFailure(message, { cause }), { stack });
}

export class ThreadHandle {
  alive = true;
  busy = false;
  private readonly flags = createFlags();
  private readonly worker: Worker;
  private listener?: (report: Report | ThreadCrash) => void;

  constructor(
    private readonly index: number,
    heapMb: number,
  ) {
    this.worker = new Worker(packagePath('dist/runs/threads/thread.js'), {
      workerData: this.flags,
      resourceLimits: { maxOldGenerationSizeMb: heapMb, maxYoungGenerationSizeMb: YOUNG_HEAP_MB },
      // Loaders of the main thread, such as a TypeScript one, would only slow this one's start.
      execArgv: [],
    });
    this.worker.on('message', (report: Report) => this.listener?.(report));
    this.worker.on('error', (error) => this.die(error.message));
    this.worker.on('exit', (code) => this.die(`It exited with code ${code}.`));
  }

  /** Lets each of the two help the other. */
  connect(other: ThreadHandle): void {
    const { port1, port2 } = new MessageChannel();
    this.introduce({ index: other.index, flags: other.flags, port: port1 });
    other.introduce({ index: this.index, flags: this.flags, port: port2 });
  }

  async search({ plan, checkpoint, store, signal }: SearchJob): Promise<SearchResult> {
    const unwanted = new AbortController();
    const stop = (): void => unwanted.abort(signal?.reason);
    signal?.throwIfAborted();
    signal?.addEventListener('abort', stop);
    this.busy = true;
    let stored = Promise.resolve();
    try {
      const ending = await this.lead({ kind: 'lead', plan, checkpoint }, unwanted.signal, (progress) => {
        stored = stored
          .then(() => (unwanted.signal.aborted ? undefined : store(progress)))
          .catch((error: unknown) => unwanted.abort(error))
          .then(() => this.setFlag(Flag.STORING, 0));
      });
      await stored;
      unwanted.signal.throwIfAborted();
      if (ending instanceof ThreadCrash) throw ending;
      return resultOf(ending);
    } finally {
      signal?.removeEventListener('abort', stop);
      this.busy = false;
    }
  }

  async terminate(): Promise<void> {
    this.alive = false;
    await this.worker.terminate();
  }

  private lead(
    order: Order,
    signal: AbortSignal,
    onProgress: (progress: Progress) => void,
  ): Promise<Ending | ThreadCrash> {
    let overdue: NodeJS.Timeout | undefined;
    const stop = (): void => {
      this.setFlag(Flag.STOP, 1);
      overdue = setTimeout(() => void this.terminate(), STOP_GRACE_MS);
    };
    signal.addEventListener('abort', stop);
    this.setFlag(Flag.STOP, 0);
    this.setFlag(Flag.LEADING, 1);
    this.worker.postMessage(order);
    return new Promise((resolve) => {
      this.listener = (report) => {
        if (!(report instanceof ThreadCrash) && report.kind === 'progress') return onProgress(report.progress);
        this.listener = undefined;
        signal.removeEventListener('abort', stop);
        clearTimeout(overdue);
        this.setFlag(Flag.LEADING, 0);
        resolve(report);
      };
    });
  }

  private introduce(peer: Peer): void {
    this.worker.postMessage({ kind: 'peer', peer } satisfies Order, [peer.port]);
  }

  private setFlag(flag: number, value: 0 | 1): void {
    Atomics.store(this.flags, flag, value);
    Atomics.notify(this.flags, flag);
  }

  private die(reason: string): void {
    this.alive = false;
    this.listener?.(new ThreadCrash(`A search thread died. ${reason}`));
  }
}

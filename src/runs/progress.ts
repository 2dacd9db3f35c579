import type { Database } from '../db/database';
import { RunFeed, type EventPage, type RunEvent } from './feed';
import { cursorOf } from './generations';

export type { RunEvent } from './feed';

/**
 * Every generation after `afterGeneration`, once and in order, then the final status. Nothing is read before it is
 * asked for, so a slow reader costs no more than a page. It waits out a database restart, and ends at once on `signal`
 * or `return()`. It does not check access.
 */
export function followRun(
  database: Database,
  runId: string,
  afterGeneration?: number | null,
  signal?: AbortSignal,
): AsyncIterableIterator<RunEvent> {
  const left = new AbortController();
  const leave = (): void => left.abort();
  if (signal?.aborted) leave();
  signal?.addEventListener('abort', leave, { signal: left.signal });
  const events = readEvents(database, runId, cursorOf(afterGeneration), left);
  return {
    next: () => events.next(),
    // A generator would only act on return() after its present wait.
    return() {
      leave();
      return events.return();
    },
    [Symbol.asyncIterator]() {
      return this;
    },
  };
}

async function* readEvents(
  database: Database,
  runId: string,
  cursor: number,
  left: AbortController,
): AsyncGenerator<RunEvent, void> {
  const { signal } = left;
  if (signal.aborted) return;
  let interrupt: (() => void) | undefined;
  const wake = (): void => interrupt?.();
  const feed = RunFeed.join(database, runId, wake);
  signal.addEventListener('abort', () => {
    feed.leave(wake);
    wake();
  });

  const nextPage = (): Promise<EventPage | undefined> =>
    new Promise((resolve, reject) => {
      interrupt = () => signal.aborted && resolve(undefined);
      feed.pageAfter(cursor).then(resolve, reject);
    });

  try {
    while (!signal.aborted) {
      const page = await nextPage();
      for (const event of page?.events ?? []) {
        if (signal.aborted) return;
        yield event;
        if (!event.generation) return;
        cursor = event.generation.number;
      }
      if (page?.caughtUpAt === feed.version && !signal.aborted)
        await new Promise<void>((resolve) => (interrupt = resolve));
    }
  } finally {
    left.abort();
  }
}

// What the subscribers of one run share within a process: its notifications, and the pages that were read last.
import type { Database } from '../db/database';
import type { RunStatus } from '../db/generated/enums';
import { PROGRESS_CHANNEL } from './channels';
import { readProgress, type Generation } from './generations';
import { persevere } from './persevere';
import { isFinished } from './status';

/** The most that a subscriber who has stopped reading keeps in memory. */
const PAGE_GENERATIONS = 32;
const KEPT_PAGES = 8;

export interface RunEvent {
  status: RunStatus;
  /** Null in a run's last event. */
  generation: Generation | null;
}

export interface EventPage {
  events: RunEvent[];
  /** The feed's version when the read began, if the page reaches the end of what was stored by then. */
  caughtUpAt?: number;
}

interface Read {
  version: number;
  page: Promise<EventPage>;
}

const feeds = new WeakMap<Database, Map<string, RunFeed>>();

export class RunFeed {
  /** Rises whenever the run may have stored something. */
  version = 0;
  private readonly followers = new Set<() => void>();
  private readonly reads = new Map<number, Read>();
  private readonly closing = new AbortController();
  private readonly stopListening: () => void;

  private constructor(
    private readonly database: Database,
    private readonly runId: string,
  ) {
    this.stopListening = database.notifications.subscribe(PROGRESS_CHANNEL, (id) => {
      if (id !== undefined && id !== runId) return;
      this.version++;
      for (const wake of this.followers) wake();
    });
  }

  /** `wake` is called at each new version, until it leaves. */
  static join(database: Database, runId: string, wake: () => void): RunFeed {
    const byRun = feeds.get(database) ?? new Map<string, RunFeed>();
    const feed = byRun.get(runId) ?? new RunFeed(database, runId);
    feeds.set(database, byRun.set(runId, feed));
    feed.followers.add(wake);
    return feed;
  }

  leave(wake: () => void): void {
    if (!this.followers.delete(wake) || this.followers.size > 0) return;
    feeds.get(this.database)?.delete(this.runId);
    this.stopListening();
    this.closing.abort();
    this.reads.clear();
  }

  /** The events after a generation. Followers at one cursor get the same objects from one read. */
  async pageAfter(cursor: number): Promise<EventPage> {
    const known = this.reads.get(cursor);
    if (known) {
      const page = await known.page;
      if (page.events.length > 0 || known.version === this.version) return page;
      // Another follower may have renewed the read meanwhile.
      if (this.reads.get(cursor) !== known) return this.pageAfter(cursor);
    }
    const read = { version: this.version, page: this.read(cursor) };
    this.reads.set(cursor, read);
    if (this.reads.size > KEPT_PAGES) this.reads.delete(this.reads.keys().next().value ?? cursor);
    read.page.catch(() => this.reads.delete(cursor));
    return read.page;
  }

  private read(cursor: number): Promise<EventPage> {
    const { version, runId } = this;
    const { pool } = this.database;
    return persevere(pool, this.closing.signal, async () => {
      const { status, generations } = await readProgress(pool, runId, cursor, PAGE_GENERATIONS);
      const events = generations.map((generation): RunEvent => ({ status: 'RUNNING', generation }));
      if (events.length === PAGE_GENERATIONS) return { events };
      if (isFinished(status)) events.push({ status, generation: null });
      return { events, caughtUpAt: version };
    });
  }
}

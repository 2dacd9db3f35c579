import type { Pool } from 'pg';
import type { Database } from '../../db/database';
import type { Threads } from '../threads';
import type { Claim } from './claim';
import type { WorkerSettings } from './settings';

export interface Attempt extends Claim {
  /** Its reason says why: `HoldLost`, or `HandedBack`. */
  interruption: AbortController;
}

/** What the parts of one worker share. */
export interface WorkerContext {
  database: Database;
  /** Connections of its own, so that a heartbeat never waits behind requests. */
  pool: Pool;
  threads: Threads;
  settings: WorkerSettings;
  /** The runs that it holds. */
  attempts: Set<Attempt>;
  stopping: AbortSignal;
  /** Follows `stopping`, when the worker no longer waits for the database to take its runs back. */
  givingUp: AbortSignal;
}

import { setTimeout as sleep } from 'node:timers/promises';
import type { Pool } from 'pg';
import { UserError } from '../errors';
import { HoldLost } from './store/fence';

const RETRY_DELAY_MS = 200;
const MAX_FAILURES = 5;

/**
 * Repeats an operation for as long as the database is away, and a few times more. A broken connection has many error
 * codes across drivers, so it asks the database whether it is there instead of reading the error. The operation must
 * be safe to repeat: its first try may have committed.
 */
export async function persevere<Result>(
  pool: Pool,
  signal: AbortSignal,
  operation: () => Promise<Result>,
): Promise<Result> {
  for (let failures = 1; ; failures++) {
    try {
      return await operation();
    } catch (error) {
      if (error instanceof UserError || error instanceof HoldLost || failures === MAX_FAILURES) throw error;
    }
    await pause(signal);
    while (!(await isReachable(pool))) {
      failures = 0;
      await pause(signal);
    }
  }
}

async function pause(signal: AbortSignal): Promise<void> {
  await sleep(RETRY_DELAY_MS, undefined, { signal }).catch(() => signal.throwIfAborted());
}

function isReachable(pool: Pool): Promise<boolean> {
  return pool.query('SELECT 1').then(
    () => true,
    () => false,
  );
}

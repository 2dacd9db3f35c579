// Runs are queued through graphile-worker. A job does not name a run: it is a turn at the front of the queue, and the
// worker that gets it takes whichever run is fairest at that moment. A job too many therefore does nothing, and a job
// too few is replaced by the next sweep.
import type { Transaction } from '../db/database';

export const TASK = 'take_run';

/** The runs table counts attempts, so graphile-worker's own count must never run out. */
const MAX_JOB_ATTEMPTS = 32_767;

/** A statement that adds as many jobs as the SQL expression `count` gives, if that is above zero. */
export function addJobsSql(count: string): string {
  return `SELECT count(graphile_worker.add_job('${TASK}', max_attempts => ${MAX_JOB_ATTEMPTS}))
    FROM generate_series(1, ${count})`;
}

/** Call it in the transaction that stores the runs. */
export async function addJobs(transaction: Transaction, count: number): Promise<void> {
  await transaction.$executeRawUnsafe(addJobsSql('$1::int'), count);
}

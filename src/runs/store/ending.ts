import { storeDesigns } from '../../catalog/designs/store';
import type { Database } from '../../db/database';
import type { RunStatus, Specification } from '../../db/generated/client';
import { PROGRESS_CHANNEL } from '../channels';
import type { SearchResult } from '../search';
import { fenceSql, HoldLost, type Hold } from './fence';
import { briefTransaction } from './transaction';

export interface RunEnding extends SearchResult {
  specification: Specification;
}

/** Ends a run that this worker holds. Throws `HoldLost` if it no longer does. */
export function storeEnding(
  database: Database,
  { runId, attempt }: Hold,
  status: 'COMPLETED' | 'FAILED',
  ending: RunEnding,
): Promise<void> {
  return store(database, runId, status, ending, fenceSql('$1::uuid', '$4::int'), attempt);
}

/** Ends a run whose cancellation was requested. Throws `HoldLost` if someone else has ended it. */
export function storeCancellation(database: Database, runId: string, ending: RunEnding): Promise<void> {
  return store(database, runId, 'CANCELLED', ending, `id = $1::uuid AND status IN ('QUEUED', 'RUNNING')`);
}

/** Status, front and diagnosis appear together or not at all. */
function store(
  database: Database,
  runId: string,
  status: RunStatus,
  { specification, front, diagnosis }: RunEnding,
  fence: string,
  ...fenceValues: unknown[]
): Promise<void> {
  return briefTransaction(database, async (transaction) => {
    const designs = front.map((sheet) => ({ sheet, origin: 'RUN' as const, runId }));
    if (designs.length > 0) await storeDesigns(transaction, specification, designs);
    // The fence comes last, so that the run's row is locked only for the moment before the commit.
    const ended = await transaction.$executeRawUnsafe(
      `WITH ended AS (
        UPDATE runs SET status = $2::run_status, diagnosis = $3, finished_at = now(), worker_id = NULL, lease_ends_at = NULL
        WHERE ${fence} RETURNING id
      ) SELECT pg_notify('${PROGRESS_CHANNEL}', id::text) FROM ended`,
      runId,
      status,
      diagnosis ?? null,
      ...fenceValues,
    );
    if (ended === 0) throw new HoldLost();
  });
}

import { storeDesigns } from '../../catalog/designs/store';
import type { Database } from '../../db/database';
import { Prisma, type RunStatus } from '../../db/generated/client';
import { PROGRESS_CHANNEL } from '../channels';
import type { SearchResult } from '../../search';
import { fenceSql, HoldLost, type Hold } from './fence';

export interface RunEnding extends SearchResult {
  specification: { id: string };
}

/** Ends a run that this worker holds. Throws `HoldLost` if it no longer does. */
export function storeEnding(
  database: Database,
  { runId, attempt }: Hold,
  status: 'COMPLETED' | 'FAILED',
  ending: RunEnding,
): Promise<void> {
  const fence = Prisma.sql`FROM (SELECT ${runId}::uuid AS id, ${attempt}::int AS attempt) AS hold
    WHERE ${Prisma.raw(fenceSql('hold.id', 'hold.attempt'))}`;
  return store(database, runId, status, ending, fence);
}

/** Ends a run whose cancellation was requested. Throws `HoldLost` if someone else has ended it. */
export function storeCancellation(database: Database, runId: string, ending: RunEnding): Promise<void> {
  const fence = Prisma.sql`WHERE id = ${runId}::uuid AND (status IN ('QUEUED', 'RUNNING') OR front_due)`;
  return store(database, runId, 'CANCELLED', ending, fence);
}

/** Ends such a run ahead of its front, which `storeCancellation` adds. */
export async function storeFrontDue({ prisma }: Database, runId: string): Promise<void> {
  await prisma.$executeRaw`
    UPDATE runs SET status = 'CANCELLED', front_due = TRUE, finished_at = now(), worker_id = NULL, lease_ends_at = NULL
    WHERE id = ${runId}::uuid AND status IN ('QUEUED', 'RUNNING')
    RETURNING pg_notify(${PROGRESS_CHANNEL}, id::text)::text`;
}

/** One statement: status, front and findings appear together, and a process that is paused keeps no lock. */
async function store(
  { prisma }: Database,
  runId: string,
  status: RunStatus,
  { specification, front, findings }: RunEnding,
  fence: Prisma.Sql,
): Promise<void> {
  const end = Prisma.sql`
    UPDATE runs SET status = ${status}::run_status, findings = ${JSON.stringify(findings)}::jsonb, front_due = FALSE,
      finished_at = coalesce(finished_at, now()), worker_id = NULL, lease_ends_at = NULL
    ${fence} RETURNING pg_notify(${PROGRESS_CHANNEL}, runs.id::text)::text`;
  const designs = front.map((sheet) => ({ sheet, origin: 'RUN' as const, runId }));
  const rows =
    designs.length > 0
      ? (await storeDesigns(prisma, specification, designs, end)).length
      : await prisma.$executeRaw(end);
  if (rows === 0) throw new HoldLost();
}

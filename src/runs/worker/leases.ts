// A worker holds a run on a lease that its heartbeat renews. All times are the database's.
import type { Pool, QueryConfig } from 'pg';
import type { Diagnosis } from '../../search';
import { PROGRESS_CHANNEL } from '../channels';
import { addJobsSql } from '../queue';
import { fenceSql, leaseEndSql, type Hold } from '../store/fence';

/** In a row, with no generation stored between them. */
export const MAX_LOST_ATTEMPTS = 5;

const GIVEN_UP = JSON.stringify([
  { code: 'WORKERS_DIED', values: { attempts: MAX_LOST_ATTEMPTS } } satisfies Diagnosis,
]);

export interface Renewal {
  /** The database's time. */
  at: Date;
  /** Indexes of the holds that are still good. */
  renewed: number[];
}

/**
 * It passes over a run whose row is being written, so that one slow write cannot cost the worker its other runs. No
 * sweep takes such a run, and a write of generations renews the lease itself.
 */
export async function renewLeases(pool: Pool, holds: Hold[], leaseMs: number): Promise<Renewal> {
  const query: QueryConfig & { query_timeout: number } = {
    text: `
      WITH held AS (
        SELECT hold.* FROM runs, unnest($1::uuid[], $2::int[]) WITH ORDINALITY AS hold (id, attempt, position)
        WHERE ${fenceSql('hold.id', 'hold.attempt')}
      ), extended AS (
        UPDATE runs SET lease_ends_at = ${leaseEndSql('$3')} WHERE id IN (
          SELECT runs.id FROM runs, held WHERE ${fenceSql('held.id', 'held.attempt')} FOR NO KEY UPDATE OF runs SKIP LOCKED)
      ) SELECT now() AS at, ARRAY(SELECT position::int - 1 FROM held) AS renewed`,
    values: [holds.map(({ runId }) => runId), holds.map(({ attempt }) => attempt), leaseMs],
    // A connection that the network has dropped must not hold up the next beat for minutes.
    query_timeout: leaseMs,
  };
  return (await pool.query<Renewal>(query)).rows[0];
}

/** Puts a run back in the queue through no fault of its own. */
export async function handBack(pool: Pool, { runId, attempt }: Hold): Promise<void> {
  await pool.query(
    `WITH released AS (
      UPDATE runs SET status = 'QUEUED', worker_id = NULL, lease_ends_at = NULL WHERE ${fenceSql('$1', '$2')} RETURNING id
    ) ${addJobsSql('(SELECT count(*) FROM released)')}`,
    [runId, attempt],
  );
}

/** Charges the runs that `selection` locks with a lost attempt, and queues them again or gives them up. */
function loseSql(selection: string): string {
  const givenUp = `lost_attempts + 1 >= ${MAX_LOST_ATTEMPTS}`;
  return `WITH selected AS (${selection}), lost AS (
    UPDATE runs SET lost_attempts = lost_attempts + 1, worker_id = NULL, lease_ends_at = NULL,
      status = (CASE WHEN ${givenUp} THEN 'FAILED' ELSE 'QUEUED' END)::run_status,
      findings = CASE WHEN ${givenUp} THEN $1::jsonb ELSE findings END,
      finished_at = CASE WHEN ${givenUp} THEN now() END
    FROM selected WHERE runs.id = selected.id
    RETURNING runs.id, runs.status, selected.worker_id, pg_notify('${PROGRESS_CHANNEL}', runs.id::text)
  )`;
}

/** For an attempt that broke down while its worker lives on. */
export async function loseAttempt(pool: Pool, { runId, attempt }: Hold): Promise<void> {
  const selection = `SELECT id, worker_id FROM runs WHERE ${fenceSql('$2', '$3')} FOR NO KEY UPDATE`;
  const jobs = addJobsSql(`(SELECT count(*) FROM lost WHERE status = 'QUEUED')`);
  await pool.query(`${loseSql(selection)} ${jobs}`, [GIVEN_UP, runId, attempt]);
}

/** Takes back the runs whose leases had ended by `time`, and frees their workers' jobs. Returns the runs' ids. */
export async function recoverRuns(pool: Pool, time: Date): Promise<string[]> {
  const selection = `SELECT id, worker_id FROM runs
    WHERE status = 'RUNNING' AND cancel_requested_at IS NULL AND coalesce(lease_ends_at < $2, TRUE)
    FOR NO KEY UPDATE SKIP LOCKED`;
  const { rows } = await pool.query<{ id: string }>(
    `${loseSql(selection)} SELECT id, graphile_worker.force_unlock_workers(ARRAY[worker_id]) FROM lost`,
    [GIVEN_UP, time],
  );
  return rows.map(({ id }) => id);
}

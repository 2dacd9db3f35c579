// Which run goes next. Users take turns: first the one with the fewest runs going, then the one served longest ago.
// Each user's own runs go in the order in which they were started.
import type { Pool } from 'pg';
import { addJobsSql } from '../queue';
import { leaseEndSql, type Hold } from '../store/fence';

/**
 * A run that has lost this many attempts in a row may be what kills its workers. A worker takes one such run at a
 * time, so that the runs which died beside it do not fail with it.
 */
const SUSPECT_LOSSES = 2;

const WAITING = `status = 'QUEUED' AND cancel_requested_at IS NULL`;

function runningCountSql(userId: string): string {
  return `(SELECT count(*) FROM runs AS running WHERE running.status = 'RUNNING' AND running.started_by_id = ${userId})`;
}

const CLAIM = `
  WITH waiting_users AS MATERIALIZED (
    SELECT user_id, ${runningCountSql('user_id')} AS running_count,
      (SELECT max(claimed_at) FROM runs WHERE started_by_id = user_id) AS served_at
    FROM (SELECT DISTINCT started_by_id AS user_id FROM runs WHERE ${WAITING}) AS users
  ), chosen AS (
    SELECT id FROM runs JOIN waiting_users ON user_id = started_by_id
    WHERE ${WAITING} AND ($3 OR lost_attempts < ${SUSPECT_LOSSES})
    ORDER BY running_count, served_at NULLS FIRST, created_at, id
    LIMIT 1 FOR NO KEY UPDATE OF runs SKIP LOCKED
  )
  UPDATE runs SET status = 'RUNNING', attempt = attempt + 1, worker_id = $1, claimed_at = now(),
    started_at = coalesce(started_at, now()), lease_ends_at = ${leaseEndSql('$2')}
  FROM chosen WHERE runs.id = chosen.id
  RETURNING runs.id AS "runId", attempt, started_by_id AS "userId", lost_attempts >= ${SUSPECT_LOSSES} AS suspect`;

export interface Claim extends Hold {
  userId: string;
  suspect: boolean;
}

export interface Claimant {
  /** The name under which graphile-worker has locked the job. */
  workerId: string;
  leaseMs: number;
  takesSuspect: boolean;
}

export async function claimRun(pool: Pool, { workerId, leaseMs, takesSuspect }: Claimant): Promise<Claim | undefined> {
  return (await pool.query<Claim>(CLAIM, [workerId, leaseMs, takesSuspect])).rows[0];
}

/** Whether someone waits who has fewer runs going than this user. */
export async function isAnotherUserDue(pool: Pool, userId: string): Promise<boolean> {
  const { rowCount } = await pool.query(
    `SELECT FROM (SELECT DISTINCT started_by_id AS user_id FROM runs WHERE ${WAITING}) AS users
    WHERE ${runningCountSql('user_id')} < ${runningCountSql('$1')} LIMIT 1`,
    [userId],
  );
  return rowCount === 1;
}

/** Adds the jobs that queued runs lack, as after a restore or a worker's death. Returns the number of queued runs. */
export async function replaceMissingJobs(pool: Pool): Promise<number> {
  const { rows } = await pool.query<{ queued: number }>(`
    SELECT queued, (${addJobsSql('queued - (SELECT count(*) FROM graphile_worker.jobs WHERE locked_at IS NULL AND run_at <= now())')})
    FROM (SELECT count(*)::int AS queued FROM runs WHERE ${WAITING}) AS counted`);
  return rows[0].queued;
}

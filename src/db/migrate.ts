import type { ClientBase, Pool, PoolClient } from 'pg';
import { messageOf } from '../errors';
import { log } from '../log';
import { QUEUE_OPTIONS, runMigrations } from './job-queue';
import { pendingMigrations, readMigrations, type Migration, type MigrationRecord } from './migration-files';
import { withSession } from './pool';

// The lock and the table are Prisma Migrate's own, so that its commands work on the same database.
const MIGRATION_LOCK = 72707369;
export const HISTORY_TABLE = '_prisma_migrations';
const CREATE_HISTORY_TABLE = `
  CREATE TABLE IF NOT EXISTS ${HISTORY_TABLE} (
    id varchar(36) PRIMARY KEY,
    checksum varchar(64) NOT NULL,
    finished_at timestamptz,
    migration_name varchar(255) NOT NULL,
    logs text,
    rolled_back_at timestamptz,
    started_at timestamptz NOT NULL DEFAULT now(),
    applied_steps_count integer NOT NULL DEFAULT 0
  )`;

/** A start beside another is usual, and takes less than this. */
const QUIET_WAIT_MS = 2000;
const LOCK_NOT_AVAILABLE = '55P03';

async function takeMigrationLock(session: ClientBase): Promise<void> {
  const lock = `SELECT pg_advisory_lock(${MIGRATION_LOCK})`;
  try {
    await session.query(`SET LOCAL lock_timeout = ${QUIET_WAIT_MS}; ${lock}`);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== LOCK_NOT_AVAILABLE) throw error;
    const { rows } = await session.query<{ pid: number }>(`
      SELECT pid FROM pg_locks WHERE locktype = 'advisory' AND objid = ${MIGRATION_LOCK} AND granted
        AND database = (SELECT oid FROM pg_database WHERE datname = current_database())`);
    for (const { pid } of rows) {
      log.warn(
        `Waiting for PostgreSQL's session ${pid}, which holds the migration lock. ` +
          `If no migration or restore is under way, end it with: SELECT pg_terminate_backend(${pid});`,
      );
    }
    await session.query(lock);
  }
}

/** Lends a session while no other process can migrate or restore. Such work may take long, so no timeout applies. */
export function withMigrationLock<Result>(
  pool: Pool,
  use: (session: PoolClient) => Promise<Result>,
  signal?: AbortSignal,
): Promise<Result> {
  const useLocked = async (session: PoolClient): Promise<Result> => {
    await session.query('SET statement_timeout = 0; SET lock_timeout = 0; SET idle_in_transaction_session_timeout = 0');
    await takeMigrationLock(session);
    const result = await use(session);
    // Behind a pooler, PostgreSQL's session may outlive ours. If ours is lost by now, the work is done all the same.
    await releaseMigrationLock(session).catch(() => undefined);
    return result;
  };
  return withSession(pool, useLocked, signal);
}

/** Lets go of the lock before the session ends. It may be repeated. */
export async function releaseMigrationLock(session: ClientBase): Promise<void> {
  await session.query('SELECT pg_advisory_unlock_all()');
}

export async function appliedMigrations(session: ClientBase): Promise<MigrationRecord[]> {
  const table = await session.query('SELECT WHERE to_regclass($1) IS NOT NULL', [HISTORY_TABLE]);
  if (table.rowCount === 0) return [];
  const { rows } = await session.query<MigrationRecord>(`
    SELECT migration_name AS name, checksum FROM ${HISTORY_TABLE}
    WHERE finished_at IS NOT NULL AND rolled_back_at IS NULL ORDER BY migration_name COLLATE "C"`);
  return rows;
}

/** Applies those of `migrations` that the database lacks, each whole or not at all. Needs the migration lock. */
export async function applyMigrations(session: ClientBase, migrations: Migration[]): Promise<void> {
  const pending = pendingMigrations('The database', await appliedMigrations(session), migrations);
  for (const { name, checksum, sql } of pending) {
    try {
      await session.query(`BEGIN; ${CREATE_HISTORY_TABLE}`);
      await session.query(sql);
      await session.query(
        `INSERT INTO ${HISTORY_TABLE} (id, checksum, migration_name, finished_at, applied_steps_count)
         VALUES (gen_random_uuid(), $1, $2, clock_timestamp(), 1)`,
        [checksum, name],
      );
      await session.query('COMMIT');
    } catch (error) {
      // 3F000 is what PostgreSQL says when the user may not even see the schema.
      const lacksRights = ['42501', '3F000'].includes((error as NodeJS.ErrnoException).code ?? '');
      const mend = lacksRights ? ' Make the user in DATABASE_URL the owner of the database.' : '';
      throw new Error(`The migration ${name} failed and changed nothing: ${messageOf(error)}.${mend}`, {
        cause: error,
      });
    }
    log.debug({ migration: name }, 'Applied a migration.');
  }
}

/** `migrate`, for a session that holds the migration lock. */
export async function migrateLocked(pool: Pool, session: ClientBase, migrations: Migration[]): Promise<void> {
  await applyMigrations(session, migrations);
  await runMigrations({ pgPool: pool, ...QUEUE_OPTIONS });
}

/** Brings Aircore's tables and the job queue's up to this release. Of processes that start together, one does it. */
export function migrate(pool: Pool, migrations: Migration[] = readMigrations()): Promise<void> {
  return withMigrationLock(pool, (session) => migrateLocked(pool, session, migrations));
}

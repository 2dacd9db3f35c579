import { Logger, runMigrations } from 'graphile-worker';
import type { ClientBase, Pool, PoolClient } from 'pg';
import { messageOf } from '../errors';
import { log } from '../log';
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

/** Lends a session while no other process can migrate or restore. Such work may take long, so no timeout applies. */
export function withMigrationLock<Result>(pool: Pool, use: (session: PoolClient) => Promise<Result>): Promise<Result> {
  return withSession(pool, async (session) => {
    await session.query('SET statement_timeout = 0; SET lock_timeout = 0; SET idle_in_transaction_session_timeout = 0');
    await session.query('SELECT pg_advisory_lock($1)', [MIGRATION_LOCK]);
    return use(session);
  });
}

/** Lets go of the lock before the session ends. */
export async function releaseMigrationLock(session: ClientBase): Promise<void> {
  await session.query('SELECT pg_advisory_unlock($1)', [MIGRATION_LOCK]);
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
  await runMigrations({ pgPool: pool, logger: new Logger(() => (_level, message) => log.debug(message)) });
}

/** Brings Aircore's tables and the job queue's up to this release. Of processes that start together, one does it. */
export function migrate(pool: Pool, migrations: Migration[] = readMigrations()): Promise<void> {
  return withMigrationLock(pool, (session) => migrateLocked(pool, session, migrations));
}

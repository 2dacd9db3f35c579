import { Readable } from 'node:stream';
import { finished, pipeline } from 'node:stream/promises';
import { escapeIdentifier, type ClientBase, type Pool } from 'pg';
import { from as copyFrom } from 'pg-copy-streams';
import { appliedMigrations, applyMigrations, migrateLocked, withMigrationLock } from '../migrate';
import { pendingMigrations, readMigrations, type Migration } from '../migration-files';
import type { Header } from './format';
import { readBackup } from './reader';
import { copyTarget, ownedTables } from './tables';

const USE_NEW_DATABASE = 'Restore into a new database or a new data folder.';
const OWNED_RELATIONS = `
  SELECT oid, relname FROM pg_class WHERE relnamespace = 'public'::regnamespace AND pg_has_role(relowner, 'USAGE')`;

/** A file that has been read through and found whole. */
export interface CheckedBackup {
  file: string;
  header: Header;
  /** This release's migrations. */
  migrations: Migration[];
}

export interface Restored {
  rows: number;
  /** Tables that someone else had put into the database; no migration makes them. */
  skippedTables: string[];
}

function skip(rows: AsyncIterable<Buffer>): Promise<void> {
  return finished(Readable.from(rows).resume());
}

/** Needs no database, so that a bad file is refused before anything is created. */
export async function checkBackup(file: string, migrations: Migration[] = readMigrations()): Promise<CheckedBackup> {
  const header = await readBackup(file, (_table, rows) => skip(rows));
  pendingMigrations(`The backup ${file}`, header.migrations, migrations);
  return { file, header, migrations };
}

async function requireEmpty(session: ClientBase): Promise<void> {
  for (const { name } of await ownedTables(session)) {
    const { rowCount } = await session.query(`SELECT FROM ${escapeIdentifier(name)} LIMIT 1`);
    if (rowCount) throw new Error(`The database is not empty: the table "${name}" has rows. ${USE_NEW_DATABASE}`);
  }
}

/** Gives the database the tables as they were when the backup was made. */
async function createTables(session: ClientBase, { header, migrations }: CheckedBackup): Promise<void> {
  const inBackup = ({ name }: { name: string }): boolean => header.migrations.some((had) => had.name === name);
  if (!(await appliedMigrations(session)).every(inBackup)) {
    throw new Error(`The database already has newer tables than the backup. ${USE_NEW_DATABASE}`);
  }
  await applyMigrations(session, migrations.filter(inBackup));
}

/**
 * Takes foreign keys and triggers out of the way, so that tables load in any order and exactly as they were. Returns
 * the SQL that puts them back, which checks each key in one pass.
 */
async function suspendRules(session: ClientBase): Promise<string> {
  const { rows } = await session.query<{ suspend: string; resume: string }>(`
    WITH owned AS (${OWNED_RELATIONS})
    SELECT format('ALTER TABLE %s DROP CONSTRAINT %I;', conrelid::regclass, conname) AS suspend,
           format('ALTER TABLE %s ADD CONSTRAINT %I %s;', conrelid::regclass, conname, pg_get_constraintdef(oid)) AS resume
    FROM pg_constraint WHERE contype = 'f' AND conrelid IN (SELECT oid FROM owned)
    UNION ALL
    SELECT format('ALTER TABLE %s DISABLE TRIGGER %I;', tgrelid::regclass, tgname),
           format('ALTER TABLE %s ENABLE TRIGGER %I;', tgrelid::regclass, tgname)
    FROM pg_trigger WHERE NOT tgisinternal AND tgenabled = 'O' AND tgrelid IN (SELECT oid FROM owned)`);
  await session.query(rows.map(({ suspend }) => suspend).join(''));
  return rows.map(({ resume }) => resume).join('');
}

async function loadRows(session: ClientBase, { file, header }: CheckedBackup): Promise<Restored> {
  const restored: Restored = { rows: 0, skippedTables: [] };
  const present = new Set((await ownedTables(session)).map(({ name }) => name));
  await session.query('BEGIN');
  const resumeRules = await suspendRules(session);
  await readBackup(file, async (table, rows) => {
    if (!present.has(table.name)) {
      restored.skippedTables.push(table.name);
      return skip(rows);
    }
    const sink = session.query(copyFrom(`COPY ${copyTarget(table)} FROM STDIN`));
    await pipeline(rows, sink);
    restored.rows += sink.rowCount;
  });
  for (const { name, lastValue } of header.sequences) {
    await session.query(`SELECT setval(oid, $2) FROM (${OWNED_RELATIONS}) AS owned WHERE relname = $1`, [
      name,
      lastValue,
    ]);
  }
  await session.query(`${resumeRules} COMMIT`);
  return restored;
}

/** Loads all rows or none into an empty database, at the backup's own migration, and then migrates it. */
export function restoreBackup(pool: Pool, backup: CheckedBackup): Promise<Restored> {
  return withMigrationLock(pool, async (session) => {
    await requireEmpty(session);
    await createTables(session, backup);
    const restored = await loadRows(session, backup);
    await migrateLocked(pool, session, backup.migrations);
    // Without statistics and a visibility map, searches would be slow until autovacuum came by.
    const tables = (await ownedTables(session)).map(({ name }) => escapeIdentifier(name));
    await session.query(`VACUUM (ANALYZE) ${tables.join(', ')}`);
    return restored;
  });
}

import { randomBytes } from 'node:crypto';
import { statSync } from 'node:fs';
import { open, rename, rm } from 'node:fs/promises';
import path from 'node:path';
import { pipeline } from 'node:stream/promises';
import { constants, createGzip } from 'node:zlib';
import { escapeIdentifier, type ClientBase, type Pool } from 'pg';
import { to as copyTo } from 'pg-copy-streams';
import { isConnectionLost } from '../connection-lost';
import { appliedMigrations, releaseMigrationLock, withMigrationLock } from '../migrate';
import { syncFolder } from '../sync-folder';
import { Checksum, END_OF_TABLE, FORMAT, VERSION, type Header } from './format';
import { copyTarget, isOurs, listTables } from './tables';

export interface BackupOptions {
  /** Whether an existing file may be replaced. */
  overwrite?: boolean;
  signal?: AbortSignal;
}

export interface Written {
  rows: number;
  /** Tables that someone else has put into the database, and that this user may not read. */
  skippedTables: string[];
}

function checkTarget(file: string, overwrite: boolean): void {
  const existing = statSync(file, { throwIfNoEntry: false });
  if (!existing) return;
  if (!existing.isFile()) throw new Error(`${file} is a folder or a device. Name a file to write the backup to.`);
  if (existing.size > 0 && !overwrite) throw new Error(`${file} exists. Name another file, or add --overwrite.`);
}

/** Opens the transaction that the whole backup is read in. Writers go on meanwhile; only a migration has to wait. */
async function beginSnapshot(session: ClientBase, written: Written): Promise<Header> {
  await session.query('BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY');
  const migrations = await appliedMigrations(session);
  if (migrations.length === 0) throw new Error('The database holds no Aircore tables. Check DATABASE_URL.');
  const tables: Header['tables'] = [];
  for (const { readable, name, columns } of await listTables(session)) {
    if (readable) tables.push({ name, columns });
    else if (!isOurs(name)) written.skippedTables.push(name);
    else throw new Error(`The user in DATABASE_URL may not read Aircore's table "${name}". Grant it SELECT.`);
  }
  await session.query(`LOCK ${tables.map(({ name }) => escapeIdentifier(name)).join(', ')} IN ACCESS SHARE MODE`);
  // Those locks keep the tables' shape, so a server may start while we read.
  await releaseMigrationLock(session);
  const { rows: sequences } = await session.query<Header['sequences'][number]>(`
    SELECT sequencename AS name, last_value AS "lastValue" FROM pg_sequences
    WHERE schemaname = 'public' AND last_value IS NOT NULL`);
  return { format: FORMAT, version: VERSION, createdAt: new Date().toISOString(), migrations, tables, sequences };
}

async function* contents(session: ClientBase, header: Header, written: Written): AsyncGenerator<Buffer> {
  const checksum = new Checksum();
  yield checksum.add(Buffer.from(`${JSON.stringify(header)}\n`));
  for (const table of header.tables) {
    const rows = session.query(copyTo(`COPY ${copyTarget(table)} TO STDOUT`));
    for await (const chunk of rows) yield checksum.add(chunk as Buffer);
    written.rows += rows.rowCount;
    yield checksum.add(Buffer.from(END_OF_TABLE));
  }
  yield Buffer.from(checksum.line());
}

/** The file gets its name only once it is whole and on the disk. */
async function writeAtomically(file: string, chunks: AsyncIterable<Buffer>, signal?: AbortSignal): Promise<void> {
  const partial = `${file}.partial-${randomBytes(4).toString('hex')}`;
  const handle = await open(partial, 'wx', 0o600);
  try {
    // The bulk is compressed already and only needs its hex digits packed, which the quickest level does.
    const gzip = createGzip({ level: constants.Z_BEST_SPEED, chunkSize: 256 * 1024 });
    await pipeline(chunks, gzip, handle.createWriteStream({ flush: true }), { signal });
    await rename(partial, file);
    syncFolder(path.dirname(file));
  } finally {
    await rm(partial, { force: true });
  }
}

/** Writes one snapshot of the database, at whatever migration it is. */
export async function writeBackup(pool: Pool, file: string, options: BackupOptions = {}): Promise<Written> {
  const { overwrite = false, signal } = options;
  const written: Written = { rows: 0, skippedTables: [] };
  const write = async (session: ClientBase): Promise<void> =>
    writeAtomically(file, contents(session, await beginSnapshot(session, written), written), signal);
  try {
    checkTarget(file, overwrite);
    await withMigrationLock(pool, write, signal);
  } catch (error) {
    throw signal?.aborted ? new Error('The backup was interrupted, and nothing was written.') : explained(error, file);
  }
  return written;
}

function explained(error: unknown, file: string): unknown {
  const { code, syscall } = error as NodeJS.ErrnoException;
  if (isConnectionLost(error)) return new Error('The database went away during the backup, and nothing was written.');
  if (!syscall) return error;
  return new Error(`${file} cannot be written (${code === 'ENOENT' ? 'its folder does not exist' : code}).`);
}

import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { packagePath } from '../paths';

export const MIGRATIONS_FOLDER = packagePath('prisma', 'migrations');

/** What a database, or a backup, records of a migration that it has had. */
export interface MigrationRecord {
  name: string;
  checksum: string;
}

export interface Migration extends MigrationRecord {
  sql: string;
}

export function migrationOf(name: string, text: string): Migration {
  // Git may check the file out with Windows line ends, which must not change its checksum.
  const sql = text.replaceAll('\r\n', '\n');
  return { name, sql, checksum: createHash('sha256').update(sql).digest('hex') };
}

/** This release's migrations, oldest first. */
export function readMigrations(): Migration[] {
  return readdirSync(MIGRATIONS_FOLDER, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map((entry) => entry.name)
    .sort()
    .map((name) => migrationOf(name, readFileSync(path.join(MIGRATIONS_FOLDER, name, 'migration.sql'), 'utf8')));
}

/** The migrations that `subject` ("The database") still lacks. Throws if it has had one that is not among `known`. */
export function pendingMigrations(subject: string, applied: MigrationRecord[], known: Migration[]): Migration[] {
  for (const { name, checksum } of applied) {
    const migration = known.find((candidate) => candidate.name === name);
    if (!migration) {
      throw new Error(
        `${subject} is newer than this release of Aircore, or belongs to another program: ` +
          `it has had the unknown migration ${name}. Upgrade Aircore.`,
      );
    }
    if (migration.checksum !== checksum) {
      throw new Error(`${subject} has had another version of the migration ${name}. Put the original file back.`);
    }
  }
  return known.filter(({ name }) => !applied.some((record) => record.name === name));
}

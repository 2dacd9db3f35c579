// `npm run migration -- NAME` writes the SQL that takes the migrations so far to prisma/schema.prisma.
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { connect } from '../src/db/connect';
import { MIGRATIONS_FOLDER, readMigrations } from '../src/db/migration-files';
import { messageOf } from '../src/errors';
import { packagePath } from '../src/paths';
import { drift } from './migration/drift';

async function missingSql(): Promise<string> {
  const dataDir = mkdtempSync(path.join(tmpdir(), 'aircore-migration-'));
  try {
    const database = await connect({ dataDir });
    const schema = readFileSync(packagePath('prisma', 'schema.prisma'), 'utf8');
    return await drift(database.url, schema).finally(database.close);
  } finally {
    rmSync(dataDir, { recursive: true, force: true });
  }
}

async function writeMigration(name = ''): Promise<void> {
  if (!/^[a-z][a-z0-9_]*$/.test(name)) {
    throw new Error('Name the migration in small letters, digits and _: npm run migration -- add_prices');
  }
  const sql = await missingSql();
  if (!sql) return console.log('The migrations already agree with prisma/schema.prisma.');

  // Numbers keep the order even when a clock is wrong, and show when two branches have each added a migration.
  const number = String(readMigrations().length + 1).padStart(4, '0');
  const file = path.join(MIGRATIONS_FOLDER, `${number}_${name}`, 'migration.sql');
  mkdirSync(path.dirname(file));
  writeFileSync(file, sql);
  console.log(`Wrote ${path.relative('.', file)}. Read it: a renamed column comes out as a drop and an add.`);
}

writeMigration(process.argv[2]).catch((error: unknown) => {
  console.error(messageOf(error));
  process.exitCode = 1;
});

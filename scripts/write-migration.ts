// `npm run migration -- NAME` writes the SQL that takes the migrations so far to prisma/schema.prisma.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { connect } from '../src/db/connect';
import { MIGRATIONS_FOLDER, readMigrations } from '../src/db/migration-files';
import { packagePath } from '../src/paths';
import { drift } from './migration/drift';
import { runScript } from './support/script';

async function missingSql(dataDir: string): Promise<string> {
  const database = await connect({ dataDir });
  const schema = readFileSync(packagePath('prisma', 'schema.prisma'), 'utf8');
  return drift(database.url, schema).finally(database.close);
}

async function writeMigration(scratch: string, name = ''): Promise<void> {
  if (!/^[a-z][a-z0-9_]*$/.test(name)) {
    throw new Error('Name the migration in small letters, digits and _: npm run migration -- add_prices');
  }
  const sql = await missingSql(scratch);
  if (!sql) return console.log('The migrations already agree with prisma/schema.prisma.');

  // Numbers keep the order even when a clock is wrong, and show when two branches have each added a migration.
  const number = String(readMigrations().length + 1).padStart(4, '0');
  const file = path.join(MIGRATIONS_FOLDER, `${number}_${name}`, 'migration.sql');
  mkdirSync(path.dirname(file));
  writeFileSync(file, sql);
  console.log(`Wrote ${path.relative('.', file)}. Read it: a renamed column comes out as a drop and an add.`);
}

runScript((scratch) => writeMigration(scratch, process.argv[2]));

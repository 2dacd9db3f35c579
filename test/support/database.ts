import { randomBytes } from 'node:crypto';
import { openDatabase, type Database } from '../../src/db/database';
import { administer, urlOfDatabase } from './administer';

function fromSetUp(variable: string): string {
  const value = process.env[variable];
  if (!value) throw new Error('This test needs PostgreSQL, but jest.config.mjs lists its folder as pure.');
  return value;
}

/** A new database with no tables, dropped by `close()`. `options` follow CREATE DATABASE and the name. */
export async function createBlankDatabase(options = "TEMPLATE template0 ENCODING 'UTF8'"): Promise<Database> {
  const serverUrl = fromSetUp('AIRCORE_TEST_SERVER');
  const name = `${fromSetUp('AIRCORE_TEST_TEMPLATE')}_${randomBytes(6).toString('hex')}`;
  await administer(serverUrl, `CREATE DATABASE ${name} ${options}`);
  return openDatabase(urlOfDatabase(serverUrl, name), async () => {
    await administer(serverUrl, `DROP DATABASE ${name} (FORCE)`);
  });
}

/** A new migrated database on the server that the whole Jest run shares, dropped by `close()`. */
export function createTestDatabase(): Promise<Database> {
  return createBlankDatabase(`TEMPLATE ${fromSetUp('AIRCORE_TEST_TEMPLATE')}`);
}

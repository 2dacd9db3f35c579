import { checkServer } from './check-server';
import { openDatabase, type Database } from './database';
import type { Role } from './embedded/protocol';
import { startEmbeddedServer } from './embedded/server';
import type { DatabaseLocation } from './location';
import { migrate } from './migrate';

/** Opens the database as it is, with no migration. `close()` stops the embedded server if this call started it. */
export async function reach({ databaseUrl, dataDir }: DatabaseLocation, role: Role): Promise<Database> {
  if (databaseUrl) {
    await checkServer(databaseUrl);
    return openDatabase(databaseUrl);
  }
  const server = await startEmbeddedServer(dataDir, role);
  return openDatabase(server.url, server.stop);
}

async function migrated(database: Database): Promise<Database> {
  try {
    await migrate(database.pool);
    return database;
  } catch (error) {
    await database.close();
    throw error;
  }
}

/** For a process that stays: starts the embedded server when there is no URL, and migrates. */
export async function connect(location: DatabaseLocation): Promise<Database> {
  return migrated(await reach(location, 'service'));
}

/** For a command that ends: like `connect`, but joins the embedded server if `aircore serve` has it running. */
export async function attach(location: DatabaseLocation): Promise<Database> {
  return migrated(await reach(location, 'command'));
}

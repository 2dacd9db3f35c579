import { hostUser } from '../catalog/administrator';
import { attach } from '../db/connect';
import type { Database } from '../db/database';
import type { User } from '../db/generated/client';
import { databaseLocation, requireExisting } from '../db/location';

/** Opens the database, whether or not the server runs, for work on the named user or the first administrator. */
export async function asHostUser(
  name: string | undefined,
  work: (database: Database, user: User) => Promise<void>,
): Promise<void> {
  const database = await attach(requireExisting(databaseLocation(process.env)));
  try {
    await work(database, await hostUser(database, name));
  } finally {
    await database.close();
  }
}

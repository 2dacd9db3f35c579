import { existsSync } from 'node:fs';
import path from 'node:path';
import { CLUSTER_FOLDER } from './embedded/protocol';

const DEFAULT_DATA_DIR = '.aircore';

/** Where the data is: on the server that `databaseUrl` names or, without one, in `dataDir`. */
export interface DatabaseLocation {
  databaseUrl?: string;
  dataDir: string;
}

/** An empty variable counts as unset, since that is how Docker Compose passes on a missing one. */
export function databaseLocation(env: NodeJS.ProcessEnv): DatabaseLocation {
  return {
    databaseUrl: env.DATABASE_URL?.trim() || undefined,
    dataDir: path.resolve(env.AIRCORE_DATA_DIR || DEFAULT_DATA_DIR),
  };
}

/** For commands that would only mislead on a new, empty database, as when they are run in the wrong folder. */
export function requireExisting(location: DatabaseLocation): DatabaseLocation {
  const { databaseUrl, dataDir } = location;
  if (databaseUrl || existsSync(path.join(dataDir, CLUSTER_FOLDER))) return location;
  throw new Error(
    `There is no database in ${dataDir} that this user can read. Set AIRCORE_DATA_DIR or DATABASE_URL as for the server.`,
  );
}

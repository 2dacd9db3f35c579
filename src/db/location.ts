import path from 'node:path';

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

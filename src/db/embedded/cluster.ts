// The cluster's files. Paths are relative to the data folder, which is the working directory.
import { execFileSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { chmodSync, existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { syncFolder } from '../sync-folder';
import { handOver, hasName, spawnAs, type Account } from './account';
import { CLUSTER_FOLDER } from './protocol';
import { loggedFailure } from './server-log';

const UNFINISHED_PREFIX = 'postgres.unfinished-';
const USER = 'aircore';

/** What it takes to run PostgreSQL's programs. */
export interface Runtime {
  binaries: string;
  account: Account;
  log: number;
}

/** The cluster gets its name only when it is whole, so one that was cut short is never taken for data. */
async function createCluster({ binaries, account, log }: Runtime): Promise<void> {
  const uid = account.uid ?? process.getuid?.();
  if (uid !== undefined && !hasName(uid)) {
    throw new Error(
      `PostgreSQL cannot be set up by user id ${uid}, which has no name on this system. ` +
        'Run Aircore as a user with a name, or set DATABASE_URL.',
    );
  }
  // The name is new each time, because the initdb of a killed start may still be writing.
  const folder = UNFINISHED_PREFIX + randomBytes(4).toString('hex');
  mkdirSync(folder, { mode: 0o700 });
  writeFileSync(path.join(folder, 'password'), randomBytes(24).toString('hex'), { mode: 0o600, flush: true });
  handOver(folder, account);

  const initdb = spawnAs({
    program: path.join(binaries, 'initdb'),
    account,
    folder,
    output: log,
    args: (reached) => [
      `--pgdata=${reached}/data`,
      `--pwfile=${reached}/password`,
      `--username=${USER}`,
      '--auth=scram-sha-256',
      // The built-in locale sorts and folds case alike on every system, whatever LANG says.
      '--encoding=UTF8',
      '--locale=C',
      '--locale-provider=builtin',
      '--builtin-locale=C.UTF-8',
      '--no-instructions',
    ],
  });
  const [status] = (await once(initdb, 'exit')) as [number | null];
  if (status !== 0) throw loggedFailure('PostgreSQL could not create its files');
  syncFolder(folder);
  renameSync(folder, CLUSTER_FOLDER);
  syncFolder('.');
}

function removeUnfinished(): void {
  for (const name of readdirSync('.').filter((entry) => entry.startsWith(UNFINISHED_PREFIX))) {
    try {
      rmSync(name, { recursive: true, force: true });
    } catch {
      // Its initdb is still at work. The next start removes it.
    }
  }
}

function checkVersion(binaries: string): void {
  const versionFile = path.resolve(CLUSTER_FOLDER, 'data', 'PG_VERSION');
  if (!existsSync(versionFile)) {
    throw new Error(`${path.resolve(CLUSTER_FOLDER)} holds no database of Aircore's. Set AIRCORE_DATA_DIR to another.`);
  }
  const stored = readFileSync(versionFile, 'utf8').trim();
  const ours = /\d+/.exec(execFileSync(path.join(binaries, 'postgres'), ['--version'], { encoding: 'utf8' }))?.[0];
  if (stored !== ours) {
    throw new Error(
      `The data folder ${process.cwd()} was made by PostgreSQL ${stored}, and this release has ${ours}. ` +
        'Run "aircore backup" with the release that made it, then "aircore restore" into a new folder.',
    );
  }
}

/** Creates the cluster, or makes an existing one fit to start. */
export async function prepareCluster(runtime: Runtime): Promise<void> {
  removeUnfinished();
  if (!existsSync(CLUSTER_FOLDER)) return createCluster(runtime);
  checkVersion(runtime.binaries);
  // A copied folder often has another owner and wider modes, and PostgreSQL refuses both.
  handOver(CLUSTER_FOLDER, runtime.account);
  for (const folder of [CLUSTER_FOLDER, path.join(CLUSTER_FOLDER, 'data')]) chmodSync(folder, 0o700);
}

export function clusterUrl(port: number): string {
  const password = readFileSync(path.join(CLUSTER_FOLDER, 'password'), 'utf8').trim();
  // PGSSLMODE, if set for some other server, must not apply to this one.
  return `postgresql://${USER}:${password}@127.0.0.1:${port}/postgres?sslmode=disable`;
}

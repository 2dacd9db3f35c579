// A PostgreSQL of the oldest version that Aircore supports, from Debian's package, started by the test itself.
import { execFile } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import { handOver, serverAccount } from '../../src/db/embedded/account';
import { freePort } from '../../src/db/embedded/free-port';
import { administer } from './administer';

const BINARIES = process.env.AIRCORE_TEST_POSTGRES_BIN || '/usr/lib/postgresql/15/bin';

export interface OutsideServer {
  /** An empty, unmigrated database. Its user owns it and is no superuser, as with a hosted service. */
  url: string;
  /** The superuser's URL, for the database "postgres". */
  adminUrl: string;
  /** "immediate" is a crash: the next start has to recover. */
  stop(mode?: 'fast' | 'immediate'): Promise<void>;
  /** Starts it again on the same port. */
  start(): Promise<void>;
  /** Stops it and deletes its files. */
  close(): Promise<void>;
}

/** `describe` for tests that call `startOutsideServer`. Without the binaries they are skipped, except in CI. */
export function describeWithOutsideServer(name: string, body: () => void): void {
  if (existsSync(path.join(BINARIES, 'postgres')) || process.env.CI) return describe(name, body);
  process.stderr.write(`Skipped "${name}": install postgresql-15, or set AIRCORE_TEST_POSTGRES_BIN.\n`);
  describe.skip(name, body);
}

export async function startOutsideServer(): Promise<OutsideServer> {
  // TMPDIR may be closed to the account that root has to lend PostgreSQL.
  const folder = mkdtempSync('/tmp/aircore-outside-');
  const password = randomBytes(12).toString('hex');
  writeFileSync(path.join(folder, 'password'), password);
  const account = serverAccount(folder);
  handOver(folder, account);
  const run = async (program: string, ...args: string[]) => {
    const options = { ...account, cwd: folder, env: { LC_ALL: 'C', PGDATA: 'data' } };
    await promisify(execFile)(path.join(BINARIES, program), args, options);
  };

  const port = await freePort();
  // The zone and the date style are deliberately not the ones that Aircore needs.
  const settings = `-p ${port} -h 127.0.0.1 -k '' -c fsync=off -c TimeZone=Asia/Shanghai -c DateStyle=SQL,DMY`;
  const start = () => run('pg_ctl', 'start', '--log=log', '-o', settings);
  const stop = (mode = 'fast') => run('pg_ctl', 'stop', `--mode=${mode}`);
  await run('initdb', '--username=admin', '--pwfile=password', '--auth=scram-sha-256', '--encoding=UTF8', '--no-sync');
  await start();

  const adminUrl = `postgresql://admin:${password}@127.0.0.1:${port}/postgres`;
  await administer(adminUrl, `CREATE USER aircore PASSWORD '${password}'`);
  await administer(adminUrl, 'CREATE DATABASE aircore OWNER aircore');
  const close = async () => {
    if (existsSync(path.join(folder, 'data', 'postmaster.pid'))) await stop('immediate');
    rmSync(folder, { recursive: true });
  };
  return { url: `postgresql://aircore:${password}@127.0.0.1:${port}/aircore`, adminUrl, stop, start, close };
}

// Runs the built `aircore` command as a user would, on a database that this process keeps.
import { fork } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { connect } from '../../src/db/connect';
import type { Database } from '../../src/db/database';
import { packagePath } from '../../src/paths';

export interface Memory {
  residentMb: number;
  /** The main thread's objects and buffers. */
  liveMb: number;
  peakMb: number;
}

export interface Service {
  /** Empty for a worker. */
  url: string;
  memory(): Promise<Memory>;
  stop(signal?: NodeJS.Signals): Promise<void>;
}

export interface Site {
  database: Database;
  dataDir: string;
  token: string;
  /** Resolves when the process says that it is ready. */
  start(args: string[], env?: Record<string, string>): Promise<Service>;
}

async function startService(args: string[], env: NodeJS.ProcessEnv, started: Set<Service>): Promise<Service> {
  const child = fork(packagePath('dist/cli/main.js'), args, {
    env: { ...process.env, PORT: '0', HOST: '127.0.0.1', AIRCORE_LOG_LEVEL: 'error', ...env },
    execArgv: ['--expose-gc', '--require', path.join(__dirname, 'memory-probe.cjs')],
    stdio: ['ignore', 'pipe', 'inherit', 'ipc'],
  });
  const exited = once(child, 'exit');
  const service: Service = {
    url: '',
    async memory() {
      child.send('measure');
      return (await once(child, 'message'))[0] as Memory;
    },
    async stop(signal = 'SIGTERM') {
      started.delete(service);
      child.kill(signal);
      await exited;
    },
  };
  started.add(service);
  const greeting = await new Promise<string>((resolve, reject) => {
    child.stdout?.once('data', (text: Buffer) => resolve(text.toString()));
    child.once('exit', () => reject(new Error(`"aircore ${args.join(' ')}" did not start.`)));
  });
  service.url = /(http\S+)\/graphql/.exec(greeting)?.[1] ?? '';
  return service;
}

/** Lends a new embedded database, and afterwards stops and deletes all that was started on it. */
export async function withSite<Result>(use: (site: Site) => Promise<Result>): Promise<Result> {
  const dataDir = mkdtempSync(path.join(os.tmpdir(), 'aircore-bench-'));
  const database = await connect({ dataDir });
  const token = randomBytes(24).toString('hex');
  const started = new Set<Service>();
  const shared = { DATABASE_URL: database.url, AIRCORE_ADMIN_TOKEN: token, AIRCORE_REQUESTS_PER_MINUTE: '1000000' };
  try {
    return await use({
      database,
      dataDir,
      token,
      start: (args, env) => startService(args, { ...shared, ...env }, started),
    });
  } finally {
    await Promise.all([...started].map((service) => service.stop()));
    await database.close();
    rmSync(dataDir, { recursive: true, force: true });
  }
}

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { packagePath } from '../../src/paths';
import { apiClient } from './client';

export const ADMIN_TOKEN = 'a-token-for-tests-only-0123456789abcdef';

const children = new Set();
const folders = [];

/** Polls until `probe` returns something truthy, and returns that. */
export async function until(probe, what = String(probe), timeoutMs = 90_000) {
  for (const deadline = Date.now() + timeoutMs; Date.now() < deadline; await sleep(25)) {
    const found = await probe();
    if (found) return found;
  }
  throw new Error(`Gave up waiting for ${what}`);
}

export function scratchFolder() {
  folders.push(mkdtempSync(path.join(os.tmpdir(), 'aircore-test-')));
  return folders.at(-1);
}

/** Starts the built command. Of the variables that it reads, it sees only those in `env`. */
export function spawnAircore(args, env = {}, cwd = os.tmpdir()) {
  const inherited = Object.entries(process.env).filter(([name]) => !/^(AIRCORE_.*|DATABASE_URL|PORT|HOST)$/.test(name));
  const child = spawn(process.execPath, [packagePath('dist/cli/main.js'), ...args], {
    env: { ...Object.fromEntries(inherited), ...env },
    cwd,
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) child[name].setEncoding('utf8').on('data', (text) => (output[name] += text));
  const exited = once(child, 'close').then(([code]) => ({ code, ...output }));
  const stop = (signal = 'SIGTERM') => {
    child.kill(signal);
    child.kill('SIGCONT');
    return exited;
  };
  children.add(stop);
  return { child, output, exited, stop };
}

/** Runs the built command to its end: `{ code, stdout, stderr }`. */
export function runAircore(args, env = {}) {
  return spawnAircore(args, env).exited;
}

/** `aircore serve` on a free port, with the administrator's client. Without DATABASE_URL it gets a new data folder. */
export async function spawnServer(env = {}, args = [], cwd = undefined) {
  const dataDir = env.AIRCORE_DATA_DIR ?? scratchFolder();
  const variables = { PORT: '0', AIRCORE_ADMIN_TOKEN: ADMIN_TOKEN, AIRCORE_DATA_DIR: dataDir, ...env };
  const server = spawnAircore(['serve', ...args], variables, cwd);
  const [, url] = await until(() => {
    if (server.child.exitCode !== null) throw new Error(`The server did not start: ${server.output.stderr}`);
    return /API: (\S+)\/graphql/.exec(server.output.stdout);
  }, 'the server to start');
  return { ...server, ...apiClient(url, variables.AIRCORE_ADMIN_TOKEN), dataDir };
}

/** Stops every process started here, and removes the scratch folders. */
export async function cleanUp() {
  await Promise.all([...children].map((stop) => stop()));
  children.clear();
  for (const folder of folders.splice(0)) rmSync(folder, { recursive: true, force: true, maxRetries: 20 });
}

// PostgreSQL's main process. Paths are relative to the data folder, which is the working directory.
import { spawnSync, type ChildProcess } from 'node:child_process';
import { readFileSync, rmSync, statSync } from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { spawnAs } from './account';
import type { Runtime } from './cluster';
import { CLUSTER_FOLDER } from './protocol';

const PID_FILE = path.join(CLUSTER_FOLDER, 'data', 'postmaster.pid');
const POLL_MS = 10;
const STOP_POLL_MS = 250;

export interface Postmaster {
  child: ChildProcess;
  exited: Promise<unknown>;
  /** True once it takes connections; false if it ends first. */
  ready: Promise<boolean>;
}

function readIfThere(file: string): string {
  try {
    return readFileSync(file, 'utf8');
  } catch {
    return '';
  }
}

function readPidFile(): { pid: number; status?: string } {
  const lines = readIfThere(PID_FILE).split('\n');
  return { pid: Number(lines[0]), status: lines[7]?.trim() };
}

/** Stands on the command line, to tell this very folder's server from a copy's or from a process with its old id. */
function marker(): string {
  const { dev, ino } = statSync(CLUSTER_FOLDER, { bigint: true });
  return `--cluster-name=aircore-${dev}-${ino}.`;
}

function isOurs(pid: number): boolean {
  const commandLine =
    process.platform === 'linux'
      ? readIfThere(`/proc/${pid}/cmdline`)
      : spawnSync('ps', ['-ww', '-o', 'command=', '-p', String(pid)], { encoding: 'utf8' }).stdout;
  return commandLine.includes(marker());
}

/** Stops a server whose supervisor was killed. Call it only with the folder's lock. */
export async function clearPredecessor(): Promise<void> {
  const { pid } = readPidFile();
  if (isOurs(pid)) process.kill(pid, 'SIGINT');
  while (isOurs(pid)) await sleep(POLL_MS);
  // PostgreSQL would take any process with that id, even a zombie, for a running server. It still refuses to start
  // while a child of the old server holds the shared memory.
  rmSync(PID_FILE, { force: true });
}

async function becomesReady(child: ChildProcess): Promise<boolean> {
  while (child.exitCode === null && child.signalCode === null) {
    const { pid, status } = readPidFile();
    if (pid === child.pid && status === 'ready') return true;
    await sleep(POLL_MS);
  }
  return false;
}

/** After a SIGTERM from outside, PostgreSQL refuses new sessions and waits for ours to end. This makes it end them. */
function hastenStop(child: ChildProcess, exited: Promise<unknown>): void {
  const timer = setInterval(() => readPidFile().status === 'stopping' && child.kill('SIGINT'), STOP_POLL_MS);
  void exited.then(() => clearInterval(timer));
}

export async function startPostmaster({ binaries, account, log }: Runtime, port: number): Promise<Postmaster> {
  await clearPredecessor();
  const child = spawnAs({
    program: path.join(binaries, 'postgres'),
    account,
    folder: CLUSTER_FOLDER,
    output: log,
    args: (folder) => [
      '-D',
      `${folder}/data`,
      marker(),
      `--port=${port}`,
      '--listen-addresses=127.0.0.1',
      '--unix-socket-directories=',
      '--log-checkpoints=off',
      // Shared memory in /dev/shm is small in containers, and systemd deletes it when its user logs out.
      '--dynamic-shared-memory-type=mmap',
    ],
  });
  const exited = new Promise((resolve) => child.once('exit', resolve).once('error', resolve));
  hastenStop(child, exited);
  return { child, exited, ready: becomesReady(child) };
}

import { fork, type ChildProcess } from 'node:child_process';
import { accessSync, constants, mkdirSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { log } from '../../log';
import { packagePath } from '../../paths';
import type { Order, Outcome, Role } from './protocol';

const REPLACE_DELAY_MS = 1000;

export interface EmbeddedServer {
  url: string;
  /** Resolves once PostgreSQL has shut down. Does nothing to a server that was only joined. */
  stop(): Promise<void>;
}

interface Supervisor {
  child: ChildProcess;
  outcome: Promise<Outcome>;
  exited: Promise<unknown>;
}

function prepareFolder(dataDir: string): void {
  try {
    mkdirSync(dataDir, { recursive: true, mode: 0o700 });
    accessSync(dataDir, constants.R_OK | constants.W_OK | constants.X_OK);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    const fault = code === 'EEXIST' ? 'is a file' : `cannot be written (${code})`;
    throw new Error(`The data folder ${dataDir} ${fault}. Set AIRCORE_DATA_DIR to another.`, { cause: error });
  }
}

function launch(dataDir: string, order: Order): Supervisor {
  const child = fork(packagePath('dist', 'db', 'embedded', 'supervisor.js'), [JSON.stringify(order)], {
    cwd: dataDir,
    // Ctrl-C must reach the owner alone, which still needs the database to hand back its runs.
    detached: true,
    // Neither the owner's secrets nor its PG… and NODE_OPTIONS variables concern PostgreSQL.
    env: { PATH: process.env.PATH, TMPDIR: process.env.TMPDIR, LD_LIBRARY_PATH: process.env.LD_LIBRARY_PATH },
    execArgv: [],
    stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
  });
  const exited = new Promise((resolve) => child.once('exit', resolve).on('error', resolve));
  const outcome = new Promise<Outcome>((resolve) => {
    const silent = (): void => resolve({ problem: `The supervisor of PostgreSQL in ${dataDir} ended without a word.` });
    child.once('message', resolve).once('disconnect', silent).once('error', silent);
  });
  return { child, outcome, exited };
}

function logProblem(outcome: Outcome): void {
  if ('problem' in outcome) log.warn(outcome.problem);
}

/**
 * Runs PostgreSQL in `dataDir` under a supervisor process, which stops it as soon as this process is gone, however that
 * comes about. The supervisor restarts PostgreSQL, and this process restarts the supervisor.
 */
export async function startEmbeddedServer(dataDir: string, role: Role): Promise<EmbeddedServer> {
  if (process.platform === 'win32') {
    throw new Error('The embedded PostgreSQL needs Linux or macOS. On Windows, set DATABASE_URL or use WSL.');
  }
  prepareFolder(dataDir);
  const order: Order = { role, ownerPid: process.pid };
  let supervisor = launch(dataDir, order);
  const outcome = await supervisor.outcome;
  if ('problem' in outcome) throw new Error(outcome.problem);
  const { url, joined } = outcome;
  if (joined) return { url, stop: async () => {} };

  let stopping = false;
  const dismiss = (): void => {
    if (supervisor.child.connected) supervisor.child.disconnect();
  };
  const keepSupervised = async (): Promise<void> => {
    for (;;) {
      supervisor.child.on('message', logProblem);
      await supervisor.exited;
      // A killed supervisor has left PostgreSQL behind, and it takes another to stop it.
      if (stopping && !supervisor.child.signalCode) return;
      log.warn('The supervisor of PostgreSQL ended. Starting another.');
      await sleep(REPLACE_DELAY_MS);
      supervisor = launch(dataDir, { ...order, port: Number(new URL(url).port) });
      if (stopping) dismiss();
    }
  };
  const supervised = keepSupervised();

  return {
    url,
    stop() {
      stopping = true;
      dismiss();
      return supervised;
    },
  };
}

// A process of its own, started in the data folder. It holds the folder's lock and keeps PostgreSQL running until the
// channel to its owner closes, which the kernel does even when the owner is killed.
import { existsSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { serverAccount } from './account';
import { runnableBinaries } from './binaries';
import { clusterUrl, prepareCluster, type Runtime } from './cluster';
import { freePort } from './free-port';
import { lockFolder, type Holder } from './lock';
import { clearPredecessor, startPostmaster, type Postmaster } from './postmaster';
import { CLUSTER_FOLDER, type Order, type Outcome } from './protocol';
import { loggedFailure, openServerLog } from './server-log';

const RETRY_DELAY_MS = 250;
/** A start may fail for a passing reason: the port was just taken, or a killed server's children still linger. */
const MAX_START_TRIES = 20;

const order = JSON.parse(process.argv[2]) as Order;
let postmaster: Postmaster | undefined;
let url: string | undefined;

/** The parent's id changes the moment that it dies, before the closed channel is noticed. */
function isWanted(): boolean {
  return process.connected && process.ppid === order.ownerPid;
}

function describe(): Holder {
  return { ownerPid: order.ownerPid, url: isWanted() && order.role === 'service' ? url : undefined };
}

function report(outcome: Outcome): Promise<unknown> {
  return new Promise((resolve) => process.send?.(outcome, resolve));
}

function stopPostmaster(): void {
  // SIGINT asks for a fast shutdown: sessions are ended, and the data is written out.
  postmaster?.child.kill('SIGINT');
}

async function keepRunning(runtime: Runtime): Promise<void> {
  let { port } = order;
  let failures = 0;
  while (isWanted()) {
    const candidate = port ?? (await freePort());
    postmaster = await startPostmaster(runtime, candidate);
    if (!isWanted()) stopPostmaster();
    failures = (await postmaster.ready) ? 0 : failures + 1;
    if (failures === 0 && !url) {
      port = candidate;
      url = clusterUrl(port);
      await report({ url, joined: false });
    }
    await postmaster.exited;
    if (!isWanted()) return;
    // The owner replaces a supervisor that gives up, so only a first start fails for good.
    if (failures === MAX_START_TRIES) throw loggedFailure('PostgreSQL did not start');
    if (failures === 0) await report({ problem: 'PostgreSQL ended. Starting it again.' });
    await sleep(RETRY_DELAY_MS);
  }
}

async function supervise(): Promise<unknown> {
  const holder = await lockFolder(describe, isWanted);
  if (holder?.url && order.role === 'command') return report({ url: holder.url, joined: true });
  if (holder) {
    const by = holder.ownerPid ? `process ${holder.ownerPid}` : 'another process';
    throw new Error(
      `The data folder ${process.cwd()} is in use by ${by}. Stop it, or set AIRCORE_DATA_DIR to another.`,
    );
  }
  if (existsSync(CLUSTER_FOLDER)) await clearPredecessor();
  else if (order.port) throw new Error(`The data folder ${process.cwd()} was emptied while in use.`);
  if (!isWanted()) return;

  const account = serverAccount('.');
  const runtime = { account, binaries: runnableBinaries(account), log: openServerLog() };
  await prepareCluster(runtime);
  return keepRunning(runtime);
}

function explain(error: unknown): string {
  const { syscall, code, message } = error as NodeJS.ErrnoException;
  if (!syscall) return message;
  const mend = code === 'EACCES' ? 'Run Aircore as the user who made it, or set' : 'Set';
  return `The data folder ${process.cwd()} cannot be used (${message}). ${mend} AIRCORE_DATA_DIR to another.`;
}

process.umask(0o077);
process.on('disconnect', stopPostmaster);
// A service manager signals every process at once. The owner needs the database until it has stopped.
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => {});

void supervise()
  .catch((error: unknown) => report({ problem: explain(error) }))
  .finally(() => {
    stopPostmaster();
    process.exit();
  });

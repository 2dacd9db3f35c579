// A process of its own, started in the data folder. It holds the folder's lock and keeps PostgreSQL running until the
// channel to its owner closes, which the kernel does even when the owner is killed.
import { setTimeout as sleep } from 'node:timers/promises';
import { messageOf } from '../../errors';
import { serverAccount } from './account';
import { runnableBinaries } from './binaries';
import { clusterUrl, prepareCluster, type Runtime } from './cluster';
import { freePort } from './free-port';
import { lockFolder, type Holder } from './lock';
import { startPostmaster, type Postmaster } from './postmaster';
import type { Order, Outcome } from './protocol';
import { loggedFailure, openServerLog } from './server-log';

const RETRY_DELAY_MS = 250;
/** A first start may fail for a passing reason: the port was just taken, or a killed server's children still linger. */
const FIRST_START_TRIES = 20;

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
  for (let tries = 1; isWanted(); tries++) {
    const candidate = port ?? (await freePort());
    postmaster = await startPostmaster(runtime, candidate);
    if (!isWanted()) stopPostmaster();
    if ((await postmaster.ready) && !url) {
      port = candidate;
      url = clusterUrl(port);
      await report({ url, joined: false });
    }
    await postmaster.exited;
    if (!url && tries === FIRST_START_TRIES) throw loggedFailure('PostgreSQL did not start');
    if (isWanted()) await sleep(RETRY_DELAY_MS);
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
  const account = serverAccount('.');
  const runtime = { account, binaries: runnableBinaries(account), log: openServerLog() };
  await prepareCluster(runtime);
  return keepRunning(runtime);
}

function explain(error: unknown): string {
  const { syscall, code } = error as NodeJS.ErrnoException;
  if (!syscall) return messageOf(error);
  const mend = code === 'EACCES' ? 'Run Aircore as the user who made it, or set' : 'Set';
  return `The data folder ${process.cwd()} cannot be used (${messageOf(error)}). ${mend} AIRCORE_DATA_DIR to another.`;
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

import { setTimeout as sleep } from 'node:timers/promises';
import { log } from '../log';

const STOP_TIMEOUT_MS = 15_000;
/** How long a start may go on after a signal. One that takes longer is waiting for something, and is given up. */
const START_GRACE_MS = 2000;

/** Names what to undo when the service stops. Steps are undone in reverse order. */
export type Defer = (undo: () => Promise<void>) => void;

/** Runs `start`, waits for a signal to stop, and undoes what was started, also when starting fails halfway. */
export async function runService(start: (defer: Defer, stopping: AbortSignal) => Promise<void>): Promise<void> {
  const signalled = new Promise<NodeJS.Signals>((resolve) => {
    // Ctrl-C under npm arrives twice, so a repeated signal must not cut the stop short.
    for (const signal of ['SIGINT', 'SIGTERM'] as const) process.on(signal, resolve);
  });
  const stopping = new AbortController();
  void signalled.then(() => stopping.abort());
  const steps: (() => Promise<void>)[] = [];
  let started: boolean;
  try {
    started = await Promise.race([
      start((undo) => steps.unshift(undo), stopping.signal).then(() => true),
      signalled.then(() => sleep(START_GRACE_MS, false, { ref: false })),
    ]);
    log.info({ signal: await signalled }, 'Stopping');
  } finally {
    setTimeout(() => {
      log.error('Stopping took too long');
      process.exit(1);
    }, STOP_TIMEOUT_MS).unref();
    for (const undo of steps) await undo().catch((err: unknown) => log.error({ err }, 'A part failed to stop'));
  }
  // What it waits for would keep the process alive. PostgreSQL rolls back a migration that was under way.
  if (!started) process.exit(0);
}

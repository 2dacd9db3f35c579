// The entry point of a search thread. It leads a search when told to, and helps its peers while it has none.
import os from 'node:os';
import { parentPort, workerData } from 'node:worker_threads';
import { messageOf, UserError } from '../../errors';
import { lead } from './lead';
import type { Order, Peer, Report } from './protocol';
import { helpPeer } from './helping';

/** Added to the process's nice value, so that requests and the database come before the searches. */
const NICENESS = 5;

const flags = workerData as Int32Array;
const peers = new Map<number, Peer>();

function report(message: Report): void {
  parentPort?.postMessage(message);
}

function reportFailure(error: unknown): void {
  const stack = error instanceof Error ? error.stack : undefined;
  report({
    kind: 'failure',
    message: messageOf(error),
    stack,
    code: error instanceof UserError ? error.code : undefined,
  });
}

function lowerPriority(): void {
  // Only on Linux does a thread have a priority of its own. Elsewhere the call would slow the whole process.
  if (process.platform !== 'linux') return;
  try {
    os.setPriority(Math.min(os.constants.priority.PRIORITY_LOW, os.getPriority() + NICENESS));
  } catch {
    // A sandbox may forbid it. Searches then compete with requests as equals.
  }
}

lowerPriority();
parentPort?.on('message', (order: Order) => {
  if (order.kind === 'peer') {
    peers.set(order.peer.index, order.peer);
    helpPeer(order.peer.port, flags);
    return;
  }
  lead(
    { flags, peers: [...peers.values()], send: (progress) => report({ kind: 'progress', progress }) },
    order.plan,
    order.checkpoint,
  ).then((result) => report({ kind: 'result', result }), reportFailure);
});

import { availableParallelism } from 'node:os';
import { Piscina } from 'piscina';
import { UserError } from '../errors';
import { packagePath } from '../paths';
import type { Call, Reply } from './thread';

const MAX_WAITING_CALLS = 1000;
const THREAD_HEAP_MB = 1024;
const IDLE_THREAD_MS = 60_000;

let pool: Piscina<Call, Reply> | undefined;

function startPool(): Piscina<Call, Reply> {
  return new Piscina({
    filename: packagePath('dist/offload/thread.js'),
    minThreads: 0,
    // Two at least, so that one long import leaves a thread for everyone else.
    maxThreads: Math.max(2, Math.min(4, availableParallelism())),
    idleTimeout: IDLE_THREAD_MS,
    resourceLimits: { maxOldGenerationSizeMb: THREAD_HEAP_MB },
  });
}

/**
 * Makes a version of a pure function that runs on another thread, so that heavy work never stalls requests.
 * Arguments and results must be plain data. A `UserError` crosses whole.
 *
 * @param module Its path below `src/`, without the ending.
 * @example const analyze = offload<typeof analyzeWinding>('reactor/analysis', 'analyzeWinding');
 */
export function offload<Work extends (...args: never[]) => unknown>(
  module: string,
  name: string,
): (...args: Parameters<Work>) => Promise<Awaited<ReturnType<Work>>> {
  return async (...args): Promise<Awaited<ReturnType<Work>>> => {
    pool ??= startPool();
    if (pool.queueSize >= MAX_WAITING_CALLS) {
      throw new UserError('LIMIT_EXCEEDED', 'Too many calculations are waiting. Try again in a few seconds.');
    }
    const reply = await pool.run({ module, name, args });
    if ('refusal' in reply) throw new UserError(reply.refusal.code, reply.refusal.phrase, reply.refusal.field);
    return reply.value as Awaited<ReturnType<Work>>;
  };
}

export async function stopOffloadThreads(): Promise<void> {
  const stopping = pool;
  pool = undefined;
  await stopping?.destroy();
}

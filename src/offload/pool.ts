import { availableParallelism } from 'node:os';
import { Piscina } from 'piscina';
import { UserError } from '../errors';
import { log } from '../log';
import { packagePath } from '../paths';
import type { Call, Reply } from './thread';

const MAX_WAITING_CALLS = 1000;
const THREAD_HEAP_MB = 1024;
const IDLE_THREAD_MS = 60_000;

type Pool = Piscina<Call | null, Reply>;

let pool: Pool | undefined;

function startPool(): Pool {
  const started: Pool = new Piscina({
    filename: packagePath('dist/offload/thread.js'),
    minThreads: 0,
    // Two at least, so that one long import leaves a thread for everyone else.
    maxThreads: Math.max(2, Math.min(4, availableParallelism())),
    idleTimeout: IDLE_THREAD_MS,
    resourceLimits: { maxOldGenerationSizeMb: THREAD_HEAP_MB },
  });
  // A thread that fails outside any call, as when it cannot start. Without threads, waiting calls must fail too.
  started.on('error', (err: unknown) => {
    if (pool !== started) return;
    log.error({ err }, 'A calculation thread failed.');
    if (started.threads.length === 0) void stopOffloadThreads();
  });
  return started;
}

async function run(threads: Pool, call: Call): Promise<Reply> {
  try {
    return await threads.run(call);
  } catch (error) {
    // The call may have killed its thread. Piscina starts another only for a new call, not for those that wait.
    if (threads.queueSize > 0) threads.run(null).catch(() => undefined);
    throw error;
  }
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
    const reply = await run(pool, { module, name, args });
    if ('refusal' in reply) throw new UserError(reply.refusal.code, reply.refusal.phrase, reply.refusal.field);
    return reply.value as Awaited<ReturnType<Work>>;
  };
}

export async function stopOffloadThreads(): Promise<void> {
  const stopping = pool;
  pool = undefined;
  await stopping?.destroy();
}

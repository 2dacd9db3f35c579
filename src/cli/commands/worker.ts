import type { Command } from 'commander';

export function register(program: Command): void {
  program
    .command('worker')
    .description('execute the runs that servers on the same database have queued')
    .option('--port <port>', 'answer /livez, /healthz and /metrics on this port of HOST')
    .addHelpText(
      'after',
      `
Environment:
  DATABASE_URL             the PostgreSQL (15 or later) that the servers use
  AIRCORE_THREADS          threads that compute, default one a core up to 8
  AIRCORE_CONCURRENT_RUNS  runs computed at once, default and at most one a thread
  AIRCORE_THREAD_HEAP_MB   memory that a thread may use, default 1024
  AIRCORE_HEARTBEAT_MS     default 1000; a worker that misses 6 counts as dead`,
    )
    .action(async (options: { port?: string }) => {
      const { work } = await import('../worker.js');
      await work(options);
    });
}

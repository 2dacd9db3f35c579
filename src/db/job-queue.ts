// The one place that loads graphile-worker. On being loaded, version 0.17 has cosmiconfig search the working folder and
// its parents: it runs a graphile-worker.config.js that it finds there, and throws in a folder that it may not read.
import { createRequire } from 'node:module';
import type * as GraphileWorker from 'graphile-worker';
import { log } from '../log';

function loadWithoutSearch(): typeof GraphileWorker {
  const load = createRequire(__filename);
  const searcher = createRequire(load.resolve('graphile-worker'))('cosmiconfig') as Record<string, unknown>;
  const { cosmiconfigSync } = searcher;
  searcher.cosmiconfigSync = (): unknown => ({ search: (): null => null });
  try {
    return load('graphile-worker') as typeof GraphileWorker;
  } finally {
    searcher.cosmiconfigSync = cosmiconfigSync;
  }
}

const { Logger, runMigrations, runTaskList } = loadWithoutSearch();
export { runMigrations, runTaskList };

export const QUEUE_OPTIONS = {
  // Named, or GRAPHILE_WORKER_SCHEMA, set for another program, would move the queue away from our SQL.
  schema: 'graphile_worker',
  // What it reports is either routine or repeated by our own logs.
  logger: new Logger(() => (level, message) => log.debug({ queueLevel: level }, message)),
};

import { readFileSync } from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { CLUSTER_FOLDER } from '../../src/db/embedded/protocol';
import { withSite, type Site } from '../service/processes';
import { startRelay, type Relay } from './relay';

const PATIENCE_MS = 60_000;

/** Repeats an operation until it succeeds. */
export async function insist<Value>(operation: () => Promise<Value>): Promise<Value> {
  for (const deadline = Date.now() + PATIENCE_MS; ; await sleep(100)) {
    try {
      return await operation();
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}

/** Resolves once its supervisor has started it again. */
export async function killDatabase({ dataDir, database }: Pick<Site, 'dataDir' | 'database'>): Promise<void> {
  const postmaster = (): number =>
    parseInt(readFileSync(path.join(dataDir, CLUSTER_FOLDER, 'data', 'postmaster.pid'), 'utf8'));
  const killed = postmaster();
  process.kill(killed, 'SIGKILL');
  await insist(async () => {
    if (postmaster() === killed) throw new Error('The database has not been started again.');
    await database.pool.query('SELECT 1');
  });
}

/** `withSite`, where the processes reach the database through a relay. */
export async function withRelayedSite<Result>(use: (site: Site, relay: Relay) => Promise<Result>): Promise<Result> {
  let relay: Relay | undefined;
  try {
    return await withSite(async (site) => {
      relay = await startRelay(site.database.url);
      const DATABASE_URL = relay.url;
      return use({ ...site, start: (args, env) => site.start(args, { DATABASE_URL, ...env }) }, relay);
    });
  } finally {
    relay?.stop();
  }
}

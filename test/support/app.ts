import { listen } from '../../src/api/server';
import { ensureAdministrator } from '../../src/catalog/administrator';
import { stopOffloadThreads } from '../../src/offload/pool';
import { apiClient } from './client';
import { createTestDatabase } from './database';

/** A server in this process, on a new database. It is the administrator's client too. Call `stop` after the tests. */
export async function startApp({ worker = false, limits = {}, clientAddress = undefined } = {}) {
  const database = await createTestDatabase();
  const { administrator, newToken } = await ensureAdministrator(database);
  const server = await listen('127.0.0.1', 0, clientAddress);
  await server.serve(database, limits);
  const running = worker ? await (await import('../../src/runs/worker')).startWorker({ database }) : undefined;
  const stop = async () => {
    await running?.stop();
    await server.stop();
    await stopOffloadThreads();
    await database.close();
  };
  return { ...apiClient(server.url, newToken), userId: administrator.id, administrator, database, stop };
}

// Jest runs this once, and only if some chosen test is outside the pure folders. It loads no Prisma client, because
// Jest's module mapping does not apply here.
import { randomBytes } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { checkServer } from '../../src/db/check-server';
import { startEmbeddedServer, type EmbeddedServer } from '../../src/db/embedded/server';
import { migrate } from '../../src/db/migrate';
import { createPool } from '../../src/db/pool';
import { administer, urlOfDatabase } from './administer';

async function startThrowawayServer(): Promise<EmbeddedServer> {
  const dataDir = mkdtempSync(path.join(tmpdir(), 'aircore-test-'));
  const { url, stop } = await startEmbeddedServer(dataDir, 'service');
  await administer(url, 'ALTER SYSTEM SET fsync = off');
  await administer(url, 'SELECT pg_reload_conf()');
  return { url, stop: () => stop().then(() => rmSync(dataDir, { recursive: true })) };
}

/** On an outside server the tests touch only databases whose names begin with the template's. */
async function useOutsideServer(url: string, template: string): Promise<EmbeddedServer> {
  await checkServer(url);
  const stop = async () => {
    const ours = await administer(url, `SELECT datname FROM pg_database WHERE starts_with(datname, '${template}')`);
    for (const { datname } of ours) await administer(url, `DROP DATABASE ${datname} (FORCE)`);
  };
  return { url, stop };
}

export default async function setUp(): Promise<void> {
  const template = `aircore_test_${randomBytes(4).toString('hex')}`;
  const outsideUrl = process.env.AIRCORE_TEST_DATABASE_URL;
  const { url, stop } = await (outsideUrl ? useOutsideServer(outsideUrl, template) : startThrowawayServer());
  Object.assign(globalThis, { stopTestServer: stop });

  await administer(url, `CREATE DATABASE ${template} TEMPLATE template0 ENCODING 'UTF8'`);
  const pool = createPool(urlOfDatabase(url, template));
  await migrate(pool).finally(() => pool.end());

  process.env.AIRCORE_TEST_SERVER = url;
  process.env.AIRCORE_TEST_TEMPLATE = template;
  process.env.AIRCORE_LOG_LEVEL ??= 'error';
  // The commands that tests start must never reach the developer's own data.
  for (const variable of ['DATABASE_URL', 'AIRCORE_DATA_DIR', 'AIRCORE_ADMIN_TOKEN']) delete process.env[variable];
}

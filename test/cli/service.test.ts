// How the commands start and stop among other programs.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { withMigrationLock } from '../../src/db/migrate';
import { ENDLESS, RATED } from '../runs/support';
import { createTestDatabase } from '../support/database';
import { cleanUp, scratchFolder, spawnAircore, spawnServer, until } from '../support/process';

afterEach(cleanUp);

function treeOf(pid) {
  const table = execFileSync('ps', ['-e', '-o', 'pid=,ppid='], { encoding: 'utf8' }).trim().split('\n');
  const pairs = table.map((line) => line.trim().split(/\s+/).map(Number));
  const tree = [pid];
  for (const parent of tree) tree.push(...pairs.filter(([, ppid]) => ppid === parent).map(([child]) => child));
  return tree;
}

test('a start that waits for the migration lock says so, and a signal ends it', async () => {
  const database = await createTestDatabase();
  const env = { DATABASE_URL: database.url, PORT: '0' };
  await withMigrationLock(database.pool, async ({ processID }) => {
    const waiting = [['serve'], ['backup', path.join(scratchFolder(), 'file')]].map((args) => spawnAircore(args, env));
    await until(() => waiting.every(({ output }) => output.stderr.includes(`pg_terminate_backend(${processID})`)));
    expect(await Promise.all([waiting[0].stop('SIGTERM'), waiting[1].stop('SIGINT')])).toMatchObject([
      { code: 0, stdout: '' },
      { code: 1, stderr: expect.stringContaining('interrupted, and nothing was written') },
    ]);
  });
  await database.close();
});

test('it ignores graphile-worker’s settings, and SIGTERM to the whole process tree hands its runs back', async () => {
  const cwd = scratchFolder();
  writeFileSync(path.join(cwd, 'graphile-worker.config.js'), 'process.exit(7)');
  const server = await spawnServer({ AIRCORE_THREADS: '1', GRAPHILE_WORKER_SCHEMA: 'elsewhere' }, [], cwd);
  const id = await server.startRun(await server.specify(RATED), ENDLESS);
  await server.follow(id, { until: () => true });

  const tree = treeOf(server.child.pid);
  expect(tree.length).toBeGreaterThan(5);
  for (const pid of tree.reverse()) {
    try {
      process.kill(pid, 'SIGTERM');
    } catch {
      // It has ended by itself.
    }
  }
  const { code, stderr } = await server.exited;
  expect(stderr).toContain(`"runId":"${id}","attempt":1,"outcome":"handed_back"`);
  expect(code).toBe(0);
});

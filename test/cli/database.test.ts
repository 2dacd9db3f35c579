// What `aircore serve` says about a database that it cannot use.
import { freePort } from '../../src/db/embedded/free-port';
import { createTestDatabase } from '../support/database';
import { cleanUp, runAircore, spawnServer } from '../support/process';

afterEach(cleanUp);

async function expectOneLine(env, line) {
  const result = await runAircore(['serve'], { PORT: '0', ...env });
  expect(result).toEqual({ code: 1, stdout: '', stderr: expect.stringMatching(/^aircore: .*\n$/) });
  expect(result.stderr).toMatch(line);
  return result.stderr;
}

test('a data folder in use gets one line, and its server carries on', async () => {
  const first = await spawnServer({}, ['--no-worker']);
  await expectOneLine({ AIRCORE_DATA_DIR: first.dataDir }, new RegExp(`in use.*${first.child.pid}`));
  expect(await first.gql('{ projects { totalCount } }')).toEqual({ totalCount: 0 });
});

test('an unreachable database gets one line, without the password', async () => {
  const address = `127.0.0.1:${await freePort()}`;
  const line = await expectOneLine(
    { DATABASE_URL: `postgresql://me:sesame@${address}/db` },
    `${address} cannot be reached`,
  );
  expect(line).not.toContain('sesame');
});

test('a database from a newer release gets one line', async () => {
  const database = await createTestDatabase();
  await database.pool.query(`INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at)
    VALUES (gen_random_uuid(), '', '9999_later', now())`);
  await expectOneLine({ DATABASE_URL: database.url }, /newer.*9999_later/).finally(() => database.close());
});

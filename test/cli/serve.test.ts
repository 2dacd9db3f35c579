import { once } from 'node:events';
import { createServer } from 'node:net';
import { apiClient } from '../support/client';
import { createTestDatabase } from '../support/database';
import { ADMIN_TOKEN, cleanUp, runAircore, scratchFolder, spawnServer, until } from '../support/process';

afterEach(cleanUp);

const VIEWER = '{ viewer { name isAdmin } }';
const ADMIN = { name: 'admin', isAdmin: true };

test('a first start prints a link that signs in, and makes the example once', async () => {
  const env = { AIRCORE_DATA_DIR: scratchFolder(), AIRCORE_ADMIN_TOKEN: '', AIRCORE_LOG_LEVEL: 'debug' };
  const first = await spawnServer(env, ['--example']);
  const [, token] = await until(() => /\/#token=(\S+)/.exec(first.output.stdout));
  expect(await apiClient(first.url, token).gql(VIEWER)).toEqual(ADMIN);
  expect(first.output.stdout).toMatch(/Lightest: +[\d.]+ kg, +\d+ W .*\n *Lowest loss: +[\d.]+ kg, +\d+ W/);
  expect(first.output.stdout).toMatch(/Cheapest: .* works cost \d+/);

  const { code, stderr } = await first.stop();
  expect(code).toBe(0);
  expect(stderr).not.toContain(token);
  const logged = stderr.trim().split('\n');
  expect(logged.map((line) => JSON.parse(line).msg)).toContain('Answered a request');

  const second = await spawnServer(env, ['--example']);
  await until(() => second.output.stdout.includes('aircore token'));
  expect(await apiClient(second.url, token).gql('{ projects { nodes { name } } }')).toEqual({
    nodes: [{ name: 'Example' }],
  });
});

test('the commands token and reset-password work beside a running server, which made no example', async () => {
  const server = await spawnServer();
  expect(await server.gql('{ projects { totalCount } }')).toEqual({ totalCount: 0 });
  expect(server.output.stdout).not.toContain(ADMIN_TOKEN);

  const env = { AIRCORE_DATA_DIR: server.dataDir };
  const { stdout } = await runAircore(['token'], env);
  expect(await apiClient(server.url, stdout.trim()).gql(VIEWER)).toEqual(ADMIN);
  expect(await runAircore(['token', '--user', 'nobody'], env)).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/no user named "nobody"/),
  });

  const [, code] = /#invitation=(\S+)/.exec((await runAircore(['reset-password'], env)).stdout);
  const accept = `mutation { acceptInvitation(code: "${code}", password: "a long enough one") { token } }`;
  expect(await apiClient(server.url, (await apiClient(server.url).gql(accept)).token).gql(VIEWER)).toEqual(ADMIN);
});

test('a new AIRCORE_ADMIN_TOKEN replaces the old one', async () => {
  const database = await createTestDatabase();
  const old = await spawnServer({ DATABASE_URL: database.url }, ['--no-worker']);
  const next = await spawnServer({ DATABASE_URL: database.url, AIRCORE_ADMIN_TOKEN: 'another-token-for-tests' }, [
    '--no-worker',
  ]);
  expect(await next.gql(VIEWER)).toEqual(ADMIN);
  expect(await old.refusal(VIEWER)).toMatchObject({ code: 'UNAUTHENTICATED' });
  await cleanUp();
  await database.close();
});

test('a busy port gets one line', async () => {
  const holder = createServer().listen(0, '127.0.0.1');
  await once(holder, 'listening');
  const { port } = holder.address();
  const result = await runAircore(['serve'], { PORT: String(port), AIRCORE_DATA_DIR: scratchFolder() });
  holder.close();
  expect(result).toEqual({
    code: 1,
    stdout: '',
    stderr: `aircore: Port ${port} on 127.0.0.1 is in use. Stop what uses it, or set PORT.\n`,
  });
});

test.each([
  [{ PORT: 'http' }, /^aircore: PORT is "http"\. Set it to a whole number.*\n$/],
  [{ AIRCORE_ADMIN_TOKEN: 'secret' }, /^aircore: AIRCORE_ADMIN_TOKEN needs 16 or more.*\n$/],
])('%j gets one line', async (env, line) => {
  expect(await runAircore(['serve'], env)).toMatchObject({ code: 1, stderr: expect.stringMatching(line) });
});

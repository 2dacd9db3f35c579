// Clients that others wrote, against a real server.
import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { packagePath } from '../../../src/paths';
import { startApp } from '../../support/app';
import { describeWithPrograms } from '../../support/daemon';

const NAME = '电抗器 Ø 1200';
const CREATE = JSON.stringify({
  query: 'mutation ($name: String!) { createProject(input: { name: $name }) { name } }',
  variables: { name: NAME },
});
const CREATED = { data: { createProject: { name: NAME } } };

let app;
beforeAll(async () => (app = await startApp({ worker: true })));
afterAll(() => app.stop());

async function linesOf(program, args, input = '') {
  const env = { ...process.env, AIRCORE_URL: app.url, AIRCORE_TOKEN: app.token };
  const running = promisify(execFile)(program, args, { env });
  running.child.stdin.end(input);
  return (await running).stdout.trim().split('\n');
}

test('Apollo Client does the main job, as the example shows it', async () => {
  expect(await linesOf(process.execPath, [packagePath('examples/apollo-client.mjs')])).toEqual([
    ...Array.from({ length: 11 }, (_, generation) => String(generation)),
    'COMPLETED',
    expect.stringMatching(/^Lightest: [\d.]+ kg, \d+ W$/),
  ]);
});

describeWithPrograms(['/usr/bin/java', '/usr/bin/javac', '/usr/bin/curl'], 'clients that offer HTTP/2', () => {
  test('Java’s default HttpClient is answered', async () => {
    const lines = await linesOf('/usr/bin/java', [`${__dirname}/Ask.java`, `${app.url}/graphql`], CREATE);
    expect(lines.map((line) => JSON.parse(line))).toEqual([CREATED, CREATED]);
  });

  test('curl --http2 is answered', async () => {
    const headers = ['-H', `Authorization: Bearer ${app.token}`, '-H', 'Content-Type: application/json'];
    const args = ['--silent', '--http2', '--noproxy', '*', ...headers, '--data-binary', '@-', `${app.url}/graphql`];
    expect(JSON.parse((await linesOf('/usr/bin/curl', args, CREATE))[0])).toEqual(CREATED);
  });
});

import { TABLE_3_PATH } from '../files/support';
import { startApp } from '../support/app';
import { cleanUp, runAircore } from '../support/process';

const RATED = ['--voltage-v', '317.5', '--inductance-mh', '6.42'];

let app;
beforeAll(async () => (app = await startApp()));
afterAll(async () => {
  await cleanUp();
  await app.stop();
});

const run = (...args) => runAircore(['import', TABLE_3_PATH, ...args], { DATABASE_URL: app.database.url });
const stored = async () => (await app.gql('{ designs { nodes { id name specification { id } } } }')).nodes;

test('a dry run, an import, and the same file again', async () => {
  await app.createProject('History');
  expect(await run('--project', 'History', ...RATED, '--dry-run')).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('would store 1 new design;'),
  });
  expect(await stored()).toEqual([]);

  const { code, stdout } = await run('--project', 'History', ...RATED);
  const [design] = await stored();
  expect([code, design.name]).toEqual([0, 'paper-table-3']);
  expect(stdout).toContain(design.id);

  const again = JSON.parse((await run('--specification', design.specification.id, '--json')).stdout);
  expect(again).toMatchObject({
    stored: true,
    newCount: 0,
    designs: [{ isDuplicate: true, design: { id: design.id } }],
  });
});

test('errors end with 1', async () => {
  const projectId = await app.createProject('Other');
  expect(await run('--project', projectId)).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/no rating.*\n.*nothing was stored/),
  });
  expect(await run('--project', 'Nowhere', ...RATED)).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('--project names no project'),
  });
});

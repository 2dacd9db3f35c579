import { writeFileSync } from 'node:fs';
import { csv, TABLE_3_PATH } from '../files/support';
import { DOUBLE_HEIGHT, table } from '../files/table-3';
import { startApp } from '../support/app';
import { cleanUp, runAircore, scratchFolder } from '../support/process';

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

test('a folder gives one report that leads with a summary, and its mapping can be kept', async () => {
  const [projectId, folder] = [await app.createProject('Lyon'), scratchFolder()];
  writeFileSync(`${folder}/a.csv`, csv(table({ ...DOUBLE_HEIGHT, Brins: 2 })));
  writeFileSync(`${folder}/b.csv`, csv(table({ Turns: 'many' })));
  const env = { DATABASE_URL: app.database.url };
  const mapping = ['--column', 'Brins=strands', '--save-template', 'Lyon'];
  expect(await runAircore(['import', folder, '--project', projectId, ...RATED, ...mapping], env)).toMatchObject({
    code: 1,
    stdout: expect.stringMatching(/^2 files: 1 read .*, 1 refused\.\nStored 1 new design;/),
    stderr: expect.stringMatching(/"b.csv":\nwarning: The mapping names "Brins".*\nerror: row 2, column F/),
  });
  const { stdout } = await runAircore(['analyze', `${folder}/a.csv`, ...RATED, '--template', 'Lyon', '--json'], env);
  expect(JSON.parse(stdout).massKg).toBeCloseTo(157, 1);
});

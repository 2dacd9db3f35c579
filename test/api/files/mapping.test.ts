import { csv, RATING, TABLE_3_CSV } from '../../files/support';
import { DOUBLE_HEIGHT, table } from '../../files/table-3';
import { startApp } from '../../support/app';

const IMPORT = `mutation ($input: ImportFilesInput!) { importFiles(input: $input) {
  summary { fileCount refusedCount newCount duplicateCount }
  files { stored hasDoubts errors { code values { name text } } designs { sheet { massKg } }
    grids { headings { column header meaning } rows { role cells { use } } } } } }`;
const SAVE =
  'mutation ($name: String!, $mapping: MappingInput!) { saveImportTemplate(name: $name, mapping: $mapping) { name } }';
const FRENCH = csv(table({ ...DOUBLE_HEIGHT, Brins: 2 }));
const MAPPING = { columns: [{ header: 'Brins', meaning: 'strands' }] };

let app;
beforeAll(async () => (app = await startApp()));
afterAll(() => app.stop());

async function send(contents, more = {}) {
  const files = contents.map((text, index) => ({ fileName: `${index}.csv`, contentBase64: btoa(text) }));
  return app.gql(IMPORT, {
    input: { projectId: await app.createProject(), requirements: { rating: RATING }, files, ...more },
  });
}

test.each([true, false])('each of several files stands for itself, with dryRun %s', async (dryRun) => {
  const { summary, files } = await send([TABLE_3_CSV, FRENCH, TABLE_3_CSV, '1,'.repeat(200)], { dryRun });
  expect(summary).toEqual({ fileCount: 4, refusedCount: 2, newCount: 1, duplicateCount: 1 });
  expect(files.map(({ stored }) => stored)).toEqual([!dryRun, false, !dryRun, false]);
  const [{ headings, rows }] = files[1].grids;
  expect(files[1].hasDoubts).toBe(true);
  expect(files[1].errors).toContainEqual({
    code: 'RIVAL',
    values: expect.arrayContaining([{ name: 'term', text: 'Strands' }]),
  });
  expect(headings).toContainEqual({ column: 'G', header: 'Brins', meaning: null });
  expect([rows[1].role, ...rows[1].cells.slice(5)]).toEqual(['LAYER', { use: 'VALUE' }, { use: 'NOT_UNDERSTOOD' }]);
});

test('everybody uses a template, and only its owner changes it', async () => {
  const [owner, other] = [await app.createUser(), await app.createUser()];
  await owner.gql(SAVE, { name: 'Lyon', mapping: MAPPING });
  expect((await send([FRENCH], { template: 'lyon' })).files[0].designs[0].sheet.massKg).toBeCloseTo(157, 1);
  expect(await other.gql('{ importTemplates { name mayChange } }')).toEqual([{ name: 'Lyon', mayChange: false }]);
  expect((await other.refusal(SAVE, { name: 'LYON', mapping: MAPPING })).code).toBe('FORBIDDEN');
  expect((await owner.refusal(SAVE, { name: 'Lyon', mapping: { leftOutRows: [{ row: 17 }] } })).field).toBe(
    'mapping.leftOutRows[0].row',
  );

  await owner.gql('mutation { archiveImportTemplate(name: "Lyon") { name } }');
  await expect(send([FRENCH], { template: 'Lyon' })).rejects.toThrow('no import template');
});

import { log } from '../../../src/log';
import { csv, HEADER, LAYERS, RATING, TABLE_3_CSV, withCell, xlsx } from '../../files/support';
import { startApp } from '../../support/app';

const IMPORT = `mutation ($input: ImportDesignsInput!) { importDesigns(input: $input) {
  stored newCount duplicateCount
  designs { name isDuplicate sheet { massKg } design { id origin specification { id name } sheet { requirements { rating { voltageV } } } } }
  errors { sheet row column message } warnings { message } differences { designName row column figure inFile computed } } }`;
const TABLE = [HEADER, ...LAYERS];

let app;
let projectId;
beforeAll(async () => (app = await startApp()));
beforeEach(async () => (projectId = await app.createProject()));
afterAll(() => app.stop());

const inputFor = (content, more = {}) => ({
  input: {
    projectId,
    fileName: 'old.csv',
    contentBase64: Buffer.from(content).toString('base64'),
    requirements: { rating: RATING },
    ...more,
  },
});
const send = (content, more?) => app.gql(IMPORT, inputFor(content, more));
const counts = async () => ({
  specifications: await app.database.prisma.specification.count({ where: { projectId } }),
  designs: await app.database.prisma.design.count({ where: { specification: { projectId } } }),
});

test('a dry run shows the designs and differences, and stores nothing', async () => {
  const report = await send(TABLE_3_CSV, { dryRun: true });
  expect(report).toMatchObject({ stored: false, newCount: 1, errors: [] });
  expect(report.designs).toEqual([
    { name: 'old', isDuplicate: false, sheet: { massKg: expect.closeTo(78.503, 3) }, design: null },
  ]);
  expect(report.differences).toContainEqual({
    designName: 'old',
    row: 2,
    column: 'I',
    figure: 'Current (A)',
    inFile: 9.703,
    computed: expect.closeTo(9.8, 1),
  });
  expect(await counts()).toEqual({ specifications: 0, designs: 0 });
});

test('designs go to a specification for each rating, which is made only if the project has none', async () => {
  const existing = await app.specify({ rating: RATING }, { projectId });
  const other = [
    ['Rated voltage (V)', 400],
    ['Rated power (kvar)', 60],
  ];
  const report = await send(xlsx({ A: TABLE, B: [...other, ...TABLE], C: [...other, ...TABLE.slice(0, 11)] }));
  expect(report).toMatchObject({ stored: true, newCount: 3, duplicateCount: 0 });
  const [a, b, c] = report.designs.map(({ design }) => design);
  expect(a).toMatchObject({ origin: 'IMPORTED', specification: { id: existing } });
  expect(b.specification).toEqual({ id: c.specification.id, name: '60 kvar, 400 V, 8.488 mH' });
  expect(await counts()).toEqual({ specifications: 2, designs: 3 });
});

test("a specification's requirements count before the file's", async () => {
  const specificationId = await app.specify({ rating: RATING }, { projectId });
  const report = await send(csv([['Rated voltage (V)', 400], ...TABLE]), {
    projectId: null,
    requirements: null,
    specificationId,
  });
  expect(report.designs[0].design).toMatchObject({
    specification: { id: specificationId },
    sheet: { requirements: { rating: { voltageV: 317.5 } } },
  });
  expect(report.warnings).toEqual([{ message: '"Rated voltage" in the file is 400 V, but 317.5 V is used.' }]);
});

test("a stored sheet is computed for exactly its specification's requirements", async () => {
  await app.specify({ rating: { ...RATING, voltageV: 317.501 } }, { projectId });
  expect((await send(TABLE_3_CSV)).designs[0].design.sheet.requirements.rating.voltageV).toBe(317.501);
});

test.each([
  ['a bad cell', withCell(4, 5, 'x'), { sheet: 'Bad', row: 4, column: 'F' }],
  ['a name that is too long', [['Design', 'x'.repeat(201)], ...TABLE], { sheet: 'Bad', row: 3 }],
])('%s keeps the whole file out', async (_, rows, place) => {
  expect(await send(xlsx({ Good: TABLE, Bad: rows }))).toMatchObject({ stored: false, errors: [place] });
  expect(await counts()).toEqual({ specifications: 0, designs: 0 });
});

test('a failure while storing leaves nothing behind', async () => {
  const { pool } = app.database;
  await pool.query("ALTER TABLE designs ADD CONSTRAINT refuse CHECK (name <> 'Refused')");
  const content = xlsx({ Good: TABLE, Refused: [['Rated voltage (V)', 400], ['Rated power (kvar)', 60], ...TABLE] });
  const logged = jest.spyOn(log, 'error').mockImplementation(() => undefined);
  expect(await app.refusal(IMPORT, inputFor(content))).toMatchObject({ code: 'INTERNAL_SERVER_ERROR' });
  logged.mockRestore();
  await pool.query('ALTER TABLE designs DROP CONSTRAINT refuse');
  expect(await counts()).toEqual({ specifications: 0, designs: 0 });
});

test('a file that comes again, renamed and in another format, adds only what is new', async () => {
  const first = await send(TABLE_3_CSV);
  const second = await send(xlsx({ Same: TABLE, Changed: withCell(4, 5, 88.875) }), { fileName: 'new.xlsx' });
  expect(second).toMatchObject({ stored: true, newCount: 1, duplicateCount: 1 });
  expect(second.designs[0]).toMatchObject({ isDuplicate: true, design: { id: first.designs[0].design.id } });
  expect(await counts()).toEqual({ specifications: 1, designs: 2 });
});

test('one winding under two names is kept twice, and no more often', async () => {
  await send(xlsx({ B: TABLE }));
  const both = xlsx({ A: TABLE, B: TABLE, Copy: [['Design', 'A'], ...TABLE] });
  const { designs } = await send(both);
  expect(designs.map(({ isDuplicate }) => isDuplicate)).toEqual([false, true, true]);
  expect(designs[2].design.id).toBe(designs[0].design.id);
  expect((await send(both)).newCount).toBe(0);
});

test('imports that race store each design once', async () => {
  const content = csv([
    ['Design', ...HEADER],
    ...[5, 10, 15].flatMap((count) => LAYERS.slice(0, count).map((row) => [count, ...row])),
  ]);
  const reports = await Promise.all(Array.from({ length: 6 }, () => send(content)));
  expect(reports.map(({ newCount }) => newCount).sort()).toEqual([0, 0, 0, 0, 0, 3]);
  expect(await counts()).toEqual({ specifications: 1, designs: 3 });
});

test('the decimal mark can be given', async () => {
  const content = csv([HEADER, [1, 3, 1, '1.008', 300, 90]], ';');
  expect((await send(content)).stored).toBe(false);
  expect((await send(content, { decimalMark: 'COMMA' })).stored).toBe(true);
});

test('only an editor of an open project may import', async () => {
  const user = await app.createUser();
  const variables = inputFor(TABLE_3_CSV, { dryRun: true });
  expect((await user.refusal(IMPORT, variables)).code).toBe('NOT_FOUND');
  await app.setMember(projectId, user.userId, 'VIEWER');
  expect((await user.refusal(IMPORT, variables)).code).toBe('FORBIDDEN');
  await app.setMember(projectId, user.userId, 'EDITOR');
  expect((await user.gql(IMPORT, variables)).newCount).toBe(1);
  await app.database.prisma.project.update({ where: { id: projectId }, data: { archivedAt: new Date() } });
  expect((await user.refusal(IMPORT, variables)).code).toBe('CONFLICT');
});

test.each([
  [{ contentBase64: TABLE_3_CSV }, 'BAD_USER_INPUT', 'contentBase64'],
  [{ contentBase64: 'A'.repeat(7_000_000) }, 'LIMIT_EXCEEDED', 'contentBase64'],
  [{ projectId: null }, 'BAD_USER_INPUT', 'projectId'],
  [{ fileName: ' ' }, 'BAD_USER_INPUT', 'fileName'],
  [{ encoding: 'klingon' }, 'BAD_USER_INPUT', 'encoding'],
  [{ requirements: { rating: { ...RATING, voltageV: -1 } } }, 'BAD_USER_INPUT', 'rating.voltageV'],
])('bad input %# is refused by its field', async (more, code, field) => {
  expect(await app.refusal(IMPORT, inputFor(TABLE_3_CSV, more))).toMatchObject({ code, field });
});

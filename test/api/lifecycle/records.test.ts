import { readFileSync } from 'node:fs';
import { packagePath } from '../../../src/paths';
import { TABLE_3_SHEET } from '../../support/library';
import { startLibrary } from '../library/support';

const RECORD = `mutation ($input: TestRecordInput!) { recordTest(input: $input) {
  id builtOn inductanceDeviationPercent riseDeviationPercent recordedBy { id } results { quantity question } } }`;
const CALIBRATION =
  'inductanceFactor coolingFactor strayLossPercent fits { name count adoptable points { serialNumber used } }';
const L = TABLE_3_SHEET.inductanceMh;

let app;
beforeAll(async () => (app = await startLibrary()));
afterAll(() => app.stop());

const record = (designId, serialNumber, readings = {}) =>
  app.gql(RECORD, { input: { designId, serialNumber, ...readings } });
const withdraw = (id) =>
  app.gql(`mutation { withdrawTestRecord(id: "${id}", reason: "Mistyped") { withdrawalReason withdrawnBy { id } } }`);
const calibration = (projectId, client = app) =>
  client.gql(`{ calibration${projectId ? `(projectIds: ["${projectId}"])` : ''} { ${CALIBRATION} } }`);

async function tested(...ratios) {
  const {
    projectId,
    designIds: [designId],
    id,
  } = await app.stock.specification([{ origin: 'IMPORTED' }]);
  const records = [];
  for (const [unit, ratio] of ratios.entries())
    records.push(await record(designId, `U${unit}`, { inductanceMh: ratio * L }));
  return { id, projectId, designId, records };
}

test('an imported design takes records with their build dates, and a withdrawn one is not lost', async () => {
  const { designId } = await tested();
  const units = () =>
    app.gql(
      `{ design(id: "${designId}") { unitCount firstBuiltOn testRecords { id } all: testRecords(includeWithdrawn: true) { id } } }`,
    );
  const bare = await record(designId, 'A', { builtOn: '1998-04-30' });
  expect(bare).toMatchObject({
    builtOn: '1998-04-30',
    inductanceDeviationPercent: null,
    results: [],
    recordedBy: { id: app.userId },
  });
  const full = await record(designId, 'B', { builtOn: '2003-01-02', inductanceMh: 1.01 * L });
  expect(full.inductanceDeviationPercent).toBeCloseTo(1, 6);
  expect((await record(designId, 'B', { builtOn: '2003-01-02', inductanceMh: 1.01 * L })).id).toBe(full.id);
  expect(await units()).toMatchObject({ unitCount: 2, firstBuiltOn: '1998-04-30' });

  expect(await withdraw(bare.id)).toEqual({ withdrawalReason: 'Mistyped', withdrawnBy: { id: app.userId } });
  expect(await units()).toEqual({
    unitCount: 1,
    firstBuiltOn: '2003-01-02',
    testRecords: [{ id: full.id }],
    all: [{ id: full.id }, { id: bare.id }],
  });
});

test.each([
  [{ serialNumber: ' ' }, 'serialNumber'],
  [{ inductanceMh: -1 }, 'inductanceMh'],
  [{ dcResistance: { resistanceOhm: 0.05, temperatureC: 2000 } }, 'dcResistance.temperatureC'],
  [{ testedOn: '2999-01-01' }, 'testedOn'],
  [{ builtOn: '2020-02-02', testedOn: '2020-02-01' }, 'testedOn'],
])('%j is refused', async (readings, field) => {
  const { designId } = await tested();
  expect(await app.refusal(RECORD, { input: { designId, serialNumber: 'A', ...readings } })).toMatchObject({
    code: 'BAD_USER_INPUT',
    field,
  });
});

test('the calibration sets a slip aside, takes a coil’s latest reading, and forgets what is withdrawn', async () => {
  const { projectId, designId, records } = await tested(1.017, 1.018, 1.019, 10.18);
  expect(records[3].results[0].question).toMatch(/decimal point/);
  const first = await calibration(projectId);
  expect(first).toMatchObject({
    inductanceFactor: expect.closeTo(1.018, 6),
    coolingFactor: null,
    strayLossPercent: null,
  });
  expect(first.fits[0].points.filter(({ used }) => !used)).toEqual([{ serialNumber: 'U3', used: false }]);

  await record(designId, 'U3', { inductanceMh: 1.022 * L });
  await withdraw(records[0].id);
  const second = await calibration(projectId);
  expect(second.inductanceFactor).toBeCloseTo((1.018 + 1.019 + 1.022) / 3, 6);
  expect(second.fits[0].points).toHaveLength(3);
});

test('the calibration rests only on the records that the asker can see', async () => {
  const [own, hidden] = [await tested(0.99), await tested(1.03, 1.03, 1.03)];
  const viewer = await app.member('VIEWER', own.projectId);
  expect((await calibration(null, viewer)).inductanceFactor).toBeCloseTo(0.99, 6);
  expect((await calibration(hidden.projectId, viewer)).inductanceFactor).toBeNull();
});

test('a shop’s owner adopts the factors; later orders get them, and stored sheets stay', async () => {
  const shop = await app.gql('mutation { createShop(input: { name: "Works", values: [] }) { id } }');
  const adopt = ({ projectId }) =>
    `mutation { adoptCalibration(shopId: "${shop.id}", projectIds: ["${projectId}"]) { inductanceFactor } }`;
  expect((await app.refusal(adopt(await tested(1.02, 1.02)))).code).toBe('CONFLICT');

  const units = await tested(1.02, 1.02, 1.02);
  expect((await (await app.member('OWNER', units.projectId)).refusal(adopt(units))).code).toBe('FORBIDDEN');
  await app.gql(adopt(units));
  const order = '{ kind: SHUNT, systemVoltageKv: 10, bankPowerKvar: 3000 }';
  expect(
    await app.gql(
      `{ requirementsForOrder(order: ${order}, shopId: "${shop.id}") { construction { inductanceFactor coolingFactor } } }`,
    ),
  ).toEqual({
    construction: { inductanceFactor: 1.02, coolingFactor: 1.15 },
  });
  expect((await app.gql(`{ design(id: "${units.designId}") { sheet { inductanceMh } } }`)).sheet.inductanceMh).toBe(L);
  expect(await app.database.prisma.auditEvent.count({ where: { subjectId: shop.id, action: 'SHOP_CHANGED' } })).toBe(1);
});

test('a file’s records are stored all or none, and none twice', async () => {
  const { designId } = await tested();
  const example = readFileSync(packagePath('examples/test-records.csv'), 'utf8');
  const imported = (text, dryRun = false) =>
    app.gql(
      `mutation ($input: ImportTestRecordsInput!) { importTestRecords(input: $input) {
        stored errors { row column message } records { duplicate results { question } } } }`,
      { input: { designId, contentBase64: Buffer.from(text).toString('base64'), dryRun } },
    );
  const count = () => app.database.prisma.testRecord.count({ where: { designId } });

  expect(await imported(example.replace(',18,', ',,'))).toMatchObject({
    stored: false,
    errors: [{ row: 3, column: 'F', message: expect.stringMatching(/^Resistance temperature is missing/) }],
  });
  const { records } = await imported(example, true);
  expect(records[0]).toEqual({ duplicate: false, results: Array(4).fill({ question: null }) });
  expect(await count()).toBe(0);
  await imported(example);
  expect((await imported(example)).records.map(({ duplicate }) => duplicate)).toEqual([true, true, true]);
  expect(await count()).toBe(3);
});

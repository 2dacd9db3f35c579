import { importFiles } from '../../src/catalog/transfer/import-files';
import { draftRecord, storeRecords, testedDesign } from '../../src/catalog/units/test-records';
import { RATING, TABLE_3_CSV } from '../files/support';
import { startLibrary } from './library/support';

let app;
beforeAll(async () => (app = await startLibrary()));
afterAll(() => app.stop());

const refusal = (query, client = app) =>
  client.gql(query).then(
    () => 'accepted',
    (error) => error.message,
  );

async function draftedDesign() {
  const { id, designIds } = await app.stock.specification([{ origin: 'IMPORTED' }]);
  const design = await testedDesign(app.database.prisma, app.administrator, designIds[0]);
  return { specificationId: id, design, draft: await draftRecord(design, { serialNumber: 'A' }) };
}

test('a long list that is nested in itself is stopped, though its estimate passes', async () => {
  const { design, draft } = await draftedDesign();
  const drafts = Array.from({ length: 230 }, (_, index) => ({ ...draft, serialNumber: `U${index}` }));
  await storeRecords(app.database, app.administrator, design, drafts);
  const records = (inner) => `{ design(id: "${design.id}") { testRecords { ${inner} } } }`;
  expect((await app.gql(records('id'))).testRecords).toHaveLength(230);
  expect(await refusal(records('design { testRecords { id } }'))).toMatch(
    /more than 50,?000 revisions and test records/,
  );
});

test('records are not stored in what was archived while they were evaluated', async () => {
  const { specificationId, design, draft } = await draftedDesign();
  await app.archiveSpecification(specificationId);
  await expect(storeRecords(app.database, app.administrator, design, [draft])).rejects.toThrow('is archived');
});

test('a day or an expiry that cannot be taken is refused with the mend', async () => {
  const input = `designId: "${crypto.randomUUID()}", serialNumber: "A", builtOn: "30.04.1998"`;
  expect(await refusal(`mutation { recordTest(input: { ${input} }) { id } }`)).toMatch(
    /Give a day such as .*2026-03-01/,
  );
  const token = (zone) => `mutation { createToken(name: "A", expiresAt: "9999-12-31T23:59:59${zone}") { token } }`;
  expect(await refusal(token('-05:00'))).toContain('expiresAt lies after the year 9999');
  expect(await refusal(token('Z'))).toBe('accepted');
});

test('a shop is not handed to a disabled user, and a stranger to it hears first that it is not theirs', async () => {
  const { id } = await app.gql('mutation { createShop(input: { name: "Hall 2", values: [] }) { id } }');
  const other = await app.createUser();
  const adopt = `mutation { adoptCalibration(shopId: "${id}") { coolingFactor } }`;
  expect(await refusal(adopt, other)).toContain('Only its owner');
  await app.gql(`mutation { updateUser(id: "${other.userId}", input: { disabled: true }) { id } }`);
  const handOver = `mutation { updateShop(id: "${id}", input: { ownerId: "${other.userId}" }) { id } }`;
  expect(await refusal(handOver)).toContain('is disabled');
});

describe('a batch of files reports what it has stored', () => {
  const file = (before = async () => {}) => ({
    fileName: 'a.csv',
    read: () => before().then(() => Buffer.from(TABLE_3_CSV)),
  });

  async function outcomes(projectId, files, maxDesigns?) {
    const request = { projectId, requirements: { rating: RATING } };
    const report = await importFiles(app.database, app.administrator, files, request, maxDesigns);
    return report.files.map(({ stored, errors }) => stored || errors[0].message);
  }

  test('when the project is archived halfway', async () => {
    const projectId = await app.createProject();
    const files = [file(), file(() => app.archiveProject(projectId))];
    expect(await outcomes(projectId, files)).toEqual([true, expect.stringContaining('is archived')]);
    await expect(outcomes(projectId, [file()])).rejects.toThrow('is archived');
  });

  test('when it holds too many designs to read on', async () => {
    const found = await outcomes(await app.createProject(), [file(), file(), file()], 2);
    expect(found).toEqual([true, true, expect.stringContaining('hold 2 designs or more')]);
  });
});

import { at, TABLE_3_SHEET } from '../../support/library';
import { PAPER_RATING, TABLE_3_WINDING } from '../../support/paper';
import { idsOf, startLibrary } from '../library/support';

const STANDING = `id state revision woundEncapsulations parent { id } revisions { id } revisedBy { id }
  release { note releasedAt supersededAt requestedBy { id } approvedBy { id } supersededBy { id } successor { id } }`;
const step = (name, id, more = '') => `mutation { ${name}(designId: "${id}" ${more}) { ${STANDING} } }`;
const rename = (id) => `mutation { updateDesign(id: "${id}", input: { name: "Other" }) { id } }`;
const REVISE = `mutation ($parentId: ID!, $winding: WindingInput!, $specificationId: ID) {
  reviseDesign(parentId: $parentId, winding: $winding, specificationId: $specificationId) { ${STANDING} } }`;

let app;
beforeAll(async () => (app = await startLibrary()));
afterAll(() => app.stop());

const read = (id, client = app) => client.gql(`{ design(id: "${id}") { ${STANDING} } }`);
const revise = (parentId, specificationId?) => app.gql(REVISE, { parentId, specificationId, winding: TABLE_3_WINDING });
const actionsIn = async (projectId) =>
  (await app.database.prisma.auditEvent.findMany({ where: { projectId }, orderBy: { id: 'asc' } })).map(
    ({ action }) => action,
  );

test('a design goes from candidate to superseded, with who and when', async () => {
  const {
    projectId,
    designIds: [first, second],
  } = await app.stock.specification(at([100, 900], [110, 800]));
  expect(await read(first)).toMatchObject({ state: 'CANDIDATE', revision: 1, release: null, parent: null });
  const selection = await app.select(first, 'OTHER');
  expect((await read(first)).state).toBe('SELECTED');

  const me = { id: app.userId };
  expect(await app.gql(step('releaseDesign', first, 'note: "For order 7"'))).toMatchObject({
    state: 'RELEASED',
    release: { note: 'For order 7', requestedBy: me, approvedBy: null, releasedAt: expect.any(String) },
  });
  await app.withdraw(selection);
  expect((await read(first)).state).toBe('RELEASED');

  await app.gql(step('releaseDesign', second));
  expect(await read(first)).toMatchObject({
    state: 'SUPERSEDED',
    release: { supersededBy: me, successor: { id: second } },
  });
  expect((await app.refusal(step('releaseDesign', first))).code).toBe('CONFLICT');
  expect((await app.gql(step('supersedeDesign', second))).state).toBe('SUPERSEDED');
  expect((await actionsIn(projectId)).slice(-4)).toEqual([
    'DESIGN_RELEASED',
    'DESIGN_SUPERSEDED',
    'DESIGN_RELEASED',
    'DESIGN_SUPERSEDED',
  ]);
});

test('a released design does not change by renaming, withdrawing, revising or archiving', async () => {
  const {
    id,
    projectId,
    designIds: [designId],
  } = await app.stock.specification(at([100, 900]));
  await app.gql(step('releaseDesign', designId));
  const whole = () =>
    app.gql(`{ design(id: "${designId}") { name note state release { releasedAt } sheet { massKg lossW } } }`);
  const before = await whole();
  expect((await app.refusal(rename(designId))).code).toBe('CONFLICT');
  expect((await app.refusal(step('withdrawRelease', designId))).code).toBe('CONFLICT');
  await revise(designId);
  await app.archiveSpecification(id);
  await app.archiveProject(projectId);
  expect((await app.refusal(step('supersedeDesign', designId))).code).toBe('CONFLICT');
  expect(await whole()).toEqual(before);
});

test('a second person must approve where the project asks for it', async () => {
  const {
    projectId,
    designIds: [old, designId],
  } = await app.stock.specification(at([100, 900], [110, 800]));
  await app.gql(step('releaseDesign', old));
  await app.gql(`mutation { requireApproval(projectId: "${projectId}", required: true) { id } }`);
  const other = await app.member('EDITOR', projectId);

  await app.gql(step('releaseDesign', designId));
  expect((await other.gql(step('withdrawRelease', designId))).release).toBeNull();
  expect(await app.gql(step('releaseDesign', designId))).toMatchObject({
    state: 'CANDIDATE',
    release: { releasedAt: null },
  });
  expect((await app.refusal(step('approveRelease', designId))).code).toBe('FORBIDDEN');
  expect((await app.refusal(rename(designId))).code).toBe('CONFLICT');
  expect((await read(old)).state).toBe('RELEASED');

  expect(await other.gql(step('approveRelease', designId))).toMatchObject({
    state: 'RELEASED',
    release: { approvedBy: { id: other.userId } },
  });
  expect((await read(old)).state).toBe('SUPERSEDED');
  expect(await actionsIn(projectId)).toEqual(
    expect.arrayContaining(['APPROVAL_RULE_CHANGED', 'RELEASE_REQUESTED', 'RELEASE_WITHDRAWN']),
  );
});

test('of releases at the same moment one stays in force, unless they are to stand side by side', async () => {
  const { designIds } = await app.stock.specification(at([1, 9], [2, 8], [3, 7], [4, 6], [5, 5]));
  const inForce = async () =>
    (await Promise.all(designIds.map((id) => read(id)))).filter(({ state }) => state === 'RELEASED');
  await Promise.all(designIds.slice(1).map((id) => app.gql(step('releaseDesign', id))));
  expect(await inForce()).toHaveLength(1);
  await app.gql(step('releaseDesign', designIds[0], 'supersede: false'));
  expect(await inForce()).toHaveLength(2);
});

test('a design that breaks a limit is released only with a reason', async () => {
  const [id] = (await app.stock.specification([{ feasible: false }])).designIds;
  expect(await app.refusal(step('releaseDesign', id))).toMatchObject({ code: 'BAD_USER_INPUT', field: 'note' });
  expect((await app.gql(step('releaseDesign', id, 'note: "The customer agrees"'))).state).toBe('RELEASED');
});

test('revisions know their parent, and are numbered in their family even when saved at once', async () => {
  const [original] = (await app.stock.specification([{}])).designIds;
  const second = await revise(original);
  expect(second).toMatchObject({
    revision: 2,
    parent: { id: original },
    revisedBy: { id: app.userId },
    state: 'CANDIDATE',
  });
  const later = await Promise.all([original, second.id, second.id].map((id) => revise(id)));
  expect(later.map(({ revision }) => revision).sort()).toEqual([3, 4, 5]);
  expect(idsOf((await read(original)).revisions)).toEqual([
    original,
    second.id,
    ...idsOf(later.toSorted((a, b) => a.revision - b.revision)),
  ]);
});

test('a revision in another project does not show its parent to who cannot see that', async () => {
  const [hidden, open] = [await app.stock.specification([{}]), await app.stock.specification()];
  const { id } = await revise(hidden.designIds[0], open.id);
  expect(await read(id, await app.member('VIEWER', open.projectId))).toMatchObject({
    revision: 2,
    parent: null,
    revisions: [{ id }],
  });
  expect(idsOf((await read(hidden.designIds[0], await app.member('VIEWER', hidden.projectId))).revisions)).toEqual(
    hidden.designIds,
  );
});

describe('trying a design', () => {
  const TRY = `query ($designId: ID!, $specificationId: ID, $values: [FieldTextInput!], $changes: WindingChangesInput, $rebalance: Boolean) {
    tryDesign(designId: $designId, specificationId: $specificationId, values: $values, changes: $changes, rebalance: $rebalance) {
      problem sheet { massKg lossW inductanceErrorPercent innerDiameterMm set { layout } } } }`;
  let designId;
  beforeAll(async () => ([designId] = (await app.stock.specification([{}])).designIds));
  const tried = async (variables) => (await app.gql(TRY, { designId, ...variables })).sheet;
  const typed = (path, text) => tried({ values: [{ path, text }] });

  test('takes another specification, or single requirements with what follows from them', async () => {
    const stacked = await app.specify({ rating: PAPER_RATING, arrangement: { layout: 'STACKED' } });
    expect((await tried({ specificationId: stacked })).set).toEqual({ layout: 'STACKED' });
    const doubled = `${(2 * TABLE_3_SHEET.requirements.rating.currentA) / 1e3} kA`;
    expect((await typed('rating.currentA', doubled)).lossW).toBeCloseTo(4 * TABLE_3_SHEET.lossW, 6);
    expect((await typed('construction.conductor', 'copper')).massKg).toBeCloseTo(
      (TABLE_3_SHEET.massKg * 8890) / 2700,
      6,
    );
    const outsider = await app.member(
      'VIEWER',
      (await app.gql(`{ design(id: "${designId}") { specification { project { id } } } }`)).specification.project.id,
    );
    expect(await outsider.refusal(TRY, { designId, specificationId: stacked })).toMatchObject({
      code: 'NOT_FOUND',
      field: 'specificationId',
    });
  });

  test('finds the turns for another bore', async () => {
    const changes = { innerDiameterMm: 900 };
    expect((await tried({ changes })).inductanceErrorPercent).toBeGreaterThan(10);
    const sheet = await tried({ changes, rebalance: true });
    expect([sheet.innerDiameterMm, Math.abs(sheet.inductanceErrorPercent) < 0.2]).toEqual([900, true]);
  });
});

test('the card of a corrected stack says of each coil what is wound of it', async () => {
  const [single, stack] = [{}, { arrangement: { layout: 'STACKED' } }].map((kind) =>
    app.stock.specification(at([100, 900]), kind),
  );
  const CORRECT = `mutation ($parentId: ID!, $winding: WindingInput!) {
    reviseDesign(parentId: $parentId, winding: $winding, woundMiddleEncapsulations: 2) {
      id woundEncapsulations woundMiddleEncapsulations } }`;
  const of = async (specification) => ({ parentId: (await specification).designIds[0], winding: TABLE_3_WINDING });
  expect((await app.refusal(CORRECT, await of(single))).field).toBe('woundMiddleEncapsulations');

  const { id, ...wound } = await app.gql(CORRECT, await of(stack));
  expect(wound).toEqual({ woundEncapsulations: 0, woundMiddleEncapsulations: 2 });
  const { contentBase64 } = await app.gql(
    `{ exportDocument(designId: "${id}", kind: WINDING_CARD, format: CSV) { contentBase64 } }`,
  );
  const card = Buffer.from(contentBase64, 'base64').toString();
  expect(card.match(/Winding card · (Bottom|Middle)|1 to 2 are already wound/g)).toEqual([
    'Winding card · Bottom',
    'Winding card · Middle',
    '1 to 2 are already wound',
  ]);
});

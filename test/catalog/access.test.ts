// Every query and mutation, as each kind of caller. A new one fails the last test until it is listed here.
import { readFileSync } from 'node:fs';
import { apiSchema } from '../../src/api/schema';
import { packagePath } from '../../src/paths';
import { startApp } from '../support/app';

const RATING = '{ powerKvar: 50, voltageV: 317.5 }';
const WINDING = '{ innerDiameterMm: 800, encapsulations: [{ wireDiameterMm: 3, layers: [{ turns: 80 }] }] }';
const SETTINGS = '{ searchSpace: BALANCED, generations: 1, populationSize: 20 }';
const TABLE = readFileSync(packagePath('examples/paper-table-3.csv')).toString('base64');

/** Give null, an empty list or NOT_FOUND to a non-member. */
const READS = {
  project: '(id: "PROJECT") { id }',
  projects: '{ nodes { id } }',
  specification: '(id: "SPECIFICATION") { id }',
  specifications: '{ nodes { id } }',
  run: '(id: "RUN") { id }',
  design: '(id: "DESIGN") { id }',
  designs: '(filter: { projectIds: ["PROJECT"] }) { nodes { id } }',
  auditTrail: '(projectId: "PROJECT") { nodes { id } }',
  compareChoices: '{ nodes { extraMassKg } }',
  similarDesigns: `(rating: ${RATING}) { distance }`,
  compareDesigns: '(baselineId: "DESIGN", candidateId: "DESIGN") { savedMassKg }',
  exportSheet: '(designId: "DESIGN") { fileName }',
  exportDocument: '(designId: "DESIGN", kind: DATASHEET) { fileName }',
  printedDocument: '(designId: "DESIGN", kind: WINDING_CARD) { footer }',
  exportDesignComparison: '(baselineId: "DESIGN", candidateId: "DESIGN") { fileName }',
  tryDesign: '(designId: "DESIGN") { problem }',
  designOfEqualLoss: '(designId: "DESIGN") { id }',
  customers: '',
  exportFront: '(runId: "RUN") { fileName }',
};
const LIST_EXPORTS = ['exportDesigns', 'exportComparison'];

const WRITES = {
  createSpecification: [
    'EDITOR',
    `(input: { projectId: "PROJECT", name: "x", requirements: { rating: ${RATING} } }) { id }`,
  ],
  specify: [
    'EDITOR',
    '(form: { projectId: "PROJECT", values: [{ path: "rating.currentA", text: "90" }, { path: "rating.voltageV", text: "90" }] }) { run { id } }',
  ],
  updateSpecification: ['EDITOR', '(id: "SPECIFICATION", input: { note: "x" }) { id }'],
  startRun: ['EDITOR', `(specificationId: "SPECIFICATION", settings: ${SETTINGS}) { id }`],
  startRuns: ['EDITOR', `(specificationIds: ["SPECIFICATION"], settings: ${SETTINGS}) { id }`],
  extendRun: ['EDITOR', '(id: "RUN", generations: 1) { id }'],
  updateRun: ['EDITOR', '(id: "RUN", input: { name: "x" }) { id }'],
  cancelRun: ['EDITOR', '(id: "RUN") { id }'],
  addDesign: ['EDITOR', `(specificationId: "SPECIFICATION", winding: ${WINDING}) { id }`],
  updateDesign: ['EDITOR', '(id: "DESIGN", input: { name: "x" }) { id }'],
  selectDesign: ['EDITOR', '(designId: "DESIGN", intent: OTHER) { id }'],
  withdrawSelection: ['EDITOR', '(id: "SELECTION") { id }'],
  importDesigns: [
    'EDITOR',
    `(input: { specificationId: "SPECIFICATION", fileName: "a.csv", contentBase64: "${TABLE}" }) { stored }`,
  ],
  importFiles: [
    'EDITOR',
    `(input: { specificationId: "SPECIFICATION", files: [{ fileName: "a.csv", contentBase64: "${TABLE}" }] }) { files { stored } }`,
  ],
  reviseDesign: ['EDITOR', `(parentId: "DESIGN", winding: ${WINDING}) { id }`],
  releaseDesign: ['EDITOR', '(designId: "DESIGN") { id }'],
  withdrawRelease: ['EDITOR', '(designId: "DESIGN") { id }'],
  approveRelease: ['EDITOR', '(designId: "WAITING") { id }'],
  supersedeDesign: ['EDITOR', '(designId: "WAITING") { id }'],
  evaluateTest: ['EDITOR', '(input: { designId: "DESIGN", serialNumber: "1" }) { modelVersion }', 'query'],
  recordTest: ['EDITOR', '(input: { designId: "DESIGN", serialNumber: "1" }) { id }'],
  importTestRecords: ['EDITOR', `(input: { designId: "DESIGN", contentBase64: "${TABLE}" }) { stored }`],
  withdrawTestRecord: ['EDITOR', '(id: "RECORD") { id }'],
  requireApproval: ['OWNER', '(projectId: "PROJECT", required: false) { id }'],
  updateProject: ['OWNER', '(id: "PROJECT", input: { description: "x" }) { id }'],
  setProjectMember: ['OWNER', '(projectId: "PROJECT", userId: "USER", role: VIEWER) { id }'],
};

const OUTSIDE_PROJECTS = [
  'viewer',
  'users',
  'userNamed',
  'colleagues',
  'inviteUser',
  'invitedName',
  'acceptInvitation',
  'signIn',
  'signOut',
  'changePassword',
  'resetPassword',
  'updateUser',
  'analyzeWinding',
  'rebalanceWinding',
  // These two span projects, and have their own tests of access.
  'calibration',
  'adoptCalibration',
  'resolveRequirements',
  'requirementsForOrder',
  'orderDerivation',
  'formLayout',
  'checkSpecification',
  'checkShopProfile',
  'shop',
  'shops',
  'createShop',
  'reviseShop',
  'updateShop',
  'requirementFields',
  'importMeanings',
  'importTemplates',
  'saveImportTemplate',
  'archiveImportTemplate',
  'createUser',
  'createToken',
  'revokeToken',
  'createProject',
];

let app, ids, outsider;
const members = {};
const fill = (text) => text.replace(/"([A-Z]+)"/g, (_, name) => `"${ids[name]}"`);

beforeAll(async () => {
  app = await startApp({ worker: true });
  const PROJECT = await app.createProject('Confidential');
  const SPECIFICATION = await app.specify({ rating: { powerKvar: 50, voltageV: 317.5 } }, { projectId: PROJECT });
  const RUN = await app.optimize(SPECIFICATION, { searchSpace: 'BALANCED', generations: 3, seed: 1 });
  const [DESIGN, WAITING] = (await app.gql(`{ run(id: "${RUN}") { front { id } } }`)).front.map(({ id }) => id);
  const { id: RECORD } = await app.gql(`mutation {
    recordTest(input: { designId: "${DESIGN}", serialNumber: "0" }) { id }
    updateSpecification(id: "${SPECIFICATION}", input: { customer: "Confidential" }) { id }
    requireApproval(projectId: "${PROJECT}", required: true) { id }
    releaseDesign(designId: "${WAITING}") { id } }`);
  const SELECTION = (await app.gql(`mutation { selectDesign(designId: "${DESIGN}", intent: OTHER) { id } }`)).id;
  ids = { PROJECT, SPECIFICATION, RUN, DESIGN, WAITING, RECORD, SELECTION, USER: (await app.createUser()).userId };
  for (const role of ['VIEWER', 'EDITOR', 'OWNER']) {
    members[role] = await app.createUser();
    await app.setMember(PROJECT, members[role].userId, role);
  }
  outsider = await app.createUser();
});
afterAll(() => app.stop());

test.each(Object.entries(READS))('%s shows a viewer what it hides from a non-member', async (field, rest) => {
  const shows = async (client) => {
    const { data, errors } = await client.raw(fill(`{ ${field} ${rest} }`));
    if (errors) return errors[0].extensions.code === 'NOT_FOUND' ? false : errors;
    return data[field] !== null && (data[field].nodes ?? data[field]).length !== 0;
  };
  expect([await shows(members.VIEWER), await shows(outsider)]).toEqual([true, false]);
});

test.each(LIST_EXPORTS)('%s holds only what the caller can see', async (field) => {
  const text = async (client) =>
    Buffer.from((await client.gql(`{ ${field}(format: CSV) { contentBase64 } }`)).contentBase64, 'base64').toString();
  expect(await text(members.VIEWER)).toContain('Confidential');
  expect(await text(outsider)).not.toContain('Confidential');
});

test.each(Object.entries(WRITES))('%s needs its role', async (field, [role, rest, operation = 'mutation']) => {
  const mutation = fill(`${operation} { ${field} ${rest} }`);
  // Owning another project must give nothing in this one.
  await outsider.createProject();
  expect(await outsider.refusal(mutation)).toMatchObject({ code: 'NOT_FOUND' });
  expect(await members[role === 'OWNER' ? 'EDITOR' : 'VIEWER'].refusal(mutation)).toMatchObject({ code: 'FORBIDDEN' });
  expect((await members[role].raw(mutation)).errors).toBeUndefined();
});

test('a viewer follows a run, and a non-member cannot', async () => {
  expect((await members.VIEWER.follow(ids.RUN)).at(-1).status).toBe('COMPLETED');
  await expect(outsider.follow(ids.RUN)).rejects.toMatchObject([{ extensions: { code: 'NOT_FOUND' } }]);
});

test('no query or mutation is left out here', () => {
  const served = Object.keys({
    ...apiSchema().getQueryType().getFields(),
    ...apiSchema().getMutationType().getFields(),
  });
  expect(served.sort()).toEqual([...Object.keys({ ...READS, ...WRITES }), ...LIST_EXPORTS, ...OUTSIDE_PROJECTS].sort());
});

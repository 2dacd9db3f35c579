import { getNamedType, isLeafType, isNonNullType } from 'graphql';
import { apiSchema } from '../../../src/api/schema';
import { at } from '../../support/library';
import { TABLE_3_WINDING } from '../../support/paper';
import { SELECT, startLibrary, WITHDRAW } from './support';

let app, own, hidden, viewer, secrets;
beforeAll(async () => {
  app = await startLibrary();
  const projectId = await app.stock.project('secret project');
  hidden = await app.stock.specification([{ massKg: 7, lossW: 7, name: 'secret design' }], {
    projectId,
    name: 'secret specification',
  });
  const hiddenRun = await app.stock.run(hidden.id, at([6, 8]));
  const outsider = await app.member('EDITOR', projectId);
  const selection = { designId: hidden.designIds[0], intent: 'LOSS_SAVING', note: 'secret reason' };
  hidden.selectionId = (await outsider.gql(SELECT, selection)).id;

  own = await app.stock.specification(at([100, 900]));
  const historySeeds = [hidden, own].map(({ designIds }) => ({ designId: designIds[0] }));
  own.run = await app.stock.run(own.id, at([90, 1000]), { historySeeds });
  own.selectionId = await app.select(own.run.designIds[0], 'MATERIAL_SAVING');
  viewer = await app.member('VIEWER', own.projectId);
  const ids = [projectId, hidden.id, hiddenRun.id, ...hidden.designIds, ...hiddenRun.designIds, hidden.selectionId];
  secrets = new RegExp(['secret', outsider.userId, ...ids].join('|'));
});
afterAll(() => app.stop());

/** The ids and names of a type, and every link that needs no argument, to this depth. */
function everything(type, depth) {
  const leadsToRows = (target) =>
    !isLeafType(target) && ['id', 'nodes', 'user'].some((name) => target.getFields()[name]);
  const parts = Object.values(type.getFields()).flatMap(({ name, args, type: fieldType }) => {
    const target = getNamedType(fieldType);
    if (['id', 'name', 'note'].includes(name)) return [name];
    const needsArgument = args.some((arg) => isNonNullType(arg.type) && arg.defaultValue === undefined);
    if (needsArgument || depth === 0 || !leadsToRows(target)) return [];
    const page = args.some((arg) => arg.name === 'first') ? '(first: 5)' : '';
    return [`${name}${page} { ${everything(target, depth - 1)} }`];
  });
  return ['__typename', ...parts].join(' ');
}

const within = (typeName, depth) => everything(apiSchema().getType(typeName), depth);

test.each([
  ['designs', () => `designs(first: 5) { nodes { ${within('Design', 2)} } }`],
  ['specifications', () => `specifications(first: 2) { nodes { ${within('Specification', 2)} } }`],
  ['compareChoices', () => `compareChoices(first: 2) { nodes { ${within('ChoiceComparison', 2)} } }`],
  [
    'similarDesigns',
    () => `similarDesigns(rating: { powerKvar: 50, voltageV: 317.5 }, first: 5) { ${within('SimilarDesign', 3)} }`,
  ],
])('no field under %s leads into another project', async (_name, selection) => {
  const query = `{ ${selection()} }`;
  expect(JSON.stringify(await app.gql(query))).toMatch(secrets);
  const seen = JSON.stringify(await viewer.gql(query));
  expect(seen).toContain(own.id);
  expect(seen).not.toMatch(secrets);
});

test('a run shows only the seeds that the caller can see', async () => {
  const query = 'query ($id: ID!) { run(id: $id) { seedDesigns { id } } }';
  expect((await app.gql(query, own.run)).seedDesigns).toHaveLength(2);
  expect((await viewer.gql(query, own.run)).seedDesigns).toEqual([{ id: own.designIds[0] }]);
});

test('counts and totals hold nothing of another project, whatever the filter names', async () => {
  const query = `query ($designs: DesignFilter, $specifications: SpecificationFilter) {
    designs(filter: $designs) { totalCount }
    specifications(filter: $specifications) { totalCount }
    compareChoices(filter: $specifications) { totalCount totals { materialSavingMassKg } } }`;
  const counts = async (designs, specifications = designs) => {
    const { data } = await viewer.raw(query, { designs, specifications });
    const { totalCount, totals } = data.compareChoices;
    return [data.designs.totalCount, data.specifications.totalCount, totalCount, totals.materialSavingMassKg];
  };
  expect(await counts(null)).toEqual([2, 1, 1, 90]);
  expect(await counts({ text: 'secret', includeArchived: true })).toEqual([0, 0, 0, 0]);
  expect(await counts({ specificationIds: [hidden.id] }, { projectIds: [hidden.projectId] })).toEqual([0, 0, 0, 0]);
});

test('another project’s design is refused just as one that does not exist', async () => {
  const compare = 'query ($a: ID!, $b: ID!) { compareDesigns(baselineId: $a, candidateId: $b) { savedMassKg } }';
  const answers = (id) =>
    Promise.all([
      viewer.gql('query ($id: ID!) { design(id: $id) { id } }', { id }),
      viewer.refusal(compare, { a: id, b: own.designIds[0] }),
      viewer.refusal(compare, { a: own.designIds[0], b: id }),
    ]);
  const refused = await answers(hidden.designIds[0]);
  expect(refused).toMatchObject([null, { code: 'NOT_FOUND', field: 'baselineId' }, { field: 'candidateId' }]);
  expect(refused).toEqual(await answers(crypto.randomUUID()));
});

test.each([
  ['selectDesign', ({ designIds }) => [SELECT, { designId: designIds[0], intent: 'OTHER' }]],
  ['withdrawSelection', ({ selectionId }) => [WITHDRAW, { id: selectionId }]],
  [
    'updateDesign',
    ({ designIds }) => [
      'mutation ($id: ID!) { updateDesign(id: $id, input: { note: "x" }) { id } }',
      { id: designIds[0] },
    ],
  ],
  [
    'addDesign',
    ({ id }) => [
      'mutation ($id: ID!, $winding: WindingInput!) { addDesign(specificationId: $id, winding: $winding) { id } }',
      { id, winding: TABLE_3_WINDING },
    ],
  ],
])('%s needs an editor of the project', async (_name, request) => {
  expect((await viewer.refusal(...request(own))).code).toBe('FORBIDDEN');
  expect((await viewer.refusal(...request(hidden))).code).toBe('NOT_FOUND');
});

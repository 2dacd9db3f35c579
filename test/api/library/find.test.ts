import { encodeCursor } from '../../../src/catalog/paging';
import { at, frontOf } from '../../support/library';
import { idsOf, startLibrary } from './support';

const DESIGNS = `query ($filter: DesignFilter, $orderBy: DesignOrder! = LIGHTEST, $first: Int! = 50, $after: String) {
  designs(filter: $filter, orderBy: $orderBy, first: $first, after: $after) {
    nodes { id massKg } totalCount pageInfo { hasNextPage endCursor } } }`;
const SPECIFICATIONS = `query ($filter: SpecificationFilter, $first: Int! = 50, $after: String) {
  specifications(filter: $filter, first: $first, after: $after) {
    nodes { id } totalCount pageInfo { hasNextPage endCursor } } }`;

let app;
beforeAll(async () => (app = await startLibrary()));
afterAll(() => app.stop());

/** The masses of what a filter finds. Within a test, a design's mass is its name. */
async function masses(filter, client = app) {
  const { nodes, totalCount } = await client.gql(DESIGNS, { filter });
  expect(totalCount).toBe(nodes.length);
  return nodes.map(({ massKg }) => massKg);
}

describe('filters', () => {
  let reader, north, south, small, large;
  beforeAll(async () => {
    north = await app.stock.project('North Yard', 'Tender for the harbor');
    south = await app.stock.project('华南变电站');
    small = await app.stock.specification(
      [
        { massKg: 1, lossW: 900, outerDiameterMm: 500, heightMm: 200, name: 'ÄLTERE Größe' },
        { massKg: 2, lossW: 800, outerDiameterMm: 600, heightMm: 300, origin: 'IMPORTED', note: '100% a_b c\\d' },
        { massKg: 3, lossW: 700, outerDiameterMm: 700, heightMm: 400, feasible: false, note: "100 axb O'Neil" },
      ],
      { projectId: north, name: 'Filter coil', rating: { inductanceMh: 2, currentA: 100 } },
    );
    const rating = { inductanceMh: 10, currentA: 400, frequencyHz: 60 };
    large = await app.stock.specification([], { projectId: south, name: 'ＣＫ１０', note: '串联电抗器', rating });
    const run = await app.stock.run(large.id, at([4, 600], [5, 500], [6, 400]));
    await app.gql('mutation ($id: ID!) { updateRun(id: $id, input: { name: "Second Try" }) { id } }', run);
    await app.stock.add(large.id, at([7, 450]));
    await app.select(run.designIds[0], 'MATERIAL_SAVING', '节材方案');
    await app.select(run.designIds[2], 'LOSS_SAVING');
    await app.withdraw(await app.select(run.designIds[1], 'LOSS_SAVING', 'Mistaken'));
    const date = `UPDATE designs SET created_at = '2020-06-01T00:00:00Z' WHERE id = $1`;
    await app.database.pool.query(date, [small.designIds[0]]);
    await app.database.pool.query(`UPDATE design_summaries SET min_created_at = '2020-06-01T00:00:00Z'`);
    reader = await app.member('VIEWER', north, south);
  });

  test.each([
    [null, [1, 2, 3, 4, 5, 6, 7]],
    [{ massKg: {}, rating: { voltageV: null }, text: '  ', selected: null }, [1, 2, 3, 4, 5, 6, 7]],
    [{ rating: { inductanceMh: { min: 2, max: 2 } } }, [1, 2, 3]],
    [{ rating: { currentA: { min: 101 } } }, [4, 5, 6, 7]],
    [{ rating: { voltageV: { max: 63 } } }, [1, 2, 3]],
    [{ rating: { powerKvar: { min: 600, max: 610 } } }, [4, 5, 6, 7]],
    [{ rating: { frequencyHz: { min: 60 }, currentA: { max: 100 } } }, []],
    [{ massKg: { min: 3, max: 5 } }, [3, 4, 5]],
    [{ lossW: { max: 450 } }, [6, 7]],
    [{ outerDiameterMm: { min: 550, max: 700 } }, [2, 3]],
    [{ heightMm: { max: 200 } }, [1]],
    [{ createdAt: { min: '2020-06-01T08:00:00+08:00', max: '2020-06-01T00:00:00Z' } }, [1]],
    [{ createdAt: { min: '2020-06-01T00:00:00.001Z' } }, [2, 3, 4, 5, 6, 7]],
    [{ createdAt: { min: '0000-01-01T00:00:00Z', max: '9999-12-31T23:59:59Z' } }, [1, 2, 3, 4, 5, 6, 7]],
    [{ massKg: { min: -1e308, max: 1e308 }, lossW: { min: 5e-324 } }, [1, 2, 3, 4, 5, 6, 7]],
    [{ origin: 'RUN' }, [4, 5, 6]],
    [{ origin: 'ADDED' }, [1, 3, 7]],
    [{ origin: 'IMPORTED' }, [2]],
    [{ feasible: false }, [3]],
    [{ feasible: true, origin: 'ADDED' }, [1, 7]],
    [{ selected: true }, [4, 6]],
    [{ selected: false }, [1, 2, 3, 5, 7]],
    [{ intent: 'LOSS_SAVING' }, [6]],
    [{ intent: 'LOSS_SAVING', selected: false }, [1, 2, 3, 4, 5, 7]],
    [{ projectIds: [] }, []],
    [{ specificationIds: [] }, []],
  ])('%j finds %j', async (filter, expected) => {
    expect(await masses(filter, reader)).toEqual(expected);
  });

  test('projects and specifications are named by id, in either letter case', async () => {
    expect(await masses({ projectIds: [north.toUpperCase()] })).toEqual([1, 2, 3]);
    expect(await masses({ specificationIds: [large.id], lossW: { min: 500 } })).toEqual([4, 5]);
    expect(await masses({ specificationIds: [large.id], projectIds: [north] })).toEqual([]);
  });

  test.each([
    ['a project’s name', 'nORTH yard', [1, 2, 3]],
    ['a project’s description', 'HARBOR', [1, 2, 3]],
    ['a specification’s name', 'COIL', [1, 2, 3]],
    ['a run’s name', 'second try', [4, 5, 6]],
    ['part of a Chinese name', '变电', [4, 5, 6, 7]],
    ['one Chinese character of a note', '抗', [4, 5, 6, 7]],
    ['full-width letters', 'ck10', [4, 5, 6, 7]],
    ['letter case beyond ASCII', 'ältere GRÖSSE', [1]],
    ['a selection’s note', '节材', [4]],
    ['no withdrawn selection’s note', 'mistaken', []],
    ['% as itself', '100%', [2]],
    ['_ as itself', 'a_b', [2]],
    ['\\ as itself', '\\', [2]],
    ['a quote as itself', "o'n", [3]],
    ['no pattern', '.*', []],
  ])('text finds %s', async (_what, text, expected) => {
    expect(await masses({ text }, reader)).toEqual(expected);
  });

  test('specifications are found by rating and text, and paged newest first', async () => {
    const found = async (filter) => idsOf((await reader.gql(SPECIFICATIONS, { filter })).nodes);
    expect(await found({ text: '串联' })).toEqual([large.id]);
    expect(await found({ text: 'north' })).toEqual([small.id]);
    expect(await found({ text: '%' })).toEqual([]);
    expect(await found({ rating: { frequencyHz: { max: 50 } } })).toEqual([small.id]);

    const page = await reader.gql(SPECIFICATIONS, { first: 1 });
    expect(page).toMatchObject({ nodes: [{ id: large.id }], totalCount: 2, pageInfo: { hasNextPage: true } });
    const next = await reader.gql(SPECIFICATIONS, { first: 1, after: page.pageInfo.endCursor });
    expect(next).toMatchObject({ nodes: [{ id: small.id }], totalCount: 2, pageInfo: { hasNextPage: false } });
  });
});

test('text search follows a design’s new name and note', async () => {
  const { projectId, designIds } = await app.stock.specification([{ massKg: 1, name: 'Draft', note: 'Kept' }]);
  const update = (input) =>
    app.gql('mutation ($id: ID!, $input: UpdateDesignInput!) { updateDesign(id: $id, input: $input) { name note } }', {
      id: designIds[0],
      input,
    });
  const finds = async (text) => (await masses({ projectIds: [projectId], text })).length === 1;

  expect(await update({ name: 'Final' })).toEqual({ name: 'Final', note: 'Kept' });
  expect(await Promise.all(['draft', 'final', 'kept'].map(finds))).toEqual([false, true, true]);
  expect(await update({ name: null, note: null })).toEqual({ name: null, note: null });
  expect(await finds('final')).toBe(false);
});

test('what is archived is found only when asked for', async () => {
  const [first, second] = [await app.stock.specification(at([1, 1])), await app.stock.specification(at([2, 1]))];
  await app.archiveProject(first.projectId);
  await app.archiveSpecification(second.id);
  const projectIds = [first.projectId, second.projectId];
  expect(await masses({ projectIds })).toEqual([]);
  expect(await masses({ projectIds, includeArchived: true })).toEqual([1, 2]);
});

test.each([
  [{ filter: { massKg: { min: 2, max: 1 } } }, 'BAD_USER_INPUT', 'filter.massKg'],
  [{ filter: { rating: { powerKvar: { min: 2, max: 1 } } } }, 'BAD_USER_INPUT', 'filter.rating.powerKvar'],
  [{ filter: { projectIds: ['1 OR 1=1'] } }, 'BAD_USER_INPUT', 'filter.projectIds'],
  [{ filter: { projectIds: Array(1001).fill(crypto.randomUUID()) } }, 'LIMIT_EXCEEDED', 'filter.projectIds'],
  [{ filter: { text: 'a\0' } }, 'BAD_USER_INPUT', 'filter.text'],
  [{ filter: { text: 'a'.repeat(201) } }, 'LIMIT_EXCEEDED', 'filter.text'],
  [{ first: -1 }, 'BAD_USER_INPUT', 'first'],
  [{ first: 501 }, 'LIMIT_EXCEEDED', 'first'],
])('bad input %# is refused by name', async (variables, code, field) => {
  expect(await app.refusal(DESIGNS, variables)).toMatchObject({ code, field });
});

describe('cursors', () => {
  const id = crypto.randomUUID();

  test.each([
    ['empty', 'LIGHTEST', ''],
    ['no JSON', 'LIGHTEST', '不是'],
    ['of another order', 'LIGHTEST', encodeCursor('designs LOWEST_LOSS', [1, id])],
    ['of another list', 'NEWEST', encodeCursor('choices', id)],
    ['with text for a figure', 'LIGHTEST', encodeCursor('designs LIGHTEST', ['1); --', id])],
    ['with no id', 'LIGHTEST', encodeCursor('designs LIGHTEST', [1, 'x'])],
    ['with an endless figure', 'LIGHTEST', Buffer.from(`["designs LIGHTEST",[1e999,"${id}"]]`).toString('base64url')],
    ['with a time past all dates', 'NEWEST', encodeCursor('designs NEWEST', [9e15, id])],
  ])('one that is %s is refused', async (_what, orderBy, after) => {
    expect(await app.refusal(DESIGNS, { orderBy, after })).toMatchObject({ code: 'BAD_USER_INPUT', field: 'after' });
  });

  test('a made-up place in the order gives nothing outside the filter or the caller’s projects', async () => {
    const own = await app.stock.specification(frontOf(5));
    await app.stock.specification(frontOf(5));
    const user = await app.member('VIEWER', own.projectId);
    for (const [orderBy, key] of [
      ['LIGHTEST', -1e308],
      ['NEWEST', 8.64e15],
    ]) {
      const after = encodeCursor(`designs ${orderBy}`, [key, id]);
      const { nodes } = await user.gql(DESIGNS, { filter: { massKg: { min: 53 } }, orderBy, after });
      expect(idsOf(nodes).toSorted()).toEqual(own.designIds.slice(3));
    }
  });

  test('a page of no rows still tells whether there are any', async () => {
    const { projectId } = await app.stock.specification(frontOf(2));
    const page = await app.gql(DESIGNS, { filter: { projectIds: [projectId] }, first: 0 });
    expect(page).toEqual({ nodes: [], totalCount: 2, pageInfo: { hasNextPage: true, endCursor: null } });
  });
});

// The filters and orders that go by what people did with a design, and by its order.
import { at } from '../../support/library';
import { PAPER_RATING } from '../../support/paper';
import { idsOf, startLibrary } from './support';

const SEARCH = `query ($filter: DesignFilter, $orderBy: DesignOrder, $reverse: Boolean, $first: Int, $after: String) {
  designs(filter: $filter, orderBy: $orderBy, reverse: $reverse, first: $first, after: $after) {
    totalCount pageInfo { hasNextPage endCursor } nodes { name } } }`;

let app;
const ids = {};
const act = (name, design) => app.gql(`mutation { ${name}(designId: "${ids[design]}") { id } }`);
const build = (designId) =>
  app.gql(`mutation { recordTest(input: { designId: "${designId}", serialNumber: "1" }) { id } }`);

beforeAll(async () => {
  app = await startLibrary();
  const orders = [
    [
      { customer: 'Zeta', kind: 'SERIES', systemVoltageKv: 10 },
      { a: [700, 30], b: [900, 10], c: [800, 20] },
    ],
    [{}, { d: [650, null], e: [950, null] }],
    [
      { customer: 'acme', kind: 'SHUNT', systemVoltageKv: 35 },
      { f: [600, 15], g: [1000, 40] },
    ],
    [{ customer: 'ACME', kind: 'FILTER', systemVoltageKv: 6 }, { h: [750, 5] }],
  ];
  for (const [data, designs] of orders) {
    const { id } = await app.stock.specification();
    await app.database.prisma.specification.update({ where: { id }, data });
    for (const [name, [innerDiameterMm, worksCost]] of Object.entries(designs)) {
      [ids[name]] = await app.stock.add(id, [
        { name, innerDiameterMm, worksCost, origin: name === 'd' ? 'IMPORTED' : 'ADDED' },
      ]);
    }
  }
  for (const name of 'adf') await app.select(ids[name], 'OTHER');
  await app.withdraw(await app.select(ids.e, 'OTHER'));
  for (const name of 'ab') await act('releaseDesign', name);
  await build(ids.g);
});
afterAll(() => app.stop());

async function found(variables, first = 50) {
  let [names, after] = ['', null];
  for (;;) {
    const { nodes, pageInfo, totalCount } = await app.gql(SEARCH, { ...variables, first, after });
    names += nodes.map(({ name }) => name).join('');
    after = pageInfo.endCursor;
    if (pageInfo.hasNextPage) continue;
    expect(totalCount).toBe(names.length);
    return names;
  }
}

test.each([
  [{}, 'hgfedcba'],
  [{ notable: true }, 'gfdba'],
  [{ notable: false }, 'hec'],
  [{ states: ['SELECTED'] }, 'fd'],
  [{ states: ['RELEASED', 'CANDIDATE'] }, 'hgecb'],
  [{ states: ['SUPERSEDED'] }, 'a'],
  [{ states: [] }, ''],
  [{ built: true }, 'g'],
  [{ awaitingApproval: true }, ''],
  [{ customer: ' Acme' }, 'hgf'],
  [{ kind: 'SERIES', notable: true }, 'ba'],
  [{ systemVoltageKv: { min: 10 } }, 'gfcba'],
  [{ innerDiameterMm: { min: 700, max: 800 } }, 'hca'],
  [{ worksCost: { max: 15 } }, 'hfb'],
])('%j finds %s', async (filter, names) => expect(await found({ filter })).toBe(names));

test.each([
  ['NEWEST', 'hgfedcba', 'abcdefgh'],
  ['SMALLEST_BORE', 'fdahcbeg', 'gebchadf'],
  ['LOWEST_WORKS_COST', 'hbfcaged', 'gacfbhed'],
  ['STATE', 'bfdahgec', 'ceghadfb'],
  ['CUSTOMER', 'fghabced', 'cbahgfed'],
  ['KIND', 'habcfged', 'gfcbahed'],
  ['SYSTEM_VOLTAGE', 'habcfged', 'gfcbahed'],
])('%s gives %s in pages of any size, and reversed %s', async (orderBy, names, reversed) => {
  for (const first of [1, 3]) {
    expect([await found({ orderBy }, first), await found({ orderBy, reverse: true }, first)]).toEqual([
      names,
      reversed,
    ]);
  }
  expect(await found({ orderBy, filter: { notable: true } }, 2)).toBe(names.replace(/[hec]/g, ''));
});

test('customers are listed once', async () => {
  expect((await app.gql('{ customers }')).map((name) => name.toLowerCase())).toEqual(['acme', 'zeta']);
});

test('similar designs can begin with built ones, and leave out a far-off size', async () => {
  const rated = (currentA) => app.stock.specification(at([1, 2], [2, 1]), { rating: { inductanceMh: 500, currentA } });
  const [same, near, far] = [await rated(10), await rated(13), await rated(200)];
  await Promise.all([near, far].map(({ designIds }) => build(designIds[1])));
  const similar = async (more) =>
    (await app.gql(`{ similarDesigns(rating: { inductanceMh: 500, currentA: 10 }, ${more}) { design { id } } }`)).map(
      ({ design }) => design.id,
    );
  expect((await similar('first: 6')).slice(4).sort()).toEqual(far.designIds);
  const preferred = await similar('preferBuilt: true, maxDistance: 0.7');
  expect([preferred[0], preferred.slice(1, 3).sort(), preferred.slice(3)]).toEqual([
    near.designIds[1],
    same.designIds,
    [near.designIds[0]],
  ]);
});

test('an old design is matched with the lightest of its rating that has no more loss', async () => {
  const rating = { ...PAPER_RATING, frequencyHz: 60, inductanceMh: undefined };
  const old = await app.stock.specification(at([200, 850], [200, 500]), { rating });
  const matches = async () =>
    Promise.all(old.designIds.map((id) => app.gql(`{ designOfEqualLoss(designId: "${id}") { id } }`)));
  expect(await matches()).toEqual([null, null]);
  const { designIds } = await app.stock.run(
    (await app.stock.specification([], { rating })).id,
    at([90, 900], [100, 840], [120, 700]),
  );
  expect(idsOf(await matches())).toEqual(designIds.slice(1));
});

test('an old design is matched with one of its own metal and layout before a lighter one', async () => {
  const rating = { inductanceMh: 33, currentA: 77 };
  const kinds = [{}, { construction: { conductor: 'COPPER' } }, { arrangement: { layout: 'STACKED' } }];
  const [oldIds, foundIds] = [[], []];
  for (const [index, kind] of kinds.entries()) {
    oldIds.push(...(await app.stock.specification(at([300, 850]), { rating, ...kind })).designIds);
    const { id } = await app.stock.specification([], { rating, ...kind });
    foundIds.push(...(await app.stock.run(id, at([100 + index, 800]))).designIds);
  }
  const matches = await Promise.all(oldIds.map((id) => app.gql(`{ designOfEqualLoss(designId: "${id}") { id } }`)));
  expect(idsOf(matches)).toEqual(foundIds);
});

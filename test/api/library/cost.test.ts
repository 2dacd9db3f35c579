import { Client } from 'pg';
import { frontOf } from '../../support/library';
import { startLibrary } from './support';

const SHEET = `sheet {
  modelVersion massKg lossW inductanceMh innerDiameterMm outerDiameterMm heightMm violations { limit allowed actual message }
  encapsulations { wireDiameterMm strands temperatureRiseK
    layers { turns meanDiameterMm heightMm currentA currentDensityAPerMm2 resistiveVoltageV } } }`;
const DESIGN = `id sheet { massKg } run { id } selections { selectedBy { name } design { id } }
  specification { project { name } }`;

let app;
beforeAll(async () => {
  app = await startLibrary();
  for (let index = 1; index <= 25; index++) {
    const { id } = await app.stock.specification([], { rating: { inductanceMh: 10 + index / 100, currentA: 100 } });
    const { designIds } = await app.stock.run(id, frontOf(2));
    for (const designId of designIds) await app.select(designId, 'OTHER');
  }
});
afterAll(() => app.stop());

/** The SQL that reaches PostgreSQL for one request, without those that open a connection or keep one alive. */
async function statementsOf(query, variables?) {
  const spy = jest.spyOn(Client.prototype, 'query');
  try {
    await app.gql(query, variables);
    return spy.mock.calls
      .map(([statement]) => statement.text ?? statement)
      .filter((text) => !/^\s*SET |pg_backend_pid\(\)|^SELECT 1$/.test(text));
  } finally {
    spy.mockRestore();
  }
}

test.each([
  ['designs', `designs(first: $first) { nodes { ${DESIGN} } }`],
  [
    'filtered designs',
    `designs(first: $first, orderBy: LIGHTEST, filter: { lossW: { min: 2000 } }) { nodes { ${DESIGN} } }`,
  ],
  [
    'similarDesigns',
    `similarDesigns(first: $first, rating: { inductanceMh: 10, currentA: 100 }) { design { ${DESIGN} } }`,
  ],
  [
    'compareChoices',
    `compareChoices(first: $first) { nodes { materialSaving { ${DESIGN} } lossSaving { ${DESIGN} } } }`,
  ],
  [
    'specifications',
    `specifications(first: $first) { nodes {
      bestFront { id } recommendation(intent: COMPROMISE) { id } selections { id } } }`,
  ],
])('a larger page of %s takes no more SQL statements', async (_name, selection) => {
  const counts = [];
  for (const first of [1, 20, 100]) {
    counts.push((await statementsOf(`query ($first: Int!) { ${selection} }`, { first })).length);
  }
  expect(counts[0]).toBeGreaterThan(2);
  expect(counts).toEqual([counts[0], counts[0], counts[0]]);
});

test.each([
  ['designs', 'totalCount'],
  ['specifications', 'totalCount'],
  ['compareChoices', 'totalCount'],
  ['compareChoices', 'totals { savedLossW }'],
])('%s runs the statement for %s only when asked', async (list, field) => {
  const without = await statementsOf(`{ ${list} { pageInfo { hasNextPage } } }`);
  const asked = await statementsOf(`{ ${list} { pageInfo { hasNextPage } ${field} } }`);
  expect(asked).toEqual([...without, expect.stringMatching(/^\s*SELECT\s+(count|coalesce\(sum)\(/)]);
});

test('a full page of designs may have its sheets, but a page of whole fronts may not', async () => {
  expect((await app.gql(`{ designs(first: 500) { totalCount nodes { id ${SHEET} } } }`)).nodes).toHaveLength(50);
  expect((await app.gql(`{ specifications(first: 1) { nodes { bestFront { ${SHEET} } } } }`)).nodes).toHaveLength(1);
  expect((await app.gql('{ specifications(first: 100) { nodes { bestFront { massKg lossW } } } }')).nodes).toHaveLength(
    25,
  );
  const refused = await app.refusal('{ specifications(first: 100) { nodes { bestFront { sheet { massKg } } } } }');
  expect(refused).toMatchObject({ code: 'LIMIT_EXCEEDED', field: 'query' });
});

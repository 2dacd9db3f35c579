import { at } from '../../support/library';
import { PAPER_RATING, TABLE_3_WINDING } from '../../support/paper';
import { idsOf, PRICES, SELECT, startLibrary, WITHDRAW } from './support';

const ADD = `mutation ($id: ID!, $winding: WindingInput!, $name: String) {
  addDesign(specificationId: $id, winding: $winding, name: $name) {
    id name origin feasible run { id } massKg lossW massKgPerKvar lossWPerKvar specification { rating { powerKvar } }
    sheet { massKg lossW violations { limit } } } }`;

let app;
beforeAll(async () => (app = await startLibrary()));
afterAll(() => app.stop());

const bestFront = async (id) =>
  idsOf((await app.gql('query ($id: ID!) { specification(id: $id) { bestFront { id } } }', { id })).bestFront);

const recommendationOf = (parent) => `query ($id: ID!, $intent: Intent!, $prices: PricesInput) {
  ${parent}(id: $id) { recommendation(intent: $intent, prices: $prices) { massKg } } }`;

async function recommended(parent, id, intent, prices = PRICES) {
  return (await app.gql(recommendationOf(parent), { id, intent, prices })).recommendation?.massKg ?? null;
}

const allFour = (parent, id) =>
  Promise.all(
    ['MATERIAL_SAVING', 'COMPROMISE', 'LOWEST_COST', 'LOSS_SAVING'].map((intent) => recommended(parent, id, intent)),
  );

describe('added designs', () => {
  test('a winding is stored with the figures that its analysis gives', async () => {
    const id = await app.specify({ rating: PAPER_RATING });
    const design = await app.gql(ADD, { id, winding: TABLE_3_WINDING, name: ' As built ' });
    const { massKg, lossW } = await app.gql(
      'query ($rating: RatingInput!, $winding: WindingInput!) { analyzeWinding(requirements: { rating: $rating }, winding: $winding) { massKg lossW } }',
      { rating: PAPER_RATING, winding: TABLE_3_WINDING },
    );
    const { powerKvar } = design.specification.rating;
    expect(design).toMatchObject({
      name: 'As built',
      origin: 'ADDED',
      run: null,
      massKg,
      lossW,
      sheet: { massKg, lossW },
    });
    expect([design.massKgPerKvar, design.lossWPerKvar]).toEqual([massKg / powerKvar, lossW / powerKvar]);
  });

  test('one that breaks a limit is kept and marked, and never recommended', async () => {
    const id = await app.specify({ rating: PAPER_RATING, limits: { maxOuterDiameterMm: 900 } });
    const design = await app.gql(ADD, { id, winding: TABLE_3_WINDING });
    expect(design.feasible).toBe(false);
    expect(design.sheet.violations).toContainEqual({ limit: 'maxOuterDiameterMm' });
    expect(await bestFront(id)).toEqual([]);
    expect(await allFour('specification', id)).toEqual([null, null, null, null]);
  });

  test('a bad winding, a blank name and an archived specification store nothing', async () => {
    const id = await app.specify({ rating: PAPER_RATING });
    const codeOf = async (changes) => (await app.refusal(ADD, { id, winding: TABLE_3_WINDING, ...changes })).code;
    expect(await codeOf({ winding: { innerDiameterMm: 800, encapsulations: [] } })).toBe('BAD_USER_INPUT');
    expect(await codeOf({ name: ' ' })).toBe('BAD_USER_INPUT');
    await app.archiveSpecification(id);
    expect(await codeOf({})).toBe('CONFLICT');
    expect(await app.database.prisma.design.count({ where: { specificationId: id } })).toBe(0);
  });
});

describe('fronts and recommendations', () => {
  test('the best front merges runs and additions, without what is dominated, repeated or infeasible', async () => {
    const { id } = await app.stock.specification();
    const first = await app.stock.run(id, at([10, 900], [20, 700], [40, 400]));
    const second = await app.stock.run(id, at([10, 900], [20, 600], [50, 400]));
    const added = await app.stock.add(id, [...at([30, 500], [35, 800]), { massKg: 1, lossW: 1, feasible: false }]);
    expect(await bestFront(id)).toEqual([first.designIds[0], second.designIds[1], added[0], first.designIds[2]]);
    expect(idsOf((await app.gql('query ($id: ID!) { run(id: $id) { front { id } } }', second)).front)).toEqual(
      second.designIds,
    );
  });

  test('a run recommends from its front, and a specification from its best front', async () => {
    const { id } = await app.stock.specification([...at([45, 3000]), { massKg: 1, lossW: 1, feasible: false }]);
    // At 4 a kg and 0.4 a W these cost 1000, 720, 720, 700 and 880.
    const run = await app.stock.run(id, at([50, 2000], [60, 1200], [70, 1100], [80, 950], [130, 900]));
    expect(await allFour('run', run.id)).toEqual([50, 60, 80, 130]);
    expect(await allFour('specification', id)).toEqual([45, 60, 80, 130]);
    expect(await recommended('run', run.id, 'LOWEST_COST', { aluminumPerKg: 4, lossPerKw: 0 })).toBe(50);
    expect(await recommended('run', run.id, 'LOWEST_COST', { aluminumPerKg: 0, lossPerKw: 400 })).toBe(130);
  });

  test.each([
    ['a front of one', at([5, 5]), 5],
    ['a front of two', at([5, 5], [6, 4]), 5],
    ['a straight front', at([1, 50], [2, 40], [3, 30], [4, 20], [5, 10]), 3],
    ['a concave front', at([1, 50], [2, 48], [4, 35], [5, 10]), 4],
    ['a front whose loss dwarfs its mass', at([1, 9e6], [1.1, 2e6], [1.5, 1.5e6], [2, 1e6]), 1.1],
    ['a front whose mass dwarfs its loss', at([1e6, 2], [1.5e6, 1.5], [2e6, 1.1], [9e6, 1]), 2e6],
  ])('the compromise of %s', async (_what, designs, massKg) => {
    const { id } = await app.stock.specification(designs);
    expect(await recommended('specification', id, 'COMPROMISE')).toBe(massKg);
  });

  test.each([
    [{ intent: 'OTHER' }, 'intent'],
    [{ intent: 'LOWEST_COST' }, 'prices'],
    [{ intent: 'LOWEST_COST', prices: { ...PRICES, lossPerKw: -1 } }, 'prices.lossPerKw'],
    [{ intent: 'LOWEST_COST', prices: { ...PRICES, aluminumPerKg: 1e308 } }, 'prices.aluminumPerKg'],
  ])('%j is refused even while the front is empty', async (variables, field) => {
    const { id } = await app.stock.specification();
    expect(await app.refusal(recommendationOf('specification'), { id, ...variables })).toMatchObject({ field });
  });
});

describe('selections', () => {
  const HISTORY = `query ($id: ID!) { specification(id: $id) {
    standing: selections { id design { selections { id } } }
    history: selections(includeWithdrawn: true) {
      id intent note createdAt selectedBy { id } withdrawnAt withdrawnBy { id } design { id } } } }`;

  test('they keep who, when and why, also once withdrawn', async () => {
    const { id, projectId, designIds } = await app.stock.specification(at([1, 1]));
    const [designId] = designIds;
    const editor = await app.member('EDITOR', projectId);
    const began = new Date().toISOString();
    const first = (await editor.gql(SELECT, { designId, intent: 'MATERIAL_SAVING', note: '节材方案' })).id;
    const second = await app.select(designId, 'OTHER');
    const withdrawal = await app.withdraw(first);
    expect(await editor.gql(WITHDRAW, { id: first })).toEqual(withdrawal);

    const { standing, history } = await app.gql(HISTORY, { id });
    expect(standing).toEqual([{ id: second, design: { selections: [{ id: second }] } }]);
    expect(history).toMatchObject([
      { id: second, note: null, selectedBy: { id: app.userId }, withdrawnAt: null, withdrawnBy: null },
      {
        id: first,
        intent: 'MATERIAL_SAVING',
        note: '节材方案',
        design: { id: designId },
        selectedBy: { id: editor.userId },
        withdrawnBy: { id: app.userId },
      },
    ]);
    const times = [began, history[1].createdAt, history[1].withdrawnAt, new Date().toISOString()];
    expect(times.toSorted()).toEqual(times);
  });

  test('an archived project takes no selection and no withdrawal', async () => {
    const { projectId, designIds } = await app.stock.specification(at([1, 1]));
    const id = await app.select(designIds[0], 'OTHER');
    await app.archiveProject(projectId);
    expect((await app.refusal(SELECT, { designId: designIds[0], intent: 'OTHER' })).code).toBe('CONFLICT');
    expect((await app.refusal(WITHDRAW, { id })).code).toBe('CONFLICT');
  });
});

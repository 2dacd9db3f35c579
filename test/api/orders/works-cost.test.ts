import { startLibrary } from '../library/support';

const prices = {
  conductorPerKg: 4,
  resinPerKg: 7,
  spiderPerKg: 5,
  perEncapsulation: 60,
  perKmWound: 15,
  perWireSize: 40,
};
const designs = (...rows) => rows.map(([worksCost, massKg, lossW]) => ({ worksCost, massKg, lossW }));
/** The cheapest is not the lightest. */
const FRONT = designs([1000, 120, 2000], [1100, 100, 1500], [1500, 200, 1400]);

let app, job, run;
const masses = (list) => list.map(({ massKg }) => massKg);
const change = (id, input) => app.gql(`mutation { updateSpecification(id: "${id}", input: { ${input} }) { id } }`);

beforeAll(async () => {
  app = await startLibrary();
  // The lightest of all, but dear.
  job = await app.stock.specification(designs([1200, 90, 1900]), { prices });
  run = await app.stock.run(job.id, FRONT, { settings: { objective: 'WORKS_COST' } });
  await change(job.id, 'lossPerKw: 1000, quantity: 6');
});
afterAll(() => app.stop());

test.each([
  ['run', 'front'],
  ['specification', 'bestFront'],
])('the front of a %s goes by cost, at the stored prices unless others are given', async (parent, front) => {
  const found = await app.gql(`{ ${parent}(id: "${(parent === 'run' ? run : job).id}") { front: ${front} { massKg }
    lean: recommendation(intent: MATERIAL_SAVING) { massKg }
    stored: recommendation(intent: LOWEST_COST) { massKg lifetimeCost dearer: lifetimeCost(prices: { aluminumPerKg: 5 }) }
    given: recommendation(intent: LOWEST_COST, prices: { lossPerKw: 9000 }) { massKg } } }`);
  expect(masses(found.front)).toEqual([120, 100, 200]);
  expect(masses([found.lean, found.stored, found.given])).toEqual([120, 100, 200]);
  expect(found.stored).toMatchObject({ lifetimeCost: 2600, dearer: 2700 });
});

test('the prices of one job reach no other', async () => {
  const other = await app.stock.specification([{ massKg: 50, lossW: 900 }]);
  const refusal = await app.refusal(
    `{ specification(id: "${other.id}") { recommendation(intent: LOWEST_COST) { id } } }`,
  );
  expect(refusal).toMatchObject({ field: 'prices', message: expect.stringContaining('conductorPerKg, lossPerKw') });
  expect(
    await app.gql(
      `mutation { selectDesign(designId: "${other.designIds[0]}", intent: OTHER) { prices { lossPerKw } } }`,
    ),
  ).toEqual({ prices: null });

  const pair = await app.gql(
    `{ compareDesigns(baselineId: "${other.designIds[0]}", candidateId: "${run.designIds[1]}") { savedFirstCost warnings } }`,
  );
  expect(pair).toEqual({ savedFirstCost: -200, warnings: [expect.stringContaining('the conductor alone')] });
});

test('a selection keeps its prices when those of the specification change', async () => {
  await app.select(run.designIds[1], 'LOWEST_COST');
  await change(job.id, 'lossPerKw: 2000');
  expect(
    await app.gql(
      `{ specification(id: "${job.id}") { selections { prices { conductorPerKg lossPerKw lifetimeCost } } } }`,
    ),
  ).toEqual({
    selections: [{ prices: { conductorPerKg: 4, lossPerKw: 1000, lifetimeCost: 2600 } }],
  });
});

test('a comparison goes by cost, shows the lowest-cost selection, and totals what was chosen by quantity', async () => {
  await app.stock.specification([{ massKg: 10, lossW: 10 }], { projectId: job.projectId });
  const scope = `filter: { projectIds: ["${job.projectId}"] }`;
  const compare = (more) =>
    app.gql(`{ compareChoices(${scope} ${more}) { nodes { lowestCost { massKg } extraCost breakEvenLossPerKw } totals { extraCost
      materialSavingMassKg materialSavingWorksCost lossSavingCoils lowestCostMassKg lowestCostWorksCost } } }`);
  expect(await compare('')).toEqual({
    nodes: [
      { lowestCost: null, extraCost: null, breakEvenLossPerKw: null },
      { lowestCost: { massKg: 100 }, extraCost: 500, breakEvenLossPerKw: expect.closeTo(833.33) },
    ],
    totals: {
      extraCost: null,
      materialSavingMassKg: 130,
      materialSavingWorksCost: null,
      lossSavingCoils: 2,
      lowestCostMassKg: 100,
      lowestCostWorksCost: 1100,
    },
  });
  expect((await compare('byQuantity: true, prices: { conductorPerKg: 5 }')).totals).toMatchObject({
    extraCost: 6 * 580,
    materialSavingMassKg: 730,
  });
  const chosen = await compare('selectedOnly: true, byQuantity: true');
  expect(chosen.nodes).toHaveLength(1);
  expect(chosen.totals).toMatchObject({ materialSavingMassKg: 0, lossSavingCoils: 0, lowestCostWorksCost: 6600 });

  const { contentBase64 } = await app.gql(
    `{ exportComparison(${scope} selectedOnly: true, byQuantity: true, format: CSV) { contentBase64 } }`,
  );
  expect(Buffer.from(contentBase64, 'base64').toString()).toMatch(/Lowest-cost works cost.*Total.*,600,9000,6600,/s);
});

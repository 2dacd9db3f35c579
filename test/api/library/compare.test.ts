import { at } from '../../support/library';
import { PRICES, startLibrary } from './support';

const CHOICES = `query ($filter: SpecificationFilter, $prices: PricesInput, $first: Int! = 50, $after: String) {
  compareChoices(filter: $filter, prices: $prices, first: $first, after: $after) {
    nodes {
      specification { id } materialSaving { massKg } lossSaving { massKg } materialSavingSource lossSavingSource
      extraMassKg savedLossW breakEvenLossPerKw warnings }
    totals {
      materialSavingMassKg materialSavingLossW lossSavingMassKg lossSavingLossW
      extraMassKg savedLossW breakEvenLossPerKw warnings }
    totalCount pageInfo { hasNextPage endCursor } } }`;
const PAIR = `query ($baselineId: ID!, $candidateId: ID!, $prices: PricesInput) {
  compareDesigns(baselineId: $baselineId, candidateId: $candidateId, prices: $prices) {
    savedMassKg savedLossW savedMassPercent savedLossPercent savedCost breakEvenLossPerKw sameLossModel warnings } }`;
const DETAILED = { construction: { lossModel: 'DETAILED' } };
const COPPER = { construction: { conductor: 'COPPER' } };

let app;
beforeAll(async () => (app = await startLibrary()));
afterAll(() => app.stop());

const choices = (specifications, variables = {}) => {
  const filter = { projectIds: specifications.map(({ projectId }) => projectId) };
  return app.gql(CHOICES, { filter, prices: PRICES, ...variables });
};
const rowOf = async (specification, variables?) => (await choices([specification], variables)).nodes[0];

describe('compareChoices', () => {
  test('each side is the latest standing selection, else that end of the best front', async () => {
    const designs = [...at([50, 2000], [60, 1500], [70, 1200], [90, 1000], [50, 2100], [95, 1000])];
    const specification = await app.stock.specification([...designs, { massKg: 1, lossW: 1, feasible: false }]);
    const ends = {
      specification: { id: specification.id },
      materialSaving: { massKg: 50 },
      lossSaving: { massKg: 90 },
      materialSavingSource: 'FRONT_END',
      lossSavingSource: 'FRONT_END',
      extraMassKg: 40,
      savedLossW: 1000,
      breakEvenLossPerKw: 160,
      warnings: [],
    };
    await app.select(specification.designIds[2], 'COMPROMISE');
    expect(await rowOf(specification)).toEqual(ends);
    expect(await rowOf(specification, { prices: null })).toEqual({ ...ends, breakEvenLossPerKw: null });

    const earlier = await app.select(specification.designIds[1], 'MATERIAL_SAVING');
    const later = await app.select(specification.designIds[2], 'MATERIAL_SAVING');
    const sources = { materialSavingSource: 'SELECTION', lossSavingSource: 'FRONT_END' };
    expect(await rowOf(specification)).toMatchObject({ ...sources, extraMassKg: 20, breakEvenLossPerKw: 400 });
    await app.withdraw(later);
    expect(await rowOf(specification)).toMatchObject({ ...sources, extraMassKg: 30, breakEvenLossPerKw: 240 });
    await app.withdraw(earlier);
    expect(await rowOf(specification)).toEqual(ends);
  });

  test.each([
    ['equal', [50, 1000], []],
    ['equal in loss', [60, 1000], []],
    ['equal in mass', [50, 900], []],
    ['dominated', [60, 1100], [/higher loss/]],
    ['dominating', [40, 900], [/heavier/]],
    ['swapped', [40, 1100], [/heavier/, /higher loss/]],
  ])('sides that are %s have no break-even', async (_what, lossSaving, warnings) => {
    const specification = await app.stock.specification(at([50, 1000], lossSaving));
    await app.select(specification.designIds[0], 'MATERIAL_SAVING');
    await app.select(specification.designIds[1], 'LOSS_SAVING');
    const { nodes, totals } = await choices([specification]);
    expect(nodes).toMatchObject([{ breakEvenLossPerKw: null, warnings: warnings.map(expect.stringMatching) }]);
    expect(totals.breakEvenLossPerKw).toBeNull();
  });

  test('designs that break a limit are compared only where people chose both, and with a warning', async () => {
    const specification = await app.stock.specification([{ massKg: 1, lossW: 1, feasible: false }]);
    await app.select(specification.designIds[0], 'MATERIAL_SAVING');
    expect(await choices([specification])).toMatchObject({
      nodes: [],
      totalCount: 0,
      totals: { extraMassKg: 0, savedLossW: 0, breakEvenLossPerKw: null, warnings: [] },
    });
    await app.select(specification.designIds[0], 'LOSS_SAVING');
    const { nodes, totals } = await choices([specification]);
    expect(nodes[0].warnings).toEqual(
      [/material-saving design breaks/, /loss-saving design breaks/].map(expect.stringMatching),
    );
    expect(totals.warnings).toEqual([expect.stringMatching(/breaks a limit in 1 /)]);
  });

  test('totals cover all pages, and say when they mix loss models', async () => {
    const specifications = [
      await app.stock.specification(at([10, 300], [20, 200])),
      await app.stock.specification([]),
      await app.stock.specification(at([100, 3000], [140, 2100])),
    ];
    const page = await choices(specifications, { first: 1 });
    const next = await choices(specifications, { first: 1, after: page.pageInfo.endCursor });
    expect([page, next]).toMatchObject([
      { nodes: [{ extraMassKg: 40 }], totalCount: 2, pageInfo: { hasNextPage: true } },
      { nodes: [{ extraMassKg: 10 }], totalCount: 2, pageInfo: { hasNextPage: false }, totals: page.totals },
    ]);
    expect(page.totals).toEqual({
      materialSavingMassKg: 110,
      materialSavingLossW: 3300,
      lossSavingMassKg: 160,
      lossSavingLossW: 2300,
      extraMassKg: 50,
      savedLossW: 1000,
      breakEvenLossPerKw: 200,
      warnings: [],
    });

    specifications.push(await app.stock.specification(at([1, 1]), DETAILED));
    expect((await choices(specifications)).totals.warnings).toEqual([expect.stringMatching(/different loss models/)]);
  });

  test('one price for two metals is warned of, and an export does not call copper aluminum', async () => {
    const specifications = [
      await app.stock.specification(at([1, 1])),
      await app.stock.specification(at([3, 1]), COPPER),
    ];
    expect((await choices(specifications)).totals.warnings).toEqual([expect.stringMatching(/different metals/)]);
    expect((await choices(specifications, { prices: null })).totals.warnings).toEqual([]);
    expect((await choices(specifications.slice(1))).totals.warnings).toEqual([]);

    const priceHeadings = [];
    for (const { projectId } of specifications) {
      const { contentBase64 } = await app.gql(
        `{ exportComparison(filter: { projectIds: ["${projectId}"] }, format: CSV) { contentBase64 } }`,
      );
      priceHeadings.push(/(\w+) price per kg/.exec(Buffer.from(contentBase64, 'base64').toString())[1]);
    }
    expect(priceHeadings).toEqual(['Aluminum', 'Conductor']);
    for (const list of ['exportComparison', 'exportDesigns']) {
      const filter = `{ projectIds: ${JSON.stringify(specifications.map(({ projectId }) => projectId))} }`;
      const { contentBase64 } = await app.gql(`{ ${list}(filter: ${filter}, format: CSV) { contentBase64 } }`);
      expect(
        Buffer.from(contentBase64, 'base64')
          .toString()
          .match(/COPPER|ALUMINUM/g),
      ).toEqual(['COPPER', 'ALUMINUM']);
    }
  });

  test('it takes the filter of specifications', async () => {
    const rating = { inductanceMh: 77, currentA: 100 };
    const { id } = await app.stock.specification(at([1, 1]), { name: '并联电抗器', rating });
    for (const filter of [{ text: '并联' }, { rating: { inductanceMh: { min: 70 } } }]) {
      expect((await app.gql(CHOICES, { filter })).nodes).toMatchObject([{ specification: { id } }]);
    }
  });
});

describe('compareDesigns', () => {
  /** A baseline of 100 kg and 2000 W against a candidate of another project. */
  async function compare(candidate, requirements = {}, prices = PRICES) {
    const [baselineId] = (await app.stock.specification(at([100, 2000]))).designIds;
    const [candidateId] = (await app.stock.specification([candidate], requirements)).designIds;
    return app.gql(PAIR, { baselineId, candidateId, prices });
  }

  test('it gives what a new design saves over an old one', async () => {
    expect(await compare({ massKg: 110, lossW: 1500 })).toEqual({
      savedMassKg: -10,
      savedLossW: 500,
      savedMassPercent: -10,
      savedLossPercent: 25,
      savedCost: 160,
      breakEvenLossPerKw: 80,
      sameLossModel: true,
      warnings: [],
    });
    expect(await compare({ massKg: 90, lossW: 2500 })).toMatchObject({ savedCost: -160, breakEvenLossPerKw: 80 });
    expect(await compare({ massKg: 90, lossW: 2500 }, {}, null)).toMatchObject({
      savedCost: null,
      breakEvenLossPerKw: null,
    });
  });

  test.each(at([100, 2000], [90, 1900], [110, 2100], [100, 1900], [90, 2000]))(
    '%j has no break-even',
    async (design) => {
      expect((await compare(design)).breakEvenLossPerKw).toBeNull();
    },
  );

  async function warningsBetween(sides, prices) {
    const ids = [];
    for (const requirements of sides) {
      const design = { massKg: 1, lossW: 1, worksCost: requirements.prices ? 10 : null };
      ids.push(...(await app.stock.specification([design], requirements)).designIds);
    }
    return (await app.gql(PAIR, { baselineId: ids[0], candidateId: ids[1], prices })).warnings;
  }

  test('it warns where only the thermal models differ', async () => {
    const physical = { construction: { lossModel: 'DETAILED', thermalModel: 'PHYSICAL' } };
    expect(await warningsBetween([DETAILED, physical], null)).toEqual([expect.stringMatching(/heat transfer/)]);
  });

  test('it warns where a given price replaces those of two metals', async () => {
    const prices = {
      conductorPerKg: 4,
      resinPerKg: 1,
      spiderPerKg: 1,
      perEncapsulation: 1,
      perKmWound: 1,
      perWireSize: 1,
    };
    const sides = [{ prices }, { ...COPPER, prices: { ...prices, conductorPerKg: 9 } }];
    expect(await warningsBetween(sides, PRICES)).toContainEqual(expect.stringMatching(/counts for different metals/));
    expect(await warningsBetween(sides, null)).toContainEqual(expect.stringMatching(/rest on different prices/));
  });

  test.each([
    [/LOSS_FACTOR loss model and the candidate's on DETAILED/, {}, DETAILED],
    [/ratings differ: 6.42 mH.* 7 mH/, {}, { rating: { inductanceMh: 7, voltageV: 317.5 } }],
    [/different settings: lossFactor/, {}, { construction: { lossFactor: 1.5 } }],
    [/the candidate by 0-older/, { modelVersion: '0-older' }, {}],
    [/candidate design breaks a limit/, { feasible: false }, {}],
  ])('it warns: %s', async (warning, candidate, requirements) => {
    expect(await compare(candidate, requirements)).toMatchObject({
      sameLossModel: requirements !== DETAILED,
      warnings: [expect.stringMatching(warning)],
    });
  });
});

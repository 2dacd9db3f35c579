import { startApp } from '../../support/app';
import { PAPER_RATING, TABLE_3_WINDING } from '../../support/paper';

let app;
beforeAll(async () => (app = await startApp()));
afterAll(() => app.stop());

const analysis = (selection) =>
  `query ($requirements: RequirementsInput!, $winding: WindingInput!) {
    analyzeWinding(requirements: $requirements, winding: $winding) { ${selection} } }`;
const given = (requirements = {}, winding = TABLE_3_WINDING) => ({
  requirements: { rating: PAPER_RATING, ...requirements },
  winding,
});

const FACTORY = {
  limits: { maxHotSpotRiseK: 115, maxHoopStressMpa: 60, maxWireSizes: 3 },
  construction: {
    conductor: 'COPPER',
    lossModel: 'DETAILED',
    thermalModel: 'PHYSICAL',
    scatter: { ductMm: 0.3, heightPercent: 0.5 },
    mandrelDiametersMm: [700, 827],
  },
  duty: { altitudeM: 1500, harmonics: [{ order: 5, currentA: 20 }], shortCircuit: { currentA: 4000, durationS: 1 } },
  arrangement: { layout: 'STACKED', gapMm: 350 },
  prices: { conductorPerKg: 9, resinPerKg: 7, spiderPerKg: 5, perEncapsulation: 60, perKmWound: 15, perWireSize: 40 },
};

test('a sheet carries its loss parts, margins, materials, methods and field', async () => {
  const sheet = await app.gql(
    analysis(`lossW losses { resistiveW allowanceW eddyW strayW } shortCircuitTemperatureC
      margins { limit met } materials { wireDiameterMm } methods { subject } violations { limit }
      fluxDensities(points: [{ radialMm: 0, axialMm: 0 }]) { totalMt }
      fieldDistances(fluxDensityMt: 0.5) { axialMm }
      fieldContours(fluxDensitiesMt: [0.5]) { points { axialMm } }`),
    given({ construction: { lossModel: 'DETAILED' }, duty: { shortCircuit: { currentA: 12_000, durationS: 1 } } }),
  );
  expect(sheet.losses).toEqual({
    resistiveW: expect.closeTo(1645.6, 0),
    allowanceW: null,
    eddyW: expect.closeTo(13, 1),
    strayW: 0,
  });
  expect(sheet.violations).toContainEqual({ limit: 'maxShortCircuitTemperatureC' });
  expect(sheet.margins.filter(({ met }) => !met).map(({ limit }) => ({ limit }))).toEqual(sheet.violations);
  expect(sheet.materials).toHaveLength(3);
  expect(sheet.methods).toContainEqual({ subject: 'Short circuit' });
  expect(sheet.fluxDensities[0].totalMt).toBeCloseTo(16.19, 2);
  expect(sheet.fieldContours[0].points.at(-1)).toEqual(sheet.fieldDistances);
});

test('an omitted limit gets its default, and null lifts it', async () => {
  const query = `query ($requirements: RequirementsInput!) { resolveRequirements(requirements: $requirements) {
    limits { maxHeightSpreadPercent } construction { spiderArms } } }`;
  const resolve = (more) => app.gql(query, { requirements: { rating: PAPER_RATING, ...more } });
  const defaults = { limits: { maxHeightSpreadPercent: 15 }, construction: { spiderArms: 8 } };
  const lifted = { limits: { maxHeightSpreadPercent: null }, construction: { spiderArms: null } };
  expect(await resolve({})).toEqual(defaults);
  expect(await resolve({ limits: {}, construction: {} })).toEqual(defaults);
  expect(await resolve(lifted)).toEqual(lifted);
});

test.each([
  ['rating.powerKvar', 'lossW', given({ rating: { ...PAPER_RATING, powerKvar: 150 } })],
  ['duty.harmonics', 'lossW', given({ duty: { harmonics: [{ order: 5, currentA: 20 }] } })],
  ['winding.innerDiameterMm', 'lossW', given({}, { ...TABLE_3_WINDING, innerDiameterMm: -1 })],
  ['fluxDensityMt', 'fieldDistances(fluxDensityMt: 0) { axialMm }', given()],
])('a bad %s is refused at its field', async (field, selection, variables) => {
  expect(await app.refusal(analysis(selection), variables)).toMatchObject({ code: 'BAD_USER_INPUT', field });
});

test('requirements with everything set are valid as an input, field for field', async () => {
  const type = (name) =>
    app.gql(
      `{ __type(name: "${name}") { fields { name type { name kind ofType { name kind ofType { name kind ofType { name kind } } } } } } }`,
    );
  const named = (each) => (each.name ? each : named(each.ofType));
  async function selection(name) {
    const fields = (await type(name)).fields.map(async (field) => {
      const inner = named(field.type);
      return inner.kind === 'OBJECT' ? `${field.name} ${await selection(inner.name)}` : field.name;
    });
    return `{ ${(await Promise.all(fields)).join(' ')} }`;
  }
  const query = `query ($requirements: RequirementsInput!) { resolveRequirements(requirements: $requirements) ${await selection('Requirements')} }`;
  const requirements = await app.gql(query, { requirements: { rating: PAPER_RATING, ...FACTORY } });
  expect(requirements).toMatchObject(FACTORY);
  expect(requirements.construction.densityKgPerM3).toBe(8890);
  expect(await app.gql(query, { requirements })).toEqual(requirements);

  const fields = await app.gql('{ requirementFields { path kind default choices optionalGroup } }');
  const valueAt = (path) => path.split('.').reduce((group, name) => group[name], requirements);
  expect(fields.filter(({ path }) => valueAt(path) === undefined)).toEqual([]);
  expect(fields).toContainEqual({
    path: 'duty.shortCircuit.peakFactor',
    kind: 'NUMBER',
    default: '2.55',
    choices: null,
    optionalGroup: 'duty.shortCircuit',
  });
});

test('a set on the factory basis serves its phases, forces, cost and scatter', async () => {
  const sheet = await app.gql(
    analysis(`worksCost costs { resin } asBuilt { hotSpotRiseK sensitivities { dimension } } secondOpinion { lossW }
      set { phaseForceKn phases { phase hoopStressMpa violations { code } encapsulations { riseProfileK } } }`),
    given(FACTORY),
  );
  expect(sheet.secondOpinion).toBeNull();
  expect(sheet.set.phases.map(({ phase }) => phase)).toEqual([1, 2, 3]);
  const figures = [
    sheet.worksCost,
    sheet.asBuilt.hotSpotRiseK,
    sheet.set.phaseForceKn,
    sheet.set.phases[1].hoopStressMpa,
  ];
  expect(Math.min(...figures)).toBeGreaterThan(0);
});

test('a paper sheet gives a second opinion, and findings have codes and values', async () => {
  const sheet = await app.gql(
    analysis(`warnings codedWarnings { code message values { name number numbers } }
      secondOpinion { lossModel maxHotSpotRiseK violations { limit code message values { name text } } }`),
    given({ limits: { maxTemperatureRiseK: 50 } }),
  );
  expect(sheet.codedWarnings).toMatchObject([
    {
      code: 'TURNS_OFF_ARM',
      message: sheet.warnings[0],
      values: [
        { name: 'layers', numbers: expect.arrayContaining([1]) },
        { name: 'arms', number: 8 },
      ],
    },
  ]);
  expect(sheet.secondOpinion.violations[0]).toEqual({
    limit: 'maxTemperatureRiseK',
    code: 'ABOVE_LIMIT',
    message: expect.stringMatching(/^Temperature rise as built is/),
    values: [{ name: 'basis', text: 'AS_BUILT' }],
  });
});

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

import fc from 'fast-check';
import { withValueAt } from '../../src/files/requirement-paths';
import { resolveRating } from '../../src/reactor/requirements/rating';
import { REQUIREMENT_FIELDS, resolveRequirements } from '../../src/reactor/requirements';
import { PAPER_RATING } from '../support/paper';
import { between, expectNear, refusal } from './support';

const resolve = (input) => resolveRequirements({ rating: PAPER_RATING, ...input });
const detailed = (duty) => ({ construction: { lossModel: 'DETAILED' }, duty });

test('any two quantities give the same rating, which resolves to itself', () => {
  const names = fc.subarray(['inductanceMh', 'currentA', 'voltageV', 'powerKvar'], { minLength: 2 });
  const property = fc.property(
    between(0.05, 200),
    between(1, 4000),
    between(16, 400),
    names,
    (inductanceMh, currentA, frequencyHz, given) => {
      const voltageV = 2e-3 * Math.PI * frequencyHz * inductanceMh * currentA;
      const whole = { inductanceMh, currentA, voltageV, powerKvar: (voltageV * currentA) / 1e3 };
      const rating = resolveRating({ frequencyHz, ...Object.fromEntries(given.map((name) => [name, whole[name]])) });
      for (const name in whole) expectNear(rating[name], whole[name], 1e-12);
      expect(resolveRating(rating)).toEqual(rating);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test("inductance and voltage define the paper's rating, and its power is only checked", () => {
  const rating = resolveRating(PAPER_RATING);
  expect(rating).toMatchObject({ inductanceMh: 6.42, voltageV: 317.5, frequencyHz: 50 });
  expect([rating.currentA.toFixed(2), rating.powerKvar.toFixed(2)]).toEqual(['157.42', '49.98']);
});

test.each([
  [
    { powerKvar: 150 },
    /is 150 kvar, but 6\.42 mH and 317\.5 V at 50 Hz give 49\.981 kvar\. The factor of 3 .*three-phase/,
  ],
  [{ voltageV: 550 }, /factor of 3 .*three-phase/],
  [{ currentA: 157.4, voltageV: 550 }, /factor of √3 .*three-phase/],
  [{ powerKvar: 50_000 }, /factor of 1000 .*unit/],
  [{ inductanceMh: 0.00642 }, /factor of 1000 .*unit/],
  [{ voltageV: 0.3175 }, /factor of 1000² .*unit/],
  [{ frequencyHz: 60 }, /60\/50 .*frequencyHz/],
  [{ powerKvar: 51.1 }, /49\.981 kvar\. Make them agree within 2 %/],
])('a rating with %j is refused with the figures', (change, message) => {
  const refused = refusal(() => resolveRating({ ...PAPER_RATING, ...change }));
  expect(refused).toMatchObject({ code: 'BAD_USER_INPUT', message: expect.stringMatching(message) });
});

test('null lifts a limit that can be lifted, and elsewhere means the default', () => {
  const { limits, construction } = resolve({
    limits: { maxHeightSpreadPercent: null, maxTemperatureRiseK: null },
    construction: { spiderArms: null, wireDiametersMm: null },
  });
  expect(limits).toMatchObject({ maxHeightSpreadPercent: null, maxTemperatureRiseK: 75 });
  expect(construction.spiderArms).toBeNull();
  expect(construction.wireDiametersMm).toHaveLength(22);
  expect(resolve({}).limits.maxHeightSpreadPercent).toBe(15);
});

test('resolved requirements are in order and resolve to themselves', () => {
  const requirements = resolve({
    construction: { lossModel: 'DETAILED', wireDiametersMm: [3, 2, 3] },
    duty: {
      harmonics: [
        { frequencyHz: 355, currentA: 5 },
        { order: 5, currentA: 9 },
      ],
      shortCircuit: { currentA: 4000, durationS: 1 },
    },
  });
  expect(requirements.construction.wireDiametersMm).toEqual([2, 3]);
  expect(requirements.duty.harmonics).toEqual([
    { order: 5, frequencyHz: 250, currentA: 9 },
    { order: 7.1, frequencyHz: 355, currentA: 5 },
  ]);
  expect(resolveRequirements(requirements)).toEqual(requirements);
});

test.each([
  ['rating', { rating: { powerKvar: 50 } }, /only powerKvar/],
  ['rating', { rating: { inductanceMh: 1e6, currentA: 1e6 } }, /Check the units/],
  ['rating.currentA', { rating: { powerKvar: 50, currentA: 0 } }, /is 0\./],
  ['rating.voltageV', { rating: { powerKvar: 50, voltageV: Infinity } }, /is Infinity/],
  ['rating.frequencyHz', { rating: { ...PAPER_RATING, frequencyHz: -50 } }, /from 1 to/],
  ['limits.maxHeightMm', { limits: { maxHeightMm: 1.5 } }, /from 10 to 100000 mm/],
  ['limits.minCurrentDensityAPerMm2', { limits: { maxCurrentDensityAPerMm2: 0.8 } }, /Lower it/],
  ['limits.minInductanceErrorPercent', { limits: { minInductanceErrorPercent: 2 } }, /raise maxInductance/],
  ['construction.spiderArms', { construction: { spiderArms: 2.5 } }, /whole number/],
  ['construction.minLayersPerEncapsulation', { construction: { maxLayersPerEncapsulation: 2 } }, /Lower it/],
  ['construction.wireDiametersMm', { construction: { wireDiametersMm: [] } }, /omit it/],
  ['construction.wireDiametersMm[1]', { construction: { wireDiametersMm: [3, 0.003] } }, /mm/],
  ['construction.lossModel', { construction: { lossModel: 'hot' } }, /LOSS_FACTOR or DETAILED/],
  ['duty.harmonics', { duty: { harmonics: [{ order: 5, currentA: 9 }] } }, /lossModel to DETAILED/],
  ['duty.harmonics[0]', detailed({ harmonics: [{ currentA: 9 }] }), /order or its frequencyHz/],
  ['duty.harmonics[0]', detailed({ harmonics: [{ order: 1, currentA: 9 }] }), /rated frequency/],
  ['duty.harmonics[0].order', detailed({ harmonics: [{ order: 0, currentA: 9 }] }), /is 0/],
  ['duty.harmonics[0].frequencyHz', detailed({ harmonics: [{ order: 5, frequencyHz: 300, currentA: 9 }] }), /250 Hz/],
  [
    'duty.harmonics[1]',
    detailed({
      harmonics: [
        { order: 5, currentA: 9 },
        { frequencyHz: 250, currentA: 1 },
      ],
    }),
    /repeats/,
  ],
  ['duty.overloadFactor', { duty: { overloadFactor: 130 } }, /from 1 to 10/],
  ['duty.shortCircuit.currentA', { duty: { shortCircuit: { currentA: 4, durationS: 1 } } }, /not in kA/],
  ['duty.shortCircuit.durationS', { duty: { shortCircuit: { currentA: 4000 } } }, /is missing/],
])('a bad %s is refused, with the mend', (field, input, message) => {
  expect(refusal(() => resolve(input))).toEqual({
    code: 'BAD_USER_INPUT',
    field,
    message: expect.stringMatching(message),
  });
});

test('every number of the table is refused outside its range, at its own path', () => {
  const whole = resolve({
    construction: { scatter: { ductMm: 0, heightPercent: 0 } },
    duty: { shortCircuit: { currentA: 4000, durationS: 1 } },
    arrangement: { layout: 'IN_LINE' },
    prices: { conductorPerKg: 0, resinPerKg: 0, spiderPerKg: 0, perEncapsulation: 0, perKmWound: 0, perWireSize: 0 },
  });
  expect(resolveRequirements(whole)).toEqual(whole);
  for (const { path, min, max } of REQUIREMENT_FIELDS.filter(({ kind }) => !kind)) {
    for (const value of [min - 1, max + 1, NaN]) {
      expect(refusal(() => resolveRequirements(withValueAt(whole, path, value))).field).toBe(path);
    }
  }
});

test.each([
  ['construction.thermalModel', { construction: { thermalModel: 'PHYSICAL' } }],
  ['construction.conductor', { construction: { conductor: 'GOLD' } }],
  ['construction.scatter.heightPercent', { construction: { scatter: { ductMm: 0.3 } } }],
  ['construction.mandrelDiametersMm[1]', { construction: { mandrelDiametersMm: [700, 0.7] } }],
  ['arrangement.layout', { arrangement: { gapMm: 300 } }],
  ['prices.resinPerKg', { prices: { conductorPerKg: 4 } }],
])('%s is named when it is wrong or missing', (field, input) => {
  expect(refusal(() => resolve(input))).toMatchObject({ code: 'BAD_USER_INPUT', field });
});

test('a group whose fields are all none is left out', () => {
  expect(resolve({ arrangement: { layout: null, gapMm: null }, construction: { mandrelDiametersMm: [] } })).toEqual(
    resolve({}),
  );
});

import fc from 'fast-check';
import { english } from '../../src/i18n';
import { analyzeWinding } from '../../src/reactor/analysis';
import { resolveRequirements } from '../../src/reactor/requirements';
import { evaluateTest } from '../../src/reactor/testing/evaluation';
import { fitFactor } from '../../src/reactor/testing/fit';
import { questionOn } from '../../src/reactor/testing/questions';
import { riseByResistanceK } from '../../src/reactor/testing/test-floor';
import { PAPER_RATING, TABLE_3_WINDING } from '../support/paper';

const PHYSICAL = { lossModel: 'DETAILED', thermalModel: 'PHYSICAL' };
const sheetOf = (construction, more = {}, winding = TABLE_3_WINDING) =>
  analyzeWinding(resolveRequirements({ rating: PAPER_RATING, construction, ...more }), winding);
const resultsOf = (sheet, measurements) =>
  Object.fromEntries(evaluateTest(sheet, measurements).results.map((result) => [result.quantity, result]));

describe.each([
  ['the paper basis', {}, {}],
  ['other factors', { ...PHYSICAL, inductanceFactor: 0.99, coolingFactor: 1.15, strayLossPercent: 3 }, {}],
  [
    'a set with harmonics and overload, high up',
    { ...PHYSICAL, scatter: { ductMm: 0.3, heightPercent: 0.5 } },
    {
      arrangement: { layout: 'STACKED' },
      duty: { overloadFactor: 1.35, altitudeM: 3000, harmonics: [{ order: 5, currentA: 40 }] },
    },
  ],
])('a design on %s', (_name, construction, more) => {
  const truth = {
    ...PHYSICAL,
    inductanceFactor: 1.02,
    coolingFactor: 0.9,
    strayLossPercent: 8,
    referenceTemperatureC: 22,
  };
  const rating = { inductanceMh: 6.42, currentA: 180 };
  const unit = sheetOf(truth, { rating, duty: { ambientTemperatureC: 22 } });

  test('gives back the factors that its unit really has', () => {
    const results = resultsOf(sheetOf(construction, more), {
      inductanceMh: unit.inductanceMh,
      dcResistance: { resistanceOhm: unit.dcResistanceOhm, temperatureC: 22 },
      loss: { lossW: unit.lossW, temperatureC: 22, currentA: 180 },
      heatRun: { currentA: 180, ambientTemperatureC: 22, meanRiseK: riseByResistanceK(unit) },
    });
    expect(results.INDUCTANCE.factor).toBeCloseTo(1.02, 3);
    expect(results.LOSS.factor).toBeCloseTo(1.08, 2);
    expect(results.RISE.factor).toBeCloseTo(0.9, 2);
    expect(results.DC_RESISTANCE.measured / results.DC_RESISTANCE.computed).toBeCloseTo(1, 9);
    expect(Object.values(results).map(questionOn)).toEqual([null, null, null, null]);
  });
});

test.each([
  ['ALUMINUM', 300 / 245],
  ['COPPER', 310 / 255],
])('the resistance of %s is corrected from 20 to 75 °C by its own constant', (conductor, ratio) => {
  const { DC_RESISTANCE } = resultsOf(sheetOf({ conductor }), {
    dcResistance: { resistanceOhm: 0.05, temperatureC: 20 },
  });
  expect(DC_RESISTANCE.measured).toBeCloseTo(0.05 * ratio, 9);
});

test('a loss is corrected to the rated current, and grows with the temperature less than I²R, as eddy loss falls', () => {
  const sheet = sheetOf(PHYSICAL);
  const currentA = sheet.requirements.rating.currentA / 2;
  const { LOSS } = resultsOf(sheet, { loss: { lossW: 330, temperatureC: 20, currentA } });
  expect(LOSS.computed).toBeCloseTo(sheet.lossW, 6);
  expect(LOSS.measured / 1320).toBeGreaterThan(1.15);
  expect(LOSS.measured / 1320).toBeLessThan(300 / 245);
});

test('the middle coil of a stack is held to its own winding, standing alone', () => {
  const middle = TABLE_3_WINDING.encapsulations.map((each) => ({
    ...each,
    layers: each.layers.map(({ turns }) => ({ turns: turns - 4 })),
  }));
  const stack = sheetOf({}, { arrangement: { layout: 'STACKED' } }, { ...TABLE_3_WINDING, middle });
  const computed = (middleCoil) => resultsOf(stack, { inductanceMh: 6, middleCoil }).INDUCTANCE.computed;
  expect(computed(false)).toBeCloseTo(sheetOf({}).inductanceMh, 9);
  expect(computed(true)).toBeCloseTo(sheetOf({}, {}, { ...TABLE_3_WINDING, encapsulations: middle }).inductanceMh, 9);
  expect(() => evaluateTest(sheetOf({}), { middleCoil: true })).toThrow(/^middleCoil/);
});

test.each([
  [{ inductanceMh: 64.9 }, /^Inductance comes to 64.9 mH, where 6.489 mH was computed. Check the unit/],
  [{ inductanceMh: 7.1 }, /the turns/],
  [{ heatRun: { currentA: 157.5, ambientTemperatureC: 25, meanRiseK: 72 } }, /not the temperature/],
  [{ heatRun: { currentA: 15750, ambientTemperatureC: 25, meanRiseK: 45 } }, /^Rise by resistance/],
])('%j is questioned', (measurements, question) => {
  const [result] = evaluateTest(sheetOf(PHYSICAL), measurements).results;
  expect(english(questionOn(result))).toMatch(question);
  expect(result.computed).toBeGreaterThan(0);
});

describe('a fit', () => {
  const good = (...factors) => factors.map((factor) => ({ factor, questioned: false }));
  const doubted = (...factors) => factors.map((factor) => ({ factor, questioned: true }));

  test('gives the mean, the spread and the error of leaving one out', () => {
    const fit = fitFactor(good(0.99, 1, 1.01), 0.01);
    expect(fit.factor).toBeCloseTo(1, 12);
    expect(fit.spreadPercent).toBeCloseTo(1, 9);
    expect(fit.leftOutErrorPercent).toBeCloseTo(
      100 * Math.sqrt(((1.005 / 0.99 - 1) ** 2 + (0.995 / 1.01 - 1) ** 2) / 3),
      9,
    );
  });

  test('is not moved by one slip, questioned or not', () => {
    const units = fc.array(fc.double({ min: 1.015, max: 1.021, noNaN: true }), { minLength: 2, maxLength: 80 });
    const slips = fc.oneof(
      fc.double({ min: 0.001, max: 0.97, noNaN: true }),
      fc.double({ min: 1.06, max: 1000, noNaN: true }),
    );
    const holds = fc.property(units, slips, fc.boolean(), (factors, factor, questioned) => {
      const fit = fitFactor([...good(...factors), { factor, questioned }], 0.003);
      expect(fit.used.at(-1)).toBe(false);
      expect(fit.factor).toBeCloseTo(fitFactor(good(...factors), 0.003).factor, 12);
    });
    fc.assert(holds, { numRuns: 100, seed: 1 });
  });

  test('follows questioned readings only where several agree', () => {
    expect(fitFactor(doubted(10), 0.003)).toBeNull();
    expect(fitFactor([...good(1.01), ...doubted(10)], 0.003).factor).toBe(1.01);
    expect(fitFactor([...good(1.01), ...doubted(10, 0.1)], 0.003).factor).toBe(1.01);
    expect(fitFactor(doubted(1.07, 1.071, 1.072), 0.003).factor).toBeCloseTo(1.071, 9);
    expect(fitFactor([...good(1.03), ...doubted(1.08, 1.081, 1.082)], 0.003).factor).toBeCloseTo(1.081, 9);
  });
});

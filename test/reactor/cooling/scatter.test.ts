import { buildUnits, distort, withoutScatter } from '../../../bench/cooling/plain-sampling';
import { percentile } from '../../../bench/report';
import { analyzeWinding, windingOf } from '../../../src/reactor/analysis';
import { search } from '../../search/support';
import { analyze, expectNear, sum } from '../support';

const scatter = { ductMm: 0.3, heightPercent: 0.5 };
const PHYSICAL = { lossModel: 'DETAILED', thermalModel: 'PHYSICAL', scatter };
/** A share near 95 % of so many units is uncertain by 0.5 points. */
const UNITS = 2000;

/** The stated figure leaves about 5 % of the units above it, and its excess over the design is that of the sample. */
function expectPercentile(stated, designed, values) {
  const below = values.filter((value) => value <= stated).length / values.length;
  expect(below).toBeGreaterThanOrEqual(0.92);
  expect(below).toBeLessThanOrEqual(0.99);
  expectNear(stated - designed, percentile(values, 0.95) - designed, 0.25);
}

function expectAsSampled(sheet) {
  const { temperatureRiseK, hotSpotRiseK, lossW, minInductanceMh, maxInductanceMh } = sheet.asBuilt;
  const units = buildUnits(sheet, UNITS);
  for (const [stated, figure] of [
    [temperatureRiseK, 'maxTemperatureRiseK'],
    [hotSpotRiseK, 'maxHotSpotRiseK'],
    [lossW, 'lossW'],
  ]) {
    if (sheet[figure] !== null)
      expectPercentile(
        stated,
        sheet[figure],
        units.map((unit) => unit[figure]),
      );
  }
  const deviationsMh = units.map(({ inductanceMh }) => Math.abs(inductanceMh - sheet.inductanceMh));
  expectPercentile((maxInductanceMh - minInductanceMh) / 2, 0, deviationsMh);
}

describe('the figures as built agree with plain sampling', () => {
  test('on the paper basis', () => expectAsSampled(analyze({ construction: { scatter } })));

  test('with overload, harmonics and an inductance factor', () => {
    const duty = {
      overloadFactor: 1.2,
      harmonics: [
        { order: 5, currentA: 90 },
        { order: 11, currentA: 30 },
      ],
    };
    expectAsSampled(analyze({ duty, construction: { ...PHYSICAL, inductanceFactor: 1.05 } }));
  });

  test('at 3.3 Mvar, where currents circulate', async () => {
    const limits = {
      maxTemperatureRiseK: 100,
      minCurrentDensityAPerMm2: 0.4,
      maxCurrentDensityAPerMm2: 2.5,
      maxHeightSpreadPercent: 30,
    };
    const { front } = await search(
      { rating: { powerKvar: 3333, voltageV: 5774 }, limits, construction: PHYSICAL },
      { generations: 5 },
    );
    expect(front[0].asBuilt.temperatureRiseK).toBeGreaterThan(1.02 * front[0].maxTemperatureRiseK);
    expectAsSampled(front[0]);
  });
});

test('the weightiest dimension changes a rise as much as its sensitivity says', () => {
  const sheet = analyze({ construction: PHYSICAL });
  const { sensitivities } = sheet.asBuilt;
  expect(sum(sensitivities.map(({ sharePercent }) => sharePercent))).toBeCloseTo(100, 6);
  const [{ encapsulation, dimension, riseK }] = sensitivities;
  const [more, less] = [1, -1].map((sign) => {
    const errors = (kind, size) =>
      sheet.encapsulations.map((_, k) => (kind === dimension && k + 1 === encapsulation ? sign * size : 0));
    return analyzeWinding(
      withoutScatter(sheet.requirements),
      distort(windingOf(sheet), errors('DUCT', 0.3), errors('HEIGHT', 0.005)),
    );
  });
  const changesK = more.encapsulations.map(
    ({ temperatureRiseK }, k) => Math.abs(temperatureRiseK - less.encapsulations[k].temperatureRiseK) / 2,
  );
  expectNear(riseK, Math.max(...changesK), 0.25);
});

test('a dimension that is held exactly has no sensitivity, and an exact winding is built as designed', () => {
  const held = analyze({ construction: { ...PHYSICAL, scatter: { ductMm: 0.3, heightPercent: 0 } } });
  expect(held.asBuilt.sensitivities.map(({ dimension }) => dimension)).toEqual(['DUCT', 'DUCT', 'DUCT']);
  const exact = analyze({ construction: { ...PHYSICAL, scatter: { ductMm: 0, heightPercent: 0 } } });
  expect(exact.asBuilt).toEqual({
    temperatureRiseK: exact.maxTemperatureRiseK,
    hotSpotRiseK: exact.maxHotSpotRiseK,
    lossW: exact.lossW,
    minInductanceMh: exact.inductanceMh,
    maxInductanceMh: exact.inductanceMh,
    sensitivities: [],
  });
});

test('the figures repeat after the largest winding, whose own are finite', () => {
  const before = analyze({ construction: PHYSICAL }).asBuilt;
  const encapsulations = Array.from({ length: 240 }, () => ({
    wireDiameterMm: 3,
    strands: 1,
    layers: [{ turns: 60 }],
  }));
  const largest = analyze({ construction: { scatter } }, { innerDiameterMm: 1000, encapsulations });
  expect(largest.asBuilt.temperatureRiseK).toBeGreaterThan(largest.maxTemperatureRiseK);
  expect(largest.asBuilt.lossW).toBeLessThan(1.1 * largest.lossW);
  expect(analyze({ construction: PHYSICAL }).asBuilt).toEqual(before);
});

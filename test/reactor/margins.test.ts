import { translator } from '../../src/i18n';
import { wordFindings, wordViolation } from '../../src/reactor/findings';
import { marginsOf } from '../../src/reactor/margins';
import { analyze, layersOf } from './support';

const rating = { inductanceMh: 6.48, currentA: 156.1 };
const duty = { shortCircuit: { currentA: 4000, durationS: 1 } };
const layers = (count, layer) => Array(count).fill(layer);
const wound = (encapsulation, more = {}) =>
  analyze(more, {
    innerDiameterMm: 800,
    encapsulations: [{ wireDiameterMm: 3, strands: 1, layers: layers(3, { turns: 90 }), ...encapsulation }],
  });

test.each([
  ['maxTemperatureRiseK', 60, 'Temperature rise is 67 K in encapsulation 2, above the limit of 60 K.'],
  ['minCurrentDensityAPerMm2', 1.2, /^Lowest current density is 1\.13\d A\/mm² in layer [89], below the limit of 1\.2/],
  ['maxCurrentDensityAPerMm2', 1.3, /^Highest current density is 1\.39\d A\/mm² in layer 3, above/],
  ['minInductanceErrorPercent', 0.5, /^Inductance error is 0\.135 %, below/],
  ['maxInductanceErrorPercent', 0.1, /^Inductance error is 0\.135 %, above/],
  ['maxHeightSpreadPercent', 10, /^Height spread is 13\.24 %/],
  ['maxOuterDiameterMm', 1044, /^Outer diameter is 1044\.01 mm, above the limit of 1044 mm/],
  ['maxHeightMm', 300, /^Height is 314\.7 mm/],
  ['maxShortCircuitTemperatureC', 110, /^Short-circuit temperature is 12\d\.?\d? °C in layer 3/],
  ['maxTurnVoltageV', 4, /^Voltage per turn is 4\.26\d? V in layer 12/],
  ['maxVoltageGradientVPerM', 1000, /^Voltage gradient is 1179 V\/m/],
  ['maxHoopStressMpa', 40, /^Hoop stress is 4\d\.\d+ MPa in encapsulation 1/],
  ['maxWireSizes', 2, /^Number of wire sizes is 3, above the limit of 2\.$/],
])('%s of %p is broken, alone, and says where', (limit, allowed, message) => {
  const sheet = analyze({ rating, duty, limits: { [limit]: allowed } });
  expect(sheet.violations).toMatchObject([{ limit, allowed }]);
  expect(wordViolation(sheet.violations[0])).toMatch(message);
  const { margin, actual } = marginsOf(sheet).find((each) => each.limit === limit);
  expect(margin).toBe(-Math.abs(actual - allowed));
  expect(analyze({ rating, duty, limits: { [limit]: actual } }).violations).toEqual([]);
});

test('only limits that are set have a margin', () => {
  expect(marginsOf(analyze({ rating, limits: { maxHeightSpreadPercent: null } })).map(({ limit }) => limit)).toEqual([
    'maxTemperatureRiseK',
    'minCurrentDensityAPerMm2',
    'maxCurrentDensityAPerMm2',
    'minInductanceErrorPercent',
    'maxInductanceErrorPercent',
  ]);
});

test('a limit binds when little room is left', () => {
  const binding = (maxHeightMm) =>
    marginsOf(analyze({ limits: { maxHeightMm } })).find(({ limit }) => limit === 'maxHeightMm').binding;
  expect([300, 318, 330].map(binding)).toEqual([true, true, false]);
});

test('findings are stored as codes, and worded in the reader’s language', () => {
  const sheet = analyze({
    rating,
    limits: { maxTemperatureRiseK: 60 },
    construction: { mandrelDiametersMm: [800, 900] },
  });
  expect(sheet.violations).toMatchObject([{ code: 'ABOVE_LIMIT', values: { encapsulation: 2 } }]);
  expect(sheet.warnings).toContainEqual({ code: 'NO_SUCH_MANDREL', values: { diameterMm: 827.02 } });
  const { violations, methods } = wordFindings(sheet, translator('zh-CN'));
  expect(violations[0].message).toBe('第 2 包封的温升为 67 K，高于限值 60 K。');
  expect(methods[1].method).toBe('20 °C 下 I²R 的 1.2 倍。');
});

test('a winding that follows the construction has no warning', () => {
  expect(wound({}).warnings).toEqual([]);
});

test.each([
  [/extrapolated/, { layers: layers(3, { turns: 400 }) }],
  [/layers 1, 2, 3 do not end on a spider arm/, { layers: layers(3, { turns: 90.1 }) }],
  [/encapsulation 1 is not a stock size/, { wireDiameterMm: 3.1 }],
  [/layer count of encapsulation 1/, { layers: layers(6, { turns: 90 }) }],
  [/do not fit into the given height/, { layers: layers(3, { turns: 90, heightMm: 260 }) }],
  [/layer 2 would cut into/, { layers: [{ turns: 90 }, { turns: 90, meanDiameterMm: 809 }, { turns: 90 }] }],
  [
    /given as 800 mm, but .* leave 843\.92 mm/,
    { layers: [{ turns: 90, meanDiameterMm: 850 }, ...layers(2, { turns: 90 })] },
  ],
])('the sheet warns %p', (warning, encapsulation) => {
  expect(wordFindings(wound(encapsulation)).warnings).toEqual([expect.stringMatching(warning)]);
});

test('the sheet warns of a winding over five times as tall as it is wide', () => {
  const warningsAt = (turns) => wordFindings(wound({ layers: layers(3, { turns }) })).warnings.join();
  expect(warningsAt(1150)).not.toMatch(/as tall as/);
  expect(warningsAt(1500)).toMatch(/6\.2 times as tall as it is wide.*height limit/);
});

test.each([
  [8, 90.875, 90, 7],
  [6, 90.333, 90, 2],
  [6, 90.9999, 91, 0],
  [null, 90.4, 90, null],
])('with %p arms, %p turns are %p whole turns and %p arms', (spiderArms, turns, wholeTurns, extraArms) => {
  const sheet = wound({ layers: layers(3, { turns }) }, { construction: { spiderArms } });
  expect(layersOf(sheet)[0]).toMatchObject({ wholeTurns, extraArms });
});

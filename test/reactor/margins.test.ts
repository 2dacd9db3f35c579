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
])('%s of %p is broken, alone, and says where', (limit, allowed, message) => {
  const sheet = analyze({ rating, duty, limits: { [limit]: allowed } });
  expect(sheet.violations).toMatchObject([{ limit, allowed }]);
  expect(sheet.violations[0].message).toMatch(message);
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
  expect(wound(encapsulation).warnings).toEqual([expect.stringMatching(warning)]);
});

test('the sheet warns of a winding over five times as tall as it is wide', () => {
  const warningsAt = (turns) => wound({ layers: layers(3, { turns }) }).warnings.join();
  expect(warningsAt(1150)).not.toMatch(/as tall as/);
  expect(warningsAt(1500)).toMatch(/6\.2 times as tall as it is wide.*limits\.maxHeightMm/);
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

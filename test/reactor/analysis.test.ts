import fc from 'fast-check';
import { windingOf } from '../../src/reactor/analysis';
import { shareCurrent } from '../../src/reactor/circuit';
import { resolveConstruction } from '../../src/reactor/requirements/construction';
import { inductanceMatrix, mutualInductance } from '../../src/reactor/inductance';
import { layOut } from '../../src/reactor/layout';
import { materialsOf } from '../../src/reactor/materials';
import { TABLE_3, TABLE_3_WINDING } from '../support/paper';
import { analyze, expectNear, layersOf, refusal, sum, windings } from './support';

const AS_PRINTED = { rating: { inductanceMh: 6.48, currentA: 156.1 } };
const single = (layers, more = {}) => ({
  innerDiameterMm: 500,
  encapsulations: [{ wireDiameterMm: 3, strands: 1, layers, ...more }],
});

describe('Table 3', () => {
  test('its diameters and heights follow from its turns', () => {
    layersOf(analyze(AS_PRINTED, TABLE_3_WINDING)).forEach((layer, index) => {
      expect(Math.abs(layer.meanDiameterMm - TABLE_3[index].meanDiameterMm)).toBeLessThan(0.011);
      expect(Math.abs(layer.heightMm - TABLE_3[index].heightMm)).toBeLessThan(0.031);
    });
  });

  test('at the printed current it has the printed figures', () => {
    const sheet = analyze(AS_PRINTED);
    expect(sheet.massKg).toBeCloseTo(78.503, 3);
    expect(sheet.inductanceMh).toBeCloseTo(6.4887, 4);
    expect(sheet.lossW).toBeCloseTo(1588, 0);
    expect(sheet.meanWireDiameterMm).toBeCloseTo(3.2333, 4);
    expect(sheet.violations).toEqual([]);
    sheet.encapsulations.forEach((each, index) =>
      expectNear(each.temperatureRiseK, TABLE_3[5 * index].temperatureRiseK, 0.007),
    );
    layersOf(sheet).forEach((layer, index) => {
      expectNear(layer.currentA, TABLE_3[index].currentA, 0.005);
      expectNear(layer.currentDensityAPerMm2, TABLE_3[index].currentDensityAPerMm2, 0.01);
    });
  });

  test('at the rated current it loses 1615 W', () => {
    expect(analyze().lossW).toBeCloseTo(1615, 0);
  });

  test('its wire list adds up by size', () => {
    const materials = materialsOf(analyze());
    const lengthM = sum(
      TABLE_3.slice(0, 5).map(({ turns, meanDiameterMm }) => (Math.PI * turns * meanDiameterMm) / 1e3),
    );
    expect(materials.map(({ wireDiameterMm }) => wireDiameterMm)).toEqual([3, 3.15, 3.55]);
    expectNear(materials[0].lengthM, lengthM, 1e-12);
    expect(sum(materials.map(({ massKg }) => massKg))).toBeCloseTo(78.503, 3);
  });
});

test('one layer of two strands has the figures of a hand calculation', () => {
  const sheet = analyze({ rating: { inductanceMh: 3, currentA: 20 } }, single([{ turns: 100.375 }], { strands: 2 }));
  const [layer] = layersOf(sheet);
  const [diameterMm, heightMm, areaMm2] = [500 + 3 + 0.95 * 3.24, 100.375 * 2 * 1.05 * 3.24, 4.5 * Math.PI];
  const lengthM = (Math.PI * diameterMm * 100.375) / 1e3;
  const own = { radiusM: diameterMm / 2e3, heightM: heightMm / 1e3, turns: 100.375 };
  const beta = ((20e6 / areaMm2) * 100.375 * 20) / own.heightM ** 0.75;

  expect(layer).toMatchObject({ wholeTurns: 100, extraArms: 3 });
  expectNear(layer.currentA, 20, 1e-12);
  expectNear(layer.wireLengthM, 2 * lengthM, 1e-12);
  expectNear(sheet.massKg, (2700 * areaMm2 * lengthM) / 1e6, 1e-12);
  expectNear(sheet.lossW, (1.2 * 400 * 0.0283 * lengthM) / areaMm2, 1e-12);
  expectNear(sheet.inductanceMh, 1e3 * mutualInductance(own, own), 1e-12);
  expectNear(sheet.qualityFactor, (0.1 * Math.PI * sheet.inductanceMh * 400) / sheet.lossW, 1e-12);
  expectNear(sheet.maxTemperatureRiseK, 1.429 * 0.432 * ((beta * 1.2 * 0.0283e-6) / 2) ** 0.8, 1e-12);
  expect(sheet.heightSpreadPercent).toBe(0);
});

test('layer currents put one voltage across all layers, and add up to the whole', () => {
  const property = fc.property(windings, fc.constantFrom(50, 550), (winding, frequencyHz) => {
    const layers = layOut(resolveConstruction(null), winding).flatMap((each) => each.layers);
    const [matrix, omega] = [inductanceMatrix(layers), 2 * Math.PI * frequencyHz];
    const ohms = layers.map(({ lengthM, areaM2 }) => (2.83e-8 * lengthM) / areaM2);
    const { real, imaginary, resistanceOhm, reactanceOhm } = shareCurrent(matrix, ohms, { frequencyHz, currentA: 7 });
    const induced = (i, parts) => omega * sum(layers.map((_, j) => matrix[i * layers.length + j] * parts[j]));
    expect(sum([...real])).toBeCloseTo(7, 8);
    expect(sum([...imaginary])).toBeCloseTo(0, 8);
    layers.forEach((_, i) => {
      expectNear(ohms[i] * real[i] - induced(i, imaginary), 7 * resistanceOhm, 1e-6);
      expectNear(ohms[i] * imaginary[i] + induced(i, real), 7 * reactanceOhm, 1e-6);
    });
  });
  fc.assert(property, { seed: 3 });
});

test('any winding gives finite figures, and its sheet gives the same sheet again', () => {
  const duty = { shortCircuit: { currentA: 1e5, durationS: 3 } };
  const property = fc.property(windings, fc.constantFrom('LOSS_FACTOR', 'DETAILED'), (winding, lossModel) => {
    const requirements = { construction: { lossModel }, duty };
    const sheet = analyze(requirements, winding);
    expect(JSON.parse(JSON.stringify(sheet))).toEqual(sheet);
    expect(analyze(requirements, windingOf(sheet))).toEqual(sheet);
    expectNear(sum(sheet.encapsulations.map(({ lossW }) => lossW)), sheet.lossW, 1e-12);
  });
  fc.assert(property, { seed: 4 });
});

test.each([
  ['lossFactor', 'lossW', 1.1],
  ['densityKgPerM3', 'massKg', 1.1],
  ['thermalFactor', 'maxTemperatureRiseK', 1.1],
  ['axialPitchFactor', 'heightMm', 1.1],
  ['resistivityOhmMm2PerM', 'dcResistanceOhm', 1.1],
  ['ductWidthMm', 'outerDiameterMm', 1 + 10 / 1044.01],
  ['wallThicknessMm', 'outerDiameterMm', 1 + 1.8 / 1044.01],
  ['radialPitchFactor', 'outerDiameterMm', 1 + 9.899 / 1044.01],
  ['insulationMm', 'outerDiameterMm', 1 + 0.684 / 1044.01],
])('a tenth more %s moves %s', (parameter, figure, ratio) => {
  const changed = analyze(
    { construction: { [parameter]: 1.1 * resolveConstruction(null)[parameter] } },
    TABLE_3_WINDING,
  );
  expectNear(changed[figure] / analyze({}, TABLE_3_WINDING)[figure], ratio, 1e-6);
});

test('a duct cools by its width as given, not by the construction’s', () => {
  const narrow = analyze({ construction: { ductWidthMm: 15 } }, TABLE_3_WINDING);
  expectNear(analyze({}, windingOf(narrow)).maxTemperatureRiseK, narrow.maxTemperatureRiseK, 1e-12);
  expect(narrow.maxTemperatureRiseK).toBeGreaterThan(1.1 * analyze().maxTemperatureRiseK);
});

describe('a winding that cannot exist is refused', () => {
  const first = 'winding.encapsulations[0]';
  const close = { wireDiameterMm: 3, strands: 1, layers: [{ turns: 9, meanDiameterMm: 512 }] };
  test.each([
    ['winding.innerDiameterMm', { ...single([{ turns: 9 }]), innerDiameterMm: 0.8 }],
    ['winding.encapsulations', { innerDiameterMm: 500, encapsulations: [] }],
    [`${first}.layers`, single([])],
    [`${first}.strands`, single([{ turns: 9 }], { strands: 0 })],
    [`${first}.wireDiameterMm`, single([{ turns: 9 }], { wireDiameterMm: NaN })],
    [`${first}.layers[1].turns`, single([{ turns: 9 }, { turns: -1 }])],
    [`${first}.layers[0].turns`, single([{ turns: 90_000 }])],
    [`${first}.layers[0].heightMm`, single([{ turns: 9, heightMm: 0 }])],
    [`${first}.layers[0].meanDiameterMm`, single([{ turns: 9, meanDiameterMm: 400 }])],
    [`${first}.layers[1].meanDiameterMm`, single([close.layers[0], close.layers[0]])],
    [
      'winding.encapsulations[1].layers[0].meanDiameterMm',
      { innerDiameterMm: 500, encapsulations: [...single([{ turns: 9 }]).encapsulations, close] },
    ],
  ])('at %s', (field, winding) => {
    expect(refusal(() => analyze({}, winding))).toMatchObject({ code: 'BAD_USER_INPUT', field });
  });

  test('past 240 layers', () => {
    expect(analyze({}, single(Array(240).fill({ turns: 9 }))).layerCount).toBe(240);
    expect(refusal(() => analyze({}, single(Array(241).fill({ turns: 9 })))).code).toBe('LIMIT_EXCEEDED');
  });
});

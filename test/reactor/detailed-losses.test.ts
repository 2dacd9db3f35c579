import { Conductor, MAX_RADIUS_IN_SKIN_DEPTHS } from '../../src/reactor/conductor';
import { resolveConstruction } from '../../src/reactor/requirements/construction';
import { ALUMINUM_AT_75_OHM_M, eddyLossW, sheetsOf, solveCoils } from './references';
import { analyze, expectNear, layersOf, sum } from './support';

const construction = { lossModel: 'DETAILED' };
const harmonics = [
  { order: 5, currentA: 30 },
  { frequencyHz: 550, currentA: 10 },
];

function solved(sheet, { frequencyHz, currentA }) {
  return solveCoils([sheetsOf(sheet)], [[currentA, 0]], {
    hertz: frequencyHz,
    resistivityOf: () => ALUMINUM_AT_75_OHM_M,
  }).layers;
}

test("Table 3's winding has the losses of its turns as filaments at 50, 250 and 550 Hz", () => {
  const sheet = analyze({ construction, duty: { harmonics } });
  expect(sheet.spectrum.map(({ frequencyHz }) => frequencyHz)).toEqual([50, 250, 550]);
  for (const line of sheet.spectrum) {
    const layers = solved(sheet, line);
    expectNear(line.resistiveLossW, sum(layers.map(({ resistance, amps }) => resistance * amps ** 2)), 1e-6);
    expectNear(line.eddyLossW, eddyLossW(layers, layers, line.frequencyHz, 3), 0.02);
    expectNear(sheet.dcResistanceOhm, 1 / sum(layers.map(({ resistance }) => 1 / resistance)), 1e-9);
  }
  const [rated] = sheet.spectrum;
  expectNear(sheet.lossW, sum(sheet.spectrum.map((line) => line.resistiveLossW + line.eddyLossW)), 1e-12);
  expectNear(
    sheet.qualityFactor,
    (0.1 * Math.PI * sheet.inductanceMh * rated.currentA ** 2) / (rated.resistiveLossW + rated.eddyLossW),
    1e-9,
  );
});

test('eddy loss equals that of turns as filaments, also beside an encapsulation half as tall', () => {
  const winding = {
    innerDiameterMm: 400,
    encapsulations: [
      { wireDiameterMm: 4, strands: 1, layers: [{ turns: 60 }, { turns: 58 }] },
      { wireDiameterMm: 2.5, strands: 1, layers: [{ turns: 46 }] },
    ],
  };
  const sheet = analyze({ construction }, winding);
  const layers = solved(sheet, sheet.spectrum[0]);
  expectNear(sheet.losses.eddyW, eddyLossW(layers, layers, 50), 0.05);
});

test("temperature from an encapsulation's loss is the paper's formula when the loss is the paper's", () => {
  const sheet = analyze();
  sheet.encapsulations.forEach(
    ({ layers, wireDiameterMm, innerDiameterMm, outerDiameterMm, heightMm, temperatureRiseK }, index) => {
      const [inner, outer, height] = [innerDiameterMm, outerDiameterMm, heightMm].map((mm) => mm / 1e3);
      const current = sum(layers.map(({ currentA }) => currentA));
      const density = current / ((5 * Math.PI * wireDiameterMm ** 2) / 4e6);
      const turns = sum(layers.map((layer) => layer.turns)) / 5;
      const alpha = 0.56 * (25 ** 1.6 / heightMm) ** 0.25;
      const cooled = (index === 0 ? 1 : alpha) * inner + (index === 2 ? 1 : alpha) * outer;
      const beta = (density * turns * current) / height ** 0.75;
      const byPaper = 1.429 * 0.432 * ((beta * 1.2 * 2.83e-8 * (inner + outer)) / (2 * cooled)) ** 0.8;
      const paperLossW = (1.2 * 2.83e-8 * density * current * turns * Math.PI * (inner + outer)) / 2;

      expectNear(temperatureRiseK, byPaper, 1e-4);
      const detailed = analyze({ construction, duty: { harmonics } }).encapsulations[index];
      expectNear(detailed.temperatureRiseK, byPaper * (detailed.lossW / paperLossW) ** 0.8, 1e-4);
    },
  );
});

test('each harmonic shares as it would alone, and the currents add as squares', () => {
  const alone = [
    [157.4196, 50],
    [30, 250],
    [10, 550],
  ].map(([currentA, frequencyHz]) => analyze({ construction, rating: { inductanceMh: 6.42, currentA, frequencyHz } }));
  const sheet = analyze({ construction, duty: { harmonics } });
  layersOf(sheet).forEach((layer, index) => {
    expectNear(layer.currentA, layersOf(alone[0])[index].currentA, 1e-6);
    expectNear(layer.totalCurrentA, Math.hypot(...alone.map((each) => layersOf(each)[index].currentA)), 1e-6);
  });
  expectNear(sheet.turnVoltageV, sum(alone.map(({ turnVoltageV }) => turnVoltageV)), 1e-6);
  expectNear(alone[0].turnVoltageV, (0.1 * Math.PI * 6.4887 * 157.42) / 74.7, 1e-3);
});

test.each(['LOSS_FACTOR', 'DETAILED'])(
  'under %s, overload raises heat and stress but not the stated loss',
  (lossModel) => {
    const [rated, overloaded] = [1, 1.3].map((overloadFactor) =>
      analyze({ construction: { lossModel }, duty: { overloadFactor } }),
    );
    expect(overloaded.lossW).toBe(rated.lossW);
    expectNear(overloaded.maxTemperatureRiseK / rated.maxTemperatureRiseK, 1.3 ** 1.6, 1e-12);
    expectNear(overloaded.voltageGradientVPerM / rated.voltageGradientVPerM, 1.3, 1e-12);
    expectNear(layersOf(overloaded)[0].currentDensityAPerMm2 / layersOf(rated)[0].currentDensityAPerMm2, 1.3, 1e-12);
  },
);

test('stray loss adds to the loss but does not heat the winding', () => {
  const [plain, stray] = [0, 4].map((strayLossPercent) =>
    analyze({ construction: { ...construction, strayLossPercent } }),
  );
  expectNear(stray.lossW, 1.04 * plain.lossW, 1e-12);
  expect(stray.maxTemperatureRiseK).toBe(plain.maxTemperatureRiseK);
});

test('resistance follows the reference temperature', () => {
  const at = (referenceTemperatureC) =>
    analyze({ construction: { ...construction, referenceTemperatureC } }).dcResistanceOhm;
  expectNear(at(20), analyze().dcResistanceOhm, 1e-12);
  expectNear(at(120) / at(20), 345 / 245, 1e-12);
});

describe('the low-frequency eddy formula', () => {
  /** Bessel's Jₙ of x·√−i, by its series, as [real, imaginary]. */
  function bessel(order, x) {
    let term = order === 0 ? [1, 0] : [0, -(x * x) / 8];
    const total = [0, 0];
    for (let k = 1; k < 30; k++) {
      total[0] += term[0];
      total[1] += term[1];
      const size = (x * x) / (4 * k * (k + order));
      term = [-term[1] * size, term[0] * size];
    }
    return total;
  }

  function overstatement(radiusInDepths) {
    const [wire, hertz, x] = [new Conductor(resolveConstruction(null)), 1000, Math.SQRT2 * radiusInDepths];
    const radius = (radiusInDepths * wire.skinDepthMm(hertz)) / 1e3;
    const [[a, b], [c, d]] = [bessel(2, x), bessel(0, x)];
    const exact =
      (2 * Math.PI * radius ** 2 * 2 * Math.PI * hertz * Math.abs(b * c - a * d)) / (4e-7 * Math.PI * (c * c + d * d));
    return wire.eddyCoefficient(hertz, 2e3 * radius) / exact - 1;
  }

  test('meets the exact loss of a cylinder for thin wire, and is 5 % high where the sheet starts to warn', () => {
    expect(overstatement(0.1)).toBeCloseTo(0, 4);
    expect(overstatement(MAX_RADIUS_IN_SKIN_DEPTHS)).toBeCloseTo(0.05, 2);
  });

  test('is warned of past that', () => {
    const warned = (order) =>
      analyze({ construction, duty: { harmonics: [{ order, currentA: 1 }] } }).warnings.some(
        ({ code }) => code === 'EDDY_LOSS_OVERSTATED',
      );
    expect([warned(35), warned(37)]).toEqual([false, true]);
  });
});

describe('a short circuit', () => {
  test("ends at the temperature that a step-by-step heat balance gives, from each layer's steady one", () => {
    const sheet = analyze({ duty: { ambientTemperatureC: 25, shortCircuit: { currentA: 6000, durationS: 2 } } });
    for (const { layers, temperatureRiseK } of sheet.encapsulations) {
      const density = (1e6 * layers[2].currentDensityAPerMm2 * 6000) / sheet.requirements.rating.currentA;
      let celsius = 25 + temperatureRiseK;
      for (let step = 0; step < 1e5; step++)
        celsius += (2e-5 * density ** 2 * 2.83e-8 * (225 + celsius)) / 245 / (897 * 2700);
      expectNear(layers[2].shortCircuitTemperatureC, celsius, 1e-5);
    }
  });

  test('that melts the wire says so', () => {
    const sheet = analyze({ duty: { shortCircuit: { currentA: 1e6, durationS: 3 } } });
    expect(sheet.warnings).toContainEqual({ code: 'WIRE_MELTS', values: { meltingPointC: 660 } });
    expect(sheet.violations).toContainEqual(
      expect.objectContaining({ limit: 'maxShortCircuitTemperatureC', allowed: 200 }),
    );
  });
});

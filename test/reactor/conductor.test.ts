import fc from 'fast-check';
import { Conductor } from '../../src/reactor/conductor';
import { wordFindings } from '../../src/reactor/findings';
import { resolveConstruction } from '../../src/reactor/requirements/construction';
import { analyze, between, expectNear, layersOf } from './support';

const copper = { conductor: 'COPPER' };
const duty = { shortCircuit: { currentA: 8000, durationS: 2 } };
const constantWarnings = (construction) =>
  analyze({ construction }).warnings.filter(({ code }) => code.startsWith('CONSTANTS'));

test('copper has its own mass and resistance, and its own slope with temperature', () => {
  const [light, heavy] = [analyze(), analyze({ construction: copper })];
  expectNear(heavy.massKg / light.massKg, 8890 / 2700, 1e-12);
  expectNear(heavy.dcResistanceOhm / light.dcResistanceOhm, 0.017241 / 0.0283, 1e-12);
  expectNear(heavy.spiderMassKg, light.spiderMassKg, 1e-12);
  const warm = analyze({ construction: { ...copper, lossModel: 'DETAILED' } });
  expectNear(warm.dcResistanceOhm / heavy.dcResistanceOhm, 310 / 255, 1e-12);
});

test('a fault heats copper as a step-by-step heat balance does', () => {
  const sheet = analyze({ construction: copper, duty });
  const [layer] = layersOf(sheet);
  const density = (1e6 * layer.currentDensityAPerMm2 * 8000) / sheet.requirements.rating.currentA;
  let celsius = 40 + sheet.encapsulations[0].temperatureRiseK;
  for (let step = 0; step < 1e4; step++)
    celsius += (2e-4 * density ** 2 * 1.7241e-8 * (235 + celsius)) / 255 / (385 * 8890);
  expectNear(layer.shortCircuitTemperatureC, celsius, 1e-4);
  expect(
    wordFindings(sheet)
      .methods.map(({ method }) => method)
      .join(),
  ).toContain('heating of copper');
});

test('copper melts later than aluminum', () => {
  const sheet = analyze({ construction: copper, duty: { shortCircuit: { currentA: 20_000, durationS: 1.8 } } });
  expect(sheet.shortCircuitTemperatureC).toBeGreaterThan(660);
  expect(sheet.warnings.map(({ code }) => code)).not.toContain('WIRE_MELTS');
});

test('the inverses of fault heating lead back to it', () =>
  fc.assert(
    fc.property(
      fc.constantFrom('ALUMINUM', 'COPPER'),
      between(-40, 180),
      between(1e6, 1e8),
      between(0.1, 5),
      (metal, startC, density, seconds) => {
        const conductor = new Conductor(resolveConstruction({ conductor: metal }));
        const endC = conductor.faultTemperatureC(startC, density, seconds);
        expect(conductor.highestStartC(endC, density, seconds)).toBeCloseTo(startC, 8);
        expectNear(conductor.highestFaultDensity(startC, endC, seconds), density, 1e-7);
        expect(conductor.highestFaultDensity(endC, startC, seconds)).toBe(0);
      },
    ),
    { seed: 1 },
  ));

test.each([
  [{ resistivityOhmMm2PerM: 0.017241, densityKgPerM3: 8890 }, 'CONSTANTS_OF_OTHER_METAL', { other: 'COPPER' }],
  [{ resistivityOhmMm2PerM: 0.0175 }, 'CONSTANTS_OF_OTHER_METAL', { other: 'COPPER' }],
  [{ ...copper, densityKgPerM3: 2700 }, 'CONSTANTS_OF_OTHER_METAL', { other: 'ALUMINUM' }],
  [{ resistivityOhmMm2PerM: 0.1 }, 'CONSTANTS_UNUSUAL', { conductor: 'ALUMINUM' }],
])('the constants %j do not fit the conductor', (construction, code, values) => {
  expect(constantWarnings(construction)).toMatchObject([{ code, values }]);
});

test('an alloy fits its metal', () => {
  expect(constantWarnings({ resistivityOhmMm2PerM: 0.0325 })).toEqual([]);
  expect(constantWarnings({ ...copper, resistivityOhmMm2PerM: 0.01786, densityKgPerM3: 8960 })).toEqual([]);
});

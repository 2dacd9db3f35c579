import fc from 'fast-check';
import { analyzeWinding, windingOf } from '../../src/reactor/analysis';
import { Conductor } from '../../src/reactor/conductor';
import { createThermalState } from '../../src/reactor/cooling';
import { wordViolation } from '../../src/reactor/findings';
import { coolingOf } from '../../src/reactor/heating';
import { secondOpinion } from '../../src/reactor/second-opinion';
import { ALUMINUM_OHM_M, sheetsOf, solveCoils } from './references';
import { analyze, between, expectNear, layersOf, numbersIn, sum, windings } from './support';

const construction = { lossModel: 'DETAILED', thermalModel: 'PHYSICAL' };
const scatter = { ductMm: 0.3, heightPercent: 0.5 };
const codesOf = ({ warnings }) => warnings.map(({ code }) => code);

/** Thin wire and few turns, so that resistance shares the current and temperature matters. */
const RESISTIVE = {
  innerDiameterMm: 300,
  encapsulations: [1.5, 2, 1.5].map((wireDiameterMm, k) => ({
    wireDiameterMm,
    strands: 4,
    layers: [{ turns: 30 - 3 * k }, { turns: 29 - 3 * k }],
  })),
};

test('currents, heat and rises agree with each other', () => {
  const sheet = analyze(
    { rating: { currentA: 200, inductanceMh: 0.2 }, construction, duty: { overloadFactor: 1.2 } },
    RESISTIVE,
  );
  const hotOhmM = (k) => (ALUMINUM_OHM_M * (265 + sheet.encapsulations[k].temperatureRiseK)) / 245;
  const { layers } = solveCoils([sheetsOf(sheet)], [[240, 0]], {
    resistivityOf: (layer) => hotOhmM(layer.encapsulation),
  });
  const state = createThermalState(3);
  const coldErrors = sheet.encapsulations.map((each, k) => {
    const ratio = (265 + each.temperatureRiseK) / 300;
    const resistiveW = sum(
      layers.filter((layer) => layer.encapsulation === k).map((layer) => layer.resistance * layer.amps ** 2),
    );
    const eddyW = 1.44 * sum(each.layers.map(({ eddyLossW }) => eddyLossW));
    expectNear(each.heatW, resistiveW + eddyW / ratio, 1e-3);
    [state.innerRadiiM[k], state.outerRadiiM[k]] = [each.innerDiameterMm / 2e3, each.outerDiameterMm / 2e3];
    [state.heightsM[k], state.resistiveW[k], state.eddyW[k]] = [each.heightMm / 1e3, resistiveW / ratio, eddyW];
    return Math.abs((1.44 * each.lossW * ratio) / each.heatW - 1);
  });
  coolingOf(sheet.requirements).solve(state, state, state);
  sheet.encapsulations.forEach(({ temperatureRiseK }, k) => expectNear(temperatureRiseK, state.meanK[k], 2e-3));
  // With the cold currents, the heat would be clearly wrong.
  expect(Math.max(...coldErrors)).toBeGreaterThan(0.02);
});

test('stated losses and currents stay at the reference temperature', () => {
  const [hot, stated] = [analyze({ construction }), analyze({ construction: { lossModel: 'DETAILED' } })];
  expect(hot.lossW).toBe(stated.lossW);
  expect(layersOf(hot).map(({ currentA }) => currentA)).toEqual(layersOf(stated).map(({ currentA }) => currentA));
});

test('a short circuit starts from the hot spot', () => {
  const sheet = analyze({ construction, duty: { shortCircuit: { currentA: 4000, durationS: 2 } } });
  const conductor = new Conductor(sheet.requirements.construction);
  for (const { layers, hotSpotRiseK, temperatureRiseK } of sheet.encapsulations) {
    const density = (1e6 * layers[0].currentDensityAPerMm2 * 4000) / sheet.requirements.rating.currentA;
    expect(hotSpotRiseK).toBeGreaterThan(1.03 * temperatureRiseK);
    expectNear(conductor.highestStartC(layers[0].shortCircuitTemperatureC, density, 2), 40 + hotSpotRiseK, 1e-9);
  }
});

test('the profile rises from the bottom, and has the mean and the hot spot', () => {
  for (const { riseProfileK, temperatureRiseK, hotSpotRiseK } of analyze({ construction }).encapsulations) {
    expect(riseProfileK[0]).toBeLessThan(riseProfileK.at(-1));
    expectNear(Math.max(...riseProfileK), hotSpotRiseK, 0.02);
    expectNear((sum(riseProfileK) - (riseProfileK[0] + riseProfileK.at(-1)) / 2) / 8, temperatureRiseK, 0.02);
  }
});

test('thin air cools less, and the paper’s formula says that it cannot see it', () => {
  const duty = { altitudeM: 3000 };
  expect(analyze({ construction, duty }).maxTemperatureRiseK).toBeGreaterThan(
    1.05 * analyze({ construction }).maxTemperatureRiseK,
  );
  expect(codesOf(analyze({ duty }))).toContain('ALTITUDE_IGNORED');
});

test('a winding that runs away says so, and meets no limit', () => {
  const limits = { maxTemperatureRiseK: 1000, maxCurrentDensityAPerMm2: 100 };
  const sheet = analyze({ construction: { ...construction, scatter }, limits, duty: { overloadFactor: 4 } });
  expect(sheet).toMatchObject({ thermalRunaway: true, asBuilt: null });
  expect(codesOf(sheet)).toContain('THERMAL_RUNAWAY');
  expect(sheet.violations.map(({ limit }) => limit)).toContain('maxTemperatureRiseK');
});

test('any winding at any load has finite figures', () =>
  fc.assert(
    fc.property(windings, between(-1, 4), between(-60, 150), (winding, decades, ambientTemperatureC) => {
      const rating = { currentA: 10 ** decades, inductanceMh: 5 };
      const duty = { ambientTemperatureC, shortCircuit: { currentA: 1e5, durationS: 1 } };
      const sheet = analyze({ rating, duty, construction: { ...construction, scatter } }, winding);
      expect(numbersIn(sheet).filter((value) => !Number.isFinite(value))).toEqual([]);
    }),
    { seed: 1, numRuns: 40 },
  ));

test('the sheet warns outside what the cooling was checked for', () => {
  const unchecked = (ductWidthMm) =>
    analyze({ construction: { ...construction, ductWidthMm }, rating: { currentA: 150, inductanceMh: 0.2 } }, RESISTIVE)
      .warnings.filter(({ code }) => code === 'COOLING_UNCHECKED')
      .map(({ values }) => values.quantity);
  expect(unchecked(12)).not.toContain('ductWidthM');
  expect(unchecked(8)).toContain('ductWidthM');
});

test('with scatter, the limits on rises hold for the units as built', () => {
  const requirements = { construction: { ...construction, scatter } };
  const sheet = analyze(requirements);
  const { asBuilt } = sheet;
  expect(analyze(requirements).asBuilt).toEqual(asBuilt);
  expect(asBuilt.minInductanceMh).toBeLessThan(sheet.inductanceMh);
  expect(asBuilt.lossW).toBeGreaterThan(sheet.lossW);
  expect(asBuilt.sensitivities[0].sharePercent).toBeGreaterThanOrEqual(asBuilt.sensitivities[1].sharePercent);

  const maxHotSpotRiseK = (sheet.maxHotSpotRiseK + asBuilt.hotSpotRiseK) / 2;
  const broken = (more) =>
    analyze({ ...more, limits: { maxHotSpotRiseK } }).violations.filter(({ limit }) => limit === 'maxHotSpotRiseK');
  expect(broken({ construction })).toEqual([]);
  expect(broken(requirements).map((each) => wordViolation(each))).toEqual([
    expect.stringMatching(/^Hot-spot rise as built is/),
  ]);
});

test('a second opinion is the same winding on the factory basis, under the same limits', () => {
  const paper = analyze({ limits: { maxTemperatureRiseK: 70 } });
  const second = secondOpinion(paper);
  const factory = { ...paper.requirements.construction, ...construction, coolingFactor: 1.15, scatter };
  expect(second).toEqual(analyzeWinding({ ...paper.requirements, construction: factory }, windingOf(paper)));
  expect(secondOpinion(second)).toBeNull();
  const own = { ductMm: 0.1, heightPercent: 0.1 };
  expect(secondOpinion(analyze({ construction: { scatter: own } })).requirements.construction.scatter).toEqual(own);
});

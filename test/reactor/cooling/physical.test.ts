import fc from 'fast-check';
import { drawCase, FITTING_SEEDS, USUAL_SETTINGS } from '../../../bench/cooling/cases';
import { solveOnFineGrid, uniformFluxDuct } from '../../../bench/cooling/fine-grid';
import { OPENFOAM_DUCTS, solvePlainDuct } from '../../../bench/cooling/openfoam';
import { createCooling, createThermalState, RUNAWAY_RISE_K, ThermalResponse } from '../../../src/reactor/cooling';
import { pressurePaAt } from '../../../src/reactor/cooling/air';
import { between, expectNear, sum } from '../support';

const ALUMINUM = { ...USUAL_SETTINGS, resistivityOffsetK: 225 };
const seeds = fc.integer({ min: FITTING_SEEDS + 1, max: 100_000 });
const check = (property, numRuns = 100) => fc.assert(property, { seed: 11, numRuns });

function solved(settings, state, method = 'solve') {
  const copy = structuredClone(state);
  createCooling(settings)[method](copy, copy, copy);
  return copy;
}

/** Like encapsulations 15 mm thick, whose faces each carry `flux` W/m². */
function evenCoil(count, heightM, flux, ductM = 0.025) {
  const state = createThermalState(count);
  for (let k = 0; k < count; k++) {
    state.innerRadiiM[k] = 0.5 + k * (0.015 + ductM);
    state.outerRadiiM[k] = state.innerRadiiM[k] + 0.015;
    state.heightsM[k] = heightM;
    state.resistiveW[k] = 2 * Math.PI * (state.innerRadiiM[k] + state.outerRadiiM[k]) * heightM * flux;
  }
  return state;
}

describe('against other methods', () => {
  test.each(OPENFOAM_DUCTS)('a duct $widthM m by $heightM m with $fluxes W/m² agrees with OpenFOAM', (duct) => {
    const rises = solvePlainDuct(duct);
    duct.risesK.forEach(([meanK, hotSpotK], wall) => {
      expectNear(rises[wall].meanK, meanK, 0.04);
      expectNear(rises[wall].hotSpotK, hotSpotK, 0.04);
    });
  });

  test('the fine grid agrees with OpenFOAM where the walls differ', () => {
    const { widthM, heightM, fluxes, risesK } = OPENFOAM_DUCTS[3];
    uniformFluxDuct(widthM, heightM, fluxes).forEach(({ meanK, hotSpotK }, wall) => {
      expectNear(meanK, risesK[wall][0], 0.006);
      expectNear(hotSpotK, risesK[wall][1], 0.006);
    });
  });

  test.each([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12])('winding %d outside the fit agrees with the fine grid', (seed) => {
    const { settings, state } = drawCase(FITTING_SEEDS + seed);
    const { meanK, hotSpotK } = solved(settings, state);
    solveOnFineGrid(settings, state, state.resistiveW).forEach((fine, k) => {
      expectNear(meanK[k], fine.meanK, 0.025);
      expectNear(hotSpotK[k], fine.hotSpotK, 0.025);
    });
  });

  test('the estimate is near the solution on usual windings, and has no bias', () => {
    const errors = Array.from({ length: 200 }, (_, index) => drawCase(FITTING_SEEDS + 2 * index + 2)).flatMap(
      ({ state }) => {
        const [exact, quick] = ['solve', 'estimate'].map((method) => solved(ALUMINUM, state, method));
        return ['meanK', 'hotSpotK'].flatMap((figure) =>
          [...exact[figure]].map((riseK, k) => quick[figure][k] / riseK - 1),
        );
      },
    );
    expect(Math.abs(sum(errors) / errors.length)).toBeLessThan(0.01);
    expect(errors.filter((error) => Math.abs(error) > 0.035).length / errors.length).toBeLessThan(0.05);
  });
});

describe('the heat balance', () => {
  test('a lone cylinder sheds its heat as Churchill and Chu and Stefan and Boltzmann say', () => {
    const state = evenCoil(1, 0.3, 700);
    const faceK = solved(USUAL_SETTINGS, state).meanK[0] - 700 * (0.0015 / 0.35 + 0.012 / 12);
    // Air at 343 K, the film's temperature: 0.029 W/(m·K) and 1.99e-5 m²/s.
    const rayleigh = (9.81 * faceK * 0.3 ** 3 * 0.71) / (343 * 1.99e-5 ** 2);
    const convected = (0.029 / 0.3) * (0.825 + 0.3245 * rayleigh ** (1 / 6)) ** 2 * faceK;
    const glow = 5.67e-8 * ((313.15 + faceK) ** 4 - 313.15 ** 4);
    const boreView = Math.hypot(1, 0.3) - 0.3;
    const shedW =
      2 * Math.PI * 0.3 * (0.5 * (convected + glow / (1 / 9 + 1 / boreView)) + 0.515 * (convected + 0.9 * glow));
    expectNear(shedW, state.resistiveW[0], 0.03);
  });

  test('each heat is that of its own temperature, and gives that temperature when it is held fixed', () => {
    check(
      fc.property(seeds, between(0, 0.5), between(0.8, 1.3), (seed, eddyShare, factor) => {
        const { settings, state } = drawCase(seed);
        state.eddyW = state.resistiveW.map((heatW) => eddyShare * heatW);
        const hot = solved({ ...settings, factor, resistivityOffsetK: 225 }, state);
        fc.pre(!hot.runaway);
        const held = solved(settings, { ...state, resistiveW: hot.heatW, eddyW: new Float64Array(state.count) });
        hot.meanK.forEach((riseK, k) => {
          const ratio = (225 + settings.ambientC + riseK) / 300;
          expectNear(hot.heatW[k], state.resistiveW[k] * ratio + state.eddyW[k] / ratio, 1e-12);
          expectNear(factor * held.meanK[k], riseK, 0.01);
          expectNear(factor * held.hotSpotK[k], hot.hotSpotK[k], 0.01);
        });
      }),
    );
  });

  test('more heat, more sticks and thinner air each warm every encapsulation', () => {
    check(
      fc.property(seeds, (seed) => {
        const { settings, state } = drawCase(seed);
        const { meanK } = solved(settings, state);
        const changed = [
          solved(settings, { ...state, resistiveW: state.resistiveW.map((heatW) => 1.05 * heatW) }),
          solved({ ...settings, altitudeM: settings.altitudeM + 1000 }, state),
        ];
        for (const warmer of changed) meanK.forEach((riseK, k) => expect(warmer.meanK[k]).toBeGreaterThan(riseK));
        const covered = solved({ ...settings, stickCoverage: settings.stickCoverage + 0.2 }, state);
        if (state.count > 1) expect(Math.max(...covered.meanK)).toBeGreaterThan(Math.max(...meanK));
      }),
    );
  });

  test('the pressure is that of the standard atmosphere', () => {
    expect([0, 1000, 4000].map((altitudeM) => Math.round(pressurePaAt(altitudeM) / 100))).toEqual([1013, 899, 616]);
  });

  test('a winding that runs away says so, with figures that still grow with its heat', () => {
    const [sound, hot, hotter] = [300, 3000, 30_000].map((flux) => solved(ALUMINUM, evenCoil(8, 1, flux)));
    expect([sound.runaway, hot.runaway, hotter.runaway]).toEqual([false, true, true]);
    expect(hot.meanK[4]).toBeGreaterThan(RUNAWAY_RISE_K);
    expect(hotter.meanK[4]).toBeGreaterThan(hot.meanK[4]);
    expect(createCooling(ALUMINUM).profile(hot, hot)).toBeNull();
  });

  test('any input gives finite figures, whatever was solved before', () => {
    const decades = (min, max) => between(min, max).map((exponent) => 10 ** exponent);
    const orZero = (values) => fc.oneof(fc.constant(0), values, values, values);
    const wildSettings = fc.record({
      factor: decades(-1, 1),
      ambientC: between(-60, 150),
      altitudeM: between(-500, 6000),
      stickCoverage: between(0, 0.9),
      emissivity: orZero(between(0, 1)),
      wallThicknessM: orZero(decades(-4, -1)),
      windingConductivityWPerMK: between(0.1, 20),
      resinConductivityWPerMK: between(0.05, 5),
    });
    const rows = fc.array(
      fc.tuple(decades(-6, 1), decades(-3.5, 0), decades(-3, 2), orZero(decades(-9, 9)), orZero(decades(-9, 6))),
      { minLength: 1, maxLength: 12 },
    );
    check(
      fc.property(wildSettings, rows, (settings, encapsulations) => {
        const state = createThermalState(encapsulations.length);
        encapsulations.forEach(([ductM, thicknessM, heightM, resistiveW, eddyW], k) => {
          state.innerRadiiM[k] = (state.outerRadiiM[k - 1] ?? 0.005) + ductM;
          state.outerRadiiM[k] = state.innerRadiiM[k] + thicknessM;
          [state.heightsM[k], state.resistiveW[k], state.eddyW[k]] = [heightM, resistiveW, eddyW];
        });
        const wild = { ...ALUMINUM, ...settings };
        const result = solved(wild, state);
        expect(
          [...result.meanK, ...result.hotSpotK, ...result.heatW].every((value) => value >= 0 && value < Infinity),
        ).toBe(true);
        expect(result.meanK.every((riseK, k) => result.hotSpotK[k] >= riseK)).toBe(true);
        solved(ALUMINUM, evenCoil(14, 1, 300));
        expect(solved(wild, state)).toEqual(result);
      }),
      1000,
    );
  });
});

describe.each([
  ['PHYSICAL', ALUMINUM, 0.04],
  ['PAPER', { ...ALUMINUM, kind: 'PAPER', factor: 1.429 }, 1e-3],
])('under %s', (_, settings, tolerance) => {
  const cooling = createCooling(settings);

  test.each([0.3, 1, 3])('the flux for a rise gives that rise among like encapsulations %d m tall', (heightM) => {
    const flux = cooling.fluxAt('duct', heightM, 80) / cooling.resistivityRatio(80);
    const { meanK, hotSpotK } = solved(settings, evenCoil(21, heightM, flux));
    expectNear(meanK[10], 80, tolerance);
    expectNear(hotSpotK[10] / meanK[10], cooling.hotSpotRatio(heightM, 80), tolerance);
  });

  test('the fluxes of the bore and the outside give the rise of a lone cylinder', () => {
    const state = evenCoil(1, 0.5, 0);
    const shedW = Math.PI * (0.5 * cooling.fluxAt('bore', 0.5, 80, 1) + 0.515 * cooling.fluxAt('outside', 0.5, 80));
    state.resistiveW[0] = shedW / cooling.resistivityRatio(80);
    expectNear(solved(settings, state).meanK[0], 80, tolerance);
  });

  test('the linear response follows a change of one heat, and of one duct', () => {
    const state = solved(settings, evenCoil(6, 1.2, 200, 0.014));
    const response = new ThermalResponse();
    cooling.linearize(state, state, state, response);
    const expectChange = (changed, heatsW) => {
      const [meanK, hotSpotK] = [new Float64Array(6), new Float64Array(6)];
      response.apply(Float64Array.from(heatsW), meanK, hotSpotK);
      const after = solved(settings, changed);
      const scaleK = Math.abs(after.meanK[2] - state.meanK[2]);
      meanK.forEach((changeK, k) =>
        expect(Math.abs(state.meanK[k] + changeK - after.meanK[k])).toBeLessThan(0.2 * scaleK),
      );
      return hotSpotK[2] / (after.hotSpotK[2] - state.hotSpotK[2]);
    };
    const resistiveW = state.resistiveW.map((heatW, k) => (k === 2 ? 1.05 : 1) * heatW);
    expectNear(expectChange({ ...state, resistiveW }, [0, 0, 0.05 * state.heatW[2], 0, 0, 0]), 1, 0.25);

    // A narrow duct's width also tilts the profile, which the response leaves out; so only the mean rises are held to it.
    const widen = (radiiM) => radiiM.map((radiusM, k) => radiusM + (k < 3 ? 0 : 5e-4));
    const wider = { ...state, innerRadiiM: widen(state.innerRadiiM), outerRadiiM: widen(state.outerRadiiM) };
    wider.resistiveW = state.resistiveW.map((heatW, k) => (heatW * wider.innerRadiiM[k]) / state.innerRadiiM[k]);
    expectChange(wider, [0, 0, -5e-4 * response.shedPerOuterDuct[2], -5e-4 * response.shedPerInnerDuct[3], 0, 0]);
  });
});

test('the profile rises from the bottom to the hot spot, in the upper half', () => {
  const state = solved(ALUMINUM, evenCoil(5, 1, 300));
  const { levelsM, risesK } = createCooling(ALUMINUM).profile(state, state);
  risesK.forEach((profileK, k) => {
    expect(Math.max(...profileK)).toBeCloseTo(state.hotSpotK[k], 9);
    expect(levelsM[profileK.indexOf(Math.max(...profileK))]).toBeGreaterThan(0);
    expect(profileK[0]).toBeLessThan(state.meanK[k]);
  });
});

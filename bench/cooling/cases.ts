// Windings drawn at random from the whole range in which PHYSICAL cooling is checked.
import { CHECKED_RANGES, createThermalState } from '../../src/reactor/cooling';
import type { CoolingSettings, ThermalState } from '../../src/reactor/cooling';

export const USUAL_SETTINGS: CoolingSettings = {
  kind: 'PHYSICAL',
  factor: 1,
  ductWidthM: 0.025,
  ambientC: 40,
  altitudeM: 0,
  stickCoverage: 0.15,
  wallThicknessM: 0.0015,
  emissivity: 0.9,
  windingConductivityWPerMK: 2,
  resinConductivityWPerMK: 0.35,
  // So large that the heats do not follow the temperature.
  resistivityOffsetK: 1e12,
  referenceC: 75,
};

/** The seeds from 1 to this one serve to fit the constants, and later ones to check them. */
export const FITTING_SEEDS = 1000;

/** Past the checked range, so that the fit holds up to its edge. */
const MOST_HEIGHT_RATIO = 1.5;

export interface CoolingCase {
  settings: CoolingSettings;
  state: ThermalState;
  /** Like the designs of a search: the default construction, heights within 30 %, and heats that vary little. */
  usual: boolean;
}

export function drawCase(seed: number): CoolingCase {
  let random = 1 + seed * 7919;
  const uniform = (): number => (random = (random * 48_271) % 2_147_483_647) / 2_147_483_647;
  for (let warmUp = 0; warmUp < 5; warmUp++) uniform();
  // A fifth of the draws lie at an end of their range.
  const share = (): number => Math.min(Math.max(1.25 * uniform() - 0.125, 0), 1);
  const evenly = ({ min, max }: { min: number; max: number }): number => min + (max - min) * share();
  const byRatio = ({ min, max }: { min: number; max: number }): number => min * (max / min) ** share();

  const range = CHECKED_RANGES.PHYSICAL;
  const usual = seed % 2 === 0;
  const settings = { ...USUAL_SETTINGS };
  if (!usual) {
    settings.ductWidthM = byRatio(range.ductWidthM);
    settings.ambientC = evenly(range.ambientC);
    settings.stickCoverage = evenly(range.stickCoverage);
    if (seed % 6 === 1) settings.altitudeM = evenly(range.altitudeM);
  }
  const count = seed % 25 === 0 ? range.count.max : Math.floor(12 ** uniform());
  const state = createThermalState(count);
  const tallestM = byRatio(range.heightM);
  const heightRatio = evenly({ min: 1, max: usual ? 1.3 : MOST_HEIGHT_RATIO });
  const riseK = usual ? 30 + 90 * uniform() : byRatio(range.riseK);
  const heatRatio = 1 + (usual ? 0.7 : 4) * uniform();
  const boreM = Math.max(tallestM * (0.6 + 3 * uniform()), 0.3);
  const thicknessM = 0.008 + 0.02 * uniform();
  const tallest = Math.floor(count * uniform());
  for (let k = 0, radiusM = boreM / 2, shortness = share(); k < count; k++) {
    // Searches give runs of like heights.
    if (uniform() < 0.5) shortness = share();
    state.innerRadiiM[k] = radiusM;
    state.outerRadiiM[k] = radiusM += thicknessM * (0.8 + 0.4 * uniform());
    radiusM += seed % 10 === 3 ? byRatio(range.ductWidthM) : settings.ductWidthM;
    state.heightsM[k] = k === tallest ? tallestM : tallestM / heightRatio ** shortness;
    // A law of its own, so that the cases stay the same when the product changes.
    const ductFlux =
      (1.5 * riseK ** 1.2) / (state.heightsM[k] ** 0.2 + (0.011 / settings.ductWidthM) ** 2 * tallestM ** 0.6);
    // A search cannot load the bore and the outside fully, as the current density holds it back.
    const openFlux = riseK * (7 + riseK / 25) * (usual && count > 2 ? 0.45 : 1);
    const fluxes = (k === 0 ? openFlux : ductFlux) + (k === count - 1 ? openFlux : ductFlux);
    state.resistiveW[k] = (2 * Math.PI * state.innerRadiiM[k] * state.heightsM[k] * fluxes) / heatRatio ** uniform();
  }
  return { settings, state, usual };
}

/** A case's heats only aim at a rise, and may miss the range. */
export function isInRange(rises: readonly { meanK: number }[]): boolean {
  const highestK = Math.max(...rises.map(({ meanK }) => meanK));
  return highestK >= CHECKED_RANGES.PHYSICAL.riseK.min && highestK <= CHECKED_RANGES.PHYSICAL.riseK.max;
}

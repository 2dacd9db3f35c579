// Single ducts whose walls give a uniform flux to air of 40 °C, with no radiation and no conduction along them.
import { createCooling, createThermalState } from '../../src/reactor/cooling';
import { USUAL_SETTINGS } from './cases';
import type { FineRise } from './fine-grid';

export interface PlainDuct {
  widthM: number;
  heightM: number;
  /** In W/m², of each wall. */
  fluxes: number[];
  /** The mean and the highest rise of each wall in K, or of both if they are alike. */
  risesK: number[][];
}

/** Computed with OpenFOAM 1912, in laminar flow. */
export const OPENFOAM_DUCTS: PlainDuct[] = [
  { widthM: 0.025, heightM: 0.3, fluxes: [200, 200], risesK: [[36.8, 49.8]] },
  { widthM: 0.025, heightM: 0.8, fluxes: [200, 200], risesK: [[44.6, 61.5]] },
  { widthM: 0.025, heightM: 2, fluxes: [200, 200], risesK: [[53.6, 75.7]] },
  {
    widthM: 0.025,
    heightM: 0.8,
    fluxes: [300, 100],
    risesK: [
      [63.1, 84.3],
      [25, 36.5],
    ],
  },
  { widthM: 0.015, heightM: 0.8, fluxes: [150, 150], risesK: [[36.6, 56]] },
  { widthM: 0.04, heightM: 1.2, fluxes: [300, 300], risesK: [[69, 91]] },
];

const FOILS = 22;
const FLAT_RADIUS_M = 1e3;
const FOIL_M = 1e-7;

/** The product's rises for such a duct: the middle one of a row of flat foils that do not radiate. */
export function solvePlainDuct({ widthM, heightM, fluxes }: Omit<PlainDuct, 'risesK'>): FineRise[] {
  const state = createThermalState(FOILS);
  for (let k = 0; k < FOILS; k++) {
    state.innerRadiiM[k] = FLAT_RADIUS_M + k * (widthM + FOIL_M);
    state.outerRadiiM[k] = state.innerRadiiM[k] + FOIL_M;
    state.heightsM[k] = heightM;
    state.resistiveW[k] = 4 * Math.PI * state.innerRadiiM[k] * heightM * fluxes[k % 2];
  }
  createCooling({ ...USUAL_SETTINGS, emissivity: 0, stickCoverage: 0, wallThicknessM: 0 }).solve(state, state, state);
  return [FOILS / 2 - 1, FOILS / 2].map((k) => ({ meanK: state.meanK[k], hotSpotK: state.hotSpotK[k] }));
}

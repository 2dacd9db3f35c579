// The first picture of a coil, before any wire is chosen: heights in a given proportion that store the right energy.
import type { Coil } from '../coil';
import { wheelerHeightM } from '../rough-design';
import { ampereTurnsPerM, findFluxes, growth, logRatio, setHeight } from './flux';

/** At fixed ampere-turns for each meter, the energy goes with the height² in a flat coil and the height in a long one. */
const ENERGY_EXPONENT = 1.65;

/** Scales heights that are given as proportions, by Wheeler's formula. */
export function guessHeights({ encapsulations, count, problem, innerDiameterMm, outerDiameterMm }: Coil): void {
  let total = 0;
  for (let k = 0; k < count; k++) total += ampereTurnsPerM(encapsulations[k]);
  const radiusM = (innerDiameterMm + outerDiameterMm) / 4e3;
  const heightM = wheelerHeightM(problem, radiusM, (outerDiameterMm - innerDiameterMm) / 2e3, total);
  for (let k = 0; k < count; k++) encapsulations[k].tallestM = encapsulations[k].heightM *= heightM;
}

/** Finds the fluxes, and scales all heights alike toward the energy of the rating. */
export function scaleHeights(coil: Coil): void {
  findFluxes(coil);
  const { encapsulations, count, problem } = coil;
  let energy = 0;
  for (let k = 0; k < count; k++) {
    energy += ampereTurnsPerM(encapsulations[k]) * encapsulations[k].heightM * encapsulations[k].fluxWb;
  }
  const factor = growth(logRatio(problem.inductanceH * problem.currentA * problem.currentA, energy) / ENERGY_EXPONENT);
  for (let k = 0; k < count; k++) setHeight(encapsulations[k], factor * encapsulations[k].heightM);
}

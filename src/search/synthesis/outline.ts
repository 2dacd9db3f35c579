// The first picture of a coil, before any wire is chosen: heights in a given proportion that store the right energy.
import type { Coil } from './coil';
import { growth, link, loadOf, logRatio, setHeight } from './lumped';
import { wheelerHeightM } from './scaling';

/** At a fixed load, the energy goes with about this power of the height. */
const ENERGY_EXPONENT = 1.65;

/** Scales heights that are given as proportions, by Wheeler's formula. */
export function guessHeights({ packs, count, brief, innerDiameterMm, outerDiameterMm }: Coil): void {
  let load = 0;
  for (let k = 0; k < count; k++) load += loadOf(packs[k]);
  const radiusM = (innerDiameterMm + outerDiameterMm) / 4e3;
  const heightM = wheelerHeightM(brief, radiusM, (outerDiameterMm - innerDiameterMm) / 2e3, load);
  for (let k = 0; k < count; k++) packs[k].tallestM = packs[k].heightM *= heightM;
}

/** Finds the fluxes, and scales all heights alike toward the energy of the rating. */
export function scaleHeights(coil: Coil): void {
  link(coil);
  const { packs, count, brief } = coil;
  let energy = 0;
  for (let k = 0; k < count; k++) energy += loadOf(packs[k]) * packs[k].heightM * packs[k].fluxWb;
  const factor = growth(logRatio(brief.inductanceH * brief.currentA * brief.currentA, energy) / ENERGY_EXPONENT);
  for (let k = 0; k < count; k++) setHeight(packs[k], factor * packs[k].heightM);
}

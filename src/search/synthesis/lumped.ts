// The lumped model: one current sheet for each encapsulation, corrected for its thickness.
import { MU_0 } from '../../reactor/inductance';
import type { Coil, Pack } from './coil';

/** The mean square of the radial field, over that of a field that rises linearly toward the ends. */
const END_FIELD_FACTOR = 1.1;

/** Near 1 this is ln(a/b), at a fraction of its cost; far from 1 it levels off at ±2, which tames Newton's steps. */
export function logRatio(a: number, b: number): number {
  return (2 * (a - b)) / (a + b);
}

/** The inverse of `logRatio`, held between 1/3 and 3. */
export function growth(log: number): number {
  return log > 1 ? 3 : log < -1 ? 1 / 3 : (2 + log) / (2 - log);
}

/** Ampere-turns for each meter of height. They do not depend on the number of turns. */
export function loadOf(pack: Pack): number {
  return pack.currentA / pack.pitchM;
}

/** Finds each pack's flux from the radii, heights and currents. */
export function link({ kernel, packs, count }: Coil): void {
  const { radii, heights, coupling, slope, radial, vector: loads } = kernel;
  for (let k = 0; k < count; k++) {
    radii[k] = packs[k].radiusM;
    heights[k] = packs[k].heightM;
    loads[k] = MU_0 * loadOf(packs[k]);
  }
  kernel.coupleWithSlopes(count);
  for (let k = 0; k < count; k++) {
    let flux = 0;
    let perRadius = 0;
    let perHeight = 0;
    for (let j = 0; j < count; j++) {
      flux += coupling[k * count + j] * loads[j];
      perRadius += radial[k * count + j] * loads[j];
      perHeight += slope[j * count + k] * loads[j];
    }
    const pack = packs[k];
    // The axial field falls across the pack, so its layers link less than one thin sheet would.
    const thickness = (Math.PI * pack.radiusM * loads[k] * pack.thicknessM * (1 - 1 / (pack.layers * pack.layers))) / 3;
    // That holds for a thin pack only, and a wild proposal must keep a positive flux.
    pack.fluxWb = Math.max(flux / pack.heightM - thickness, flux / pack.heightM / 2);
    pack.fluxPerRadius = perRadius / pack.heightM;
    pack.fluxPerGrowth = perHeight - flux / pack.heightM;
  }
}

/** The height at which a layer links as much as its pack does, as a multiple of the pack's mean height. */
export function relativeHeight(pack: Pack, layer: number): number {
  const { layers } = pack;
  const offset = layer - (layers - 1) / 2;
  const bend = (MU_0 * Math.PI * pack.radiusM * loadOf(pack) * (offset * offset - (layers * layers - 1) / 12)) / layers;
  const extraFlux = (pack.thicknessM / layers) * (pack.fluxPerRadius * offset - bend);
  return growth(-extraFlux / (pack.fluxWb + pack.fluxPerGrowth));
}

/** Sets the mean height, and the tallest and shortest layer's with it. */
export function setHeight(pack: Pack, heightM: number): void {
  const inner = relativeHeight(pack, 0);
  const outer = relativeHeight(pack, pack.layers - 1);
  pack.heightM = heightM;
  pack.tallestM = heightM * Math.max(inner, outer);
  pack.shortestM = heightM * Math.min(inner, outer, relativeHeight(pack, pack.layers >> 1));
}

/** One step of Newton's method toward the heights at which every pack links L·I. Returns the largest step. */
export function stepHeights(coil: Coil): number {
  link(coil);
  const { kernel, packs, count, brief } = coil;
  const { slope, matrix, vector } = kernel;
  for (let k = 0; k < count; k++) {
    const { fluxWb, fluxPerGrowth, heightM } = packs[k];
    const perLinkage = 1 / (fluxWb * heightM);
    for (let j = 0; j < count; j++) {
      matrix[k * count + j] = slope[k * count + j] * vector[j] * packs[j].heightM * perLinkage;
    }
    matrix[k * count + k] += 1 + fluxPerGrowth / fluxWb;
  }
  for (let k = 0; k < count; k++) {
    const { fluxWb, heightM, pitchM } = packs[k];
    vector[k] = logRatio(brief.inductanceH * brief.currentA, (fluxWb * heightM) / pitchM);
  }
  kernel.solveReal(count);
  let largest = 0;
  for (let k = 0; k < count; k++) {
    setHeight(packs[k], packs[k].heightM * growth(vector[k]));
    largest = Math.max(largest, Math.abs(vector[k]));
  }
  return largest;
}

/** Of one turn of the pack's mean layer, times its turns. */
export function lengthOf(pack: Pack): number {
  return (2 * Math.PI * pack.radiusM * pack.heightM) / pack.pitchM;
}

/** I²R over all frequencies, with the loss factor, for a rated current of 1 A in the pack. */
export function resistiveLossPerA2({ brief }: Coil, pack: Pack): number {
  return (brief.lossFactor * brief.rmsRatio * brief.rmsRatio * brief.resistivityOhmM * lengthOf(pack)) / pack.areaM2;
}

/** An estimate, from the flux's derivatives: the mean axial field, its fall across the pack, and the radial field. */
export function eddyLossOf({ brief }: Coil, pack: Pack): number {
  if (!brief.detailed) return 0;
  const perimeterM = 2 * Math.PI * pack.radiusM;
  const axial = pack.fluxPerRadius / perimeterM;
  const fall = MU_0 * loadOf(pack);
  const radial = (2 * pack.fluxPerGrowth) / (perimeterM * pack.heightM);
  const square = axial * axial + (fall * fall) / 12 + 3 * END_FIELD_FACTOR * radial * radial;
  const wireMm2 = pack.wire.diameterMm * pack.wire.diameterMm;
  return brief.eddyCoefficient * wireMm2 * wireMm2 * square * lengthOf(pack) * pack.layers * pack.strands;
}

/** Fills in the figures by which the coil is judged, as if every pack carried its intended current. */
export function estimate(coil: Coil): void {
  const { packs, count, brief } = coil;
  for (let k = 0; k < count; k++) {
    const pack = packs[k];
    pack.massKg = brief.requirements.construction.densityKgPerM3 * pack.areaM2 * lengthOf(pack);
    pack.eddyW = eddyLossOf(coil, pack);
    pack.heatW = pack.lossW = resistiveLossPerA2(coil, pack) * pack.currentA * pack.currentA + pack.eddyW;
    pack.mostRatedDensity = pack.currentA / pack.areaM2;
    pack.leastDensity = pack.mostDensity = brief.rmsRatio * pack.mostRatedDensity;
  }
  coil.inductanceError = 0;
  coil.stressVoltageV = brief.stressVoltageV;
}

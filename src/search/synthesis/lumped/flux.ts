// The lumped model: one current sheet for each encapsulation, corrected for its thickness.
//
// Encapsulation k has the radius r, the height h, the thickness t, n layers and the turn pitch p. With the current I it
// carries A = I/p ampere-turns for each meter, however many turns it has. With C from the kernel's coupling,
//
//   Φₖ = μ₀ Σⱼ Cₖⱼ Aⱼ / h − μ₀ π r t A (1 − 1/n²) / 3       the mean flux through one of its turns, and
//   (h/p) Φₖ = L·I_rated                                   for every k, since all are in parallel.
//
// The second equation leaves the resistance out. The first gives the heights; then the layer at x steps from the
// middle, where the flux differs by (t/n)·(x ∂Φ/∂r − μ₀ π r A (x² − (n² − 1)/12)/n), takes the height that links as much.
import { MU_0 } from '../../../reactor/inductance';
import { threadKernel } from '../../../reactor/kernel';
import type { Coil, Encapsulation, NeighborFlux } from '../coil';

/** The step, as a share, of the differences that give the neighbors' derivatives. */
const STEP = 1e-4;

/** Near 1 this is ln(a/b), at a fraction of its cost; far from 1 it levels off at ±2, which tames Newton's steps. */
export function logRatio(a: number, b: number): number {
  return (2 * (a - b)) / (a + b);
}

/** The inverse of `logRatio`, held between 1/3 and 3. */
export function growth(log: number): number {
  return log > 1 ? 3 : log < -1 ? 1 / 3 : (2 + log) / (2 - log);
}

export function ampereTurnsPerM({ currentA, pitchM }: Encapsulation): number {
  return currentA / pitchM;
}

/** Of its mean layer. */
export function layerLengthM({ radiusM, heightM, pitchM }: Encapsulation): number {
  return (2 * Math.PI * radiusM * heightM) / pitchM;
}

function addNeighbors(encapsulation: Encapsulation, neighborFlux: NeighborFlux): void {
  const { radiusM, heightM } = encapsulation;
  const fluxWb = neighborFlux(radiusM, heightM);
  encapsulation.fluxWb += fluxWb;
  encapsulation.fluxPerRadius += (neighborFlux(radiusM * (1 + STEP), heightM) - fluxWb) / (STEP * radiusM);
  encapsulation.fluxPerGrowth += (neighborFlux(radiusM, heightM * (1 + STEP)) - fluxWb) / STEP;
}

/** From the radii, heights and currents. Returns ∂Cₖⱼ/∂hⱼ by rows, which holds until the kernel's next use. */
export function findFluxes({ encapsulations, count, neighborFlux }: Coil): Float64Array {
  const kernel = threadKernel();
  const { radii, heights, coupling, slope, radial, vector: fields } = kernel;
  for (let k = 0; k < count; k++) {
    radii[k] = encapsulations[k].radiusM;
    heights[k] = encapsulations[k].heightM;
    fields[k] = MU_0 * ampereTurnsPerM(encapsulations[k]);
  }
  kernel.coupleWithSlopes(count);
  for (let k = 0; k < count; k++) {
    let flux = 0;
    let perRadius = 0;
    let perHeight = 0;
    for (let j = 0; j < count; j++) {
      flux += coupling[k * count + j] * fields[j];
      perRadius += radial[k * count + j] * fields[j];
      perHeight += slope[j * count + k] * fields[j];
    }
    const encapsulation = encapsulations[k];
    const { radiusM, heightM, thicknessM, layers } = encapsulation;
    const unlinked = (Math.PI * radiusM * fields[k] * thicknessM * (1 - 1 / (layers * layers))) / 3;
    // That correction holds for a thin encapsulation only, and a wild proposal must keep a positive flux.
    encapsulation.fluxWb = Math.max(flux / heightM - unlinked, flux / heightM / 2);
    encapsulation.fluxPerRadius = perRadius / heightM;
    encapsulation.fluxPerGrowth = perHeight - flux / heightM;
    if (neighborFlux) addNeighbors(encapsulation, neighborFlux);
  }
  return slope;
}

/** The height at which a layer links as much as its encapsulation does, as a multiple of the mean height. */
export function relativeHeight(encapsulation: Encapsulation, layer: number): number {
  const { layers, radiusM, thicknessM, fluxWb, fluxPerRadius, fluxPerGrowth } = encapsulation;
  const offset = layer - (layers - 1) / 2;
  const spread = offset * offset - (layers * layers - 1) / 12;
  const bend = (MU_0 * Math.PI * radiusM * ampereTurnsPerM(encapsulation) * spread) / layers;
  const extraFlux = (thicknessM / layers) * (fluxPerRadius * offset - bend);
  return growth(-extraFlux / (fluxWb + fluxPerGrowth));
}

/** Sets the mean height, and what follows from it. */
export function setHeight(encapsulation: Encapsulation, heightM: number): void {
  const { layers } = encapsulation;
  const inner = relativeHeight(encapsulation, 0);
  const outer = relativeHeight(encapsulation, layers - 1);
  encapsulation.heightM = heightM;
  encapsulation.tallestM = heightM * Math.max(inner, outer);
  encapsulation.shortestM = heightM * Math.min(inner, outer, relativeHeight(encapsulation, layers >> 1));
  encapsulation.lengthM = layers * layerLengthM(encapsulation);
}

/** One step of Newton's method toward the heights at which every encapsulation links L·I. Returns the largest step. */
export function stepHeights(coil: Coil): number {
  const slope = findFluxes(coil);
  const { encapsulations, count, problem } = coil;
  const kernel = threadKernel();
  const { matrix, vector, scratch: turnFields } = kernel;
  for (let j = 0; j < count; j++) turnFields[j] = MU_0 * ampereTurnsPerM(encapsulations[j]) * encapsulations[j].heightM;
  for (let k = 0; k < count; k++) {
    const { fluxWb, fluxPerGrowth, heightM, pitchM } = encapsulations[k];
    const perLinkage = 1 / (fluxWb * heightM);
    for (let j = 0; j < count; j++) matrix[k * count + j] = slope[k * count + j] * turnFields[j] * perLinkage;
    matrix[k * count + k] += 1 + fluxPerGrowth / fluxWb;
    vector[k] = logRatio(problem.inductanceH * problem.currentA, (fluxWb * heightM) / pitchM);
  }
  kernel.solveReal(count);
  let largest = 0;
  for (let k = 0; k < count; k++) {
    setHeight(encapsulations[k], encapsulations[k].heightM * growth(vector[k]));
    largest = Math.max(largest, Math.abs(vector[k]));
  }
  return largest;
}

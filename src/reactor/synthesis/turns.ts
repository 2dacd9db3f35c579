// From the lumped model to the turns of every layer.
import { MU_0 } from '../inductance';
import type { Coil } from './coil';
import { growth, logRatio, relativeHeight } from './lumped';

/** The error left after a step is about a third of its square: far below an arm of the spider. */
const LAST_STEP = 0.01;
const MAX_STEPS = 8;

/** Hands the layers' radii and heights to the kernel, which couples them, and finds their resistances. */
export function coupleLayers({ kernel, packs, count, layerCount, turns, resistancesOhm, brief }: Coil): void {
  for (let k = 0; k < count; k++) {
    const { first, layers, radiusM, pitchM, wire, strands } = packs[k];
    const perArea = (2 * Math.PI * brief.resistivityOhmM) / (strands * wire.areaM2);
    for (let i = first; i < first + layers; i++) {
      kernel.radii[i] = radiusM + (i - first - (layers - 1) / 2) * wire.radialPitchM;
      kernel.heights[i] = turns[i] * pitchM;
      resistancesOhm[i] = perArea * kernel.radii[i] * turns[i];
    }
  }
  kernel.couple(layerCount);
}

function stepTurns(coil: Coil): number {
  coupleLayers(coil);
  const { kernel, layerCount: n, turns, currentsA, gains, brief } = coil;
  const { heights, coupling, slope, matrix, vector } = kernel;
  // Until the residuals take their place, the vector holds the loads.
  for (let i = 0; i < n; i++) vector[i] = (MU_0 * currentsA[i] * turns[i]) / heights[i];
  for (let i = 0; i < n; i++) {
    let linked = 0;
    let perHeight = 0;
    for (let j = 0; j < n; j++) {
      linked += coupling[i * n + j] * vector[j];
      perHeight += slope[j * n + i] * vector[j];
    }
    const perLinked = 1 / linked;
    for (let j = 0; j < n; j++) matrix[i * n + j] = slope[i * n + j] * vector[j] * heights[j] * perLinked;
    const own = perHeight * heights[i] * perLinked;
    matrix[i * n + i] += own;
    gains[i] = own / turns[i];
    kernel.scratch[i] = logRatio(brief.inductanceH * brief.currentA, (linked * turns[i]) / heights[i]);
  }
  for (let i = 0; i < n; i++) vector[i] = kernel.scratch[i];
  kernel.solveReal(n);
  let largest = 0;
  for (let i = 0; i < n; i++) {
    turns[i] *= growth(vector[i]);
    largest = Math.max(largest, Math.abs(vector[i]));
  }
  return largest;
}

/** Solves Σⱼ Mᵢⱼ Iⱼ = L·I for the turns by Newton's method. Returns whether it converged. */
export function solveTurns(coil: Coil): boolean {
  for (let k = 0; k < coil.count; k++) {
    const pack = coil.packs[k];
    for (let layer = 0; layer < pack.layers; layer++) {
      coil.turns[pack.first + layer] = (relativeHeight(pack, layer) * pack.heightM) / pack.pitchM;
      coil.currentsA[pack.first + layer] = pack.currentA / pack.layers;
    }
  }
  for (let step = 0; step < MAX_STEPS; step++) if (stepTurns(coil) < LAST_STEP) return true;
  return false;
}

/** Puts the upper triangle of R + jωM, for the layers last coupled, into the kernel's matrix. */
export function fillImpedance(
  { kernel, packs, count, layerCount: n, resistancesOhm }: Coil,
  frequencyHz: number,
): void {
  const { coupling, matrix, scratch: turnsPerM } = kernel;
  for (let k = 0; k < count; k++) {
    const { first, layers, pitchM } = packs[k];
    for (let i = first; i < first + layers; i++) turnsPerM[i] = 1 / pitchM;
  }
  for (let i = 0; i < n; i++) {
    const scale = 2 * Math.PI * frequencyHz * MU_0 * turnsPerM[i];
    for (let j = i, at = i * n + i; j < n; j++, at++) {
      matrix[2 * at] = 0;
      matrix[2 * at + 1] = scale * turnsPerM[j] * coupling[at];
    }
    matrix[2 * (i * n + i)] = resistancesOhm[i];
  }
}

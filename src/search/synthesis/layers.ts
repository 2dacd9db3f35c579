// The layers of a coil as a circuit.
import { MU_0 } from '../../reactor/inductance';
import type { Coil } from './coil';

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

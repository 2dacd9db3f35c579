// The losses and current densities of a coil whose layers are coupled: those of `analyzeWinding`, from the kernel.
import { lumpedLoss } from '../../../reactor/cooling';
import { MU_0 } from '../../../reactor/inductance';
import { threadKernel } from '../../../reactor/kernel';
import type { Coil } from '../coil';
import type { Currents, Performance } from '../performance';
import { sendLayersToKernel, solveCurrents } from './circuit';

/** I²R of one encapsulation at the loss model's temperature. */
export function resistiveLossW({ encapsulations, resistancesOhm }: Coil, { squaresA2 }: Currents, k: number): number {
  const { first, layers } = encapsulations[k];
  let lossW = 0;
  for (let i = first; i < first + layers; i++) lossW += resistancesOhm[i] * squaresA2[i];
  return lossW;
}

/** Solves the currents, and writes what follows from them. The eddy loss stays as it is. */
export function measure(coil: Coil, performance: Performance): void {
  const { encapsulations, count, turns, problem } = coil;
  const { currents, resistiveW, leastDensity, mostDensity, mostRatedDensity, thermal } = performance;
  const { phasorsA, squaresA2 } = currents;
  const { overloadFactor } = problem.requirements.duty;
  solveCurrents(coil, coil.resistancesOhm, performance.neighborLinkagesH, currents);
  for (let k = 0; k < count; k++) {
    const { first, layers, areaM2, radiusM } = encapsulations[k];
    let currentA = 0;
    let allTurns = 0;
    let least = Infinity;
    let most = 0;
    let mostRated = 0;
    for (let i = first; i < first + layers; i++) {
      currentA += Math.sqrt(squaresA2[i]);
      allTurns += turns[i];
      least = Math.min(least, squaresA2[i]);
      most = Math.max(most, squaresA2[i]);
      mostRated = Math.max(mostRated, phasorsA[2 * i] * phasorsA[2 * i] + phasorsA[2 * i + 1] * phasorsA[2 * i + 1]);
    }
    leastDensity[k] = (layers * Math.sqrt(least)) / areaM2;
    mostDensity[k] = (layers * Math.sqrt(most)) / areaM2;
    mostRatedDensity[k] = (layers * Math.sqrt(mostRated)) / areaM2;
    resistiveW[k] = problem.lossFactor * resistiveLossW(coil, currents, k);
    const heatW = problem.detailed
      ? resistiveW[k]
      : problem.lossFactor *
        lumpedLoss(problem.conductor.resistivityOhmM, currentA, areaM2, allTurns / layers, 2 * radiusM);
    thermal.resistiveW[k] = overloadFactor * overloadFactor * heatW;
  }
}

/**
 * From the field of the coil's own currents along each layer, by encapsulation. Returns those fields, which hold until
 * the kernel's next use: for each frequency, a row in phase with the whole current and a row across it. They are
 * weighted so that the sum of their squares is the eddy loss in a meter of a 1 mm strand.
 */
export function measureEddyLoss(coil: Coil, currents: Currents, eddyW: Float64Array): Float32Array {
  const { encapsulations, count, layerCount: n, turns, radiiM, heightsM, problem } = coil;
  const kernel = threadKernel();
  const { sources, scratch: squares } = kernel;
  problem.lines.forEach(({ eddyWeightA }, line) => {
    const shares = currents.shares(n, line);
    for (let i = 0; i < n; i++) {
      sources[2 * line * n + i] = (MU_0 * eddyWeightA * shares[2 * i] * turns[i]) / heightsM[i];
      sources[(2 * line + 1) * n + i] = (MU_0 * eddyWeightA * shares[2 * i + 1] * turns[i]) / heightsM[i];
    }
  });
  sendLayersToKernel(coil);
  kernel.squareFields(n, 2 * problem.lines.length);
  for (let k = 0; k < count; k++) {
    const { first, layers, wire, strands } = encapsulations[k];
    let total = 0;
    for (let i = first; i < first + layers; i++) total += squares[i] * 2 * Math.PI * radiiM[i] * turns[i];
    eddyW[k] = total * wire.eddyRatio * strands;
  }
  return kernel.nodeFields;
}

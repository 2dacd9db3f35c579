// One phase of a set in the field of the other two.
import type { Coil } from '../coil';
import { fluxSlopes } from '../lumped/flux';
import { meanSquareField } from '../lumped/loads';
import type { Performance } from '../performance';
import type { Neighbors } from './neighbors';

/** Sets the linkages that the other phases add to each layer. */
export function linkPhase(neighbors: Neighbors, phase: number, coil: Coil, { neighborLinkagesH }: Performance): void {
  const { layerCount: n, turns, radiiM, heightsM, problem } = coil;
  const { probes } = neighbors;
  for (let line = 0; line < problem.lines.length; line++) {
    const { re, im } = neighbors.fieldOf(phase, line);
    for (let i = 0; i < n; i++) {
      neighborLinkagesH[2 * (line * n + i)] = turns[i] * probes.interpolate(re, radiiM[i], heightsM[i]);
      neighborLinkagesH[2 * (line * n + i) + 1] = turns[i] * probes.interpolate(im, radiiM[i], heightsM[i]);
    }
  }
}

/** Adds what the neighbors' field changes in the eddy loss, on the lumped model. */
export function addNeighborEddyLoss(neighbors: Neighbors, phase: number, coil: Coil, { eddyW }: Performance): void {
  const { encapsulations, count, problem, neighborFlux } = coil;
  const { probes } = neighbors;
  problem.lines.forEach(({ frequencyHz, currentA }, line) => {
    const field = neighbors.fieldOf(phase, line);
    const perT2 = problem.conductor.eddyCoefficient(frequencyHz, 1) * (currentA / problem.currentA) ** 2;
    for (let k = 0; k < count && neighborFlux; k++) {
      const encapsulation = encapsulations[k];
      const [re, im] = [field.re, field.im].map((part) =>
        fluxSlopes(encapsulation, (radiusM, heightM) => problem.currentA * probes.interpolate(part, radiusM, heightM)),
      );
      // The lumped slopes hold the mean of the neighbors' field that the coil was built in.
      const mean = fluxSlopes(encapsulation, neighborFlux);
      const perRadius = encapsulation.fluxPerRadius - mean.perRadius;
      const perGrowth = encapsulation.fluxPerGrowth - mean.perGrowth;
      const added =
        meanSquareField(encapsulation, perRadius + re.perRadius, perGrowth + re.perGrowth) +
        meanSquareField(encapsulation, im.perRadius, im.perGrowth) -
        meanSquareField(encapsulation, perRadius, perGrowth);
      // The slopes miss a radial field that is even over the height. Near a coil it is about as strong as the axial.
      const even = meanSquareField(encapsulation, Math.hypot(re.perRadius, im.perRadius), 0);
      eddyW[k] += perT2 * (added + even) * encapsulation.wire.eddyRatio * encapsulation.lengthM * encapsulation.strands;
    }
  });
}

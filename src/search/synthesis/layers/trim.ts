// Moves layers by an arm to bring the currents of a measured winding within their limits.
import type { Coil } from '../coil';
import type { Performance } from '../performance';
import { RISE_EXPONENT } from '../thermal-limit';
import type { Lattice } from './lattice';

/** The predicted currents stay this far inside their limits, as a share, which covers the prediction's error. */
const MARGIN = 0.001;
/** An excess of 1 % counts as much as this many percent of loss: more than passing a limit can save. */
const PENALTY = 3;
/** Only a bound on the time: a winding that needs more is too far off. */
const MOVES_PER_ENCAPSULATION = 3;

export class Trimmer {
  /** The layers' rated currents, as they stand and as a chain of moves would leave them. */
  private readonly currents: Float64Array;
  private readonly trial: Float64Array;
  /** What the limits allow of their squares: by layer, and summed over an encapsulation. */
  private readonly leastSquares: Float64Array;
  private readonly mostSquares: Float64Array;
  private readonly heatSquares: Float64Array;

  constructor(maxLayers: number) {
    const array = (rows = 1): Float64Array => new Float64Array(rows * maxLayers);
    [this.currents, this.trial] = [array(2), array(2)];
    [this.leastSquares, this.mostSquares, this.heatSquares] = [array(), array(), array()];
  }

  /** Adds to the lattice's moves. Returns whether they are then predicted to meet the limits on the currents. */
  trim(coil: Coil, performance: Performance, lattice: Lattice): boolean {
    const { currents } = this;
    this.setLimits(coil, performance);
    for (let i = 0; i < coil.layerCount; i++) if (lattice.moves[i] !== 0) shift(lattice, currents, i, lattice.moves[i]);
    let excess = this.totalExcess(coil, currents);
    for (let left = MOVES_PER_ENCAPSULATION * coil.count; left > 0 && excess > MARGIN / 2; left--) {
      if (!this.relieve(coil, lattice, excess)) break;
      excess = this.totalExcess(coil, currents);
    }
    return excess <= MARGIN;
  }

  /** Harmonics and eddy loss are taken to follow the rated current. */
  private setLimits({ encapsulations, count, problem }: Coil, performance: Performance): void {
    const { meanRiseK, hotSpotRiseK, faultStartK } = performance;
    const { phasorsA, squaresA2 } = performance.currents;
    const { density, faultLimit, physical, requirements } = problem;
    const { maxTemperatureRiseK, maxHotSpotRiseK } = requirements.limits;
    const hotSpotK = (physical && maxHotSpotRiseK) || Infinity;
    for (let k = 0; k < count; k++) {
      const { first, layers, areaM2 } = encapsulations[k];
      const rmsPerDensity = (problem.rmsRatio * areaM2) / layers;
      const heating = Math.max(meanRiseK[k] / maxTemperatureRiseK, hotSpotRiseK[k] / hotSpotK) ** (1 / RISE_EXPONENT);
      const faultA = (faultLimit.mostDensityFrom(faultStartK[k]) * areaM2) / layers;
      let total = 0;
      for (let i = first; i < first + layers; i++) {
        const re = (this.currents[2 * i] = phasorsA[2 * i]);
        const im = (this.currents[2 * i + 1] = phasorsA[2 * i + 1]);
        const square = re * re + im * im;
        const perDensity2 = (square / squaresA2[i]) * rmsPerDensity * rmsPerDensity;
        this.leastSquares[i] = (1 + 2 * MARGIN) * perDensity2 * density.min * density.min;
        this.mostSquares[i] = (1 - 2 * MARGIN) * Math.min(perDensity2 * density.max * density.max, faultA * faultA);
        total += square;
      }
      this.heatSquares[k] = ((1 - 2 * MARGIN) * total) / heating;
    }
  }

  /** The sum of the shares by which an encapsulation's currents pass their limits. */
  private excess({ encapsulations }: Coil, phasors: Float64Array, k: number): number {
    const { leastSquares, mostSquares, heatSquares } = this;
    const { first, layers } = encapsulations[k];
    let squares = 0;
    let excess = 0;
    for (let i = first; i < first + layers; i++) {
      const square = phasors[2 * i] * phasors[2 * i] + phasors[2 * i + 1] * phasors[2 * i + 1];
      squares += square;
      if (square > mostSquares[i]) excess += square / mostSquares[i] - 1;
      if (square < leastSquares[i]) excess += 1 - square / leastSquares[i];
    }
    return (squares > heatSquares[k] ? excess + (squares / heatSquares[k] - 1) : excess) / 2;
  }

  private totalExcess(coil: Coil, phasors: Float64Array): number {
    let total = 0;
    for (let k = 0; k < coil.count; k++) total += this.excess(coil, phasors, k);
    return total;
  }

  private worstEncapsulation(coil: Coil): number {
    let worst = 0;
    for (let k = 0, most = 0; k < coil.count; k++) {
      const excess = this.excess(coil, this.currents, k);
      if (excess > most) [worst, most] = [k, excess];
    }
    return worst;
  }

  /** Makes the best chain of moves in the worst encapsulation or beside it, if one helps. Returns whether one did. */
  private relieve(coil: Coil, lattice: Lattice, excess: number): boolean {
    const { encapsulations, count, layerCount } = coil;
    const { currents, trial } = this;
    const worst = this.worstEncapsulation(coil);
    let [bestMerit, best, bestDirection, bestLength] = [PENALTY * excess, 0, 0, 0];
    for (let k = Math.max(worst - 1, 0); k <= Math.min(worst + 1, count - 1); k++) {
      for (let direction = -1; direction <= 1; direction += 2) {
        lattice.orderChain(encapsulations[k], direction);
        for (let at = 0; at < 2 * layerCount; at++) trial[at] = currents[at];
        for (let at = 0; at < encapsulations[k].layers; at++) {
          shift(lattice, trial, lattice.chain[at], direction);
          // Most chains are no help even to the two encapsulations that they concern most.
          const nearby = this.excess(coil, trial, worst) + (k === worst ? 0 : this.excess(coil, trial, k));
          if (PENALTY * nearby + lattice.chainCosts[at] >= bestMerit) continue;
          const merit = PENALTY * this.totalExcess(coil, trial) + lattice.chainCosts[at];
          if (merit < bestMerit - 1e-12) [bestMerit, best, bestDirection, bestLength] = [merit, k, direction, at + 1];
        }
      }
    }
    if (bestLength > 0) lattice.orderChain(encapsulations[best], bestDirection);
    for (let at = 0; at < bestLength; at++) {
      const layer = lattice.chain[at];
      shift(lattice, currents, layer, bestDirection);
      lattice.move(layer, bestDirection);
    }
    return bestLength > 0;
  }
}

function shift(
  { size: n, admittance, armVoltagesV }: Lattice,
  phasors: Float64Array,
  layer: number,
  arms: number,
): void {
  const voltageV = arms * armVoltagesV[layer];
  for (let at = 0; at < 2 * n; at++) phasors[at] -= voltageV * admittance[2 * layer * n + at];
}

// Moves layers by an arm to bring the currents of a measured winding within their limits.
import { MAX_LAYERS } from '../../reactor/input-limits';
import type { Coil } from './coil';
import type { Lattice } from './lattice';

/** The predicted currents stay this far inside their limits, as a share. */
const MARGIN = 0.001;
/** An excess of 1 % counts as much as this many percent of loss. */
const PENALTY = 3;
const MOVES_PER_PACK = 3;

/** The layers' rated currents, as they stand and as a chain of moves would leave them. */
const currents = new Float64Array(2 * MAX_LAYERS);
const trial = new Float64Array(2 * MAX_LAYERS);
/** What the limits allow of their squares: by layer, and summed over a pack. */
const leastSquares = new Float64Array(MAX_LAYERS);
const mostSquares = new Float64Array(MAX_LAYERS);
const packSquares = new Float64Array(MAX_LAYERS);
/** Set by `excessOf`. */
let worstPack = 0;

/** Harmonics and eddy loss are taken to follow the rated current. */
function setLimits(coil: Coil): void {
  const { packs, count, phasorsA, rmsSquares, brief } = coil;
  for (let k = 0; k < count; k++) {
    const { first, layers, areaM2, heatW } = packs[k];
    const rmsPerDensity = (brief.rmsRatio * areaM2) / layers;
    const heating = heatW / coil.allowedLossW(k);
    const faultA = (brief.heatLimit.mostDensity(heating) * areaM2) / layers;
    let total = 0;
    for (let i = first; i < first + layers; i++) {
      const re = (currents[2 * i] = phasorsA[2 * i]);
      const im = (currents[2 * i + 1] = phasorsA[2 * i + 1]);
      const square = re * re + im * im;
      const perDensity2 = (square / rmsSquares[i]) * rmsPerDensity * rmsPerDensity;
      leastSquares[i] = (1 + 2 * MARGIN) * perDensity2 * brief.density.min * brief.density.min;
      mostSquares[i] =
        (1 - 2 * MARGIN) * Math.min(perDensity2 * brief.density.max * brief.density.max, faultA * faultA);
      total += square;
    }
    packSquares[k] = ((1 - 2 * MARGIN) * total) / heating;
  }
}

/** The sum over the packs of the shares by which currents pass their limits. */
function excessOf({ packs, count }: Coil, phasors: Float64Array): number {
  let total = 0;
  let worst = 0;
  for (let k = 0; k < count; k++) {
    const { first, layers } = packs[k];
    let squares = 0;
    let excess = 0;
    for (let i = first; i < first + layers; i++) {
      const square = phasors[2 * i] * phasors[2 * i] + phasors[2 * i + 1] * phasors[2 * i + 1];
      squares += square;
      if (square > mostSquares[i]) excess += square / mostSquares[i] - 1;
      if (square < leastSquares[i]) excess += 1 - square / leastSquares[i];
    }
    if (squares > packSquares[k]) excess += squares / packSquares[k] - 1;
    if (excess > worst) {
      worst = excess;
      worstPack = k;
    }
    total += excess;
  }
  return total / 2;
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

/** Makes the best chain of moves in the worst pack or beside it, if one helps. Returns whether one did. */
function relieve(coil: Coil, lattice: Lattice, excess: number): boolean {
  const { packs, count, layerCount } = coil;
  let [bestMerit, bestPack, bestDirection, bestLength] = [PENALTY * excess, 0, 0, 0];
  for (let k = Math.max(worstPack - 1, 0), last = Math.min(worstPack + 1, count - 1); k <= last; k++) {
    for (let direction = -1; direction <= 1; direction += 2) {
      lattice.orderChain(packs[k], direction);
      for (let at = 0; at < 2 * layerCount; at++) trial[at] = currents[at];
      for (let at = 0; at < packs[k].layers; at++) {
        shift(lattice, trial, lattice.chain[at], direction);
        const merit = PENALTY * excessOf(coil, trial) + lattice.chainCosts[at];
        if (merit < bestMerit - 1e-12) [bestMerit, bestPack, bestDirection, bestLength] = [merit, k, direction, at + 1];
      }
    }
  }
  if (bestLength > 0) lattice.orderChain(packs[bestPack], bestDirection);
  for (let at = 0; at < bestLength; at++) {
    const layer = lattice.chain[at];
    shift(lattice, currents, layer, bestDirection);
    lattice.move(layer, bestDirection);
  }
  return bestLength > 0;
}

/** Adds to the lattice's moves. Returns whether they are then predicted to meet the limits on the currents. */
export function trim(coil: Coil, lattice: Lattice): boolean {
  setLimits(coil);
  for (let i = 0; i < coil.layerCount; i++) if (lattice.moves[i] !== 0) shift(lattice, currents, i, lattice.moves[i]);
  let excess = excessOf(coil, currents);
  for (let left = MOVES_PER_PACK * coil.count; left > 0 && excess > MARGIN / 2; left--) {
    if (!relieve(coil, lattice, excess)) break;
    excess = excessOf(coil, currents);
  }
  return excess <= MARGIN;
}

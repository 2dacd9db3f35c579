// Ends every layer on an arm of the spider, and chooses which way each one rounds. That is a closest-vector problem,
// solved by chains of moves, one encapsulation at a time.
import type { Coil, Pack } from './coil';
import { type Lattice, threadLattice } from './lattice';

const MAX_SWEEPS = 6;

/** Makes the best chain of moves in a pack, if it lowers the loss. Returns whether it did. */
function improve(lattice: Lattice, pack: Pack, direction: number): boolean {
  lattice.orderChain(pack, direction);
  let leastCost = -1e-12;
  let length = 0;
  for (let at = 0; at < pack.layers; at++) {
    if (!(lattice.chainCosts[at] < leastCost)) continue;
    leastCost = lattice.chainCosts[at];
    length = at + 1;
  }
  for (let at = 0; at < length; at++) lattice.move(lattice.chain[at], direction);
  return length > 0;
}

/** Adds these arms to the layers' turns, and what that does to the coil's inductance error. */
export function addArms(coil: Coil, arms: Float64Array): void {
  const { layerCount, turns, gains, currentsA, brief } = coil;
  for (let i = 0; i < layerCount; i++) {
    const rounded = Math.max(Math.round(turns[i] * brief.arms + arms[i]) / brief.arms, 1);
    coil.inductanceError += (2 * currentsA[i] * gains[i] * (rounded - turns[i])) / brief.currentA;
    turns[i] = rounded;
  }
}

/** Rounds the turns of layers that `solveTurns` has just coupled. */
export function roundTurns(coil: Coil): void {
  const { packs, count } = coil;
  const lattice = threadLattice();
  lattice.reset(coil);
  for (let sweep = 0, moved = true; moved && sweep < MAX_SWEEPS; sweep++) {
    moved = false;
    for (let k = 0; k < count; k++) moved = improve(lattice, packs[k], 1) || improve(lattice, packs[k], -1) || moved;
  }
  coil.inductanceError = 0;
  addArms(coil, lattice.errors);
}

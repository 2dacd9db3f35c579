// Ends every layer on an arm of the spider, and chooses which way each one rounds. That is a closest-vector problem,
// solved by chains of moves, one encapsulation at a time.
import type { Coil, Pack } from './coil';
import type { Lattice } from './lattice';
import { relativeHeight } from './lumped';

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

/** Sets a layer's turns to the arm nearest to `wanted`, and adds what the move from `from` does to the inductance. */
function setTurns(coil: Coil, layer: number, from: number, wanted: number): void {
  const { turns, gains, currentsA, brief } = coil;
  turns[layer] = Math.max(Math.round(wanted * brief.arms) / brief.arms, 1);
  coil.inductanceError += (2 * currentsA[layer] * gains[layer] * (turns[layer] - from)) / brief.currentA;
}

/** Gives each layer the turns of the lumped model, to the nearest arm. */
export function roundTurns(coil: Coil): void {
  coil.inductanceError = 0;
  for (let k = 0; k < coil.count; k++) {
    const pack = coil.packs[k];
    for (let layer = 0, i = pack.first; layer < pack.layers; layer++, i++) {
      const ideal = (relativeHeight(pack, layer) * pack.heightM) / pack.pitchM;
      coil.currentsA[i] = pack.currentA / pack.layers;
      coil.gains[i] = (1 + pack.fluxPerGrowth / pack.fluxWb) / ideal;
      setTurns(coil, i, ideal, ideal);
    }
  }
}

/** Finds the moves that leave the least circulating loss. Returns the share of the loss that they save. */
export function reduceCirculation({ packs, count }: Coil, lattice: Lattice): number {
  const { size: n, errors, moves, pull } = lattice;
  let saved = 0;
  for (let i = 0; i < n; i++) saved += errors[i] * pull[i];
  // Errors past one arm are the lumped model's, and this is a step of Newton's method against them.
  for (let i = 0; i < n; i++) if (Math.abs(errors[i]) > 1) lattice.move(i, -Math.round(errors[i]));
  for (let sweep = 0, moved = true; moved && sweep < MAX_SWEEPS; sweep++) {
    moved = false;
    for (let k = 0; k < count; k++) moved = improve(lattice, packs[k], 1) || improve(lattice, packs[k], -1) || moved;
  }
  for (let i = 0; i < n; i++) saved -= (errors[i] + moves[i]) * pull[i];
  return saved;
}

export function applyMoves(coil: Coil, { moves }: Lattice): void {
  const { layerCount, turns, brief } = coil;
  for (let i = 0; i < layerCount; i++) setTurns(coil, i, turns[i], turns[i] + moves[i] / brief.arms);
}

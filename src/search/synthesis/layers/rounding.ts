// Ends every layer on an arm of the spider, and chooses which way each one rounds. That is a closest-vector problem,
// solved by chains of moves, one encapsulation at a time.
import type { Coil, Encapsulation } from '../coil';
import { relativeHeight } from '../lumped/flux';
import type { Lattice } from './lattice';

/** Only a bound: the moves end after two or three. */
const MAX_SWEEPS = 6;

/** Makes the best chain of moves in an encapsulation, if it lowers the loss. Returns whether it did. */
function improve(lattice: Lattice, encapsulation: Encapsulation, direction: number): boolean {
  lattice.orderChain(encapsulation, direction);
  let leastCost = -1e-12;
  let length = 0;
  for (let at = 0; at < encapsulation.layers; at++) {
    if (!(lattice.chainCosts[at] < leastCost)) continue;
    leastCost = lattice.chainCosts[at];
    length = at + 1;
  }
  for (let at = 0; at < length; at++) lattice.move(lattice.chain[at], direction);
  return length > 0;
}

/** Sets a layer's turns to the arm nearest to `wanted`. Returns the share by which the move adds inductance. */
function setTurns({ turns, gains, currentsA, problem }: Coil, layer: number, from: number, wanted: number): number {
  turns[layer] = Math.max(Math.round(wanted * problem.arms) / problem.arms, 1);
  return (2 * currentsA[layer] * gains[layer] * (turns[layer] - from)) / problem.currentA;
}

/** Gives each layer the turns of the lumped model, to the nearest arm. Returns the share that adds to the inductance. */
export function roundTurns(coil: Coil): number {
  let added = 0;
  for (let k = 0; k < coil.count; k++) {
    const encapsulation = coil.encapsulations[k];
    const { first, layers, heightM, pitchM, currentA, fluxWb, fluxPerGrowth } = encapsulation;
    for (let layer = 0, i = first; layer < layers; layer++, i++) {
      const ideal = (relativeHeight(encapsulation, layer) * heightM) / pitchM;
      coil.currentsA[i] = currentA / layers;
      coil.gains[i] = (1 + fluxPerGrowth / fluxWb) / ideal;
      added += setTurns(coil, i, ideal, ideal);
    }
  }
  return added;
}

/** Finds the moves that leave the least circulating loss. Returns the share of the loss that they save. */
export function reduceCirculation({ encapsulations, count }: Coil, lattice: Lattice): number {
  const { size: n, errors, moves, pull } = lattice;
  let saved = 0;
  for (let i = 0; i < n; i++) saved += errors[i] * pull[i];
  // Errors past one arm are the lumped model's, and this is a step of Newton's method against them.
  for (let i = 0; i < n; i++) if (Math.abs(errors[i]) > 1) lattice.move(i, -Math.round(errors[i]));
  for (let sweep = 0, moved = true; moved && sweep < MAX_SWEEPS; sweep++) {
    moved = false;
    for (let k = 0; k < count; k++) {
      moved = improve(lattice, encapsulations[k], 1) || improve(lattice, encapsulations[k], -1) || moved;
    }
  }
  for (let i = 0; i < n; i++) saved -= (errors[i] + moves[i]) * pull[i];
  return saved;
}

/** Returns the share that the moves add to the inductance. */
export function applyMoves(coil: Coil, { moves }: Lattice): number {
  const { layerCount, turns, problem } = coil;
  let added = 0;
  for (let i = 0; i < layerCount; i++) added += setTurns(coil, i, turns[i], turns[i] + moves[i] / problem.arms);
  return added;
}

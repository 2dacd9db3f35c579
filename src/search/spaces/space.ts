import type { Genome, Variable } from '../../optimizer';
import type { Coil } from '../synthesis/coil';
import type { CurrentSplit } from '../synthesis/lumped/balance';
import type { RoughDesign } from '../synthesis/rough-design';
import type { PastDesign } from '../history';

/** Draws a number from 0 up to 1. */
export type Draw = () => number;

/** How genomes stand for coils. Its genomes may lie outside the variables' bounds. */
export interface Space {
  variables: Variable[];
  /** Chooses the coil's wires and balances it on the lumped model. Returns how it split the current; null if that failed. */
  plan(coil: Coil, genome: Genome): CurrentSplit | null;
  /** A genome near a rough design. */
  near(rough: RoughDesign, draw: Draw): Genome;
  /** A genome like a past design, with this many encapsulations. */
  like(design: PastDesign, count: number, draw: Draw): Genome;
}

export function between(draw: Draw, min: number, max: number): number {
  return min + draw() * (max - min);
}

// Most children lag behind their parents. They need no exact figures, which take most of an evaluation's time.
import type { Objectives, OptimizerState } from '../optimizer';
import { isFeasible, paretoFront, sortMembers, splitFronts } from '../optimizer/sorting';

/** Dense members make way for mutants, so a few of a settled population are always infeasible. */
const FULL_SHARE = 0.9;
/** Between two rivals that lie nearer than this many mean gaps, the front is taken to be straight. */
const STRAIGHT_GAPS = 2;
/** Fewer rivals leave gaps that any design may fill. */
const MIN_STRAIGHT_RIVALS = 30;

/** The front of a settled population that half of its members reach. Empty while it has room for any feasible design. */
export function rivalsIn({ population, settings }: OptimizerState): Objectives[] {
  const feasible = sortMembers(population.filter(isFeasible));
  if (feasible.length < FULL_SHARE * settings.populationSize) return [];
  let ahead = 0;
  const middle = splitFronts(feasible).find((front) => (ahead += front.length) >= feasible.length / 2) ?? [];
  return paretoFront(middle).map(({ objectives }) => objectives);
}

/** Whether a rival dominates these objectives, or they lie behind the line between two rivals that are close. */
export function lagsBehind(rivals: readonly Objectives[], first: number, second: number): boolean {
  let [low, high] = [0, rivals.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (rivals[middle][0] <= first) low = middle + 1;
    else high = middle;
  }
  if (low === 0) return false;
  const [left, right] = [rivals[low - 1], rivals[low]];
  if (left[1] < second) return true;
  if (!right || rivals.length < MIN_STRAIGHT_RIVALS) return false;
  // Mass times loss is nearly constant, so the front is straight in logarithms.
  const gap = Math.log(right[0] / left[0]);
  const meanGap = Math.log(rivals[rivals.length - 1][0] / rivals[0][0]) / (rivals.length - 1);
  return gap < STRAIGHT_GAPS * meanGap && second > left[1] * (right[1] / left[1]) ** (Math.log(first / left[0]) / gap);
}

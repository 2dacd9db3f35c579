import type { Range } from '../types';
import type { Problem } from './problem';
import { coolWidthM, metalWidthM } from './rough-design';

/**
 * The highest density over the lowest that is searched, when the limits allow more: the heaviest design has about as
 * many times the lightest one's mass. A factory prices its losses, and may find that a heavier one pays.
 */
const DENSITY_SPAN = { PAPER: 4, PHYSICAL: 8 };
/** To run cooler than this for the sake of a short circuit takes more wire than the denser current saves. */
const COOLEST_HEATING = 0.15;

/** The densities of the rated current that are worth searching. */
export function densityRange(problem: Problem): Range {
  const { density, faultLimit, requirements } = problem;
  // Not even one short encapsulation of the thinnest wire could be cooled past this.
  const coolest = Math.sqrt(coolWidthM(problem, 1, 1, 0.1) / metalWidthM(problem, 0, 'min'));
  const max = Math.max(Math.min(density.max, coolest, faultLimit.mostDensity(COOLEST_HEATING)), density.min);
  // At this density, four encapsulations of the most and thickest layers are at their limit.
  const usual = Math.sqrt(coolWidthM(problem, 4, 1, 0.5) / metalWidthM(problem, Infinity, 'max'));
  const span = DENSITY_SPAN[requirements.construction.thermalModel];
  return { min: Math.max(density.min, Math.min(max / span, usual / 2)), max };
}

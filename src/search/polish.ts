// Where turns are few, a design's loss depends on how its layers happen to fall on the spider's arms, and a child
// seldom inherits that luck. So the later generations also try small changes to the front's own windings.
import type { Genome } from '../optimizer';
import { createRandom, integerBelow, uniform } from '../optimizer/random';
import { sum } from '../reactor/sum';
import type { Winding } from '../reactor/types';
import { windingOfDesign } from './designs';
import type { Problem } from './synthesis/problem';
import { NOTABLE_ARM_LOSS } from './synthesis/lumped/wire-choice';
import type { Design, SearchPlan } from './types';

/** Before this share of the generations, the optimizer still replaces most of what would be polished. */
const START_SHARE = 0.75;
/** Trials in a generation for each member of the population. The whole run then takes about twice the time. */
const TRIALS_PER_MEMBER = 4;
/** Begins a trial, which travels as a genome does: then come its seed and the design. No genome begins below 1. */
const TRIAL = -1;

/** The square of one arm's voltage over the resistive voltage, as `armLossShare` has it for an encapsulation. */
function armLossShareOf(design: Design, { voltageV, currentA, arms, rmsRatio }: Problem): number {
  const layers = windingOfDesign(design).encapsulations.flatMap((each) => each.layers);
  const armV = (voltageV * layers.length) / (arms * sum(layers, ({ turns }) => turns));
  return ((armV * currentA * rmsRatio ** 2) / design[1]) ** 2;
}

/** The paper's space and the standard algorithm stay as they are, for comparison. A set's coils are not polished. */
export function polishingTrials(
  { requirements, settings }: SearchPlan,
  problem: Problem,
  generation: number,
  front: Design[],
): Genome[] {
  const isOwnSearch = settings.searchSpace === 'PER_ENCAPSULATION' && settings.algorithm === 'IMPROVED_NSGA2';
  if (!isOwnSearch || requirements.arrangement || generation <= START_SHARE * settings.generations) return [];
  if (front.length === 0 || armLossShareOf(front[front.length >> 1], problem) < NOTABLE_ARM_LOSS) return [];
  // The optimizer's generator starts from the seed, and those of the first populations above it.
  const random = createRandom(settings.seed - generation * 2 ** 32);
  return Array.from({ length: TRIALS_PER_MEMBER * settings.populationSize }, () => [
    TRIAL,
    integerBelow(random, 2 ** 32),
    ...front[integerBelow(random, front.length)],
  ]);
}

/** Null for a genome. */
export function readTrial(genome: Genome): { winding: Winding; draw: () => number } | null {
  if (genome[0] !== TRIAL) return null;
  const random = createRandom(genome[1]);
  return { winding: windingOfDesign(genome.slice(2)), draw: () => uniform(random) };
}

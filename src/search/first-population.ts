// The first population: past designs if there are any, and rough designs from the scaling laws at every density.
import type { Genome } from '../optimizer';
import { nearestValue } from '../optimizer/coding';
import { createRandom, uniform } from '../optimizer/random';
import type { Verdict } from './synthesis/judge';
import { densityRange } from './synthesis/density-range';
import { roughDesigns } from './synthesis/rough-design';
import type { Synthesizer } from './evaluator';
import { type PastDesign, pastDesign } from './history';
import { between } from './spaces/space';
import type { Objective, SearchPlan } from './types';

/** The scaling laws are worked out at this many densities. */
const LEVELS = 5;
/** Each member is the best of this many drafts on the lumped model. */
const DRAFTS = 6;
/** A limit that is passed by 1 % counts as much as this many percent of the objectives' product. */
const PENALTY = 20;
/** A member made from history takes after one of this many past designs, the nearest in density. */
const NEIGHBORS = 3;
/** A later population spreads its bores and counts up to this many times as far as the first. */
const MAX_STRAY = 3;

function demeritOf({ massKg, lossW, worksCost, violation }: Verdict, objective: Objective): number {
  return Math.log1p((objective === 'MASS' ? massKg : worksCost) * lossW) + PENALTY * violation;
}

/** `attempt` counts the populations that were given up before this one. Later ones stray further from the scaling laws. */
export function firstPopulation(
  { settings, seeds }: SearchPlan,
  { problem, space, estimate }: Synthesizer,
  attempt = 0,
): Genome[] {
  // The optimizer's own generator starts from the seed itself.
  const random = createRandom(settings.seed + (attempt + 1) * 2 ** 32);
  const draw = (): number => uniform(random);

  function best(drafts: Genome[]): Genome {
    const fitted = drafts.map((genome) => genome.map((value, at) => nearestValue(space.variables[at], value || 0)));
    const demerits = fitted.map((genome) => demeritOf(estimate(genome), settings.objective));
    return fitted[demerits.indexOf(Math.min(...demerits))];
  }

  const { min, max } = densityRange(problem);
  const densityAt = (share: number): number => min * (max / min) ** share;
  const levels = Array.from({ length: LEVELS }, (_, level) => roughDesigns(problem, densityAt((level + 0.5) / LEVELS)));
  const stray = attempt === 0 ? 1 : between(draw, 1, MAX_STRAY);
  const shares = Array.from(
    { length: settings.populationSize },
    (_, member) => (member + draw()) / settings.populationSize,
  );
  const fresh = shares.map((share) => {
    const ranked = levels[Math.floor(share * LEVELS)];
    const drafts = Array.from({ length: DRAFTS }, () => {
      const rough = ranked[Math.floor(draw() ** 2 * Math.min(ranked.length, stray * (3 + ranked[0].count / 3)))];
      const innerDiameterMm = rough.innerDiameterMm * between(draw, 0.85, 1.2) ** stray;
      return space.near({ ...rough, density: densityAt(share), innerDiameterMm }, draw);
    });
    return best(drafts);
  });

  // Past designs join the fresh ones, and the best of both stay: a poor history does no harm.
  const past = seeds.map((seed) => pastDesign(problem, seed));
  const resembling = (design: PastDesign, density: number): Genome =>
    space.like({ ...design, density }, design.counts[Math.floor(draw() * design.counts.length)], draw);
  const bestOf = (draft: () => Genome): Genome => best(Array.from({ length: DRAFTS }, draft));
  const scaled = past.map((design) => bestOf(() => resembling(design, design.density)));
  const filled = (past.length > 0 ? shares : []).map(densityAt).map((density) => {
    const gap = (design: PastDesign): number => Math.abs(Math.log(design.density / density));
    const nearest = past.toSorted((a, b) => gap(a) - gap(b)).slice(0, NEIGHBORS);
    return bestOf(() => resembling(nearest[Math.floor(draw() * nearest.length)], density));
  });
  return [...fresh, ...scaled, ...filled];
}

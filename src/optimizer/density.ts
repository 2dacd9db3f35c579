import { objectiveRanges } from './crowding';
import { type Random, uniform } from './random';
import { isFeasible } from './sorting';
import type { Batch, Member, Role, Settings } from './types';
import { compareGenomes, mutate } from './variation';

/**
 * The paper's second change, on parents and offspring from `sortMembers`. One of each group of duplicates or
 * dense members stays as it is, and so does a member whose mutation happens to change nothing.
 */
export function mutateDense<Payload>(
  random: Random,
  settings: Settings,
  sorted: readonly Member<Payload>[],
): Batch<Payload> {
  const { variables, operators } = settings;
  const byRole: Record<Role, number> = {
    structural: operators.denseStructuralProbability,
    coarse: operators.denseCoarseProbability,
    fine: operators.denseFineProbability,
  };
  const probabilities = variables.map(({ role }) => byRole[role]);
  const dense = findDense(sorted, operators.denseDistance);

  const batch: Batch<Payload> = { stage: 'mutants', genomes: [], evaluated: [], displaced: [] };
  sorted.forEach((member, index) => {
    if (dense[index]) {
      const genome = member.genome.slice();
      probabilities.forEach((probability, position) => {
        if (uniform(random) < probability) mutate(random, settings, genome, position);
      });
      if (compareGenomes(genome, member.genome) !== 0) {
        batch.genomes.push(genome);
        batch.displaced.push(member);
        return;
      }
    }
    batch.evaluated.push(member);
  });
  return batch;
}

/** Marks each duplicate, and each feasible member nearer than `distance` to the last unmarked one: formulas (8) and (9). */
function findDense(sorted: readonly Member[], distance: number): boolean[] {
  const feasible = sorted.filter(isFeasible);
  const [firstRange, secondRange] = objectiveRanges(feasible);
  // The front's first end leads the order and is never marked; its other end must be spared too.
  const lastEnd = feasible.reduce(
    (best, { objectives }, index) => (objectives[1] < feasible[best].objectives[1] ? index : best),
    0,
  );

  let kept = sorted[0];
  return sorted.map((member, index) => {
    if (index === 0) return false;
    if (index >= feasible.length) return compareGenomes(member.genome, sorted[index - 1].genome) === 0;
    const across = (member.objectives[0] - kept.objectives[0]) / firstRange;
    const down = (member.objectives[1] - kept.objectives[1]) / secondRange;
    if (index !== lastEnd && across * across + down * down <= distance * distance) return true;
    kept = member;
    return false;
  });
}

import { crowdingDistances, leastCrowded } from './crowding';
import { type Random, shuffle } from './random';
import { dominates, sortMembers, splitFronts } from './sorting';
import type { Member, OptimizerState } from './types';

interface Contestant<Payload> {
  member: Member<Payload>;
  crowding: number;
}

/** The parents of the next generation, as many as the population, in random order. */
export function matingPool<Payload>(state: OptimizerState<Payload>): Member<Payload>[] {
  const { settings, random, population, archive } = state;
  const { proportionalSelection, externalArchive, selectionRatioStart, selectionRatioEnd } = settings.operators;
  const generation = state.generation + 1;
  const fronts = splitFronts(sortMembers(population));
  const pool: Member<Payload>[] = [];

  if (proportionalSelection) {
    // The paper's formula (7): front k gives the share l^k of its members.
    const ratio = selectionRatioStart + ((selectionRatioEnd - selectionRatioStart) * generation) / settings.generations;
    let share = 1;
    for (const front of fronts) {
      share *= ratio;
      for (const member of leastCrowded(front, Math.round(front.length * share))) pool.push(member);
    }
  }

  const contestants: Contestant<Payload>[] = [];
  for (const front of fronts) enter(contestants, front);
  if (externalArchive && generation > 1) enter(contestants, archive);
  fillByTournament(random, contestants, pool, settings.populationSize);
  return shuffle(random, pool);
}

function enter<Payload>(contestants: Contestant<Payload>[], front: readonly Member<Payload>[]): void {
  const distances = crowdingDistances(front);
  front.forEach((member, index) => contestants.push({ member, crowding: distances[index] }));
}

/** Binary tournaments in shuffled rounds, so that nobody competes twice before all have once. */
function fillByTournament<Payload>(
  random: Random,
  contestants: Contestant<Payload>[],
  pool: Member<Payload>[],
  size: number,
): void {
  while (pool.length < size) {
    shuffle(random, contestants);
    for (let index = 1; index < contestants.length && pool.length < size; index += 2) {
      pool.push(winner(contestants[index - 1], contestants[index]).member);
    }
  }
}

/** By dominance, as in Deb's own code. Going by rank instead starves the parts of a front that lag behind. */
function winner<Payload>(a: Contestant<Payload>, b: Contestant<Payload>): Contestant<Payload> {
  if (dominates(a.member, b.member)) return a;
  if (dominates(b.member, a.member)) return b;
  return a.crowding >= b.crowding ? a : b;
}

import { crowdingDistances, leastCrowded } from './crowding';
import { type Random, shuffle } from './random';
import { sortMembers, splitFronts } from './sorting';
import type { Member, OptimizerState } from './types';

interface Contestant<Payload> {
  member: Member<Payload>;
  rank: number;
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
  fronts.forEach((front, rank) => enter(contestants, front, rank));
  if (externalArchive && generation > 1) enter(contestants, archive, 0);
  fillByTournament(random, contestants, pool, settings.populationSize);
  return shuffle(random, pool);
}

function enter<Payload>(contestants: Contestant<Payload>[], front: readonly Member<Payload>[], rank: number): void {
  const distances = crowdingDistances(front);
  front.forEach((member, index) => contestants.push({ member, rank, crowding: distances[index] }));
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
      const a = contestants[index - 1];
      const b = contestants[index];
      pool.push((a.rank < b.rank || (a.rank === b.rank && a.crowding >= b.crowding) ? a : b).member);
    }
  }
}

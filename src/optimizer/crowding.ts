import { isFeasible } from './sorting';
import type { Member, Objectives } from './types';

/** What each objective is divided by to scale it to its range among the members; 1 where they all agree. */
export function objectiveRanges(members: readonly Pick<Member, 'objectives'>[]): Objectives {
  return [range(members, 0), range(members, 1)];
}

function range(members: readonly Pick<Member, 'objectives'>[], objective: number): number {
  let min = Infinity;
  let max = -Infinity;
  for (const { objectives } of members) {
    if (objectives[objective] < min) min = objectives[objective];
    if (objectives[objective] > max) max = objectives[objective];
  }
  return max > min ? max - min : 1;
}

/**
 * Deb's crowding distances along a front. Of equal points the first gets the distance and the rest get 0.
 * Infeasible members get 0 too: their objectives do not count.
 */
export function crowdingDistances(front: readonly Member[]): number[] {
  if (front.length === 0 || !isFeasible(front[0])) return front.map(() => 0);
  const [firstRange, secondRange] = objectiveRanges(front);
  return front.map(({ objectives }, index) => {
    // Within a front, equal first objectives mean equal points.
    if (index > 0 && front[index - 1].objectives[0] === objectives[0]) return 0;
    let next = index + 1;
    while (next < front.length && front[next].objectives[0] === objectives[0]) next++;
    if (index === 0 || next === front.length) return Infinity;
    const before = front[index - 1].objectives;
    const after = front[next].objectives;
    return (after[0] - before[0]) / firstRange + (before[1] - after[1]) / secondRange;
  });
}

/** The `count` members of a front with the largest crowding distances, in the front's order. */
export function leastCrowded<Payload>(front: readonly Member<Payload>[], count: number): readonly Member<Payload>[] {
  if (count >= front.length) return front;
  if (count <= 0) return [];
  const distances = crowdingDistances(front);
  const threshold = Float64Array.from(distances).sort()[front.length - count];
  let placesForTies = count;
  for (const distance of distances) if (distance > threshold) placesForTies--;
  return front.filter(
    (_, index) => distances[index] > threshold || (distances[index] === threshold && placesForTies-- > 0),
  );
}

/** NSGA-II's elitism: whole fronts while they fit, then the least crowded of the next. */
export function survivors<Payload>(fronts: readonly Member<Payload>[][], count: number): Member<Payload>[] {
  const chosen: Member<Payload>[] = [];
  for (const front of fronts) for (const member of leastCrowded(front, count - chosen.length)) chosen.push(member);
  return chosen;
}

import type { Member } from './types';
import { compareGenomes } from './variation';

/** By violation, first objective, second objective and genome. No member dominates an earlier one, and duplicates adjoin. */
export function sortMembers<Payload>(members: readonly Member<Payload>[]): Member<Payload>[] {
  return members.toSorted(compareMembers);
}

function compareMembers(a: Member, b: Member): number {
  if (a.violation !== b.violation) return a.violation < b.violation ? -1 : 1;
  if (a.objectives[0] !== b.objectives[0]) return a.objectives[0] < b.objectives[0] ? -1 : 1;
  if (a.objectives[1] !== b.objectives[1]) return a.objectives[1] < b.objectives[1] ? -1 : 1;
  return compareGenomes(a.genome, b.genome);
}

export function isFeasible(member: Member): boolean {
  return member.violation === 0;
}

/** Feasible beats infeasible, then the smaller violation wins; between feasible members, Pareto dominance decides. */
export function dominates(a: Member, b: Member): boolean {
  if (a.violation !== b.violation) return a.violation < b.violation;
  return a.objectives[0] <= b.objectives[0] && a.objectives[1] <= b.objectives[1] && !ties(a, b);
}

/**
 * Splits members from `sortMembers` into non-dominated fronts, best first, each by rising first objective.
 * Jensen's sweep for two objectives: N log N.
 */
export function splitFronts<Payload>(sorted: readonly Member<Payload>[]): Member<Payload>[][] {
  const fronts: Member<Payload>[][] = [];
  let previous: Member<Payload> | undefined;
  let rank = 0;
  for (const member of sorted) {
    if (!previous || !ties(previous, member)) rank = isFeasible(member) ? firstOpenRank(fronts, member) : fronts.length;
    if (rank === fronts.length) fronts.push([member]);
    else fronts[rank].push(member);
    previous = member;
  }
  return fronts;
}

function ties(a: Member, b: Member): boolean {
  if (a.violation !== b.violation) return false;
  return !isFeasible(a) || (a.objectives[0] === b.objectives[0] && a.objectives[1] === b.objectives[1]);
}

/** A front dominates the newcomer just when its last member does, and those members' second objectives rise with the rank. */
function firstOpenRank(fronts: readonly Member[][], member: Member): number {
  let low = 0;
  let high = fronts.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    const front = fronts[middle];
    if (front[front.length - 1].objectives[1] <= member.objectives[1]) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The feasible, non-dominated members among those from `sortMembers`, one for each pair of objectives. */
export function paretoFront<Payload>(sorted: readonly Member<Payload>[]): Member<Payload>[] {
  const front: Member<Payload>[] = [];
  let ceiling = Infinity;
  for (const member of sorted) {
    if (!isFeasible(member)) break;
    if (member.objectives[1] >= ceiling) continue;
    front.push(member);
    ceiling = member.objectives[1];
  }
  return front;
}

import { objectiveRanges } from './crowding';
import { CostHeap } from './heap';
import type { Member } from './types';

/** Against even gaps. Near 0, members that lag behind the front stay; far above 3, its flat ends thin out. */
export const HYPERVOLUME_WEIGHT = 3;

/**
 * Thins a front from `paretoFront` to `size` members, 2 or more. The densest goes first, one at a time. The ends stay,
 * and so does each member that `mustStay`, even if more than `size` then remain.
 */
export function prune<Item extends Pick<Member, 'objectives'>>(
  front: Item[],
  size: number,
  mustStay?: (item: Item) => boolean,
): Item[] {
  if (front.length <= size) return front;
  const [firstRange, secondRange] = objectiveRanges(front);
  const last = front.length - 1;
  const before = front.map((_, index) => index - 1);
  const after = front.map((_, index) => index + 1);
  const heap = new CostHeap(front.length);

  function price(index: number): void {
    if (index === 0 || index === last || mustStay?.(front[index])) return;
    const left = front[before[index]].objectives;
    const own = front[index].objectives;
    const right = front[after[index]].objectives;
    const cost = removalCost(
      (own[0] - left[0]) / firstRange,
      (left[1] - own[1]) / secondRange,
      (right[0] - own[0]) / firstRange,
      (own[1] - right[1]) / secondRange,
    );
    heap.set(index, cost);
  }

  for (let index = 1; index < last; index++) price(index);
  const staying = 2 + (mustStay ? front.slice(1, last).filter(mustStay).length : 0);
  for (let count = front.length; count > Math.max(size, staying); count--) {
    const densest = heap.pop();
    after[before[densest]] = after[densest];
    before[after[densest]] = before[densest];
    price(before[densest]);
    price(after[densest]);
  }

  const kept: Item[] = [];
  for (let index = 0; index <= last; index = after[index]) kept.push(front[index]);
  return kept;
}

/**
 * What the front loses with a member, from the scaled steps that lead to it and away from it. The product of the
 * two gaps is half the rise in the sum of squared gaps, which is least when they are even. The second term is the
 * hypervolume that only this member covers, so of two close members the one that lags behind the front goes.
 */
function removalCost(acrossTo: number, downTo: number, acrossFrom: number, downFrom: number): number {
  const gapProduct = Math.sqrt(
    (acrossTo * acrossTo + downTo * downTo) * (acrossFrom * acrossFrom + downFrom * downFrom),
  );
  return gapProduct + HYPERVOLUME_WEIGHT * downTo * acrossFrom;
}

// Chooses the designs that a run shows from those that it has found or inherited.
import type { Objectives } from '../optimizer';

/** Two designs this near in both objectives, as a share, are one to a reader: the model errs by more. */
export const TWIN_SHARE = 0.001;

interface Candidate<Item> {
  item: Item;
  first: number;
  second: number;
  /** It is, or dominates, an inherited design, and so must stay. */
  kept: boolean;
}

function areTwins(a: Candidate<unknown>, b: Candidate<unknown>): boolean {
  return b.first - a.first <= TWIN_SHARE * a.first && a.second - b.second <= TWIN_SHARE * b.second;
}

function withoutTwins<Item>(front: Candidate<Item>[]): Candidate<Item>[] {
  const distinct: Candidate<Item>[] = [];
  for (const candidate of front) {
    const before = distinct.at(-1);
    if (!before || !areTwins(before, candidate) || (before.kept && candidate.kept)) distinct.push(candidate);
    else if (candidate.kept) distinct[distinct.length - 1] = candidate;
  }
  return distinct;
}

/** Removes the designs whose neighbors lie nearest together, and the ends last. */
function thin(front: Candidate<unknown>[], size: number): void {
  const gapAt = (at: number): number => {
    const [before, after] = [front[at - 1], front[at + 1]];
    if (front[at].kept) return Infinity;
    return before && after ? after.first / before.first + before.second / after.second : Number.MAX_VALUE;
  };
  while (front.length > size) {
    let densest = 0;
    for (let at = 1; at < front.length; at++) if (gapAt(at) < gapAt(densest)) densest = at;
    front.splice(densest, 1);
  }
}

/**
 * At most `size` items that none dominates, by rising first objective and without near-twins. For each of the
 * `inherited` objectives that an item meets or beats, such an item is among them.
 */
export function frontOf<Item>(
  items: readonly Item[],
  objectivesOf: (item: Item) => Objectives,
  size: number,
  inherited: readonly Objectives[],
): Item[] {
  const candidates = items.map((item): Candidate<Item> => {
    const [first, second] = objectivesOf(item);
    return { item, first, second, kept: false };
  });
  const front: Candidate<Item>[] = [];
  for (const candidate of candidates.sort((a, b) => a.first - b.first || a.second - b.second)) {
    if (candidate.second < (front.at(-1)?.second ?? Infinity)) front.push(candidate);
  }
  for (const [first, second] of inherited) {
    // A design's figures may differ in the last digits between its search and its sheet.
    const covering = front.filter((each) => each.first <= first * (1 + 1e-9) && each.second <= second * (1 + 1e-6));
    if (covering.length > 0 && !covering.some(({ kept }) => kept)) covering[covering.length - 1].kept = true;
  }
  const distinct = withoutTwins(front);
  thin(distinct, size);
  return distinct.map(({ item }) => item);
}

// Chooses the designs that a run shows from those that it has found or inherited.
import type { Objectives } from '../optimizer';
import { prune } from '../optimizer/archive';

/** Two designs this near in both objectives, as a share, are one to a reader: the model errs by more. */
export const TWIN_SHARE = 0.001;

interface Candidate<Item> {
  item: Item;
  objectives: Objectives;
  /** It is, or dominates, an inherited design, and so must stay. */
  kept: boolean;
}

/** A design's figures may differ in the last digits between its search and its sheet. */
export function covers(better: Objectives, worse: Objectives): boolean {
  return better[0] <= worse[0] * (1 + 1e-9) && better[1] <= worse[1] * (1 + 1e-6);
}

function areTwins(a: Objectives, b: Objectives): boolean {
  return b[0] - a[0] <= TWIN_SHARE * a[0] && a[1] - b[1] <= TWIN_SHARE * b[1];
}

function withoutTwins<Item>(front: Candidate<Item>[]): Candidate<Item>[] {
  const distinct: Candidate<Item>[] = [];
  for (const candidate of front) {
    const before = distinct.at(-1);
    if (!before || !areTwins(before.objectives, candidate.objectives) || (before.kept && candidate.kept)) {
      distinct.push(candidate);
    } else if (candidate.kept) {
      distinct[distinct.length - 1] = candidate;
    }
  }
  return distinct;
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
  const candidates = items.map((item): Candidate<Item> => ({ item, objectives: objectivesOf(item), kept: false }));
  const front: Candidate<Item>[] = [];
  for (const candidate of candidates.sort(({ objectives: a }, { objectives: b }) => a[0] - b[0] || a[1] - b[1])) {
    if (candidate.objectives[1] < (front.at(-1)?.objectives[1] ?? Infinity)) front.push(candidate);
  }
  for (const old of inherited) {
    const covering = front.filter(({ objectives }) => covers(objectives, old));
    if (covering.length > 0 && !covering.some(({ kept }) => kept)) covering[covering.length - 1].kept = true;
  }
  const thinned = prune(withoutTwins(front), size, ({ kept }) => kept);
  // Pruning spares the ends, which must make way if the inherited designs fill the front.
  if (thinned.length > size && !thinned[thinned.length - 1].kept) thinned.pop();
  if (thinned.length > size && !thinned[0].kept) thinned.shift();
  return thinned.map(({ item }) => item);
}

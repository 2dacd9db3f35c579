// Narrows the stock to a few wire sizes that suit all encapsulations together.
import type { Wire } from '../problem';

/** A further sweep seldom changes anything. */
const SWEEPS = 2;

/**
 * The facility-location heuristic: add the size that helps most, then choose each anew beside the others.
 *
 * @param misfitOf How badly a wire suits an encapsulation.
 * @returns At most `size` wires, in the order of the stock.
 */
export function fewWires(
  stock: Wire[],
  size: number,
  count: number,
  misfitOf: (index: number, wire: Wire) => number,
): Wire[] {
  if (size >= Math.min(stock.length, count)) return stock;
  const misfits: number[] = [];
  for (const wire of stock) for (let k = 0; k < count; k++) misfits.push(misfitOf(k, wire));
  const chosen: number[] = [];
  const others: number[] = new Array<number>(count).fill(Infinity);

  function bestFor(place: number): number {
    others.fill(Infinity);
    for (let at = 0; at < chosen.length; at++) {
      if (at === place) continue;
      for (let k = 0; k < count; k++) others[k] = Math.min(others[k], misfits[chosen[at] * count + k]);
    }
    let best = 0;
    let least = Infinity;
    for (let wire = 0; wire < stock.length; wire++) {
      let total = 0;
      for (let k = 0; k < count; k++) total += Math.min(others[k], misfits[wire * count + k]);
      if (total < least) [best, least] = [wire, total];
    }
    return best;
  }

  for (let sweep = 0; sweep < (size > 1 ? SWEEPS : 1); sweep++) {
    for (let place = 0; place < size; place++) chosen[place] = bestFor(place);
  }
  return stock.filter((_, wire) => chosen.includes(wire));
}

import fc from 'fast-check';
import { hypervolume, spacing } from '../../src/optimizer';
import { HYPERVOLUME_WEIGHT, prune } from '../../src/optimizer/archive';
import { referenceBeyond } from '../../src/optimizer/indicators';
import { createRandom, uniform } from '../../src/optimizer/random';
import { anyMembers, check, member } from './support';

function randomFront(seed, size) {
  const random = createRandom(seed);
  let [first, second] = [0, 0];
  return Array.from({ length: size }, () => member((first += uniform(random)), (second -= 50 * uniform(random))));
}

/** Prices every member anew before each removal. */
function pruneSlowly(front, size) {
  const ranges = [0, 1].map((axis) => Math.abs(front.at(-1).objectives[axis] - front[0].objectives[axis]));
  const step = (a, b) => ranges.map((range, axis) => Math.abs(a.objectives[axis] - b.objectives[axis]) / range);
  const kept = [...front];
  while (kept.length > size) {
    const costs = kept.slice(1, -1).map((own, index) => {
      const [to, from] = [step(kept[index], own), step(own, kept[index + 2])];
      return Math.hypot(...to) * Math.hypot(...from) + HYPERVOLUME_WEIGHT * to[1] * from[0];
    });
    kept.splice(1 + costs.indexOf(Math.min(...costs)), 1);
  }
  return kept;
}

test('pruning by the heap removes what repeated pricing removes', () => {
  check(
    fc.property(fc.nat(), fc.integer({ min: 1, max: 60 }), fc.integer({ min: 2, max: 30 }), (seed, length, size) => {
      const front = randomFront(seed, length);
      expect(prune(front, size)).toEqual(pruneSlowly(front, size));
    }),
  );
});

test('of two close members, the one that lags behind the front goes', () => {
  const [lagging, leading] = [member(4.99, 5.3), member(5, 5)];
  expect(prune([member(0, 10), lagging, leading, member(10, 0)], 3)[1]).toBe(leading);
});

test('hypervolume is the count of dominated unit squares', () => {
  check(
    fc.property(anyMembers, fc.nat(9), fc.nat(9), (members, right, top) => {
      const points = members.map(({ objectives }) => objectives).sort((a, b) => a[0] - b[0]);
      let squares = 0;
      for (let x = -4; x < right; x++) {
        for (let y = -4; y < top; y++) if (points.some((point) => point[0] <= x && point[1] <= y)) squares++;
      }
      expect(hypervolume(points, [right, top])).toBe(squares);
    }),
  );
});

test('every point dominates the reference point set beyond them', () => {
  check(
    fc.property(anyMembers, (members) => {
      const points = members.map(({ objectives }) => objectives);
      const [right, top] = referenceBeyond(points);
      return points.every(([first, second]) => first < right && second < top);
    }),
  );
});

test('spacing is the gaps’ summed deviation over the number of points', () => {
  const along = (...steps) => steps.map((step) => [3 * step, -4 * step]);
  // Gaps of 5 and 15 lie 5 from their mean.
  expect(spacing(along(0, 1, 4))).toBeCloseTo(10 / 3, 12);
  expect([along(), along(1), along(1, 7), along(0, 1, 2, 3)].map(spacing)).toEqual([0, 0, 0, 0]);
});

import fc from 'fast-check';
import { crowdingDistances, survivors } from '../../src/optimizer/crowding';
import { dominates, paretoFront, sortMembers, splitFronts } from '../../src/optimizer/sorting';
import { anyMembers, beats, bestPoints, check, member, unbeaten } from './support';

function peel(members) {
  if (members.length === 0) return [];
  const front = unbeaten(members);
  return [front, ...peel(members.filter((own) => !front.includes(own)))];
}

test('dominance follows its definition', () => {
  check(
    fc.property(anyMembers, (members) => members.every((a) => members.every((b) => dominates(a, b) === beats(a, b)))),
  );
});

test('the sweep finds the fronts that peeling finds', () => {
  check(
    fc.property(anyMembers, (members) => {
      const places = (fronts) => fronts.map((front) => front.map((own) => members.indexOf(own)).sort());
      expect(places(splitFronts(sortMembers(members)))).toEqual(places(peel(members)));
    }),
  );
});

test('the Pareto front holds each best feasible point once', () => {
  check(
    fc.property(anyMembers, (members) => {
      expect(paretoFront(sortMembers(members)).map(({ objectives }) => objectives)).toEqual(bestPoints(members));
    }),
  );
});

test.each([
  ['one front', (step) => member(step, -step)],
  ['a front for each member', (step) => member(step, step)],
  ['equal members', () => member(1, 1)],
])('sorting %s reads objectives about N log N times', (_, create) => {
  const size = 4096;
  let reads = 0;
  const members = Array.from({ length: size }, (_, index) => {
    const { objectives, ...rest } = create((index * 1237) % size);
    return Object.defineProperty(rest, 'objectives', { get: () => (reads++, objectives) });
  });
  expect(splitFronts(sortMembers(members)).flat()).toHaveLength(size);
  expect(reads).toBeLessThan(10 * size * Math.log2(size));
});

test('crowding is the scaled box between neighbors; ends are infinite and copies get none', () => {
  const front = [member(0, 100), member(1, 50), member(1, 50), member(4, 20), member(10, 0)];
  expect(crowdingDistances(front)).toEqual([Infinity, 0.4 + 0.8, 0, 0.9 + 0.5, Infinity]);
});

test('survivors are the best by rank, then by crowding', () => {
  check(
    fc.property(anyMembers, fc.nat(45), (members, count) => {
      const fronts = splitFronts(sortMembers(members));
      const ranked = fronts.flatMap((front, rank) =>
        crowdingDistances(front).map((crowding, index) => ({ own: front[index], rank, crowding })),
      );
      const best = ranked.toSorted((a, b) => a.rank - b.rank || b.crowding - a.crowding || 0).slice(0, count);
      expect(survivors(fronts, count)).toEqual(ranked.filter((entry) => best.includes(entry)).map(({ own }) => own));
    }),
  );
});

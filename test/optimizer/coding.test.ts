import fc from 'fast-check';
import { crossIntegers, crossReals, MAX_INTEGER_SPAN, mutateInteger, mutateReal } from '../../src/optimizer/coding';
import { createRandom, shuffle, uniform } from '../../src/optimizer/random';
import { breed } from '../../src/optimizer/variation';
import { check, settingsWith } from './support';

const DRAWS = 20_000;
const real = (min, max) => ({ kind: 'real', min, max, role: 'fine' }) as const;
const integer = (min, max) => ({ kind: 'integer', min, max, role: 'coarse' }) as const;
const gray = (value) => value ^ (value >>> 1);

/** Kolmogorov's distance between the draws and a distribution. Chance passes 0.014 once in a thousand times. */
function distanceFrom(cumulative, draw) {
  const random = createRandom(7);
  const values = Float64Array.from({ length: DRAWS }, () => draw(random)).sort();
  return values.reduce((most, value, index) => Math.max(most, Math.abs(cumulative(value) - index / DRAWS)), 0);
}

test('the generator is uniform, along one seed and across neighboring seeds', () => {
  let seed = 0;
  expect(distanceFrom((value) => value, uniform)).toBeLessThan(0.014);
  expect(
    distanceFrom(
      (value) => value,
      () => uniform(createRandom(seed++)),
    ),
  ).toBeLessThan(0.014);
});

test('seeds that differ only in sign or in their high bits give other streams', () => {
  const seeds = [1, -1, 1 + 2 ** 32, 1 - 2 ** 32, 1 + 2 ** 52];
  expect(new Set(seeds.map((seed) => uniform(createRandom(seed)))).size).toBe(seeds.length);
});

test('a shuffle gives each order equally often', () => {
  const random = createRandom(3);
  const orders = Array.from({ length: 6000 }, () => shuffle(random, [1, 2, 3]).join(''));
  const counts = [...new Set(orders)].map((order) => orders.filter((other) => other === order).length);
  expect(counts.map((count) => Math.abs(count - 1000) < 100)).toEqual(Array(6).fill(true));
});

test.each([2, 20])('far from the bounds, SBX of index %d spreads children by its distribution', (index) => {
  const cumulative = (spread) => (spread <= 1 ? spread ** (index + 1) / 2 : 1 - spread ** -(index + 1) / 2);
  const draw = (random) => {
    const [first, second] = [[0], [1]];
    crossReals(random, real(-1e6, 1e6), index, first, second, 0);
    return Math.abs(first[0] - second[0]);
  };
  expect(distanceFrom(cumulative, draw)).toBeLessThan(0.014);
});

test.each([2, 20])('mutation of index %d follows the polynomial distribution, cut off at the bounds', (index) => {
  const side = (step, room) => (1 - (1 - step) ** (index + 1)) / (1 - (1 - room) ** (index + 1)) / 2;
  const cumulative = (value) => (value < 0.2 ? 0.5 - side(0.2 - value, 0.2) : 0.5 + side(value - 0.2, 0.8));
  expect(distanceFrom(cumulative, (random) => mutateReal(random, real(0, 1), index, 0.2))).toBeLessThan(0.014);
});

test('an integer mutates to just the values within bounds that are one bit of its code away', () => {
  check(
    fc.property(fc.integer({ min: 1, max: 40 }), fc.nat(), (span, seed) => {
      const random = createRandom(seed);
      const offset = seed % (span + 1);
      const mutants = Array.from({ length: 150 }, () => mutateInteger(random, integer(-3, span - 3), offset - 3) + 3);
      const neighbors = [...Array(span + 1).keys()].filter((other) =>
        Number.isInteger(Math.log2(gray(other) ^ gray(offset))),
      );
      expect(new Set(mutants)).toEqual(new Set(neighbors));
    }),
  );
});

test('crossed integers exchange the tails of their codes', () => {
  const random = createRandom(1);
  const pairs = Array.from({ length: 100 }, () => {
    const [first, second] = [[0], [5]];
    crossIntegers(random, integer(0, 7), first, second, 0);
    return [first, second].map(([value]) => gray(value).toString(2).padStart(3, '0')).join(' ');
  });
  expect(new Set(pairs)).toEqual(new Set(['001 110', '011 100', '111 000']));
});

test('the widest integer stays within its bounds', () => {
  const variable = integer(0, MAX_INTEGER_SPAN);
  check(
    fc.property(fc.nat(MAX_INTEGER_SPAN), fc.nat(MAX_INTEGER_SPAN), fc.nat(), (a, b, seed) => {
      const [first, second, random] = [[a], [b], createRandom(seed)];
      crossIntegers(random, variable, first, second, 0);
      return [...first, ...second, mutateInteger(random, variable, a)].every((v) => v >= 0 && v <= MAX_INTEGER_SPAN);
    }),
  );
});

test.each([0, 0.01, 0.3, 1])('each variable of a child mutates with the probability %d', (mutationProbability) => {
  const parent = [3, 15, 800, 3];
  const settings = settingsWith({}, { crossoverProbability: 0, mutationProbability });
  const children = breed(createRandom(1), settings, Array(DRAWS).fill(parent));
  const deviation = Math.sqrt(DRAWS * mutationProbability * (1 - mutationProbability));
  parent.forEach((value, position) => {
    const mutants = children.filter((child) => child[position] !== value).length;
    expect(Math.abs(mutants - DRAWS * mutationProbability)).toBeLessThanOrEqual(4 * deviation);
  });
});

test('a crossed pair exchanges each of many variables half the time, whatever becomes of its neighbor', () => {
  const settings = settingsWith(
    { variables: Array(70).fill(real(0, 3)) },
    { crossoverProbability: 1, mutationProbability: 0 },
  );
  const parents = Array.from({ length: 4000 }, (_, index) => Array(70).fill(1 + (index % 2)));
  const children = breed(createRandom(1), settings, parents);
  const shares = Array.from({ length: 69 }, (_, position) => {
    const both = children.filter((child) => child[position] % 1 !== 0 && child[position + 1] % 1 !== 0);
    return both.length / children.length;
  });
  expect(shares).toEqual(Array(69).fill(expect.closeTo(0.25, 1)));
});

// The paper's three changes, each alone.
import { ask, createOptimizer, tell } from '../../src/optimizer';
import { mutateDense } from '../../src/optimizer/density';
import { createRandom } from '../../src/optimizer/random';
import { matingPool } from '../../src/optimizer/selection';
import { sortMembers } from '../../src/optimizer/sorting';
import { bestPoints, finish, member, rugged, settingsWith } from './support';

const CHANGES = ['proportionalSelection', 'denseMutation', 'externalArchive'];
const frontOf = (size, lag) => Array.from({ length: size }, (_, step) => member(step + lag, size - step + lag));

function poolOf(population, generation, operators, archive = []) {
  const state = createOptimizer(settingsWith({ populationSize: population.length, generations: 100 }, operators));
  return matingPool({ ...state, generation: generation - 1, population, archive });
}

describe('proportional selection', () => {
  // No tournament can be won by the last member, which all others dominate.
  const population = [...frontOf(9, 0), member(50, 50)];
  const selectsLast = (generation, operators) => poolOf(population, generation, operators).includes(population[9]);

  test('takes the share l^k of front k, with l rising from a to b', () => {
    // l = 0.6 + 0.2 g / 100, so l² rounds to one member from generation 54.
    const ratios = { selectionRatioStart: 0.6, selectionRatioEnd: 0.8 };
    expect([1, 53, 54, 100].map((generation) => selectsLast(generation, ratios))).toEqual([false, false, true, true]);
  });

  test('takes everyone once when l is 1', () => {
    const pool = poolOf(population, 1, { selectionRatioStart: 1, selectionRatioEnd: 1 });
    expect(sortMembers(pool)).toEqual(sortMembers(population));
  });

  test('leaves all to the tournaments when it is off', () => {
    expect(selectsLast(100, { proportionalSelection: false })).toBe(false);
  });
});

describe('dense mutation', () => {
  const genome = [3, 15, 800, 3];
  const at = (first, second, violation = 0) => member(first, second, violation, [3, 15, 800 + violation, 3]);
  const mutated = (members, operators = {}) =>
    mutateDense(createRandom(1), settingsWith({}, { denseFineProbability: 1, ...operators }), sortMembers(members));

  test.each([1, 1000])('displaces duplicates and members nearer than ε, at a scale of %d', (scale) => {
    const [near, copy] = [at(0.5005, 0.4995 * scale), at(0, 0, 1)];
    const apart = [at(0, scale), at(0.5, 0.5 * scale), at(0.502, 0.498 * scale), at(1, 0), at(0, 0, 1)];
    expect(mutated([...apart, near, copy])).toMatchObject({ displaced: [near, copy], evaluated: apart });
  });

  test('spares both ends of the front', () => {
    const [inner, ends] = [at(0.0001, 0.9999), [at(0, 1), at(1, 0)]];
    expect(mutated([...ends, inner, at(0.9999, 0.0001)]).displaced).toEqual([inner]);
  });

  test('mutates each variable with the probability of its role', () => {
    const copies = Array.from({ length: 4001 }, () => at(1, 1));
    const { genomes } = mutated(copies, { denseCoarseProbability: 0.1, denseFineProbability: 0.5 });
    const shares = genome.map((value, position) => genomes.filter((own) => own[position] !== value).length / 4000);
    expect(shares).toEqual([0, expect.closeTo(0.1, 1), expect.closeTo(0.5, 1), expect.closeTo(0.5, 1)]);
  });

  test('has its mutants evaluated within the generation', () => {
    const state = createOptimizer(settingsWith({}, { crossoverProbability: 0, mutationProbability: 0 }));
    tell(state, ask(state).map(rugged));
    expect(ask(state)).toEqual([]);
    expect(tell(state, [])).toBeNull();
    const mutants = ask(state);
    expect(mutants.length).toBeGreaterThan(0);
    expect(tell(state, mutants.map(rugged))).toMatchObject({ generation: 1, evaluations: 20 + mutants.length });
  });
});

describe('the archive', () => {
  test('joins the tournaments after the first generation', () => {
    const archive = frontOf(10, -20);
    const joins = (generation, externalArchive) =>
      poolOf(frontOf(10, 0), generation, { externalArchive }, archive).some((own) => archive.includes(own));
    expect([joins(1, true), joins(2, true), joins(2, false)]).toEqual([false, true, false]);
  });

  test('loses no best point while it has room, though the population is too small for them', () => {
    const seen = [];
    const state = createOptimizer(settingsWith({ populationSize: 6, archiveSize: 1000, generations: 60 }));
    finish(state, (genome) => (seen.push(rugged(genome)), seen.at(-1)));
    expect(state.archive.length).toBeGreaterThan(6);
    expect(state.archive.map(({ objectives }) => objectives)).toEqual(bestPoints(seen));
  });
});

test('each change can be left out alone, and without all three the algorithm is the standard one', () => {
  const run = (algorithm, leftOut) =>
    finish(createOptimizer(settingsWith({ algorithm }, Object.fromEntries(leftOut.map((name) => [name, false])))));
  const runs = [[], ...CHANGES.map((change) => [change]), CHANGES].map((leftOut) => run('IMPROVED_NSGA2', leftOut));
  expect(new Set(runs.map((reports) => JSON.stringify(reports))).size).toBe(5);
  expect(runs[4]).toEqual(run('NSGA2', []));
});

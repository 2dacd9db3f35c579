import { OSY, PROBLEMS } from '../../bench/optimizer/problems';
import { solve } from '../../bench/optimizer/solve';
import { createOptimizer, defaultOperators, hypervolume } from '../../src/optimizer';
import { bestPoints, finish, settingsWith } from './support';

const CONSTR = PROBLEMS.find(({ name }) => name === 'CONSTR');

test.each(['NSGA2', 'IMPROVED_NSGA2'])(
  '%s covers 99 %% of CONSTR’s hypervolume within 25,000 evaluations',
  (algorithm) => {
    let evaluations = 0;
    const counted = { ...CONSTR, evaluate: (genome) => (evaluations++, CONSTR.evaluate(genome)) };
    const points = solve(counted, algorithm, defaultOperators(algorithm, 2), 1);
    // The front is 7/x - 9 from x = 7/18 to 2/3, then 1/x up to 1.
    const exact = 18 * (2 / 3 - 7 / 18) - 7 * Math.log(12 / 7) + 3 - Math.log(1.5);
    expect(hypervolume(points, [1, 9]) / exact).toBeGreaterThan(0.99);
    expect(hypervolume(points, [1, 9]) / exact).toBeLessThan(1);
    expect(points.length).toBeLessThanOrEqual(100);
    expect(evaluations).toBeLessThanOrEqual(25_000);
  },
);

test.each(['NSGA2', 'IMPROVED_NSGA2'])(
  '%s finds the front of an integer problem that enumeration finds',
  (algorithm) => {
    const evaluate = ([a, b]) => ({ objectives: [a + b, (a - 12) ** 2 + (b - 7) ** 2], violation: Math.max(a - 9, 0) });
    const variables = Array(2).fill({ kind: 'integer', min: 0, max: 20, role: 'fine' });
    const all = Array.from({ length: 21 * 21 }, (_, index) => evaluate([index % 21, Math.floor(index / 21)]));
    const settings = settingsWith(
      { algorithm, variables, populationSize: 40, generations: 60 },
      { mutationProbability: 0.3 },
    );
    const { archive } = finish(createOptimizer(settings), evaluate).at(-1);
    expect(archive.map(({ objectives }) => objectives)).toEqual(bestPoints(all));
  },
);

test('a jump to a bound reaches the piece of OSY’s front that lies beyond an infeasible stretch', () => {
  // All start on the neighboring piece, which has x₅ = 1 and ends at f₁ = -258. The other has x₅ = 5, and ends at -274.
  const genomes = Array.from({ length: 40 }, (_, index) => OSY.optima[1](index / 39));
  const leastFirstObjective = (changes) => {
    const operators = { ...defaultOperators('IMPROVED_NSGA2', 6), ...changes };
    const settings = settingsWith({ variables: OSY.variables, populationSize: 40, generations: 40 }, operators);
    return finish(createOptimizer(settings, { genomes }), OSY.evaluate).at(-1).archive[0].objectives[0];
  };
  expect(leastFirstObjective({ boundaryProbability: 0 })).toBeGreaterThan(-259);
  expect(leastFirstObjective({})).toBeCloseTo(-274, 0);
});

test('the standard algorithm’s defaults have neither of the operators that the paper lacks', () => {
  expect(defaultOperators('NSGA2', 30)).toMatchObject({ differentialProbability: 0, boundaryProbability: 0 });
});

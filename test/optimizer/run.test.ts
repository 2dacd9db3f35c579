import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import { ask, createOptimizer, extend, hypervolume, isFinished, report, tell } from '../../src/optimizer';
import { anySettings, bestPoints, check, finish, rugged, settingsWith } from './support';

const throughJson = (value) => JSON.parse(JSON.stringify(value));

test('any run keeps within its bounds and reports what it has', () => {
  check(
    fc.property(anySettings, (settings) => {
      const asked = [];
      const state = createOptimizer(settings);
      const reports = finish(state, (genome) => (asked.push(genome), rugged(genome)));

      const fits = ({ kind, min, max }, value) => value >= min && value <= max && (kind === 'real' || value % 1 === 0);
      expect(asked.filter((genome) => !settings.variables.every((own, i) => fits(own, genome[i])))).toEqual([]);
      expect(reports.map(({ generation }) => generation)).toEqual([...Array(settings.generations + 1).keys()]);
      expect(state.population).toHaveLength(settings.populationSize);
      expect(state.leastViolating.violation).toBe(Math.min(...asked.map((genome) => rugged(genome).violation)));
      expect(report(state)).toMatchObject({
        evaluations: asked.length,
        feasibleShare: state.population.filter(({ violation }) => violation === 0).length / settings.populationSize,
      });

      for (const { archive, reference, hypervolume: area } of reports.filter((own) => own.archive.length > 0)) {
        const points = archive.map(({ objectives }) => objectives);
        expect(archive.length).toBeLessThanOrEqual(settings.archiveSize);
        expect(points).toEqual(bestPoints(archive));
        expect(archive.map(({ payload }) => payload)).toEqual(archive.map(({ genome }) => rugged(genome).payload));
        expect([reference, area]).toEqual([state.reference, hypervolume(points, reference)]);
      }
    }),
  );
});

test('a run that is saved and loaded around every step is the same run', () => {
  check(
    fc.property(anySettings, (settings) => {
      const unbroken = createOptimizer(settings);
      finish(unbroken);
      let state = throughJson(createOptimizer(settings));
      while (!isFinished(state)) {
        ask(state);
        state = throughJson(state);
        tell(state, ask(state).map(rugged));
        state = throughJson(state);
      }
      expect(state).toEqual(unbroken);
    }),
    100,
  );
});

test('a seed gives one result, in another process too, and another seed gives another', () => {
  const script = `
    const { finish, settingsWith } = require(${JSON.stringify(require.resolve('./support'))});
    const { createOptimizer } = require(${JSON.stringify(require.resolve('../../src/optimizer'))});
    console.log(JSON.stringify(finish(createOptimizer(settingsWith({ seed: 5 })))));`;
  const there = JSON.parse(execFileSync(process.execPath, ['--require', 'tsx/cjs', '-e', script]).toString());
  expect(finish(createOptimizer(settingsWith({ seed: 5 })))).toEqual(there);
  expect(finish(createOptimizer(settingsWith({ seed: 6 })))).not.toEqual(there);
});

test.each([NaN, Infinity, -Infinity])('an outcome of %d ranks behind all others and is never stored', (bad) => {
  const outcomes = [
    { objectives: [bad, 0], violation: 0, payload: null },
    { objectives: [0, 0], violation: bad, payload: null },
    { objectives: [1, 1], violation: 1e9, payload: null },
  ];
  const state = createOptimizer(settingsWith());
  const last = finish(state, (genome) => outcomes[genome[0] % 3]).at(-1);
  expect(last).toMatchObject({ archive: [], hypervolume: 0, reference: null, spacing: 0, feasibleShare: 0 });
  expect(state.population.map(({ violation }) => violation)).toEqual(Array(20).fill(1e9));
  expect(throughJson(state)).toEqual(state);
});

test('given genomes are moved into bounds, and a given reference point is kept', () => {
  const state = createOptimizer(settingsWith(), { genomes: [[2.6, 99, 0, 3.3]], reference: [5, 6] });
  expect(ask(state)).toHaveLength(20);
  expect(ask(state)[0]).toEqual([3, 30, 600, 3.3]);
  expect(finish(state).at(-1).reference).toEqual([5, 6]);
});

test('a finished run goes on only when extended', () => {
  const state = createOptimizer(settingsWith());
  finish(state);
  expect(() => ask(state)).toThrow('ended with generation 10');
  expect(() => extend(state, 9)).toThrow('at least 10');
  extend(state, 12);
  expect(finish(state).map(({ generation }) => generation)).toEqual([11, 12]);
});

test('a wrong number of outcomes is refused and changes nothing', () => {
  const state = createOptimizer(settingsWith());
  expect(() => tell(state, ask(state).slice(1).map(rugged))).toThrow('Got 19 outcomes, but asked for 20.');
  expect(state).toEqual(createOptimizer(settingsWith()));
});

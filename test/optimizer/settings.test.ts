import { createOptimizer, PAPER_OPERATORS, resolveOperators } from '../../src/optimizer';
import { finish, settingsWith } from './support';

test('the defaults are those of the paper’s section 3.1', () => {
  expect(resolveOperators()).toMatchObject({
    crossoverProbability: 0.85,
    mutationProbability: 0.01,
    differentialProbability: 0,
    selectionRatioStart: 0.7,
    selectionRatioEnd: 0.9,
    denseDistance: 0.001,
    denseStructuralProbability: 0,
    denseCoarseProbability: 0.001,
    denseFineProbability: 0.5,
  });
});

test('null takes the default, but 0 and false are values', () => {
  const defaults = { ...PAPER_OPERATORS, mutationIndex: 5 };
  const given = { crossoverProbability: 0, denseMutation: false };
  expect(resolveOperators({ ...given, mutationIndex: null }, defaults)).toEqual({ ...defaults, ...given });
});

test.each(Object.entries(PAPER_OPERATORS))('%s has an effect on a run', (name, value) => {
  const run = (operators) => finish(createOptimizer(settingsWith({}, operators)));
  expect(run({ [name]: value === true ? false : 0.25 })).not.toEqual(run({}));
});

test.each([
  [{ crossoverProbability: 85 }, 'crossoverProbability must be a number from 0 to 1, but is 85.'],
  [{ mutationIndex: -1 }, 'mutationIndex must be a number from 0 to 1000, but is -1.'],
  [{ denseDistance: NaN }, 'denseDistance must be a number from 0 to 1, but is NaN.'],
  [{ denseMutation: 1 }, 'denseMutation must be true or false, but is 1.'],
  [{ selectionRatioStart: 0.95 }, 'selectionRatioStart must not exceed selectionRatioEnd (0.9), but is 0.95.'],
  [{ epsilon: 0.1 }, 'epsilon is not an operator setting. Choose from: crossoverProbability, '],
])('the operators %j are refused by name', (input, message) => {
  expect(() => resolveOperators(input)).toThrow(`settings.operators.${message}`);
});

test.each([
  [{ populationSize: 1 }, {}, 'populationSize'],
  [{ archiveSize: 2.5 }, {}, 'archiveSize'],
  [{ generations: -1 }, {}, 'generations'],
  [{ seed: NaN }, {}, 'seed'],
  [{ variables: [{ kind: 'real', min: 2, max: 1 }] }, {}, 'Variable 0 needs finite bounds'],
  [{ variables: [{ kind: 'integer', min: 0.5, max: 1 }] }, {}, 'Variable 0 needs whole bounds'],
  [{}, { genomes: [[1, 2]] }, 'Initial genome 0 must be 4 finite numbers'],
  [{}, { reference: [1, Infinity] }, 'reference point must be finite'],
])('the settings %j with the start %j cannot be run', (changes, start, message) => {
  expect(() => createOptimizer(settingsWith(changes), start)).toThrow(message);
});

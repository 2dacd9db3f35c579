import { randomInt } from 'node:crypto';
import { badInput, limitExceeded } from '../errors';
import { type Algorithm, defaultOperators, type Operators, PAPER_OPERATORS, resolveOperators } from '../optimizer';
import { checkNumber } from '../reactor/checks';
import type { Requirements } from '../reactor/types';
import { resolveBounds } from './bounds';
import type { Bounds, Objective, RunSettings, RunSettingsInput, SearchSpace } from './types';

export const MAX_POPULATION_SIZE = 2000;
export const MAX_ARCHIVE_SIZE = 1000;
export const MAX_GENERATIONS = 10_000;
/** Of the generations times the population, which sets a run's time, and times the archive, which sets its storage. */
export const MAX_MEMBER_GENERATIONS = 2_000_000;

/** Those of GraphQL's Int. */
const SEEDS = { min: -(2 ** 31), max: 2 ** 31 - 1, whole: true };
/** The paper's population, archive and generations. */
const PAPER_SIZE = 100;
/** An order should have its front in seconds. The benchmark `convergence` shows what ten times as many would gain. */
const PHYSICAL_GENERATIONS = 150;

function checkChoice<Choice extends string>(
  field: string,
  value: Choice | null | undefined,
  choices: [Choice, Choice],
): Choice {
  if (value == null || choices.includes(value)) return value ?? choices[0];
  throw badInput(field, 'is "{{value}}". Give {{first}} or {{second}}.', {
    value,
    first: choices[0],
    second: choices[1],
  });
}

function checkCount(field: string, value: number, min: number, max: number): number {
  return checkNumber(field, value, { min, max, whole: true, limit: true });
}

/** What an order is searched by, unless it is told. Prices of 0 throughout tell no two designs apart. */
export function objectiveFor({ prices }: Requirements): Objective {
  return Object.values(prices ?? {}).some((price) => price > 0) ? 'WORKS_COST' : 'MASS';
}

function checkObjective(requirements: Requirements, input: RunSettingsInput): Objective {
  const objective = checkChoice('settings.objective', input.objective, ['MASS', 'WORKS_COST']);
  if (objective === 'MASS' || objectiveFor(requirements) === 'WORKS_COST') return objective;
  throw badInput(
    'settings.objective',
    'is WORKS_COST, but the requirements have no prices. Give them prices, or search by MASS.',
  );
}

/** An evaluation costs about the square of the encapsulations, so the largest coils get fewer. */
function defaultGenerations(
  { construction }: Requirements,
  searchSpace: SearchSpace,
  { encapsulationCount }: Bounds,
): number {
  if (searchSpace === 'BALANCED') return PAPER_SIZE;
  if (construction.thermalModel === 'PHYSICAL') return PHYSICAL_GENERATIONS;
  return encapsulationCount.max <= 24 ? 300 : encapsulationCount.max <= 32 ? 200 : 100;
}

function operatorsFor(algorithm: Algorithm, searchSpace: SearchSpace, { encapsulationCount }: Bounds): Operators {
  if (searchSpace === 'BALANCED') return PAPER_OPERATORS;
  // Three genes for each encapsulation, and about three times three for the whole coil.
  return defaultOperators(algorithm, 3 * (encapsulationCount.max + 3));
}

/** Checks a run's settings and fills in the rest. An omitted seed is drawn. */
export function resolveSettings(requirements: Requirements, input: RunSettingsInput): RunSettings {
  const algorithm = checkChoice('settings.algorithm', input.algorithm, ['IMPROVED_NSGA2', 'NSGA2']);
  const searchSpace = checkChoice('settings.searchSpace', input.searchSpace, ['PER_ENCAPSULATION', 'BALANCED']);
  const populationSize = checkCount(
    'settings.populationSize',
    input.populationSize ?? PAPER_SIZE,
    2,
    MAX_POPULATION_SIZE,
  );
  const archiveSize = checkCount('settings.archiveSize', input.archiveSize ?? PAPER_SIZE, 2, MAX_ARCHIVE_SIZE);
  const seed = checkNumber('settings.seed', input.seed ?? randomInt(SEEDS.max), SEEDS);
  const objective = checkObjective(requirements, input);
  const bounds = resolveBounds(requirements, input.bounds ?? {}, searchSpace, objective);

  const wanted = input.generations ?? defaultGenerations(requirements, searchSpace, bounds);
  const generations = checkCount('settings.generations', wanted, 0, MAX_GENERATIONS);
  const [name, size] =
    populationSize >= archiveSize ? ['populationSize', populationSize] : ['archiveSize', archiveSize];
  if (size * generations > MAX_MEMBER_GENERATIONS) {
    throw limitExceeded(
      'settings.generations',
      'is {{generations}}, and times {{name}} of {{size}} that passes {{limit}}. Give at most {{max}}, or lower {{name}}.',
      { generations, name, size, limit: MAX_MEMBER_GENERATIONS, max: Math.floor(MAX_MEMBER_GENERATIONS / size) },
    );
  }
  const operators = resolveOperators(input.operators, operatorsFor(algorithm, searchSpace, bounds));
  const seedFromHistory = input.seedFromHistory ?? false;
  return {
    algorithm,
    searchSpace,
    objective,
    populationSize,
    archiveSize,
    generations,
    seed,
    bounds,
    operators,
    seedFromHistory,
  };
}

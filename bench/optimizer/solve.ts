import {
  type Algorithm,
  ask,
  createOptimizer,
  extend,
  isFinished,
  type Objectives,
  type Operators,
  tell,
} from '../../src/optimizer';
import type { Problem } from './problems';

export const POPULATION_SIZE = 100;
export const EVALUATIONS = 25_000;
export const SEEDS = Array.from({ length: 11 }, (_, index) => index + 1);

/** The archive of the last generation that ends within the budget. A batch that would pass it is never evaluated. */
export function solve(problem: Problem, algorithm: Algorithm, operators: Operators, seed: number): Objectives[] {
  const state = createOptimizer({
    algorithm,
    variables: problem.variables,
    populationSize: POPULATION_SIZE,
    archiveSize: POPULATION_SIZE,
    generations: EVALUATIONS / POPULATION_SIZE - 1,
    seed,
    operators,
  });
  let evaluations = 0;
  for (;;) {
    // Children that equal their parents cost nothing, so the budget may outlast the planned generations.
    if (isFinished(state)) extend(state, state.generation + 1);
    const genomes = ask(state);
    evaluations += genomes.length;
    if (evaluations > EVALUATIONS) return state.archive.map((member) => member.objectives);
    tell(state, genomes.map(problem.evaluate));
  }
}

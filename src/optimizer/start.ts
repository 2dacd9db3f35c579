import { MAX_INTEGER_SPAN, nearestValue, randomValue } from './coding';
import { createRandom } from './random';
import type { Batch, Genome, Objectives, OptimizerState, Settings, Variable } from './types';

export interface Start {
  /**
   * Members of the initial population, moved into their bounds. Random ones fill it up; if there are too many,
   * all are evaluated and the best stay.
   */
  genomes?: readonly Genome[];
  /** The hypervolume's reference point. Without it, one is fixed beyond the first generation with a feasible member. */
  reference?: Objectives;
}

const PAPER_CHANGES_OFF = { proportionalSelection: false, denseMutation: false, externalArchive: false };

/** A run before its first evaluation. Settings that cannot be run are the caller's fault, and throw a RangeError. */
export function createOptimizer<Payload>(settings: Settings, start: Start = {}): OptimizerState<Payload> {
  const { algorithm, populationSize, archiveSize, generations, seed } = settings;
  checkInteger('populationSize', populationSize, 2);
  checkInteger('archiveSize', archiveSize, 2);
  checkInteger('generations', generations, 0);
  checkInteger('seed', seed, Number.MIN_SAFE_INTEGER);
  if (start.reference && !start.reference.every(Number.isFinite)) {
    throw new RangeError(`The reference point must be finite, but is ${start.reference.join(', ')}.`);
  }
  const variables = settings.variables.map(checkedVariable);
  const operators = { ...settings.operators, ...(algorithm === 'NSGA2' ? PAPER_CHANGES_OFF : {}) };

  const random = createRandom(seed);
  const genomes = (start.genomes ?? []).map((genome, index) => fitted(variables, genome, index));
  while (genomes.length < populationSize) genomes.push(variables.map((variable) => randomValue(random, variable)));

  return {
    version: 1,
    settings: { algorithm, variables, populationSize, archiveSize, generations, seed, operators },
    random,
    generation: -1,
    evaluations: 0,
    population: [],
    archive: [],
    leastViolating: null,
    reference: start.reference ? [...start.reference] : null,
    batch: initialBatch(genomes),
  };
}

/** Has the next generation start afresh from these genomes, which must lie in their bounds. The archive stays. */
export function restart(state: OptimizerState, genomes: Genome[]): void {
  state.batch = initialBatch(genomes);
}

function initialBatch<Payload>(genomes: Genome[]): Batch<Payload> {
  return { stage: 'initial', genomes, evaluated: [], displaced: [] };
}

/** Moves the run's last generation, so that a finished run can go on. */
export function extend(state: OptimizerState, generations: number): void {
  checkInteger('generations', generations, state.settings.generations);
  state.settings.generations = generations;
}

function checkInteger(name: string, value: number, min: number): void {
  if (!Number.isSafeInteger(value) || value < min) {
    throw new RangeError(`${name} must be an integer of at least ${min}, but is ${value}.`);
  }
}

function checkedVariable({ kind, min, max, role }: Variable, index: number): Variable {
  if (!(min <= max && Number.isFinite(max - min))) {
    throw new RangeError(`Variable ${index} needs finite bounds in rising order, but has ${min} to ${max}.`);
  }
  if (
    kind === 'integer' &&
    !(Number.isSafeInteger(min) && Number.isSafeInteger(max) && max - min <= MAX_INTEGER_SPAN)
  ) {
    throw new RangeError(
      `Variable ${index} needs whole bounds at most ${MAX_INTEGER_SPAN} apart, but has ${min} to ${max}.`,
    );
  }
  return { kind, min: min + 0, max: max + 0, role };
}

function fitted(variables: readonly Variable[], genome: Genome, index: number): Genome {
  if (genome.length !== variables.length || !genome.every(Number.isFinite)) {
    throw new RangeError(
      `Initial genome ${index} must be ${variables.length} finite numbers, but is [${genome.join(', ')}].`,
    );
  }
  return variables.map((variable, position) => nearestValue(variable, genome[position]));
}

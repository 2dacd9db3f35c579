// Crossover and mutation of whole genomes.
import { crossIntegers, crossReals, mutateInteger, mutateReal, nearestValue } from './coding';
import { integerBelow, type Random, uniform } from './random';
import type { Genome, Settings, Variable } from './types';

/** A crossed pair exchanges each variable with this probability, as in Deb's NSGA-II. */
const VARIABLE_CROSSOVER_PROBABILITY = 0.5;

/** A child for each parent, in their order. Neighbors mate; the last of an odd number mates with the first. */
export function breed(random: Random, settings: Settings, parents: readonly Genome[]): Genome[] {
  const { variables, operators } = settings;
  const children: Genome[] = [];
  for (let index = 0; index < parents.length; index += 2) {
    const first = parents[index].slice();
    const second = parents[(index + 1) % parents.length].slice();
    if (uniform(random) < operators.differentialProbability) {
      stepDifferentially(random, variables, parents, first);
      stepDifferentially(random, variables, parents, second);
    } else if (uniform(random) < operators.crossoverProbability) {
      cross(random, settings, first, second);
    }
    children.push(first, second);
  }
  children.length = parents.length;

  const probabilities = variables.map(() => operators.mutationProbability);
  for (const child of children) mutate(random, settings, probabilities, child);
  return children;
}

function cross(random: Random, { variables, operators }: Settings, first: Genome, second: Genome): void {
  for (let position = 0; position < variables.length; position++) {
    if (uniform(random) >= VARIABLE_CROSSOVER_PROBABILITY) continue;
    const variable = variables[position];
    if (variable.kind === 'integer') crossIntegers(random, variable, first, second, position);
    else crossReals(random, variable, operators.crossoverIndex, first, second, position);
  }
}

/**
 * Storn and Price's differential step: the reals move together by a random part of the difference between two
 * parents. SBX moves each alone, and so falls off a ridge or a constraint's edge that runs across the axes.
 */
function stepDifferentially(
  random: Random,
  variables: readonly Variable[],
  parents: readonly Genome[],
  genome: Genome,
): void {
  const from = parents[integerBelow(random, parents.length)];
  const to = parents[integerBelow(random, parents.length)];
  const part = uniform(random);
  for (let position = 0; position < variables.length; position++) {
    const variable = variables[position];
    if (variable.kind === 'integer') continue;
    genome[position] = nearestValue(variable, genome[position] + part * (to[position] - from[position]));
  }
}

/** Mutates each variable with its own probability, in place. */
export function mutate(random: Random, settings: Settings, probabilities: readonly number[], genome: Genome): void {
  const { variables, operators } = settings;
  for (let position = 0; position < variables.length; position++) {
    if (uniform(random) >= probabilities[position]) continue;
    const variable = variables[position];
    genome[position] =
      variable.kind === 'integer'
        ? mutateInteger(random, variable, genome[position])
        : mutateReal(random, variable, operators.mutationIndex, genome[position]);
  }
}

/** Dictionary order; 0 for equal genomes. */
export function compareGenomes(first: Genome, second: Genome): number {
  for (let position = 0; position < first.length; position++) {
    if (first[position] !== second[position]) return first[position] - second[position];
  }
  return 0;
}

// Crossover and mutation of whole genomes.
import { crossIntegers, crossReals, mutateInteger, mutateReal, nearestValue, randomBound } from './coding';
import { failuresBeforeSuccess, integerBelow, type Random, uniform } from './random';
import type { Genome, Settings, Variable } from './types';

const COINS_PER_DRAW = 30;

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

  // One draw finds the next variable to mutate among all the children's, since most are passed over.
  const count = children.length * variables.length;
  const gap = (): number => failuresBeforeSuccess(random, operators.mutationProbability);
  for (let index = gap(); index < count; index += 1 + gap()) {
    mutate(random, settings, children[Math.floor(index / variables.length)], index % variables.length);
  }
  return children;
}

/** Crosses each variable on the toss of a coin, as Deb's NSGA-II does. */
function cross(random: Random, { variables, operators }: Settings, first: Genome, second: Genome): void {
  let coins = 0;
  for (let position = 0; position < variables.length; position++) {
    coins = position % COINS_PER_DRAW === 0 ? integerBelow(random, 1 << COINS_PER_DRAW) : coins >> 1;
    if ((coins & 1) === 0) continue;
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

/** Mutates one variable, in place. */
export function mutate(random: Random, { variables, operators }: Settings, genome: Genome, position: number): void {
  const variable = variables[position];
  const { boundaryProbability, mutationIndex } = operators;
  if (variable.kind === 'integer') genome[position] = mutateInteger(random, variable, genome[position]);
  else if (boundaryProbability > 0 && uniform(random) < boundaryProbability)
    genome[position] = randomBound(random, variable);
  else genome[position] = mutateReal(random, variable, mutationIndex, genome[position]);
}

/** Dictionary order; 0 for equal genomes. */
export function compareGenomes(first: Genome, second: Genome): number {
  if (first === second) return 0;
  for (let position = 0; position < first.length; position++) {
    if (first[position] !== second[position]) return first[position] - second[position];
  }
  return 0;
}

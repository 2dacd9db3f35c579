// Crossover and mutation of a single variable.
import { integerBelow, type Random, uniform } from './random';
import type { Genome, Variable } from './types';

/** Integers are coded in one 32-bit word. */
export const MAX_INTEGER_SPAN = 2 ** 30;

/** Reals that differ by less than this share of their range have nothing to exchange. */
const SAME_VALUE_SHARE = 1e-14;

export function randomValue(random: Random, variable: Variable): number {
  const { kind, min, max } = variable;
  if (kind === 'integer') return min + integerBelow(random, max - min + 1);
  return clamp(variable, min + uniform(random) * (max - min));
}

export function nearestValue(variable: Variable, value: number): number {
  return clamp(variable, variable.kind === 'integer' ? Math.round(value) : value);
}

function clamp({ min, max }: Variable, value: number): number {
  // Adding 0 turns -0, which JSON cannot keep, into 0.
  return (value < min ? min : value > max ? max : value) + 0;
}

/** Deb and Agrawal's simulated binary crossover, in the form that keeps within bounds. Changes both genomes. */
export function crossReals(
  random: Random,
  variable: Variable,
  distributionIndex: number,
  first: Genome,
  second: Genome,
  position: number,
): void {
  const low = Math.min(first[position], second[position]);
  const high = Math.max(first[position], second[position]);
  const gap = high - low;
  if (gap <= SAME_VALUE_SHARE * (variable.max - variable.min)) return;

  const draw = uniform(random);
  const lowSpread = spread(draw, 1 + (2 * (low - variable.min)) / gap, distributionIndex + 1);
  const highSpread = spread(draw, 1 + (2 * (variable.max - high)) / gap, distributionIndex + 1);
  const lowChild = clamp(variable, (low + high - lowSpread * gap) / 2);
  const highChild = clamp(variable, (low + high + highSpread * gap) / 2);
  const firstIsLow = uniform(random) < 0.5;
  first[position] = firstIsLow ? lowChild : highChild;
  second[position] = firstIsLow ? highChild : lowChild;
}

/** The children's distance over the parents', from SBX's distribution cut off at `limit`. */
function spread(draw: number, limit: number, exponent: number): number {
  const share = draw * (2 - power(limit, -exponent));
  return power(share <= 1 ? share : 1 / (2 - share), 1 / exponent);
}

/** For a base of 0 or more and an exponent other than 0. V8's `**` is much slower, for digits that nobody needs here. */
function power(base: number, exponent: number): number {
  return Math.exp(exponent * Math.log(base));
}

/** Deb's polynomial mutation, in the form that keeps within bounds. */
export function mutateReal(random: Random, variable: Variable, distributionIndex: number, value: number): number {
  const range = variable.max - variable.min;
  if (range === 0) return value;
  const exponent = distributionIndex + 1;
  const downward = uniform(random) < 0.5;
  const room = (downward ? value - variable.min : variable.max - value) / range;
  const draw = uniform(random);
  const step = range * (1 - power(draw + (1 - draw) * power(1 - room, exponent), 1 / exponent));
  return clamp(variable, downward ? value - step : value + step);
}

/**
 * Michalewicz's boundary mutation. A piece of a front often lies at a bound, beyond an infeasible stretch that short
 * steps never cross.
 */
export function randomBound(random: Random, { min, max }: Variable): number {
  return uniform(random) < 0.5 ? min : max;
}

/** Swaps the codes' bits below a random cut. A child whose code lies past the bound keeps its parent's value. */
export function crossIntegers(
  random: Random,
  variable: Variable,
  first: Genome,
  second: Genome,
  position: number,
): void {
  if (first[position] === second[position]) return;
  const firstCode = encode(variable, first[position]);
  const secondCode = encode(variable, second[position]);
  const mask = -1 >>> (31 - integerBelow(random, bitCount(variable)));
  const swapped = (firstCode ^ secondCode) & mask;
  const firstChild = decode(variable, firstCode ^ swapped);
  const secondChild = decode(variable, secondCode ^ swapped);
  if (firstChild <= variable.max) first[position] = firstChild;
  if (secondChild <= variable.max) second[position] = secondChild;
}

/** Flips one bit of the code. */
export function mutateInteger(random: Random, variable: Variable, value: number): number {
  if (variable.min === variable.max) return value;
  const code = encode(variable, value);
  // This ends, since a neighboring value is always one flip away.
  for (;;) {
    const mutant = decode(variable, code ^ (1 << integerBelow(random, bitCount(variable))));
    if (mutant <= variable.max) return mutant;
  }
}

function bitCount({ min, max }: Variable): number {
  return 32 - Math.clz32(max - min);
}

/** The reflected binary (Gray) code: in the plain one, 7 and 8 are four flips apart. */
function encode({ min }: Variable, value: number): number {
  const offset = value - min;
  return offset ^ (offset >>> 1);
}

function decode({ min }: Variable, code: number): number {
  let offset = 0;
  for (let rest = code; rest !== 0; rest >>>= 1) offset ^= rest;
  return min + offset;
}

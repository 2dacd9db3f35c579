// The kernel's routines for a sample of built units, on a memory that the search's arrays do not share.
import { MAX_LAYERS } from '../input-limits';
import { instantiate } from './instance';

/** As in assembly/units.ts. */
export const UNITS = 512;
export const ROW_BYTES = 4 * UNITS;

/** In doubles, of which a row of units takes this many. */
const ROW = UNITS / 2;
const LENGTHS = {
  radii: MAX_LAYERS,
  heights: MAX_LAYERS,
  states: 16 * MAX_LAYERS,
  coupling: MAX_LAYERS ** 2,
  slope: MAX_LAYERS ** 2,
  radial: MAX_LAYERS ** 2,
  matrix: 2 * MAX_LAYERS ** 2,
  vector: 2 * MAX_LAYERS,
  sides: 2 * MAX_LAYERS * (MAX_LAYERS + 1),
  errors: 2 * MAX_LAYERS * ROW,
  squares: MAX_LAYERS * ROW,
  heats: MAX_LAYERS * ROW,
  rises: MAX_LAYERS * ROW,
  ones: ROW,
  loss: ROW,
  highest: ROW,
};

/** The address of a row of units. */
type Row = number;

/** assembly/ documents each routine. */
interface SamplingRoutines {
  couple(count: number, ...addresses: number[]): void;
  solveComplex(count: number, matrix: number, vector: number): void;
  substitute(count: number, matrix: number, sides: number, stride: number): void;
  blend(target: Row, a: number, x: Row, b: number, y: Row): void;
  addRootChange(target: Row, base: number, x: Row): void;
  squareChange(x: Row, base: number, scale: number): void;
  raise(target: Row, base: number, a: number, x: Row): void;
  meanProduct(x: Row, y: Row): number;
  threshold(x: Row, above: number): number;
  addSquareChange(
    target: Row,
    re: number,
    im: number,
    count: number,
    slopes: number,
    stride: number,
    errors: Row,
  ): void;
}

export interface SamplingKernel {
  arrays: Record<keyof typeof LENGTHS, Float64Array>;
  /** The address of each array. */
  at: Record<keyof typeof LENGTHS, number>;
  /** The whole memory, in single precision. */
  singles: Float32Array;
  routines: SamplingRoutines;
}

let shared: SamplingKernel | undefined;

export function samplingKernel(): SamplingKernel {
  if (shared) return shared;
  const { arrays, routines } = instantiate(LENGTHS);
  const addresses = Object.entries(arrays).map(([name, { byteOffset }]) => [name, byteOffset]);
  const at = Object.fromEntries(addresses) as SamplingKernel['at'];
  const singles = new Float32Array(arrays.ones.buffer).fill(1, at.ones / 4, at.ones / 4 + UNITS);
  return (shared = { arrays, at, singles, routines: routines as unknown as SamplingRoutines });
}

/** Sets `count` rows to 0. */
export function clearRows({ singles }: SamplingKernel, first: Row, count = 1): void {
  singles.fill(0, first / 4, first / 4 + count * UNITS);
}

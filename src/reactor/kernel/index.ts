// The WebAssembly kernel of synthesis; assembly/ documents each routine.
import { HEIGHT_QUADRATURE } from '../eddy';
import { MAX_HARMONICS, MAX_LAYERS } from '../input-limits';
import { instantiate } from './instance';

/** In the order of `squareFields`. Nodes of like depth converge alike, and so share a set of lanes. */
export const KERNEL_NODES = HEIGHT_QUADRATURE.toSorted((a, b) => a.node - b.node);

/** In doubles. A matrix of `count` sheets has rows of that length. */
const LENGTHS = {
  radii: MAX_LAYERS,
  heights: MAX_LAYERS,
  coupling: MAX_LAYERS ** 2,
  slope: MAX_LAYERS ** 2,
  radial: MAX_LAYERS ** 2,
  /** Real, or complex with the parts side by side, as is `vector`. */
  matrix: 2 * MAX_LAYERS ** 2,
  vector: 2 * MAX_LAYERS,
  sources: 2 * (MAX_HARMONICS + 1) * MAX_LAYERS,
  scratch: MAX_LAYERS,
  states: 16 * MAX_LAYERS,
  rule: HEIGHT_QUADRATURE.length,
  fields: 2 * (MAX_HARMONICS + 1) * MAX_LAYERS * HEIGHT_QUADRATURE.length,
};

type Arrays = Record<keyof typeof LENGTHS, Float64Array>;

/** The routines work on the kernel's own arrays. */
export interface Kernel extends Arrays {
  /** From `radii` and `heights` to `coupling`. */
  couple(count: number): void;
  /** As `couple`, and to `slope` and `radial`. */
  coupleWithSlopes(count: number): void;
  solveReal(count: number): void;
  solveComplex(count: number): void;
  invertComplex(count: number): void;
  /** From `radii`, `heights` and the first rows of `sources` to `scratch` and `nodeFields`. It overwrites `matrix`. */
  squareFields(count: number, rows: number): void;
  /** `fields`, in the single precision in which they are written. */
  nodeFields: Float32Array;
}

let shared: Kernel | undefined;

/** One kernel serves a thread, since no synthesis yields before it ends. */
export function threadKernel(): Kernel {
  return (shared ??= loadKernel());
}

function loadKernel(): Kernel {
  const { arrays, routines } = instantiate(LENGTHS);
  const [radii, heights, coupling, slope, radial, matrix, vector, sources, scratch, states, rule, fields] =
    Object.values(arrays).map((array) => array.byteOffset);
  new Float32Array(arrays.rule.buffer, rule).set([
    ...KERNEL_NODES.map(({ node }) => 1 - node),
    ...KERNEL_NODES.map(({ weight }) => weight),
  ]);

  const { couple, solveReal, solveComplex, invertComplex, squareFields } = routines;
  return {
    ...arrays,
    nodeFields: new Float32Array(arrays.fields.buffer, fields, 2 * LENGTHS.fields),
    couple: (count) => couple(count, radii, heights, states, coupling, 0, 0),
    coupleWithSlopes: (count) => couple(count, radii, heights, states, coupling, slope, radial),
    solveReal: (count) => solveReal(count, matrix, vector),
    solveComplex: (count) => solveComplex(count, matrix, vector),
    invertComplex: (count) => invertComplex(count, matrix, vector),
    squareFields: (count, rows) => squareFields(count, rows, radii, heights, sources, rule, matrix, scratch, fields),
  };
}

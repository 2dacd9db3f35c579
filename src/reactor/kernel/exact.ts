// The kernel's routines of double precision, for calculation sheets. Their memory is apart from a search's.
import type { CurrentSheet } from '../inductance';
import { MAX_LAYERS } from '../input-limits';
import { instantiate } from './instance';

/** In doubles. A matrix of `count` sheets has rows of that length, and pairs lie side by side. */
const LENGTHS = {
  radii: MAX_LAYERS,
  heights: MAX_LAYERS,
  coupling: MAX_LAYERS ** 2,
  slope: MAX_LAYERS ** 2,
  radial: MAX_LAYERS ** 2,
  matrix: 2 * MAX_LAYERS ** 2,
  vector: 2 * MAX_LAYERS,
  states: 16 * MAX_LAYERS,
};

export interface ExactKernel extends Record<keyof typeof LENGTHS, Float64Array> {
  /** Sets `radii` and `heights`. */
  place(sheets: readonly CurrentSheet[]): void;
  /** To `coupling`, `slope` and `radial`. */
  coupleWithSlopes(count: number): void;
  /** Solves `matrix` for `vector`, and leaves its factors. */
  solveComplex(count: number): void;
  /** To `vector`. */
  influencesAt(count: number, radialM: number, axialM: number): void;
}

let shared: ExactKernel | undefined;

export function exactKernel(): ExactKernel {
  return (shared ??= load());
}

function load(): ExactKernel {
  const { arrays, routines } = instantiate(LENGTHS);
  const [radii, heights, coupling, slope, radial, matrix, vector, states] = Object.values(arrays).map(
    (array) => array.byteOffset,
  );
  return {
    ...arrays,
    place(sheets) {
      arrays.radii.set(sheets.map(({ radiusM }) => radiusM));
      arrays.heights.set(sheets.map(({ heightM }) => heightM));
    },
    coupleWithSlopes: (count) => routines.couple(count, radii, heights, states, coupling, slope, radial),
    solveComplex: (count) => routines.solveComplex(count, matrix, vector),
    influencesAt: (count, r, z) => routines.influencesAt(count, r, z, radii, heights, states, vector),
  };
}

// The field that makes eddy loss.
import type { Phasors } from './circuit';
import { MU_0, type CurrentSheet } from './inductance';
import { exactKernel } from './kernel/exact';

/** Eight-point Gauss-Legendre on 0 to 1. Its nodes crowd toward a layer's end, where the radial field peaks. */
export const HEIGHT_QUADRATURE: readonly { node: number; weight: number }[] = [
  [0.1834346424956498, 0.362683783378362],
  [0.525532409916329, 0.3137066458778873],
  [0.7966664774136267, 0.2223810344533745],
  [0.9602898564975363, 0.1012285362903763],
].flatMap(([x, weight]) => [-x, x].map((side) => ({ node: (1 + side) / 2, weight: weight / 2 })));

/** A field is four values: the real and imaginary parts of the radial field, and those of the axial. */
export const NODE_VALUES = 4;

/** What other coils add. By layer: the field in T at each node of the upper half, followed by that at its mirror image. */
export type OutsideField = Float64Array[];

const NO_FIELD = new Float64Array(2 * NODE_VALUES * HEIGHT_QUADRATURE.length);

/** The mean of the squares at a node and at its mirror image, where the coil's own radial field is reversed. */
function squareAt(influences: Float64Array, { real, imaginary }: Phasors, outside: Float64Array, at: number): number {
  let radialRe = 0;
  let radialIm = 0;
  let axialRe = 0;
  let axialIm = 0;
  for (let j = 0; j < real.length; j++) {
    radialRe += influences[2 * j] * real[j];
    radialIm += influences[2 * j] * imaginary[j];
    axialRe += influences[2 * j + 1] * real[j];
    axialIm += influences[2 * j + 1] * imaginary[j];
  }
  let total = 0;
  for (let side = 1, from = at; side >= -1; side -= 2, from += NODE_VALUES) {
    total += (side * radialRe + outside[from]) ** 2 + (side * radialIm + outside[from + 1]) ** 2;
    total += (axialRe + outside[from + 2]) ** 2 + (axialIm + outside[from + 3]) ** 2;
  }
  return total / 2;
}

/** The square of the rms flux density in T², averaged over each layer's height: for each set of currents, by layer. */
export function meanSquareFields(
  sheets: readonly CurrentSheet[],
  currents: readonly Phasors[],
  outside?: readonly OutsideField[],
): Float64Array[] {
  const kernel = exactKernel();
  kernel.place(sheets);
  const strength = (current: number, j: number): number => (MU_0 * sheets[j].turns * current) / sheets[j].heightM;
  const sources = currents.map(({ real, imaginary }) => ({
    real: real.map(strength),
    imaginary: imaginary.map(strength),
  }));
  const means = currents.map(() => new Float64Array(sheets.length));
  sheets.forEach(({ radiusM, heightM }, layer) => {
    HEIGHT_QUADRATURE.forEach(({ node, weight }, index) => {
      kernel.influencesAt(sheets.length, radiusM, (node * heightM) / 2);
      for (let line = 0; line < sources.length; line++) {
        const added = outside?.[line][layer] ?? NO_FIELD;
        means[line][layer] += weight * squareAt(kernel.vector, sources[line], added, 2 * NODE_VALUES * index);
      }
    });
  });
  return means;
}

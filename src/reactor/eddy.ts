import type { Sharing } from './circuit';
import { influenceAt, squaredField } from './field';
import type { CurrentSheet } from './inductance';

/** Eight-point Gauss-Legendre on 0 to 1. Its nodes crowd toward a layer's end, where the radial field peaks. */
export const HEIGHT_QUADRATURE: readonly { node: number; weight: number }[] = [
  [0.1834346424956498, 0.362683783378362],
  [0.525532409916329, 0.3137066458778873],
  [0.7966664774136267, 0.2223810344533745],
  [0.9602898564975363, 0.1012285362903763],
].flatMap(([x, weight]) => [-x, x].map((side) => ({ node: (1 + side) / 2, weight: weight / 2 })));

/** The square of the rms flux density in T², averaged over each layer's height: by frequency, then by layer. */
export function meanSquareFields(sheets: readonly CurrentSheet[], spectrum: readonly Sharing[]): Float64Array[] {
  const means = spectrum.map(() => new Float64Array(sheets.length));
  sheets.forEach(({ radiusM, heightM }, layer) => {
    // The lower half mirrors the upper.
    for (const { node, weight } of HEIGHT_QUADRATURE) {
      const { radial, axial } = influenceAt(sheets, radiusM, (node * heightM) / 2);
      spectrum.forEach((sharing, line) => {
        means[line][layer] += weight * (squaredField(radial, sharing) + squaredField(axial, sharing));
      });
    }
  });
  return means;
}

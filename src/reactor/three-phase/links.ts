import type { CurrentSheet } from '../inductance';
import type { PhaseLayout } from '../types';
import { sideBySideMutualH, stackedMutualH } from './mutual';
import { distanceM, senseOf, type Placement } from './placement';

/** What one phase induces in another. */
export interface Link {
  target: number;
  source: number;
  /** A row for each layer of the target. */
  mutualsH: Float64Array;
}

/** Times `factor`, with a row for each of the `targets`. */
export function mutualMatrix(
  layout: PhaseLayout,
  targets: readonly CurrentSheet[],
  sources: readonly CurrentSheet[],
  apartM: number,
  factor: number,
): Float64Array {
  const mutualH = layout === 'STACKED' ? stackedMutualH : sideBySideMutualH;
  const matrix = new Float64Array(targets.length * sources.length);
  targets.forEach((a, i) =>
    sources.forEach((b, j) => {
      matrix[i * sources.length + j] =
        targets === sources && j < i
          ? matrix[j * sources.length + i]
          : factor * a.turns * b.turns * mutualH(a.radiusM, a.heightM, b.radiusM, b.heightM, apartM);
    }),
  );
  return matrix;
}

/** All six, of which symmetry leaves two at most to compute. */
export function linkPhases(
  placement: Placement,
  coils: { layers: CurrentSheet[] }[],
  inductanceFactor: number,
): Link[] {
  const { layout } = placement;
  const [outer, middle] = [coils[0].layers, coils[1].layers];
  const toOuter = mutualMatrix(
    layout,
    outer,
    middle,
    distanceM(placement, 0, 1),
    senseOf(layout, 1) * inductanceFactor,
  );
  const toMiddle =
    outer === middle
      ? toOuter
      : toOuter.map((_, entry) => toOuter[(entry % outer.length) * middle.length + Math.floor(entry / outer.length)]);
  const across =
    layout === 'TRIANGLE' ? toOuter : mutualMatrix(layout, outer, outer, distanceM(placement, 0, 2), inductanceFactor);
  return [0, 2].flatMap((phase) => [
    { target: phase, source: 1, mutualsH: toOuter },
    { target: 1, source: phase, mutualsH: toMiddle },
    { target: phase, source: 2 - phase, mutualsH: across },
  ]);
}

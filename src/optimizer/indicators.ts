import type { Objectives } from './types';

/** How far past the worst point a reference point is set, as a share of that point's size or of the range. */
const REFERENCE_MARGIN = 0.1;

/** The area that the points dominate, up to the reference point. They must come by rising first objective. */
export function hypervolume(points: readonly Objectives[], reference: Objectives): number {
  let area = 0;
  let ceiling = reference[1];
  for (const point of points) {
    if (point[0] >= reference[0] || point[1] >= ceiling) continue;
    area += (reference[0] - point[0]) * (ceiling - point[1]);
    ceiling = point[1];
  }
  return area;
}

/** The paper's Δ, formula (10): the gaps' summed deviation from their mean, over the number of points, which must be in order. */
export function spacing(points: readonly Objectives[]): number {
  if (points.length < 2) return 0;
  const gaps = points.slice(1).map((point, index) => distance(points[index], point));
  const meanGap = gaps.reduce((total, gap) => total + gap, 0) / gaps.length;
  return gaps.reduce((total, gap) => total + Math.abs(gap - meanGap), 0) / points.length;
}

function distance(a: Objectives, b: Objectives): number {
  const across = a[0] - b[0];
  const down = a[1] - b[1];
  return Math.sqrt(across * across + down * down);
}

/** A reference point that each of the points, one or more, dominates. */
export function referenceBeyond(points: readonly Objectives[]): Objectives {
  return [beyond(points.map((point) => point[0])), beyond(points.map((point) => point[1]))];
}

function beyond(values: readonly number[]): number {
  const worst = values.reduce((a, b) => Math.max(a, b));
  const best = values.reduce((a, b) => Math.min(a, b));
  return worst + REFERENCE_MARGIN * (Math.max(Math.abs(worst), worst - best) || 1);
}

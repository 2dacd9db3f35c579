// Where the three coils stand.
import type { Arrangement, PhaseLayout, ThreePhaseSet } from '../types';

/** Side by side, in outer diameters. The centers are then 1.7 apart, and the coils couple by about 1 %. */
const USUAL_GAP = 0.7;

export type Placement = Omit<ThreePhaseSet, 'phases' | 'phaseForceKn'>;

interface Size {
  outerDiameterMm: number;
  heightMm: number;
}

export function gapMm(arrangement: Arrangement, outerDiameterMm: number): number {
  return arrangement.gapMm ?? USUAL_GAP * outerDiameterMm;
}

export function placeSet(arrangement: Arrangement, outer: Size, middle: Size): Placement {
  const { layout } = arrangement;
  const diameterMm = Math.max(outer.outerDiameterMm, middle.outerDiameterMm);
  const gap = gapMm(arrangement, diameterMm);
  if (layout === 'STACKED') {
    const centerDistanceMm = gap + (outer.heightMm + middle.heightMm) / 2;
    const heightMm = 2 * centerDistanceMm + outer.heightMm;
    return { layout, gapMm: gap, centerDistanceMm, heightMm, lengthMm: diameterMm, widthMm: diameterMm };
  }
  const centerDistanceMm = gap + diameterMm;
  const [along, across] = layout === 'IN_LINE' ? [2, 0] : [1, Math.sqrt(3) / 2];
  return {
    ...{ layout, gapMm: gap, centerDistanceMm, heightMm: outer.heightMm },
    lengthMm: diameterMm + along * centerDistanceMm,
    widthMm: diameterMm + across * centerDistanceMm,
  };
}

/** In m, from the set's center. The third is the height. */
export function centerOf({ layout, centerDistanceMm }: Placement, phase: number): [number, number, number] {
  const step = ((phase - 1) * centerDistanceMm) / 1e3;
  if (layout === 'STACKED') return [0, 0, step];
  if (layout === 'IN_LINE') return [step, 0, 0];
  return [step / 2, ((phase === 1 ? 2 : -1) * centerDistanceMm) / 1e3 / Math.sqrt(12), 0];
}

/** Between the centers of two phases, in m. */
export function distanceM({ layout, centerDistanceMm }: Placement, first: number, second: number): number {
  return ((layout === 'TRIANGLE' ? 1 : Math.abs(first - second)) * centerDistanceMm) / 1e3;
}

/** −1 for a stack's middle coil, which is wound the other way. Its neighbors then add to its flux. */
export function senseOf(layout: PhaseLayout, phase: number): number {
  return layout === 'STACKED' && phase === 1 ? -1 : 1;
}

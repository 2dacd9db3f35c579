// How far the field around a coil or a set reaches.
import { checkLength, checkNumber, type Span } from './checks';
import { fieldOf, type FieldAt } from './field-sources';
import { MAX_FIELD_CONTOURS, MAX_FIELD_POINTS } from './input-limits';
import type { CalculationSheet, FieldContour, FieldDistances, FieldPoint, FluxDensity } from './types';

const RADIAL: Span = { min: 0, max: 1e6, unit: 'mm' };
const AXIAL: Span = { min: -1e6, max: 1e6, unit: 'mm' };
const LEVEL: Span = { min: 1e-5, max: 10_000, unit: 'mT' };

const CONTOUR_RAYS = 46;
/** A ray is walked inward in steps of this ratio, until the field exceeds the level. */
const STEP_RATIO = 0.95;
const BISECTIONS = 20;

/**
 * The point on a ray from the center, at an angle to the mid-plane, beyond which the field stays below the level.
 * It is the center if the field reaches the level nowhere on the ray.
 */
function reach(sheet: CalculationSheet, fieldAt: FieldAt, levelMt: number, angle: number): FieldPoint {
  const [across, along] = angle === Math.PI / 2 ? [0, 1] : [Math.cos(angle), Math.sin(angle)];
  const pointAt = (distanceMm: number): FieldPoint => ({ radialMm: distanceMm * across, axialMm: distanceMm * along });
  // The phase sequence makes a stack's field a little stronger at one end.
  const sides = sheet.set?.layout === 'STACKED' ? [1, -1] : [1];
  const exceeds = (distanceMm: number): boolean => {
    const { radialMm, axialMm } = pointAt(distanceMm);
    return sides.some((side) => fieldAt({ radialMm, axialMm: side * axialMm }).totalMt > levelMt);
  };

  // Outside the sphere around the winding, the field only falls.
  const { set } = sheet;
  const acrossMm = set?.layout === 'TRIANGLE' ? Math.hypot(set.lengthMm, set.widthMm) : set?.lengthMm;
  const sphereMm = Math.hypot(acrossMm ?? sheet.outerDiameterMm, (set ?? sheet).heightMm) / 2;
  let [inside, outside] = [sphereMm, 2 * sphereMm];
  while (exceeds(outside)) [inside, outside] = [outside, 2 * outside];
  while (!exceeds(inside)) {
    if (inside === 0) return pointAt(0);
    [inside, outside] = [inside > sheet.innerDiameterMm / 20 ? STEP_RATIO * inside : 0, inside];
  }
  for (let step = 0; step < BISECTIONS; step++) {
    const middle = (inside + outside) / 2;
    if (exceeds(middle)) inside = middle;
    else outside = middle;
  }
  return pointAt(outside);
}

export function fluxDensities(sheet: CalculationSheet, points: readonly FieldPoint[]): FluxDensity[] {
  checkLength('points', points.length, MAX_FIELD_POINTS, 'points');
  points.forEach(({ radialMm, axialMm }, index) => {
    checkNumber(`points[${index}].radialMm`, radialMm, RADIAL);
    checkNumber(`points[${index}].axialMm`, axialMm, AXIAL);
  });
  return points.map(fieldOf(sheet));
}

export function fieldDistances(sheet: CalculationSheet, fluxDensityMt: number): FieldDistances {
  checkNumber('fluxDensityMt', fluxDensityMt, LEVEL);
  const fieldAt = fieldOf(sheet);
  return {
    fluxDensityMt,
    axialMm: reach(sheet, fieldAt, fluxDensityMt, Math.PI / 2).axialMm,
    radialMm: reach(sheet, fieldAt, fluxDensityMt, 0).radialMm,
  };
}

/** Each contour is the outer edge of the region in which the field exceeds its level. */
export function fieldContours(sheet: CalculationSheet, fluxDensitiesMt: readonly number[]): FieldContour[] {
  checkLength('fluxDensitiesMt', fluxDensitiesMt.length, MAX_FIELD_CONTOURS, 'values');
  fluxDensitiesMt.forEach((level, index) => checkNumber(`fluxDensitiesMt[${index}]`, level, LEVEL));
  const fieldAt = fieldOf(sheet, 'encapsulations');
  const angles = Array.from({ length: CONTOUR_RAYS }, (_, ray) => (Math.PI / 2) * (ray / (CONTOUR_RAYS - 1)));
  return fluxDensitiesMt.map((fluxDensityMt) => ({
    fluxDensityMt,
    points: angles
      .map((angle) => reach(sheet, fieldAt, fluxDensityMt, angle))
      .filter(({ radialMm, axialMm }) => radialMm > 0 || axialMm > 0),
  }));
}

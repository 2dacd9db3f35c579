// The field around a winding in free air, at the rated current with its harmonics.
import { windingOf } from './analysis';
import { checkLength, checkNumber, type Span } from './checks';
import { influenceAt, squaredField } from './field';
import { MAX_FIELD_CONTOURS, MAX_FIELD_POINTS } from './input-limits';
import { layOut } from './layout';
import { shareSpectrum } from './loading';
import { sum } from './sum';
import type { CalculationSheet, FieldContour, FieldDistances, FieldPoint, FluxDensity } from './types';

const RADIAL: Span = { min: 0, max: 1e6, unit: 'mm' };
const AXIAL: Span = { min: -1e6, max: 1e6, unit: 'mm' };
const LEVEL: Span = { min: 1e-5, max: 10_000, unit: 'mT' };

const CONTOUR_RAYS = 46;
/** A ray is walked inward in steps of this ratio, until the field exceeds the level. */
const STEP_RATIO = 0.95;
const BISECTIONS = 20;

type FieldAt = (point: FieldPoint) => FluxDensity;

function fieldOf(sheet: CalculationSheet): FieldAt {
  const layers = layOut(sheet.requirements.construction, windingOf(sheet)).flatMap((placed) => placed.layers);
  const spectrum = shareSpectrum(sheet.requirements, layers);
  const rmsMt = (perAmpere: Float64Array): number =>
    1e3 * Math.sqrt(sum(spectrum, (line) => squaredField(perAmpere, line)));
  return ({ radialMm, axialMm }) => {
    const { radial, axial } = influenceAt(layers, radialMm / 1e3, axialMm / 1e3);
    const [radialMt, axialMt] = [rmsMt(radial), rmsMt(axial)];
    return { radialMm, axialMm, radialMt, axialMt, totalMt: Math.hypot(radialMt, axialMt) };
  };
}

/**
 * The point on a ray from the center, at an angle to the mid-plane, beyond which the field stays below the level.
 * It is the center if the field reaches the level nowhere on the ray.
 */
function reach(sheet: CalculationSheet, fieldAt: FieldAt, levelMt: number, angle: number): FieldPoint {
  const [across, along] = angle === Math.PI / 2 ? [0, 1] : [Math.cos(angle), Math.sin(angle)];
  const pointAt = (distanceMm: number): FieldPoint => ({ radialMm: distanceMm * across, axialMm: distanceMm * along });
  const exceeds = (distanceMm: number): boolean => fieldAt(pointAt(distanceMm)).totalMt > levelMt;

  // Outside the sphere around the winding, the field only falls.
  const sphereMm = Math.hypot(sheet.outerDiameterMm, sheet.heightMm) / 2;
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
  const fieldAt = fieldOf(sheet);
  const angles = Array.from({ length: CONTOUR_RAYS }, (_, ray) => (Math.PI / 2) * (ray / (CONTOUR_RAYS - 1)));
  return fluxDensitiesMt.map((fluxDensityMt) => ({
    fluxDensityMt,
    points: angles
      .map((angle) => reach(sheet, fieldAt, fluxDensityMt, angle))
      .filter(({ radialMm, axialMm }) => radialMm > 0 || axialMm > 0),
  }));
}

// The mutual inductance, in H, of two current sheets of one turn each in different coils. Both allocate nothing.
import { endTerm, MU_0 } from '../inductance';

/** The quadrature's error is about e to the minus this. */
const ERROR_EXPONENT = 14;
const LEAST_POINTS = 3;
/** Sheets that nearly touch would ask for more, but their singularity is weak. */
const MOST_POINTS = 24;

/** Radii a and b on one axis, with mid-planes `offsetM` apart. */
export function stackedMutualH(a: number, heightA: number, b: number, heightB: number, offsetM: number): number {
  const far = (heightA + heightB) / 2;
  const near = (heightA - heightB) / 2;
  const ends =
    endTerm(a, b, offsetM + far) +
    endTerm(a, b, offsetM - far) -
    endTerm(a, b, offsetM + near) -
    endTerm(a, b, offsetM - near);
  return (MU_0 * ends) / (heightA * heightB);
}

/**
 * How many midpoints on half of ring b it takes to average the field of sheet a. For a periodic function the error
 * falls as e^(−2nη), where η is the imaginary angle at which the ring would meet the sheet.
 */
export function ringPoints(a: number, b: number, distanceM: number, errorExponent = ERROR_EXPONENT): number {
  const eta = Math.acosh((distanceM * distanceM + b * b - a * a) / (2 * distanceM * b));
  return Math.min(Math.max(Math.ceil(errorExponent / (2 * eta)), LEAST_POINTS), MOST_POINTS);
}

/**
 * On one mid-plane, with parallel axes `distanceM` apart, which must exceed a + b. The vector potential of sheet a at
 * the distance r from its axis is M(r)/(2πr), with M that of a coaxial sheet of radius r. It is summed around sheet b.
 */
export function sideBySideMutualH(a: number, heightA: number, b: number, heightB: number, distanceM: number): number {
  const far = (heightA + heightB) / 2;
  const near = (heightA - heightB) / 2;
  const points = ringPoints(a, b, distanceM);
  let total = 0;
  for (let point = 0; point < points; point++) {
    const along = distanceM * Math.cos((Math.PI * (point + 0.5)) / points);
    const squared = distanceM * distanceM + b * b + 2 * b * along;
    const r = Math.sqrt(squared);
    total += ((endTerm(a, r, far) - endTerm(a, r, near)) * (b + along)) / squared;
  }
  return (2 * MU_0 * b * total) / (points * heightA * heightB);
}

// A unit of time that moves with the machine: the inductance matrix of the paper's 15-layer winding, in plain scalar
// JavaScript. It uses none of the product's code, so that tuning the product leaves the unit alone.
import { TABLE_3 } from '../../test/support/paper';

const MU_0 = 4e-7 * Math.PI;
const REPEATS = 10_000;

/** Between Table 3's innermost and outermost layers, in henry. test/reactor/reference-values.test.ts derives it. */
const CORNER_H = 5.3154401e-3;

/**
 * ∫ sin²φ √(ρ² + z²) / ρ² dφ over 0 to π, where ρ joins points of two coaxial circles that lie φ apart. It reduces to
 * the complete elliptic integrals K, E and Π, which one arithmetic-geometric mean gives together (DLMF 19.8).
 */
function sheetIntegral(inner: number, outer: number, z: number): number {
  const farSquared = (inner + outer) ** 2;
  const nearSquared = (inner - outer) ** 2;
  if (nearSquared === 0 && z === 0) return 4 / (3 * inner);
  const slantSquared = farSquared + z * z;
  const parameter = (4 * inner * outer) / slantSquared;
  const characteristic = (4 * inner * outer) / farSquared;
  // Π is multiplied by zero in the other cases, and would not converge in them.
  const needsThirdKind = nearSquared > 0 && z > 0;

  let arithmetic = 1;
  let geometric = Math.sqrt((nearSquared + z * z) / slantSquared);
  let pole = Math.sqrt(nearSquared / farSquared);
  let poleTerm = needsThirdKind ? 1 : 0;
  let poleSum = 0;
  let gapSum = parameter / 2;
  for (let weight = 1, gap = 1; gap > 1e-8 || Math.abs(poleTerm) > 1e-13; weight *= 2) {
    const product = arithmetic * geometric;
    if (needsThirdKind) {
      poleSum += poleTerm;
      poleTerm *= (pole * pole - product) / (2 * (pole * pole + product));
      pole = (pole * pole + product) / (2 * pole);
    }
    gap = (arithmetic - geometric) / 2;
    gapSum += weight * gap * gap;
    arithmetic -= gap;
    geometric = Math.sqrt(product);
  }

  // With t = sin²θ, these are the integrals of 1, t, t² and 1/(1 - characteristic·t) - 1 against dθ/√(1 - parameter·t).
  const firstKind = Math.PI / (2 * arithmetic);
  const linear = (firstKind * gapSum) / parameter;
  const quadratic = (2 * (1 + parameter) * linear - firstKind) / (3 * parameter);
  const polar = needsThirdKind ? (firstKind * characteristic * poleSum * farSquared) / (2 * nearSquared) : 0;
  const quadraticFactor = -parameter / characteristic;
  const linearFactor = (1 + parameter + quadraticFactor) / characteristic;
  const polarFactor = (1 - linearFactor) / characteristic;
  const sum = quadraticFactor * quadratic + linearFactor * linear + polarFactor * polar;
  return (8 * Math.sqrt(slantSquared) * sum) / farSquared;
}

/** The milliseconds that one matrix takes just now. */
export function yardstickMs(): number {
  const radii = Float64Array.from(TABLE_3, ({ meanDiameterMm }) => meanDiameterMm / 2000);
  const heights = Float64Array.from(TABLE_3, ({ heightMm }) => heightMm / 1000);
  const weights = radii.map((radius, layer) => (radius * radius * TABLE_3[layer].turns) / heights[layer]);
  const size = radii.length;
  const matrix = new Float64Array(size * size);

  const began = performance.now();
  for (let repeat = 0; repeat < REPEATS; repeat++) {
    for (let row = 0; row < size; row++) {
      for (let column = 0; column <= row; column++) {
        const far = sheetIntegral(radii[column], radii[row], (heights[row] + heights[column]) / 2);
        const near = sheetIntegral(radii[column], radii[row], Math.abs(heights[row] - heights[column]) / 2);
        matrix[row * size + column] = 2 * MU_0 * weights[row] * weights[column] * (far - near);
      }
    }
  }
  const elapsed = performance.now() - began;
  const corner = matrix[(size - 1) * size];
  if (Math.abs(corner / CORNER_H - 1) > 1e-6) throw new Error(`The yardstick gives ${corner} H, not ${CORNER_H} H.`);
  return elapsed / REPEATS;
}

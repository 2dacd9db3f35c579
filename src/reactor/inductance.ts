import { integrals } from './elliptic';

export const MU_0 = 4e-7 * Math.PI;

/** A layer, with its turns spread evenly over its height. All sheets share an axis and a mid-plane. */
export interface CurrentSheet {
  radiusM: number;
  heightM: number;
  turns: number;
}

/** (ab)² F(z), with F as in docs/model.md. */
function endTerm(a: number, b: number, z: number): number {
  if (a === b && z === 0) return (4 / 3) * a * a * a;
  const { q, m, K, rest, gamma, third } = integrals(a, b, z);
  const slope = ((z * q) / 2) * (K * (m / 2 + rest) - m * Math.abs(gamma) * third);
  return ((q * q * q) / 6) * K * ((m * m) / 2 - (2 - m) * rest) + z * slope;
}

/** In H. A sheet with itself gives its self-inductance. */
export function mutualInductance(first: CurrentSheet, second: CurrentSheet): number {
  const far = endTerm(first.radiusM, second.radiusM, (first.heightM + second.heightM) / 2);
  const near = endTerm(first.radiusM, second.radiusM, Math.abs(first.heightM - second.heightM) / 2);
  return (2 * MU_0 * first.turns * second.turns * (far - near)) / (first.heightM * second.heightM);
}

/** In H, by rows. */
export function inductanceMatrix(sheets: readonly CurrentSheet[]): Float64Array {
  const count = sheets.length;
  const matrix = new Float64Array(count * count);
  for (let i = 0; i < count; i++) {
    for (let j = 0; j <= i; j++) matrix[i * count + j] = matrix[j * count + i] = mutualInductance(sheets[i], sheets[j]);
  }
  return matrix;
}

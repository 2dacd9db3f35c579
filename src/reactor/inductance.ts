import { integrals, type Integrals } from './elliptic';

export const MU_0 = 4e-7 * Math.PI;

/** A layer, with its turns spread evenly over its height. All sheets share an axis and a mid-plane. */
export interface CurrentSheet {
  radiusM: number;
  heightM: number;
  turns: number;
}

/** The derivative of `endTerm` by z. */
function endSlope({ q, m, K, rest, gamma, third }: Integrals, z: number): number {
  return ((z * q) / 2) * (K * (m / 2 + rest) - m * Math.abs(gamma) * third);
}

/** (ab)² F(z), with F as in docs/model.md. It is even in z. */
export function endTerm(a: number, b: number, z: number): number {
  if (a === b && z === 0) return (4 / 3) * a * a * a;
  const found = integrals(a, b, z);
  const { q, m, K, rest } = found;
  return ((q * q * q) / 6) * K * ((m * m) / 2 - (2 - m) * rest) + z * endSlope(found, z);
}

/** Through a ring in the sheet's mid-plane, over the sheet's μ₀·ampere-turns a meter. In m². */
export function midPlaneFlux({ radiusM, heightM }: CurrentSheet, ringRadiusM: number): number {
  return 2 * endSlope(integrals(radiusM, ringRadiusM, heightM / 2), heightM / 2);
}

/** In H. A sheet with itself gives its self-inductance. */
export function mutualInductance(first: CurrentSheet, second: CurrentSheet): number {
  const far = endTerm(first.radiusM, second.radiusM, (first.heightM + second.heightM) / 2);
  const near = endTerm(first.radiusM, second.radiusM, Math.abs(first.heightM - second.heightM) / 2);
  return (2 * MU_0 * first.turns * second.turns * (far - near)) / (first.heightM * second.heightM);
}

/** In H, by rows, times `factor`. */
export function inductanceMatrix(sheets: readonly CurrentSheet[], factor = 1): Float64Array {
  const count = sheets.length;
  const matrix = new Float64Array(count * count);
  for (let i = 0; i < count; i++) {
    for (let j = 0; j <= i; j++)
      matrix[i * count + j] = matrix[j * count + i] = factor * mutualInductance(sheets[i], sheets[j]);
  }
  return matrix;
}

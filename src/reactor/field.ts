// The magnetic field of current sheets, in closed form (Derby and Olbert, Am. J. Phys. 78, 2010). All in SI units.
import type { Phasors } from './circuit';
import { integrals } from './elliptic';
import { MU_0, type CurrentSheet } from './inductance';

/** The flux density at one point for 1 A in each sheet, in T. */
export interface Influence {
  radial: Float64Array;
  axial: Float64Array;
}

/** On a sheet itself, where the axial field jumps, this gives the mean of both sides: the field of the other turns. */
export function influenceAt(sheets: readonly CurrentSheet[], radialM: number, axialM: number): Influence {
  const radial = new Float64Array(sheets.length);
  const axial = new Float64Array(sheets.length);
  sheets.forEach(({ radiusM, heightM, turns }, index) => {
    for (let side = -1; side <= 1; side += 2) {
      const z = axialM + (side * heightM) / 2;
      const { q, m, K, rest, gamma, third } = integrals(radiusM, radialM, z);
      const strength = (side * MU_0 * turns * radiusM) / (Math.PI * heightM * q);
      if (m > 0) radial[index] -= (strength * 2 * K * rest) / m;
      axial[index] += (strength * z * (K + Math.sign(gamma) * (1 - gamma) * third)) / (radiusM + radialM);
    }
  });
  return { radial, axial };
}

/** The mean square, in T², of one component of the field. */
export function squaredField(perAmpere: Float64Array, { real, imaginary }: Phasors): number {
  let re = 0;
  let im = 0;
  for (let index = 0; index < perAmpere.length; index++) {
    re += perAmpere[index] * real[index];
    im += perAmpere[index] * imaginary[index];
  }
  return re * re + im * im;
}

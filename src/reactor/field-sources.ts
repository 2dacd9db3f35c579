// The rms field around a coil or a set, in free air, at the rated current with its harmonics.
import { windingOf } from './analysis';
import { influenceAt, squaredField } from './field';
import { networkOf, shareSpectrum } from './network';
import { sum } from './sum';
import { bandsOf } from './three-phase/bands';
import { centerOf } from './three-phase/placement';
import type { CalculationSheet, FieldPoint, FluxDensity, PhaseLayout } from './types';

/** In degrees around the vertical, from the direction of the row. Symmetry repeats them in the other directions. */
const BEARINGS: Record<PhaseLayout, number[]> = {
  STACKED: [0],
  IN_LINE: [0, 45, 90, 135, 180],
  TRIANGLE: [30, 60, 90, 120],
};

export type FieldAt = (point: FieldPoint) => FluxDensity;

/**
 * Points count from the center of the coil or the set. Side by side, a point stands for the worst direction at that
 * distance, and its radial field is the horizontal one. The sheet of one phase gives the field of that coil alone.
 *
 * @param detail In a set, a sheet for each encapsulation is faster, and as good outside the windings.
 */
export function fieldOf(sheet: CalculationSheet, detail: 'layers' | 'encapsulations' = 'layers'): FieldAt {
  const requirements = sheet.set ? sheet.requirements : { ...sheet.requirements, arrangement: null };
  const network = networkOf(requirements, windingOf(sheet));
  const { placement } = network;
  const spectra = shareSpectrum(network);
  const coils = network.coils.map(({ layers, ends }, phase) => {
    if (!placement) return { sheets: layers, currents: spectra[phase], center: [0, 0, 0] };
    const bandEnds = detail === 'layers' ? layers.map((_, index) => index + 1) : ends;
    return { ...bandsOf(network, phase, spectra[phase], bandEnds), center: centerOf(placement, phase) };
  });
  const spectrum = spectra[0].map((_, line) => ({
    real: Float64Array.from(coils.flatMap(({ currents }) => [...currents[line].real])),
    imaginary: Float64Array.from(coils.flatMap(({ currents }) => [...currents[line].imaginary])),
  }));
  const perAmpere = [0, 1, 2].map(() => new Float64Array(spectrum[0].real.length));

  /** The mean squares of the two horizontal components and the vertical one, in T². */
  function squaresAt(x: number, y: number, z: number): number[] {
    let first = 0;
    for (const { sheets, center } of coils) {
      const [dx, dy] = [x - center[0], y - center[1]];
      const r = Math.hypot(dx, dy);
      const { radial, axial } = influenceAt(sheets, r, z - center[2]);
      for (let i = 0; i < sheets.length; i++, first++) {
        perAmpere[0][first] = r && radial[i] * (dx / r);
        perAmpere[1][first] = r && radial[i] * (dy / r);
        perAmpere[2][first] = axial[i];
      }
    }
    return perAmpere.map((component) => sum(spectrum, (line) => squaredField(component, line)));
  }

  const bearings = (placement ? BEARINGS[placement.layout] : [0]).map((degrees) => (degrees * Math.PI) / 180);
  return ({ radialMm, axialMm }) =>
    bearings
      .map((bearing) => {
        const [x, y, z] = squaresAt(
          (radialMm / 1e3) * Math.cos(bearing),
          (radialMm / 1e3) * Math.sin(bearing),
          axialMm / 1e3,
        );
        const [radialMt, axialMt] = [1e3 * Math.sqrt(x + y), 1e3 * Math.sqrt(z)];
        return { radialMm, axialMm, radialMt, axialMt, totalMt: Math.hypot(radialMt, axialMt) };
      })
      .reduce((worst, each) => (each.totalMt > worst.totalMt ? each : worst));
}

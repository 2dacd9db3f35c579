// The forces of a coil's own field at the peak of a short circuit, from the slopes of its magnetic energy.
import type { Sharing } from './circuit';
import { midPlaneFlux, MU_0 } from './inductance';
import { exactKernel } from './kernel/exact';
import { ofEncapsulation, type Coil } from './network';
import { sum } from './sum';
import type { ShortCircuit } from './types';

export interface Forces {
  hoopStressMpa: number;
  axialCompressionKn: number;
}

/**
 * As if the metal alone bore the force, which is summed around the circumference and is negative inward.
 * `metalAreaM2` is that of all the encapsulation's turns.
 */
export function hoopStressMpa(outwardForceN: number, metalAreaM2: number): number {
  return outwardForceN / (2e6 * Math.PI * metalAreaM2);
}

/** By encapsulation. At the coil's peak, each layer carries the part of its share that is in phase with the whole. */
export function faultForces(coil: Coil, rated: Sharing, { currentA, peakFactor }: ShortCircuit): Forces[] {
  const { layers } = coil;
  const count = layers.length;
  const kernel = exactKernel();
  kernel.place(layers);
  kernel.coupleWithSlopes(count);
  const scale = (peakFactor * currentA) / rated.currentA;
  const ampsPerM = layers.map(({ turns, heightM }, i) => (scale * rated.real[i] * turns) / heightM);
  const forceOn = (i: number, slopeOf: (j: number) => number): number =>
    MU_0 * ampsPerM[i] * sum(ampsPerM, (source, j) => source * slopeOf(j));

  const outwardN = layers.map((_, i) => forceOn(i, (j) => kernel.radial[i * count + j]));
  // The flux that leaves a layer between its mid-plane and its end is the radial field that presses on that half.
  const pressingN = layers.map(({ radiusM }, i) =>
    forceOn(i, (j) => midPlaneFlux(layers[j], radiusM) - kernel.slope[j * count + i]),
  );
  return coil.encapsulations.map((encapsulation, k) => {
    const total = (forcesN: number[]): number => sum(ofEncapsulation(coil, forcesN, k), (force) => force);
    const metalAreaM2 = sum(encapsulation.layers, ({ turns, areaM2 }) => turns * areaM2);
    return { hoopStressMpa: hoopStressMpa(total(outwardN), metalAreaM2), axialCompressionKn: total(pressingN) / 1e3 };
  });
}

// The layers of a coil as a circuit: (R + jωM)·I = U for every layer, with the U that gives the whole current.
//
// In a set, the other coils add the linkage λᵢ·ΣI to layer i. Adding λᵢ + λⱼ to each Mᵢⱼ does the same and keeps the
// matrix symmetric. It also adds Σλⱼ·Iⱼ to all layers alike, which moves no current and is taken off the voltage.
import { MU_0 } from '../../../reactor/inductance';
import { threadKernel } from '../../../reactor/kernel';
import type { Coil } from '../coil';
import type { Currents } from '../performance';

/** Gives the kernel the layers' radii and heights. */
export function sendLayersToKernel({ layerCount, radiiM, heightsM }: Coil): void {
  const { radii, heights } = threadKernel();
  for (let i = 0; i < layerCount; i++) {
    radii[i] = radiiM[i];
    heights[i] = heightsM[i];
  }
}

/** From the turns and the bore to the layers' places, resistances and coupling. */
export function coupleLayers(coil: Coil): void {
  const { encapsulations, count, layerCount, turns, radiiM, heightsM, resistancesOhm, problem } = coil;
  for (let k = 0; k < count; k++) {
    const encapsulation = encapsulations[k];
    const { first, layers, radiusM, pitchM, wire, strands } = encapsulation;
    encapsulation.lengthM = encapsulation.tallestM = 0;
    encapsulation.shortestM = Infinity;
    for (let i = first; i < first + layers; i++) {
      radiiM[i] = radiusM + (i - first - (layers - 1) / 2) * wire.radialPitchM;
      heightsM[i] = turns[i] * pitchM;
      const lengthM = 2 * Math.PI * radiiM[i] * turns[i];
      resistancesOhm[i] = problem.conductor.resistanceOhm(lengthM, strands * wire.areaM2);
      encapsulation.lengthM += lengthM;
      encapsulation.tallestM = Math.max(encapsulation.tallestM, heightsM[i]);
      encapsulation.shortestM = Math.min(encapsulation.shortestM, heightsM[i]);
    }
  }
  const kernel = threadKernel();
  sendLayersToKernel(coil);
  kernel.couple(layerCount);
  coil.coupling.set(kernel.coupling.subarray(0, layerCount * layerCount));
}

/** Puts the upper triangle of R + jωM at one frequency, the rated one or a harmonic's, into the kernel's matrix. */
export function fillImpedance(coil: Coil, resistancesOhm: Float64Array, linkagesH: Float64Array, line: number): void {
  const { layerCount: n, turns, heightsM, coupling, problem } = coil;
  const { matrix, scratch: turnsPerM } = threadKernel();
  const omega = problem.reactancePerHenryHertz * problem.lines[line].frequencyHz;
  for (let i = 0; i < n; i++) turnsPerM[i] = turns[i] / heightsM[i];
  for (let i = 0; i < n; i++) {
    const scale = omega * MU_0 * turnsPerM[i];
    for (let j = i, at = i * n + i; j < n; j++, at++) {
      matrix[2 * at] = 0;
      matrix[2 * at + 1] = scale * turnsPerM[j] * coupling[at];
    }
    matrix[2 * (i * n + i)] = resistancesOhm[i];
  }
  if (!coil.neighborFlux) return;
  for (let i = 0, first = 2 * line * n; i < n; i++) {
    for (let j = i, at = i * n + i; j < n; j++, at++) {
      matrix[2 * at] -= omega * (linkagesH[first + 2 * i + 1] + linkagesH[first + 2 * j + 1]);
      matrix[2 * at + 1] += omega * (linkagesH[first + 2 * i] + linkagesH[first + 2 * j]);
    }
  }
}

/** Each frequency's currents are phasors against the voltage, or nearly so in a set. */
export function solveCurrents(
  coil: Coil,
  resistancesOhm: Float64Array,
  linkagesH: Float64Array,
  result: Currents,
): void {
  const { layerCount: n, problem } = coil;
  const { phasorsA, squaresA2 } = result;
  const kernel = threadKernel();
  const { vector } = kernel;
  result.stressVoltageV = 0;
  for (let line = 0; line < problem.lines.length; line++) {
    const { frequencyHz, currentA } = problem.lines[line];
    const omega = problem.reactancePerHenryHertz * frequencyHz;
    const first = 2 * line * n;
    fillImpedance(coil, resistancesOhm, linkagesH, line);
    for (let i = 0; i < n; i++) {
      vector[2 * i] = 1;
      vector[2 * i + 1] = 0;
    }
    kernel.solveComplex(n);

    // For 1 V in the symmetric equations: the whole current, and the true voltage.
    let totalRe = 0;
    let totalIm = 0;
    let voltageRe = 1;
    let voltageIm = 0;
    for (let at = 0; at < 2 * n; at += 2) {
      totalRe += vector[at];
      totalIm += vector[at + 1];
      if (!coil.neighborFlux) continue;
      voltageRe += omega * (linkagesH[first + at] * vector[at + 1] + linkagesH[first + at + 1] * vector[at]);
      voltageIm -= omega * (linkagesH[first + at] * vector[at] - linkagesH[first + at + 1] * vector[at + 1]);
    }
    const total2 = totalRe * totalRe + totalIm * totalIm;
    const scale = currentA / Math.sqrt(total2);
    for (let i = 0; i < n; i++) {
      const re = (phasorsA[first + 2 * i] = scale * vector[2 * i]);
      const im = (phasorsA[first + 2 * i + 1] = scale * vector[2 * i + 1]);
      squaresA2[i] = (line === 0 ? 0 : squaresA2[i]) + re * re + im * im;
    }
    const voltageV = scale * Math.sqrt(voltageRe * voltageRe + voltageIm * voltageIm);
    result.stressVoltageV += problem.requirements.duty.overloadFactor * voltageV;
    if (line > 0) continue;
    result.inductanceError = (voltageIm * totalRe - voltageRe * totalIm) / total2 / (omega * problem.inductanceH) - 1;
  }
}

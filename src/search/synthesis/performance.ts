// How a coil performs in service. The lumped model, the layers' circuit and `confirm` each write it more exactly.
import { createThermalState, type ThermalState } from '../../reactor/cooling';
import type { Coil } from './coil';
import { hoopStressPerDensity, scatterFactor } from './lumped/loads';
import type { Problem } from './problem';
import { RISE_EXPONENT } from './thermal-limit';

/**
 * An estimate is lowered by about the most that it errs, so that hardly a sound coil is turned away before it is confirmed.
 * The benchmark `estimates` counts those that are.
 */
const OPTIMISM = { physical: 0.99, scatter: 0.97, hoopStress: 0.97 };

/** The layers' currents, without overload. */
export class Currents {
  /** By frequency, the rated one first, then by layer, with the real and imaginary parts side by side. */
  readonly phasorsA: Float64Array;
  /** By layer, over all frequencies. */
  readonly squaresA2: Float64Array;
  /** Against the middle of the band, as a share. */
  inductanceError = NaN;
  stressVoltageV = NaN;
  private readonly scratch: Float64Array;

  constructor({ maxLayers, requirements }: Problem) {
    this.phasorsA = new Float64Array(2 * maxLayers * (1 + requirements.duty.harmonics.length));
    this.squaresA2 = new Float64Array(maxLayers);
    this.scratch = new Float64Array(2 * maxLayers);
  }

  /** The whole current at one frequency. */
  totalA(layerCount: number, line: number): [number, number] {
    let [re, im] = [0, 0];
    for (let at = 2 * line * layerCount; at < 2 * (line + 1) * layerCount; at += 2) {
      re += this.phasorsA[at];
      im += this.phasorsA[at + 1];
    }
    return [re, im];
  }

  /** Each layer's current over the whole one, laid out as the phasors are. It holds until the next call. */
  shares(layerCount: number, line: number): Float64Array {
    const { phasorsA, scratch } = this;
    const [re, im] = this.totalA(layerCount, line);
    // A harmonic may have no current.
    const size = re * re + im * im || 1;
    for (let at = 0, first = 2 * line * layerCount; at < 2 * layerCount; at += 2) {
      scratch[at] = (phasorsA[first + at] * re + phasorsA[first + at + 1] * im) / size;
      scratch[at + 1] = (phasorsA[first + at + 1] * re - phasorsA[first + at] * im) / size;
    }
    return scratch;
  }
}

const BY_ENCAPSULATION = [
  // Stated losses. The first has the loss factor.
  'resistiveW',
  'eddyW',
  // In A/m²: the extremes of the rms current over all frequencies, and the highest of the rated current alone.
  'leastDensity',
  'mostDensity',
  'mostRatedDensity',
  // What the limits hold: the first two as built, and the rise from which a short circuit starts as designed.
  'meanRiseK',
  'hotSpotRiseK',
  'faultStartK',
  'hoopStressPa',
] as const;

type Figures = Record<(typeof BY_ENCAPSULATION)[number], Float64Array>;
export type Corrected = 'meanRiseK' | 'hotSpotRiseK' | 'faultStartK' | 'hoopStressPa';

export interface Performance extends Figures {
  /** At the loss model's temperature. */
  currents: Currents;
  /** What the other coils of a set add to each layer's linkage for 1 A in this one, laid out as the phasors are. */
  neighborLinkagesH: Float64Array;
  /** Its `resistiveW` is the heat of that kind, which whoever writes the stated losses writes too. */
  thermal: ThermalState;
  /** What multiplies each estimate: at first the optimism, and after `confirm` the exact figure over the estimate. */
  corrections: Record<Corrected, Float64Array>;
}

export function createPerformance(problem: Problem): Performance {
  const count = problem.bounds.encapsulationCount.max;
  const array = (): Float64Array => new Float64Array(count);
  const currents = new Currents(problem);
  return {
    currents,
    neighborLinkagesH: new Float64Array(currents.phasorsA.length),
    thermal: createThermalState(count),
    corrections: { meanRiseK: array(), hotSpotRiseK: array(), faultStartK: array(), hoopStressPa: array() },
    ...(Object.fromEntries(BY_ENCAPSULATION.map((name) => [name, array()])) as Figures),
  };
}

export function resetCorrections({ physical, requirements }: Problem, { corrections }: Performance): void {
  const designed = physical ? OPTIMISM.physical : 1;
  const built = requirements.construction.scatter ? designed * OPTIMISM.scatter : designed;
  corrections.meanRiseK.fill(built);
  corrections.hotSpotRiseK.fill(built);
  corrections.faultStartK.fill(designed);
  corrections.hoopStressPa.fill(OPTIMISM.hoopStress);
}

/** Estimates the rises and the stress from the losses. Under PAPER without scatter, the rises are exact. */
export function estimateLoads(coil: Coil, performance: Performance): void {
  const { encapsulations, count, problem } = coil;
  const { thermal, corrections, eddyW, meanRiseK, hotSpotRiseK, faultStartK, hoopStressPa } = performance;
  const { overloadFactor } = problem.requirements.duty;
  thermal.count = count;
  for (let k = 0; k < count; k++) {
    const halfM = coil.halfWidthM(k);
    thermal.innerRadiiM[k] = encapsulations[k].radiusM - halfM;
    thermal.outerRadiiM[k] = encapsulations[k].radiusM + halfM;
    thermal.heightsM[k] = encapsulations[k].tallestM;
    thermal.eddyW[k] = overloadFactor * overloadFactor * eddyW[k];
  }
  problem.cooling.estimate(thermal, thermal, thermal);
  for (let k = 0; k < count; k++) {
    const encapsulation = encapsulations[k];
    const built = 1 + RISE_EXPONENT * (scatterFactor(problem, encapsulation) - 1);
    meanRiseK[k] = corrections.meanRiseK[k] * built * thermal.meanK[k];
    hotSpotRiseK[k] = corrections.hotSpotRiseK[k] * built * thermal.hotSpotK[k];
    faultStartK[k] = corrections.faultStartK[k] * thermal.hotSpotK[k];
    const density = encapsulation.currentA / encapsulation.areaM2;
    hoopStressPa[k] = corrections.hoopStressPa[k] * density * hoopStressPerDensity(problem, encapsulation);
  }
}

// Splits the current among encapsulations whose wire is chosen, and finds the heights that make them carry it.
import { MAX_LAYERS } from '../../../reactor/input-limits';
import type { Coil } from '../coil';
import { clamp } from '../problem';
import { growth, layerLengthM, logRatio, stepHeights } from './flux';
import { eddyLossW, hoopStressPerDensity, resistiveLossPerA2, scatterFactor } from './loads';

export interface CurrentSplit {
  /** 0 aims at equal current density, and 1 at equal resistive voltage, which loses least. */
  resistiveBias: number;
  /** How far a current stays from its limits, as a share. Rounding the turns uses this up. */
  margin: number;
  /** Multiplies the current that `ThermalLimit` allows. Under PHYSICAL that is an estimate, which a gene corrects. */
  coolingTrust: number;
}

/** Newton's method squares it, and the layers' own balance takes up the rest. */
const LAST_STEP = 0.01;
/** Sound coils need 2 to 4 steps, and 1 or 2 levels. */
const MAX_STEPS = 12;
const MAX_LEVEL_STEPS = 8;
/** They leave 0.2 % of the range, which is less than a usual margin. */
const BISECTIONS = 8;
/** An encapsulation that its eddy loss alone overheats is lost, but needs some current to be judged. */
const MAX_EDDY_HEATING = 0.75;

/** Scratch space of `splitCurrent`, by encapsulation. */
const weights = new Float64Array(MAX_LAYERS);
const leastA = new Float64Array(MAX_LAYERS);
const mostA = new Float64Array(MAX_LAYERS);

/** The most current at which an encapsulation stays cool enough, in service and in a short circuit. */
function coolCurrentA(coil: Coil, index: number): number {
  const { problem } = coil;
  const { faultLimit, thermalLimit } = problem;
  const encapsulation = coil.encapsulations[index];
  const { areaM2 } = encapsulation;
  const allowedW = coil.allowedLossW(index);
  const perA2 = resistiveLossPerA2(problem, encapsulation) / allowedW;
  const eddy = Math.min((thermalLimit.eddyWeight * eddyLossW(problem, encapsulation)) / allowedW, MAX_EDDY_HEATING);
  let high = Math.sqrt((1 - eddy) / perA2 / scatterFactor(problem, encapsulation));
  let low = areaM2 * faultLimit.densityAtLimit;
  if (low >= high) return high;
  high = Math.min(high, areaM2 * faultLimit.densityWhenCold);
  for (let step = 0; step < BISECTIONS; step++) {
    const middle = (low + high) / 2;
    if (perA2 * middle * middle + eddy > faultLimit.mostHeating(middle / areaM2)) high = middle;
    else low = middle;
  }
  return (low + high) / 2;
}

/** Water-filling: currents rise with their weights, and each stops at its limit. If all stop, all pass it alike. */
function splitCurrent(coil: Coil, { resistiveBias, margin, coolingTrust }: CurrentSplit): void {
  const { encapsulations, count, problem } = coil;
  const hoopPa = 1e6 * (problem.requirements.limits.maxHoopStressMpa ?? Infinity);
  const middleM = layerLengthM(encapsulations[count >> 1]);
  let allWeights = 0;
  for (let k = 0; k < count; k++) {
    const encapsulation = encapsulations[k];
    const { areaM2, currentFactor } = encapsulation;
    const bias = growth(resistiveBias * logRatio(middleM, layerLengthM(encapsulation)));
    const density = Math.min(problem.density.max, hoopPa / hoopStressPerDensity(problem, encapsulation));
    // Neighbors warm each other under PHYSICAL, so that one may take more than its own faces shed.
    const coolA = coolCurrentA(coil, k) * (problem.physical ? coolingTrust * currentFactor : coolingTrust);
    allWeights += weights[k] = currentFactor * areaM2 * bias;
    mostA[k] = (1 - margin) * Math.min(coolA, density * areaM2);
    leastA[k] = Math.min((1 + margin) * problem.density.min * areaM2, mostA[k]);
  }

  let level = problem.currentA / allWeights;
  let totalA = 0;
  for (let step = 0; step < MAX_LEVEL_STEPS; step++) {
    let free = 0;
    totalA = 0;
    for (let k = 0; k < count; k++) {
      const wantedA = level * weights[k];
      totalA += encapsulations[k].currentA = clamp(wantedA, leastA[k], mostA[k]);
      if (encapsulations[k].currentA === wantedA) free += weights[k];
    }
    const missingA = problem.currentA - totalA;
    if (Math.abs(missingA) < 1e-6 * problem.currentA) break;
    level = clamp(level + missingA / (free > 0 ? free : allWeights / 4), level / 2, 2 * level);
  }
  for (let k = 0; k < count; k++) encapsulations[k].currentA *= problem.currentA / totalA;
}

/** Starts from the heights and fluxes that the encapsulations have. Returns whether it converged. */
export function balance(coil: Coil, split: CurrentSplit): boolean {
  for (let step = 0; step < MAX_STEPS; step++) {
    splitCurrent(coil, split);
    if (stepHeights(coil) < LAST_STEP && step > 0) return true;
  }
  return false;
}

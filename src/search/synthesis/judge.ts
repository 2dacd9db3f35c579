// A coil's objectives, and how far it is from meeting the limits. The same rules serve estimates and exact figures.
import type { Coil } from './coil';
import { RISE_EXPONENT } from './heat-limit';

export interface Verdict {
  massKg: number;
  lossW: number;
  /** Grows with the shares by which limits are passed; 0 when all are met. */
  violation: number;
}

/** The kernel's eddy loss has single precision. Staying this far below the limit keeps the exact sheet below it too. */
const EDDY_ROUNDING = 1e-5;
/** Less inductance takes less wire. Whatever the limits allow, a search gets no more than this below their middle. */
export const MAX_SHORTFALL = 1.5e-3;
const SHAPE_CEILING = 0.2;
const ZERO_CELSIUS_K = 273.15;

function excess(actual: number, allowed: number | null): number {
  // Written so that NaN comes out as NaN, and never as a limit that is met.
  return allowed === null || actual <= allowed ? 0 : actual / allowed - 1;
}

/** For the limits on size and voltage stress. It levels off, so that it never pays to meet them by running hot. */
export function shapeViolation({ packs, count, outerDiameterMm, stressVoltageV, brief }: Coil): number {
  const { limits } = brief.requirements;
  let tallestM = 0;
  let shortestM = Infinity;
  let fewestTurns = Infinity;
  for (let k = 0; k < count; k++) {
    tallestM = Math.max(tallestM, packs[k].tallestM);
    shortestM = Math.min(shortestM, packs[k].shortestM);
    fewestTurns = Math.min(fewestTurns, packs[k].shortestM / packs[k].pitchM);
  }
  const total =
    excess(outerDiameterMm, limits.maxOuterDiameterMm) +
    excess(1e3 * tallestM, limits.maxHeightMm) +
    excess(stressVoltageV / fewestTurns, limits.maxTurnVoltageV) +
    excess(stressVoltageV / shortestM, limits.maxVoltageGradientVPerM);
  return total / (1 + total / SHAPE_CEILING);
}

/** The worst pack counts in full. The others add a little, so that cooling one of them is a step forward too. */
function packViolation(coil: Coil): number {
  const { packs, count, brief } = coil;
  const { rating, limits, duty } = brief.requirements;
  const perDensity = duty.overloadFactor / 1e6;
  const safety = brief.detailed ? 1 + EDDY_ROUNDING : 1;
  let worst = 0;
  let total = 0;
  for (let k = 0; k < count; k++) {
    const pack = packs[k];
    const heating = (safety * pack.heatW) / coil.allowedLossW(k);
    let violation =
      excess(Math.sqrt(heating), 1) +
      excess(perDensity * pack.mostDensity, limits.maxCurrentDensityAPerMm2) +
      excess(limits.minCurrentDensityAPerMm2, perDensity * pack.leastDensity);
    if (duty.shortCircuit) {
      const steadyC = duty.ambientTemperatureC + limits.maxTemperatureRiseK * heating ** RISE_EXPONENT;
      const density = (pack.mostRatedDensity * duty.shortCircuit.currentA) / rating.currentA;
      const endC = brief.conductor.faultTemperatureC(steadyC, density, duty.shortCircuit.durationS);
      violation += Math.log1p(excess(endC + ZERO_CELSIUS_K, limits.maxShortCircuitTemperatureC + ZERO_CELSIUS_K));
    }
    worst = Math.max(worst, violation);
    total += violation;
  }
  return (worst + total / count) / 2;
}

/** The share by which the mean wire lies outside its bounds. */
export function wireViolation(coil: Coil): number {
  const { min, max } = coil.brief.bounds.meanWireDiameterMm;
  const meanMm = coil.meanWireDiameterMm();
  // A mean of equal wires may be off in its last digit.
  return excess(meanMm, max * (1 + 1e-12)) + excess(min, meanMm * (1 + 1e-12));
}

export function judge(coil: Coil): Verdict {
  const { packs, count, brief } = coil;
  const { rating, limits, construction } = brief.requirements;
  let massKg = 0;
  let lossW = 0;
  let tallestM = 0;
  let shortestM = Infinity;
  for (let k = 0; k < count; k++) {
    massKg += packs[k].massKg;
    lossW += packs[k].lossW;
    tallestM = Math.max(tallestM, packs[k].tallestM);
    shortestM = Math.min(shortestM, packs[k].tallestM);
  }
  if (brief.detailed) lossW *= 1 + construction.strayLossPercent / 100;
  const inductancePercent = (1e5 * brief.inductanceH * (1 + coil.inductanceError)) / rating.inductanceMh;
  const violation =
    packViolation(coil) +
    wireViolation(coil) +
    excess(inductancePercent, 100 + limits.maxInductanceErrorPercent) +
    excess(100 + limits.minInductanceErrorPercent, inductancePercent) +
    excess(1 - MAX_SHORTFALL, 1 + coil.inductanceError) +
    excess(100 * (tallestM / shortestM), 100 + (limits.maxHeightSpreadPercent ?? Infinity)) +
    shapeViolation(coil);
  return { massKg, lossW, violation };
}

// A coil's objectives, and how far it is from meeting the limits. The same rules serve estimates and exact figures.
import { ZERO_CELSIUS_K } from '../../reactor/cooling/air';
import type { LimitedFigures } from '../../reactor/limited-figures';
import { limitsInForce } from '../../reactor/requirements';
import type { Coil, Encapsulation } from './coil';
import type { Performance } from './performance';
import type { Problem } from './problem';
import { coilCost } from './works';

export interface Verdict {
  massKg: number;
  lossW: number;
  /** 0 without prices. */
  worksCost: number;
  /** The part of the loss that may still be an estimate. */
  eddyW: number;
  /** Grows with the shares by which limits are passed; 0 when all are met. */
  violation: number;
  /** The part of that which comes from the limits on size and voltage stress. */
  sizeViolation: number;
}

interface Gauge {
  /** Of encapsulation k, or of the whole coil. */
  read(coil: Coil, performance: Performance, k: number): number;
  /** A `size` is that of the whole coil, and only another shape mends it. */
  of: 'encapsulation' | 'coil' | 'size';
  /** Added to the figure and its limit, so that their ratio means something. */
  zero?: number;
  /** Turns the ratio into about the share of current, or of size, that would mend it. */
  weight?: number;
}

/** The violation of the limits on size levels off here, so that it never pays to meet them by running hot. */
const SIZE_CEILING = 0.2;
/** The kernel's eddy loss has single precision. Rises this much too high keep the exact sheet within its limits too. */
const EDDY_ROUNDING = 1e-5;

function leastOf(coil: Coil, of: (encapsulation: Encapsulation) => number): number {
  let least = Infinity;
  for (let k = 0; k < coil.count; k++) least = Math.min(least, of(coil.encapsulations[k]));
  return least;
}

function safe({ problem }: Coil, riseK: number): number {
  return problem.detailed ? riseK * (1 + EDDY_ROUNDING) : riseK;
}

function perMm2({ problem }: Coil, density: number): number {
  return (problem.requirements.duty.overloadFactor * density) / 1e6;
}

const INDUCTANCE: Gauge = {
  of: 'coil',
  zero: 100,
  read({ problem: { inductanceH, requirements } }, { currents }) {
    const { rating, construction } = requirements;
    const inductanceMh = 1e3 * construction.inductanceFactor * inductanceH * (1 + currents.inductanceError);
    return 100 * (inductanceMh / rating.inductanceMh - 1);
  },
};

/** Every figure that a limit can bound. The compiler asks for a gauge when one is added. */
// prettier-ignore
const GAUGES: Record<keyof LimitedFigures, Gauge> = {
  temperatureRiseK: { of: 'encapsulation', weight: 0.625, read: (coil, { meanRiseK }, k) => safe(coil, meanRiseK[k]) },
  hotSpotRiseK: { of: 'encapsulation', weight: 0.625, read: (coil, { hotSpotRiseK }, k) => safe(coil, hotSpotRiseK[k]) },
  lowestCurrentDensityAPerMm2: { of: 'encapsulation', read: (coil, { leastDensity }, k) => perMm2(coil, leastDensity[k]) },
  highestCurrentDensityAPerMm2: { of: 'encapsulation', read: (coil, { mostDensity }, k) => perMm2(coil, mostDensity[k]) },
  shortCircuitTemperatureC: {
    of: 'encapsulation', zero: ZERO_CELSIUS_K,
    read: (coil, { faultStartK, mostRatedDensity }, k) =>
      coil.problem.faultLimit.endTemperatureC(safe(coil, faultStartK[k]), mostRatedDensity[k]),
  },
  hoopStressMpa: { of: 'encapsulation', weight: 0.5, read: (_, { hoopStressPa }, k) => hoopStressPa[k] / 1e6 },
  lowestInductanceErrorPercent: INDUCTANCE,
  highestInductanceErrorPercent: INDUCTANCE,
  heightSpreadPercent: {
    of: 'coil', zero: 100,
    read: (coil) => 100 * (coil.tallestM() / leastOf(coil, ({ tallestM }) => tallestM) - 1),
  },
  wireSizeCount: { of: 'coil', read: (coil) => coil.wireSizeCount() },
  outerDiameterMm: { of: 'size', read: (coil) => coil.outerDiameterMm },
  heightMm: { of: 'size', read: (coil) => 1e3 * coil.tallestM() },
  turnVoltageV: {
    of: 'size',
    read: (coil, { currents }) => currents.stressVoltageV / leastOf(coil, ({ shortestM, pitchM }) => shortestM / pitchM),
  },
  voltageGradientVPerM: {
    of: 'size',
    read: (coil, { currents }) => currents.stressVoltageV / leastOf(coil, ({ shortestM }) => shortestM),
  },
};

export function excess(actual: number, allowed: number): number {
  // Written so that NaN comes out as NaN, and never as a limit that is met.
  return actual <= allowed ? 0 : Math.log(actual / allowed);
}

/** The share by which the mean wire lies outside its bounds. */
function wireViolation(coil: Coil): number {
  const { min, max } = coil.problem.bounds.meanWireDiameterMm;
  const meanMm = coil.meanWireDiameterMm();
  // A mean of equal wires may be off in its last digit.
  return excess(meanMm, max * (1 + 1e-12)) + excess(min, meanMm * (1 + 1e-12));
}

export type Judge = (coil: Coil, performance: Performance) => Verdict;

export function createJudge({ requirements, conductor, detailed }: Problem): Judge {
  const { prices, construction } = requirements;
  const strayFactor = detailed ? 1 + construction.strayLossPercent / 100 : 1;
  const limits = limitsInForce(requirements).map(({ figure, direction, allowed }) => {
    const { read, of, zero = 0, weight = 1 } = GAUGES[figure];
    return { read, of, zero, weight, upper: direction === 'max', allowed: allowed + zero };
  });

  return (coil, performance) => {
    let violation = wireViolation(coil);
    let size = 0;
    for (const { read, of, zero, weight, upper, allowed } of limits) {
      const count = of === 'encapsulation' ? coil.count : 1;
      let worst = 0;
      let total = 0;
      for (let k = 0; k < count; k++) {
        const actual = read(coil, performance, k) + zero;
        const own = upper ? excess(actual, allowed) : excess(allowed, actual);
        worst = Math.max(worst, own);
        total += own;
      }
      // The others add a little to the worst, so that relieving one of them is a step forward too.
      if (of === 'size') size += worst;
      else violation += (weight * (worst + total / count)) / 2;
    }

    let massKg = 0;
    let resistiveW = 0;
    let eddyW = 0;
    for (let k = 0; k < coil.count; k++) {
      const { lengthM, areaM2, layers } = coil.encapsulations[k];
      massKg += conductor.massKg(lengthM, areaM2 / layers);
      resistiveW += performance.resistiveW[k];
      eddyW += performance.eddyW[k];
    }
    const sizeViolation = size / (1 + size / SIZE_CEILING);
    const [lossW, worksCost] = [strayFactor * (resistiveW + eddyW), prices ? coilCost(coil, prices, massKg) : 0];
    return { massKg, lossW, worksCost, eddyW, violation: violation + sizeViolation, sizeViolation };
  };
}

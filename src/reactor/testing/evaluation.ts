// Sets each reading beside the figure computed for it, and finds the factor at which the model would meet it.
import { badInput } from '../../errors';
import { MODEL_VERSION } from '../analysis';
import { CONSTRUCTION } from '../requirements/construction';
import type { CalculationSheet } from '../types';
import type { HeatRun, LossReading, Measurements, ResistanceReading } from './measurements';
import { aloneSheet, heatRunRiseK, sheetAt } from './test-floor';

export type TestQuantity = 'INDUCTANCE' | 'DC_RESISTANCE' | 'LOSS' | 'RISE';

/** In mH, Ω, W or K. */
export interface TestResult {
  quantity: TestQuantity;
  /** Resistance and loss are corrected to the reference temperature, and loss to the rated current. */
  measured: number;
  /** With the design's own models and factors. */
  computed: number;
  questioned: boolean;
  /**
   * Whatever factors the design was computed with: the inductance factor, the cooling factor, or the loss over the
   * winding's own. Null for resistance, and where no cooling factor gives the rise.
   */
  factor: number | null;
}

export interface Evaluation {
  /** Of the model that the factors belong to. */
  modelVersion: string;
  referenceTemperatureC: number;
  results: TestResult[];
}

/** Measured over expected. Several times what scatter and the model's doubt explain, so that mostly slips lie outside. */
const PLAUSIBLE: Record<TestQuantity, [min: number, max: number]> = {
  INDUCTANCE: [0.95, 1.05],
  DC_RESISTANCE: [0.92, 1.08],
  LOSS: [0.9, 1.4],
  RISE: [0.7, 1.35],
};

const MAX_COOLING_STEPS = 12;
const RISE_TOLERANCE = 1e-4;

/** @param ratio Measured over expected, which is the best that the model knows: on the paper basis, not `computed`. */
function result(figures: Omit<TestResult, 'questioned'>, ratio = figures.measured / figures.computed): TestResult {
  const [min, max] = PLAUSIBLE[figures.quantity];
  return { ...figures, questioned: !(ratio >= min && ratio <= max) };
}

function inductanceResult(coil: CalculationSheet, measured: number): TestResult {
  const computed = aloneSheet(coil).inductanceMh;
  const factor = (coil.requirements.construction.inductanceFactor * measured) / computed;
  return result({ quantity: 'INDUCTANCE', measured, computed, factor });
}

/** The winding's own figures at the reference temperature and at a reading's. Their ratio corrects the reading. */
function sheetsFor(coil: CalculationSheet, temperatureC: number): CalculationSheet[] {
  return [coil.requirements.construction.referenceTemperatureC, temperatureC].map((each) => sheetAt(coil, each));
}

function resistanceResult(coil: CalculationSheet, { resistanceOhm, temperatureC }: ResistanceReading): TestResult {
  const [computed, asTested] = sheetsFor(coil, temperatureC).map(({ dcResistanceOhm }) => dcResistanceOhm);
  return result({ quantity: 'DC_RESISTANCE', measured: (resistanceOhm * computed) / asTested, computed, factor: null });
}

function lossResult(coil: CalculationSheet, { lossW, temperatureC, currentA }: LossReading): TestResult {
  const { rating, construction } = coil.requirements;
  const [ownW, asTestedW] = sheetsFor(coil, temperatureC).map((sheet) => sheet.lossW);
  const factor = (lossW * (rating.currentA / (currentA ?? rating.currentA)) ** 2) / asTestedW;
  const figures = { quantity: 'LOSS', measured: factor * ownW, computed: aloneSheet(coil).lossW, factor } as const;
  return result(figures, construction.lossModel === 'DETAILED' ? undefined : factor);
}

/** Hot wire loses more, so the rise is not proportional to the factor. Secant steps on the logarithms of both. */
function coolingFactorFor(coil: CalculationSheet, run: HeatRun): number | null {
  const { min, max } = CONSTRUCTION.coolingFactor;
  const missOf = (coolingFactor: number): number =>
    Math.log(
      heatRunRiseK(coil, run, { lossModel: 'DETAILED', thermalModel: 'PHYSICAL', coolingFactor }) / run.meanRiseK,
    );
  let [factor, miss, slope] = [1, missOf(1), 1];
  for (let step = 0; step < MAX_COOLING_STEPS && Math.abs(miss) > RISE_TOLERANCE; step++) {
    const next = Math.min(max, Math.max(min, factor * Math.exp(-miss / slope)));
    if (next === factor || Number.isNaN(next)) break;
    const nextMiss = missOf(next);
    [factor, miss, slope] = [next, nextMiss, (nextMiss - miss) / Math.log(next / factor)];
  }
  return Math.abs(miss) <= RISE_TOLERANCE ? factor : null;
}

function riseResult(coil: CalculationSheet, run: HeatRun): TestResult {
  const factor = coolingFactorFor(coil, run);
  const figures = { quantity: 'RISE', measured: run.meanRiseK, computed: heatRunRiseK(coil, run), factor } as const;
  return result(figures, coil.requirements.construction.thermalModel === 'PHYSICAL' ? undefined : (factor ?? NaN));
}

/** @param measurements As `checkMeasurements` gives them. */
export function evaluateTest(sheet: CalculationSheet, measurements: Measurements): Evaluation {
  const { middleCoil, inductanceMh, dcResistance, loss, heatRun } = measurements;
  if (middleCoil && sheet.set?.layout !== 'STACKED') {
    throw badInput('middleCoil', 'is set, but the design is no stacked set. Leave it out.');
  }
  const coil = sheet.set?.phases[middleCoil ? 1 : 0] ?? sheet;
  return {
    modelVersion: MODEL_VERSION,
    referenceTemperatureC: sheet.requirements.construction.referenceTemperatureC,
    results: [
      ...(inductanceMh == null ? [] : [inductanceResult(coil, inductanceMh)]),
      ...(dcResistance ? [resistanceResult(coil, dcResistance)] : []),
      ...(loss ? [lossResult(coil, loss)] : []),
      ...(heatRun ? [riseResult(coil, heatRun)] : []),
    ],
  };
}

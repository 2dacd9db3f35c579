// How a sheet stands to each limit that is set.
import type { CalculationSheet, Layer, Limits, Margin, Violation } from './types';

/** A sheet before it is judged. */
export type Figures = Omit<CalculationSheet, 'violations' | 'warnings' | 'methods'>;

/** Two ways to the same figure may differ in the last digits. That must not turn a limit that is just met. */
const ROUNDING = 1e-9;

interface Rule {
  label: string;
  unit: string;
  actual(sheet: Figures): number | null;
  /** Where in the winding a figure of that value stands. */
  place?(sheet: Figures, actual: number): string;
}

function layersOf({ encapsulations }: Figures): Layer[] {
  return encapsulations.flatMap(({ layers }) => layers);
}

function worstLayer(key: keyof Layer, worst: (...values: number[]) => number): Pick<Rule, 'actual' | 'place'> {
  return {
    actual(sheet) {
      const values = layersOf(sheet).flatMap((layer) => layer[key] ?? []);
      return values.length === 0 ? null : worst(...values);
    },
    place: (sheet, actual) => `layer ${layersOf(sheet).findIndex((layer) => layer[key] === actual) + 1}`,
  };
}

const INDUCTANCE_ERROR: Rule = {
  label: 'Inductance error',
  unit: '%',
  actual: (sheet) => sheet.inductanceErrorPercent,
};

const RULES: Record<keyof Limits, Rule> = {
  maxTemperatureRiseK: {
    label: 'Temperature rise',
    unit: 'K',
    actual: (sheet) => sheet.maxTemperatureRiseK,
    place: ({ encapsulations }, actual) =>
      `encapsulation ${encapsulations.findIndex(({ temperatureRiseK }) => temperatureRiseK === actual) + 1}`,
  },
  minCurrentDensityAPerMm2: {
    label: 'Lowest current density',
    unit: 'A/mm²',
    ...worstLayer('currentDensityAPerMm2', Math.min),
  },
  maxCurrentDensityAPerMm2: {
    label: 'Highest current density',
    unit: 'A/mm²',
    ...worstLayer('currentDensityAPerMm2', Math.max),
  },
  minInductanceErrorPercent: INDUCTANCE_ERROR,
  maxInductanceErrorPercent: INDUCTANCE_ERROR,
  maxHeightSpreadPercent: { label: 'Height spread', unit: '%', actual: (sheet) => sheet.heightSpreadPercent },
  maxOuterDiameterMm: { label: 'Outer diameter', unit: 'mm', actual: (sheet) => sheet.outerDiameterMm },
  maxHeightMm: { label: 'Height', unit: 'mm', actual: (sheet) => sheet.heightMm },
  maxShortCircuitTemperatureC: {
    label: 'Short-circuit temperature',
    unit: '°C',
    ...worstLayer('shortCircuitTemperatureC', Math.max),
  },
  maxTurnVoltageV: { label: 'Voltage per turn', unit: 'V', ...worstLayer('turnVoltageV', Math.max) },
  maxVoltageGradientVPerM: { label: 'Voltage gradient', unit: 'V/m', actual: (sheet) => sheet.voltageGradientVPerM },
};

export function marginsOf(sheet: Figures): Margin[] {
  return (Object.entries(RULES) as [keyof Limits, Rule][]).flatMap(([limit, rule]) => {
    const [allowed, actual] = [sheet.requirements.limits[limit], rule.actual(sheet)];
    if (allowed === null || actual === null) return [];
    const margin = limit.startsWith('min') ? actual - allowed : allowed - actual;
    const met = margin >= -ROUNDING * Math.max(1, Math.abs(allowed));
    return [{ limit, label: rule.label, unit: rule.unit, allowed, actual, margin, met }];
  });
}

/** Four digits, or as many more as tell the figure from its limit. */
function distinctFrom(actual: number, allowed: number): number {
  let digits = 4;
  while (digits < 12 && Number(actual.toPrecision(digits)) === Number(allowed.toPrecision(digits))) digits++;
  return Number(actual.toPrecision(digits));
}

export function violationsOf(sheet: Figures): Violation[] {
  return marginsOf(sheet)
    .filter(({ met }) => !met)
    .map(({ limit, label, unit, allowed, actual }) => {
      const place = RULES[limit].place?.(sheet, actual);
      const found = `${label} is ${distinctFrom(actual, allowed)} ${unit}${place ? ` in ${place}` : ''}`;
      const message = `${found}, ${actual > allowed ? 'above' : 'below'} the limit of ${allowed} ${unit}.`;
      return { limit, allowed, actual, message };
    });
}

// A set's sheet from those of its phases: their mean where sets and single coils must compare, else their worst.
import { isDeepStrictEqual } from 'node:util';
import type { Warning } from '../findings';
import type { Figures } from '../limited-figures';
import { sum } from '../sum';
import type { AsBuilt, CalculationSheet, ThreePhaseSet } from '../types';
import { countWireSizes } from '../works';

type Numeric<Data> = { [Key in keyof Data]: Data[Key] extends number | null ? Key : never }[keyof Data];

// prettier-ignore
const MEANS: Numeric<Figures>[] = [
  'massKg', 'resinMassKg', 'spiderMassKg', 'totalMassKg', 'worksCost', 'lossW',
  'inductanceMh', 'inductanceErrorPercent', 'dcResistanceOhm', 'qualityFactor',
];

// prettier-ignore
const WORST: Numeric<Figures>[] = [
  'outerDiameterMm', 'heightMm', 'heightSpreadPercent', 'maxTemperatureRiseK', 'maxHotSpotRiseK',
  'turnVoltageV', 'voltageGradientVPerM', 'shortCircuitTemperatureC',
  'hoopStressMpa', 'axialCompressionKn', 'faultTurnVoltageV',
];

const mean = (...values: number[]): number => sum(values, (value) => value) / values.length;

/** A figure that one phase lacks is null. */
function joined<Data>(phases: Data[], keys: Numeric<Data>[], join: (...values: number[]) => number): Partial<Data> {
  const entries = keys.map((key) => {
    const values = phases.map((phase) => phase[key]);
    return [key, values.some((value) => value === null) ? null : join(...(values as number[]))];
  });
  return Object.fromEntries(entries);
}

function meanOfAll<Data extends object>(phases: Data[]): Data {
  return joined(phases, Object.keys(phases[0]) as Numeric<Data>[], mean) as Data;
}

function asBuiltOf(phases: AsBuilt[]): AsBuilt {
  return {
    ...phases.reduce((hottest, phase) => (phase.temperatureRiseK > hottest.temperatureRiseK ? phase : hottest)),
    ...joined(phases, ['hotSpotRiseK', 'maxInductanceMh'], Math.max),
    ...joined(phases, ['minInductanceMh'], Math.min),
    ...joined(phases, ['lossW'], mean),
  };
}

export function setFigures(set: ThreePhaseSet): Figures {
  const { phases } = set;
  const [first] = phases;
  const costs = phases.flatMap((phase) => phase.costs ?? []);
  const built = phases.flatMap((phase) => phase.asBuilt ?? []);
  return {
    ...first,
    ...joined<Figures>(phases, MEANS, mean),
    ...joined<Figures>(phases, WORST, Math.max),
    losses: meanOfAll(phases.map(({ losses }) => losses)),
    spectrum: first.spectrum.map((line, index) => ({
      ...line,
      ...joined(
        phases.map(({ spectrum }) => spectrum[index]),
        ['voltageV', 'resistiveLossW', 'eddyLossW'],
        mean,
      ),
    })),
    costs: first.costs && meanOfAll(costs),
    asBuilt: built.length === phases.length ? asBuiltOf(built) : null,
    thermalRunaway: phases.some(({ thermalRunaway }) => thermalRunaway),
    wireSizeCount: countWireSizes(phases.flatMap(({ encapsulations }) => encapsulations)),
    set,
    phase: null,
  };
}

/** Each once. One that not every phase has names those that do. */
export function setWarnings(phases: CalculationSheet[]): Warning[] {
  const all = phases.flatMap(({ warnings }) => warnings);
  const distinct = all.filter(
    (warning, index) => all.findIndex((other) => isDeepStrictEqual(other, warning)) === index,
  );
  return distinct.map((warning) => {
    const having = phases.flatMap(({ warnings }, index) =>
      warnings.some((own) => isDeepStrictEqual(own, warning)) ? [index + 1] : [],
    );
    return having.length === phases.length ? warning : { ...warning, phases: having };
  });
}

// A stored design as it stands on the test floor: one coil alone, at the rated frequency.
import { analyzeWinding, windingOf } from '../analysis';
import { METALS } from '../conductor';
import { sum } from '../sum';
import type { CalculationSheet, Construction, Duty } from '../types';
import type { HeatRun } from './measurements';

export function aloneSheet(
  coil: CalculationSheet,
  construction: Partial<Construction> = {},
  duty: Partial<Duty> = {},
): CalculationSheet {
  const { requirements } = coil;
  return analyzeWinding(
    {
      ...requirements,
      construction: { ...requirements.construction, scatter: null, ...construction },
      duty: { ...requirements.duty, harmonics: [], overloadFactor: 1, shortCircuit: null, ...duty },
      arrangement: null,
    },
    { ...windingOf(coil), middle: null },
  );
}

/** The winding's own resistance and loss at one temperature, with nothing for spiders and terminals. */
export function sheetAt(coil: CalculationSheet, referenceTemperatureC: number): CalculationSheet {
  return aloneSheet(coil, { lossModel: 'DETAILED', thermalModel: 'PAPER', strayLossPercent: 0, referenceTemperatureC });
}

/**
 * The rise that a bridge across the terminals finds. The encapsulations are in parallel, and the resistance of each is
 * proportional to its own temperature plus the metal's offset.
 */
export function riseByResistanceK({ encapsulations, requirements }: CalculationSheet): number {
  const coldK = METALS[requirements.construction.conductor].resistivityOffsetK + requirements.duty.ambientTemperatureC;
  const parts = encapsulations.map(({ wireDiameterMm, strands, layers, temperatureRiseK }) => ({
    conductance: sum(layers, ({ turns, meanDiameterMm }) => (strands * wireDiameterMm ** 2) / (turns * meanDiameterMm)),
    hotK: coldK + temperatureRiseK,
  }));
  return sum(parts, ({ conductance }) => conductance) / sum(parts, (part) => part.conductance / part.hotK) - coldK;
}

export function heatRunRiseK(coil: CalculationSheet, run: HeatRun, construction?: Partial<Construction>): number {
  return riseByResistanceK(
    aloneSheet(coil, construction, {
      overloadFactor: run.currentA / coil.requirements.rating.currentA,
      ambientTemperatureC: run.ambientTemperatureC,
      altitudeM: run.altitudeM ?? 0,
    }),
  );
}

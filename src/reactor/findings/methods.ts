// Each sheet names how it was computed.
import type { Requirements } from '../types';
import type { Method } from './method-words';

export function methodsFor({ construction, duty, arrangement, prices }: Requirements): Method[] {
  const { conductor, lossModel, inductanceFactor, scatter } = construction;
  const { shortCircuit, altitudeM, ambientTemperatureC: ambientC } = duty;
  const isPhysical = construction.thermalModel === 'PHYSICAL';
  const detailed = { referenceC: construction.referenceTemperatureC, strayPercent: construction.strayLossPercent };
  const candidates: (Method | false | null)[] = [
    { code: 'CURRENT_SHEETS', values: {} },
    inductanceFactor !== 1 && { code: 'INDUCTANCE_FACTOR', values: { factor: inductanceFactor } },
    arrangement && { code: 'THREE_PHASES', values: {} },
    lossModel === 'DETAILED'
      ? { code: 'DETAILED_LOSS', values: detailed }
      : { code: 'LOSS_FACTOR', values: { factor: construction.lossFactor } },
    isPhysical
      ? { code: 'PHYSICAL_COOLING', values: { factor: construction.coolingFactor, altitudeM } }
      : { code: 'PAPER_COOLING', values: { factor: construction.thermalFactor, lossModel } },
    scatter && { code: 'SCATTER', values: { ...scatter } },
    shortCircuit && { code: 'FAULT_HEATING', values: { conductor, ambientC, start: isPhysical ? 'HOT_SPOT' : 'MEAN' } },
    shortCircuit && { code: 'FAULT_FORCES', values: { peakFactor: shortCircuit.peakFactor } },
    { code: 'VOLTAGE_STRESS', values: {} },
    { code: 'STRAY_FIELD', values: {} },
    prices && { code: 'WORKS_COST', values: {} },
    { code: 'NO_STANDARD', values: {} },
  ];
  return candidates.filter((candidate) => !!candidate);
}

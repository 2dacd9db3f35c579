import { sum } from './sum';
import type { CalculationSheet, Material } from './types';

/** The bare wire to draw from stock, thinnest first, with no allowance for leads or waste. For a set, a phase's mean. */
export function materialsOf(
  sheet: Pick<CalculationSheet, 'encapsulations'> & Partial<Pick<CalculationSheet, 'set'>>,
): Material[] {
  const coils = sheet.set?.phases ?? [sheet];
  const encapsulations = coils.flatMap((coil) => coil.encapsulations);
  const sizes = [...new Set(encapsulations.map(({ wireDiameterMm }) => wireDiameterMm))].sort((a, b) => a - b);
  return sizes.map((wireDiameterMm) => {
    const layers = encapsulations.flatMap((each) => (each.wireDiameterMm === wireDiameterMm ? each.layers : []));
    return {
      wireDiameterMm,
      lengthM: sum(layers, ({ wireLengthM }) => wireLengthM) / coils.length,
      massKg: sum(layers, ({ massKg }) => massKg) / coils.length,
    };
  });
}

import { sum } from './sum';
import type { CalculationSheet, Material } from './types';

/** The bare wire to draw from stock, thinnest first, with no allowance for leads or waste. */
export function materialsOf({ encapsulations }: Pick<CalculationSheet, 'encapsulations'>): Material[] {
  const sizes = [...new Set(encapsulations.map(({ wireDiameterMm }) => wireDiameterMm))].sort((a, b) => a - b);
  return sizes.map((wireDiameterMm) => {
    const layers = encapsulations.flatMap((each) => (each.wireDiameterMm === wireDiameterMm ? each.layers : []));
    return {
      wireDiameterMm,
      lengthM: sum(layers, ({ wireLengthM }) => wireLengthM),
      massKg: sum(layers, ({ massKg }) => massKg),
    };
  });
}

// Built units by brute force: each is a winding with drawn errors, which the full analysis then takes as given.
import { createRandom, uniform } from '../../src/optimizer/random';
import { analyzeWinding, windingOf } from '../../src/reactor/analysis';
import type { CalculationSheet, Requirements, Winding } from '../../src/reactor/types';

/** The winding with each duct wider by `ductsMm`, and each encapsulation taller by a share. */
export function distort(winding: Winding, ductsMm: readonly number[], growths: readonly number[]): Winding {
  let shiftMm = 0;
  return {
    ...winding,
    innerDiameterMm: winding.innerDiameterMm + 2 * ductsMm[0],
    encapsulations: winding.encapsulations.map((encapsulation, k) => {
      shiftMm += 2 * ductsMm[k];
      const layers = encapsulation.layers.map(({ turns, meanDiameterMm, heightMm }) => ({
        turns,
        meanDiameterMm: meanDiameterMm! + shiftMm,
        heightMm: heightMm! * (1 + growths[k]),
      }));
      return { ...encapsulation, layers };
    }),
  };
}

export function withoutScatter(requirements: Requirements): Requirements {
  return { ...requirements, construction: { ...requirements.construction, scatter: null } };
}

export function buildUnits(sheet: CalculationSheet, count: number, seed = 1): CalculationSheet[] {
  const { ductMm, heightPercent } = sheet.requirements.construction.scatter!;
  const [requirements, winding, random] = [withoutScatter(sheet.requirements), windingOf(sheet), createRandom(seed)];
  const normal = (): number => Math.sqrt(-2 * Math.log(1 - uniform(random))) * Math.cos(2 * Math.PI * uniform(random));
  const errors = (deviation: number): number[] => sheet.encapsulations.map(() => deviation * normal());
  return Array.from({ length: count }, () =>
    analyzeWinding(requirements, distort(winding, errors(ductMm), errors(heightPercent / 100))),
  );
}

// A found design as a list of numbers, which crosses threads quickly. Runs store it, so its layout must never change:
//
//   mass in kg, loss in W, works cost or 0, bore in mm, then for the coil and for a stack's middle coil:
//   the number of encapsulations, and for each its wire in mm, strands, number of layers and their turns.
import { windingOf } from '../reactor/analysis';
import { sum } from '../reactor/sum';
import type { CalculationSheet, Winding, WindingEncapsulation } from '../reactor/types';
import type { Coil } from './synthesis/coil';
import type { ArchivePoint, Design, Objective, SearchPlan } from './types';

const HEAD_LENGTH = 4;

type Figures = Pick<CalculationSheet, 'massKg' | 'lossW' | 'worksCost'>;

export function maxDesignLength({ requirements, settings }: SearchPlan): number {
  const coil = 1 + settings.bounds.encapsulationCount.max * (3 + requirements.construction.maxLayersPerEncapsulation);
  return HEAD_LENGTH + (requirements.arrangement?.layout === 'STACKED' ? 2 : 1) * coil;
}

export function designOfCoils({ massKg, lossW, worksCost }: Figures, coils: readonly Coil[]): Design {
  const design = [massKg, lossW, worksCost ?? 0, coils[0].innerDiameterMm];
  for (const { encapsulations, count, turns } of coils) {
    design.push(count);
    for (let k = 0; k < count; k++) {
      const { wire, strands, layers, first } = encapsulations[k];
      design.push(wire.diameterMm, strands, layers);
      for (let i = first; i < first + layers; i++) design.push(turns[i]);
    }
  }
  return design;
}

/** For the sheet of a design that a search found: its diameters and heights follow from the construction. */
export function designOfSheet(sheet: CalculationSheet): Design {
  const { innerDiameterMm, encapsulations, middle } = windingOf(sheet);
  const coils = (middle ? [encapsulations, middle] : [encapsulations]).flatMap((coil) => [
    coil.length,
    ...coil.flatMap((each) => [each.wireDiameterMm, each.strands, each.layers.length, ...each.layers.map(turnsOf)]),
  ]);
  return [sheet.massKg, sheet.lossW, sheet.worksCost ?? 0, innerDiameterMm, ...coils];
}

function turnsOf({ turns }: { turns: number }): number {
  return turns;
}

export function windingOfDesign(design: Design): Winding {
  let at = HEAD_LENGTH;
  const readCoil = (): WindingEncapsulation[] =>
    Array.from({ length: design[at++] }, () => ({
      wireDiameterMm: design[at++],
      strands: design[at++],
      layers: Array.from({ length: design[at++] }, () => ({ turns: design[at++] })),
    }));
  const encapsulations = readCoil();
  return { innerDiameterMm: design[3], encapsulations, ...(at < design.length && { middle: readCoil() }) };
}

export function pointOf(design: Design, priced: boolean): ArchivePoint {
  const [massKg, lossW, worksCost, innerDiameterMm] = design;
  const { encapsulations } = windingOfDesign(design);
  const layerCount = sum(encapsulations, ({ layers }) => layers.length);
  const meanWireDiameterMm = sum(encapsulations, (each) => each.wireDiameterMm * each.layers.length) / layerCount;
  const point = {
    massKg,
    lossW,
    encapsulationCount: encapsulations.length,
    layerCount,
    innerDiameterMm,
    meanWireDiameterMm,
  };
  return priced ? { ...point, worksCost } : point;
}

export function objectivesOf([massKg, lossW, worksCost]: Design, objective: Objective): [number, number] {
  return [objective === 'MASS' ? massKg : worksCost, lossW];
}

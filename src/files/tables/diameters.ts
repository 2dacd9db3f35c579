// Files give the diameter of each layer or of each encapsulation, and give it inside, in the middle or outside.
import { RoundWire } from '../../reactor/conductor/section';
import type { Construction } from '../../reactor/types';
import type { TableEncapsulation } from './encapsulations';
import type { Quantity } from './entry';

type Side = 'mean' | 'inner' | 'outer';

function distinct(encapsulations: TableEncapsulation[], side: Side): number[] {
  return [...new Set(encapsulations.flatMap(({ layers }) => layers.flatMap((layer) => layer[side]?.value ?? [])))];
}

/** What a column of inner or outer diameters speaks of. One value for several encapsulations is the whole coil's. */
export function scopeOf(coil: TableEncapsulation[], side: Side): 'layer' | 'encapsulation' | 'coil' | undefined {
  const { length } = distinct(coil, side);
  if (length < 2) return length === 0 ? undefined : 'coil';
  return coil.some((encapsulation) => distinct([encapsulation], side).length > 1) ? 'layer' : 'encapsulation';
}

export function sideOf({ layers }: TableEncapsulation, side: Side): Quantity | undefined {
  return layers.find((layer) => layer[side])?.[side];
}

/** Whether its layers all have the one mean diameter, which is then that of its middle. */
export function sharesMean(encapsulation: TableEncapsulation): boolean {
  const { layers } = encapsulation;
  return layers.length > 1 && layers.every(({ mean }) => mean) && distinct([encapsulation], 'mean').length === 1;
}

/** Each layer's mean diameter, by encapsulation. An undefined one follows from the construction. */
export function meanDiameters(coil: TableEncapsulation[], construction: Construction): (number | undefined)[][] {
  const [innerScope, outerScope] = [scopeOf(coil, 'inner'), scopeOf(coil, 'outer')];
  const tidy = (value: number | undefined): number | undefined => value && Number(value.toPrecision(12));
  return coil.map((encapsulation) => {
    const { layers, wire, insulated } = encapsulation;
    const stepMm = 2 * new RoundWire(construction).radialPitchMm(wire.value);
    const around = (middleMm: number): (number | undefined)[] =>
      layers.map((_, index) => tidy(middleMm + (index - (layers.length - 1) / 2) * stepMm));
    if (sharesMean(encapsulation)) return around(layers[0].mean?.value ?? NaN);
    if (sideOf(encapsulation, 'mean')) return layers.map(({ mean }) => mean?.value);

    if (innerScope === 'layer' || outerScope === 'layer') {
      const thicknessMm = insulated?.value ?? wire.value + construction.insulationMm;
      return layers.map((layer) => {
        const inner = innerScope === 'layer' ? layer.inner?.value : undefined;
        const outer = outerScope === 'layer' ? layer.outer?.value : undefined;
        return tidy(inner && outer ? (inner + outer) / 2 : inner ? inner + thicknessMm : outer && outer - thicknessMm);
      });
    }
    const inner = innerScope === 'encapsulation' ? sideOf(encapsulation, 'inner')?.value : undefined;
    const isOuterOwn = outerScope === 'encapsulation' || (coil.length === 1 && !innerScope);
    const outer = isOuterOwn ? sideOf(encapsulation, 'outer')?.value : undefined;
    const toMiddleMm = new RoundWire(construction).faceOffsetMm(wire.value) + ((layers.length - 1) * stepMm) / 2;
    if (inner) return around(outer ? (inner + outer) / 2 : inner + toMiddleMm);
    return outer ? around(outer - toMiddleMm) : layers.map(() => undefined);
  });
}

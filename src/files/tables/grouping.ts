// Which layers lie in one encapsulation.
import { squeeze } from '../plain-text';
import { named, say, type Findings } from '../problems';
import { ENCAPSULATION, WIRE_DIAMETER } from '../terms/layer-terms';
import { groupRows } from './designs';
import { textOf, type Entry } from './entry';
import { anyDiameterOf, type TableLayer } from './layers';
import type { LayerGroup } from './order';
import { ordinalOf } from './ordinals';
import type { RowWire } from './wires';

/** Neighboring layers lie about one wire apart. A step of more wires than this has a duct in it. */
const WIRES_ACROSS_A_DUCT = 2.5;

function stepBetween(first: TableLayer, second: TableLayer): number {
  return Math.abs((anyDiameterOf(first) ?? NaN) - (anyDiameterOf(second) ?? NaN));
}

/**
 * A table that is copied from print has each merged cell's value on its middle row. Between two such rows, the duct
 * shows where one encapsulation ends. Undefined unless there is a clear one each time.
 */
function groupAroundLabels(layers: TableLayer[]): LayerGroup[] | undefined {
  const labeled = layers.flatMap(({ row }, index) => (row.entries.has(ENCAPSULATION) ? [index] : []));
  const stepTo = (index: number): number => stepBetween(layers[index], layers[index - 1]);
  const isDuct = (index: number): boolean => index > 1 && stepTo(index) > WIRES_ACROSS_A_DUCT * stepTo(1);
  const starts = [0, ...[...layers.keys()].filter(isDuct)];
  const isClear =
    starts.length === labeled.length && labeled.every((at, group) => at >= starts[group] && !(at >= starts[group + 1]));
  if (!isClear || anyDiameterOf(layers[0]) === undefined) return undefined;
  return starts.map((start, group) => ({
    number: ordinalOf(textOf(layers[labeled[group]].row.entries.get(ENCAPSULATION) as Entry)),
    layers: layers.slice(start, starts[group + 1]),
  }));
}

function groupByColumn(layers: TableLayer[], findings: Findings): LayerGroup[] | undefined {
  const centered = layers[0].row.entries.has(ENCAPSULATION) ? undefined : groupAroundLabels(layers);
  if (centered) return centered;
  const keyOf = (entry: Entry): string | number => ordinalOf(textOf(entry)) ?? squeeze(textOf(entry));
  const groups = groupRows([...new Set(layers.map(({ row }) => row))], ENCAPSULATION, keyOf, findings);
  return (
    groups &&
    [...groups].map(([key, rows]) => ({
      number: typeof key === 'number' ? key : undefined,
      layers: rows.flatMap((row) => layers.filter((layer) => layer.row === row)),
    }))
  );
}

/** With no column for it, an encapsulation ends where the wire changes, the numbers begin anew or a duct shows. */
function groupByWire(layers: TableLayer[], wireOf: (layer: TableLayer) => RowWire, findings: Findings): LayerGroup[] {
  const isOnEveryRow = layers.every((layer) => wireOf(layer).wire);
  const areNumbersDistinct = new Set(layers.map(({ number }) => number)).size === layers.length;
  const rankOf = (layer: TableLayer): number => anyDiameterOf(layer) ?? (areNumbersDistinct ? (layer.number ?? 0) : 0);
  const ordered = isOnEveryRow ? layers.toSorted((first, second) => rankOf(first) - rankOf(second)) : layers;
  const groups: TableLayer[][] = [];
  let [wireMm, isUnclear] = [NaN, false];
  ordered.forEach((layer, index) => {
    const before = ordered[index - 1] ?? layer;
    const [{ wire, strands }, other] = [layer, before].map(wireOf);
    const isRestated = layer.row.entries.get(WIRE_DIAMETER)?.isStated && wire?.place !== other.wire?.place;
    const isNewWire =
      wire && (!isOnEveryRow || isRestated || wire.value !== wireMm || strands?.value !== other.strands?.value);
    const isDuct = stepBetween(layer, before) / 2 > WIRES_ACROSS_A_DUCT * wireMm;
    const beginsAnew = layer.sharesRow || before.sharesRow || (!areNumbersDistinct && layer.number === 1);
    if (index === 0 || (layer.row !== before.row && (isNewWire || isDuct || beginsAnew))) groups.push([]);
    // Nothing but a gap or a title stands between two rows of one wire, and no diameter tells whether a duct does.
    else if (layer.row.followsGap) isUnclear ||= Number.isNaN(stepBetween(layer, before)) && layer.row !== before.row;
    groups[groups.length - 1].push(layer);
    wireMm = wire?.value ?? wireMm;
  });
  const counts = groups.map(({ length }) => length);
  (isUnclear ? findings.doubts : findings.warnings).add(
    layers[0].row.place,
    say('GUESSED_ENCAPSULATIONS', { counts, term: named(ENCAPSULATION) }),
  );
  return groups.map((group) => ({ layers: group }));
}

export function groupLayers(
  layers: TableLayer[],
  wireOf: (layer: TableLayer) => RowWire,
  findings: Findings,
): LayerGroup[] | undefined {
  const hasColumn = layers.some(({ row }) => row.entries.has(ENCAPSULATION));
  return hasColumn ? groupByColumn(layers, findings) : groupByWire(layers, wireOf, findings);
}

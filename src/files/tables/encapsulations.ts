import { squeeze } from '../plain-text';
import type { Findings } from '../problems';
import { ENCAPSULATION, STRANDS, WIRE_DIAMETER } from '../terms/layer-terms';
import type { Term } from '../terms/vocabulary';
import { groupRows, type DesignTable } from './designs';
import { textOf, type Entry, type NumberReader, type Quantity } from './entry';
import { ordinalIn, placeOf, readLayers, type TableLayer } from './layers';
import { inRadialOrder, type LayerGroup } from './order';

export interface TableEncapsulation {
  wire: Quantity;
  strands?: Quantity;
  layers: TableLayer[];
}

/** Neighboring layers lie about one wire apart. A step of more wires than this has a duct in it. */
const WIRES_ACROSS_A_DUCT = 2.5;

function entriesOf(layers: TableLayer[], term: Term): Entry[] {
  return layers.flatMap(({ row }) => row.entries.get(term) ?? []);
}

/**
 * A table that is copied from print has each merged cell's value on its middle row. Between two such rows, the duct
 * shows where one encapsulation ends. Undefined unless there is a clear one each time.
 */
function groupAroundLabels(layers: TableLayer[]): LayerGroup[] | undefined {
  const labeled = layers.flatMap(({ row }, index) => (row.entries.has(ENCAPSULATION) ? [index] : []));
  const stepTo = (index: number): number =>
    Math.abs((layers[index].meanDiameterMm ?? NaN) - (layers[index - 1].meanDiameterMm ?? NaN));
  const isDuct = (index: number): boolean => index > 1 && stepTo(index) > WIRES_ACROSS_A_DUCT * stepTo(1);
  const starts = [0, ...[...layers.keys()].filter(isDuct)];
  const isClear =
    starts.length === labeled.length && labeled.every((at, group) => at >= starts[group] && !(at >= starts[group + 1]));
  if (!isClear || layers[0].meanDiameterMm === undefined) return undefined;
  return starts.map((start, group) => ({
    number: ordinalIn(entriesOf([layers[labeled[group]]], ENCAPSULATION)[0]),
    layers: layers.slice(start, starts[group + 1]),
  }));
}

function groupByColumn(layers: TableLayer[], findings: Findings): LayerGroup[] | undefined {
  const centered = layers[0].row.entries.has(ENCAPSULATION) ? undefined : groupAroundLabels(layers);
  if (centered) return centered;
  const layerOf = new Map(layers.map((layer) => [layer.row, layer]));
  const keyOf = (entry: Entry): string | number => ordinalIn(entry) ?? squeeze(textOf(entry));
  const groups = groupRows([...layerOf.keys()], ENCAPSULATION, keyOf, findings);
  return (
    groups &&
    [...groups].map(([key, rows]) => ({
      number: typeof key === 'number' ? key : undefined,
      layers: rows.flatMap((row) => layerOf.get(row) ?? []),
    }))
  );
}

/** With no column for it, an encapsulation ends where the wire changes or a duct shows in the diameters. */
function groupByWire(layers: TableLayer[], numbers: NumberReader, findings: Findings): LayerGroup[] {
  const valueOf = ({ row }: TableLayer, term: Term): number | undefined => {
    const entry = row.entries.get(term);
    return entry && numbers.read(entry)?.value;
  };
  const isOnEveryRow = entriesOf(layers, WIRE_DIAMETER).length === layers.length;
  const ordered = isOnEveryRow
    ? layers.toSorted(
        (first, second) => (first.meanDiameterMm ?? first.number ?? 0) - (second.meanDiameterMm ?? second.number ?? 0),
      )
    : layers;
  const groups: TableLayer[][] = [];
  let [wire, strands]: (number | undefined)[] = [];
  ordered.forEach((layer, index) => {
    const [ownWire, ownStrands] = [valueOf(layer, WIRE_DIAMETER), valueOf(layer, STRANDS)];
    const step = Math.abs((layer.meanDiameterMm ?? NaN) - (ordered[index - 1]?.meanDiameterMm ?? NaN)) / 2;
    const isNewWire = ownWire !== undefined && (!isOnEveryRow || ownWire !== wire || ownStrands !== strands);
    if (index === 0 || isNewWire || step > WIRES_ACROSS_A_DUCT * (wire ?? NaN)) groups.push([]);
    groups[groups.length - 1].push(layer);
    [wire, strands] = [ownWire ?? wire, ownStrands];
  });
  findings.warnings.add(
    layers[0].row.place,
    `No column names the encapsulations. By wire and diameter, they were taken to have ` +
      `${groups.map(({ length }) => length).join(', ')} layers. If that is wrong, add a column "${ENCAPSULATION.label}".`,
  );
  return groups.map((group) => ({ layers: group }));
}

/** A design's encapsulations from the inside out. Undefined if errors were reported. */
export function readEncapsulations(
  { rows, numbers }: DesignTable,
  findings: Findings,
): TableEncapsulation[] | undefined {
  const errorsBefore = findings.errors.reported;
  const layers = readLayers(rows, numbers, findings);
  const hasColumn = entriesOf(layers, ENCAPSULATION).length > 0;
  const groups = hasColumn ? groupByColumn(layers, findings) : groupByWire(layers, numbers, findings);
  const ordered = groups && findings.errors.reported === errorsBefore ? inRadialOrder(groups, findings) : undefined;
  const hasStrands = entriesOf(layers, STRANDS).length > 0;

  const encapsulations = (ordered ?? groups ?? []).flatMap(({ layers: own }) => {
    const shared = (term: Term): Quantity | undefined => {
      const entries = entriesOf(own, term);
      if (entries.length > 0) return numbers.readAgreed(entries, 'encapsulation');
      findings.errors.add(
        placeOf(own[0].row, term),
        `"${term.label}" is empty for this encapsulation. Give it on one of its rows.`,
      );
      return undefined;
    };
    const [wire, strands] = [shared(WIRE_DIAMETER), hasStrands ? shared(STRANDS) : undefined];
    return wire ? [{ wire, strands, layers: own }] : [];
  });
  return findings.errors.reported === errorsBefore ? encapsulations : undefined;
}

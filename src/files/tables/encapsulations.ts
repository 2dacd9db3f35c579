import { cellText } from '../grids/grid';
import { placeOf, type LayerRow } from '../layout/layer-row';
import { named, say, type Findings } from '../problems';
import { LAYER, STRANDS, TURNS, WIRE_DIAMETER } from '../terms/layer-terms';
import { LAYER_ORDER } from '../terms/other-terms';
import type { Term } from '../terms/vocabulary';
import type { DesignTable } from './designs';
import { agreed, textOf, type Quantity } from './entry';
import { groupLayers } from './grouping';
import { readLayers, type TableLayer } from './layers';
import { inRadialOrder } from './order';
import { readRowWire, type RowWire } from './wires';

export interface TableEncapsulation extends RowWire {
  wire: Quantity;
  layers: TableLayer[];
}

/** A coil's encapsulations from the inside out. Undefined if errors were reported. */
export function readEncapsulations(
  rows: LayerRow[],
  { numbers, facts }: DesignTable,
  findings: Findings,
): TableEncapsulation[] | undefined {
  const errorsBefore = findings.errors.reported;
  const layers = readLayers(rows, numbers, findings);
  const wires = new Map(
    [...new Set(layers.map(({ row }) => row))].map((row) => [row, readRowWire(row, numbers, findings)]),
  );
  const wireOf = ({ row }: TableLayer): RowWire => wires.get(row) ?? {};
  const groups = groupLayers(layers, wireOf, findings);
  const isListedInward = facts.get(LAYER_ORDER.key)?.some((entry) => textOf(entry) === 'inward') ?? false;
  const isSound = findings.errors.reported === errorsBefore;
  const ordered = groups && isSound ? inRadialOrder(groups, isListedInward, findings) : undefined;
  const hasStrandsColumn = rows.some(({ entries }) => entries.get(STRANDS) && !entries.get(STRANDS)?.isStated);

  const encapsulations = (ordered ?? groups ?? []).flatMap(({ layers: own }): TableEncapsulation[] => {
    const shared = (term: Term, name: 'wire' | 'strands', isNeeded: boolean): Quantity | undefined => {
      const quantities = own.flatMap((layer) => wireOf(layer)[name] ?? []);
      const isEmpty = quantities.length === 0 && !own.some(({ row }) => row.entries.has(term));
      if (isEmpty && isNeeded)
        findings.errors.add(placeOf(own[0].row, term), say('EMPTY_FOR_ENCAPSULATION', { term: named(term) }));
      return agreed(quantities, term, 'ENCAPSULATION_DISAGREES', findings.errors);
    };
    const [wire, strands] = [shared(WIRE_DIAMETER, 'wire', true), shared(STRANDS, 'strands', hasStrandsColumn)];
    // "2×3.0" on one row and "3.0" on the next are two wires.
    const single = own.map(wireOf).find((other) => other.wire && !other.strands);
    if (single?.wire && strands && own.some((layer) => wireOf(layer).wire?.place === strands.place))
      agreed([strands, { ...single.wire, value: 1 }], STRANDS, 'ENCAPSULATION_DISAGREES', findings.errors);
    // A row that has a layer's number, or others of its encapsulation beside it, is one layer.
    const list = own.find(
      ({ sharesRow, row }) =>
        sharesRow &&
        (row !== own[0].row ||
          row !== own.at(-1)?.row ||
          (/^\d+$/.test(cellText(row.entries.get(LAYER)?.cell)) &&
            Number(row.entries.get(LAYER)?.cell) !== own.length)),
    );
    if (list) findings.doubts.add(placeOf(list.row, TURNS), say('SEVERAL_TURNS'));
    const count = own.find((layer) => layer.count && layer.count.value !== own.length)?.count;
    if (count) findings.doubts.add(count.place, say('OTHER_LAYER_COUNT', { stated: count.value, found: own.length }));
    return wire ? [{ ...own.map(wireOf).find((other) => other.wire), wire, strands, layers: own }] : [];
  });
  return findings.errors.reported === errorsBefore ? encapsulations : undefined;
}

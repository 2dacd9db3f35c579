import { cellText, filledColumns } from '../grids/grid';
import { say, type Findings, type Place } from '../problems';
import type { Entry, Part } from '../tables/entry';
import { looksNumeric } from '../tables/numbers';
import { LAYER_COLUMNS, WIRE_DIAMETER } from '../terms/layer-terms';
import { WOUND } from '../terms/vocabularies';
import type { Term } from '../terms/vocabulary';
import { valueIn, type KnownColumn, type Table } from './columns';
import type { Line } from './lines';

/** A line of the table, which describes a layer or a whole encapsulation. */
export interface LayerRow {
  place: Place;
  line: Line;
  table: Table;
  /** From its cells or, for a term without a column, from a title. */
  entries: Map<Term, Entry>;
  /** What titles say of it though a column says it too. */
  restated: Entry[];
  /** Whether an empty line or any other parts it from the layer above. */
  followsGap: boolean;
  /** Whether it belongs to the middle coil of a stack. */
  isMiddle: boolean;
}

export function entryIn(line: Line, { index, followers, label, place: labelPlace }: KnownColumn): Entry | undefined {
  const parts = [index, ...(followers ?? [])].flatMap((at): Part[] => {
    // A dash between a count and a size is no placeholder.
    const cell = followers && at !== index && label.term === WIRE_DIAMETER ? line.cells[at] : valueIn(line, at);
    return cell === undefined ? [] : [{ cell, place: line.at(at) }];
  });
  if (parts.length < 2) return parts[0] && { label, labelPlace, ...parts[0] };
  if (label.term !== WIRE_DIAMETER) return { label, labelPlace, ...parts[0], parts };
  const faulty = parts.find(({ cell }) => typeof cell === 'object');
  return {
    label,
    labelPlace,
    place: parts[0].place,
    cell: parts.map(({ cell }) => cellText(cell)).join(' '),
    ...faulty,
  };
}

export function layerRow(line: Line, table: Table, where: Pick<LayerRow, 'followsGap' | 'isMiddle'>): LayerRow {
  const entries = new Map<Term, Entry>();
  for (const [term, column] of table.columns) {
    const entry = entryIn(line, column);
    if (entry) entries.set(term, entry);
  }
  return { place: line.place, line, table, entries, restated: [], ...where };
}

export function placeOf({ line, table, entries, place }: LayerRow, term: Term): Place {
  const column = table.columns.get(term);
  return entries.get(term)?.place ?? (column ? line.at(column.index) : place);
}

/** In a text file, one separator too many or too few moves every later value under the wrong header. */
export function checkFieldCounts(lines: Line[], { columns, others }: Table, findings: Findings): void {
  const lastOf = ({ index, followers }: KnownColumn): number => followers?.at(-1) ?? index;
  const lastHeaded = Math.max(
    ...[...columns.values()].map(lastOf),
    ...others.map(({ index, text, isIgnored }) => (text || isIgnored ? index : 0)),
  );
  const widest = lines.reduce((most, line) => Math.max(most, (filledColumns(line).at(-1) ?? 0) + 1), 0);
  const lastLayerColumn = Math.max(...[...LAYER_COLUMNS, ...WOUND].map((term) => columns.get(term)?.index ?? 0));
  const needed = Math.min(lastLayerColumn + 1, widest);
  for (const line of lines) {
    const stray = filledColumns(line).find((index) => index > lastHeaded && looksNumeric(line.cells[index]));
    if (stray !== undefined) findings.errors.add(line.at(stray), say('STRAY_NUMBER'));
    if (line.cells.length < needed)
      findings.errors.add(line.place, say('SHORT_ROW', { found: line.cells.length, needed }));
  }
}

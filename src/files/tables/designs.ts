import type { Grid } from '../grids/grid';
import type { Remark } from '../layout/facts';
import { placeOf, type LayerRow } from '../layout/layer-row';
import type { Line } from '../layout/lines';
import { checkNoteCellCount } from '../limits';
import { named, quote, say, type Findings, type Place } from '../problems';
import { DESIGN_NAME, INDUCTANCE, INNER_DIAMETER, RESULTS, WEIGHT } from '../terms/design-terms';
import { LAYER_COLUMNS } from '../terms/layer-terms';
import { LENGTH_UNIT } from '../terms/other-terms';
import { unitFactor } from '../terms/units';
import { WOUND } from '../terms/vocabularies';
import { givenTerm, type Term } from '../terms/vocabulary';
import { NumberReader, textOf, type Entry } from './entry';
import { evidentDecimalMark, type DecimalMark } from './numbers';
import type { ScannedGrid } from './scan';

/** One design as it stands in a grid, before its numbers are read. */
export interface DesignTable {
  /** Its first layer's row. */
  place: Place;
  rows: LayerRow[];
  /** Those of a stack's middle coil. */
  middleRows: LayerRow[];
  /** What the grid says of the whole design, by the term's key. A column counts before a title or a note. */
  facts: Map<string, Entry[]>;
  remarks: Remark[];
  /** The rows marked as totals, if the grid has no other design. */
  totals: Line[];
  numbers: NumberReader;
}

/** So many are weighed in the time that one note takes to read. */
const REMARKS_FOR_A_NOTE = 40;
const OF_A_LAYER = new Set<Term>([...LAYER_COLUMNS, ...WOUND]);
/** A title's name or a note's mass cannot be that of several designs. */
const OF_ONE_DESIGN = new Set<Term>([
  DESIGN_NAME,
  WEIGHT,
  ...RESULTS.filter((term) => term !== INDUCTANCE && term !== INNER_DIAMETER),
]);

export function byKey(entries: Entry[]): Map<string, Entry[]> {
  const groups = new Map<string, Entry[]>();
  for (const entry of entries) {
    const { key } = givenTerm(entry.label);
    const group = groups.get(key) ?? [];
    groups.set(key, group);
    group.push(entry);
  }
  return groups;
}

/**
 * Groups rows by a column in which an empty cell continues the row above, as merged cells do.
 * Undefined, and reported, if the first row leaves it open.
 */
export function groupRows(
  rows: LayerRow[],
  term: Term,
  keyOf: (entry: Entry) => string | number,
  findings: Findings,
): Map<string | number, LayerRow[]> | undefined {
  const groups = new Map<string | number, LayerRow[]>();
  let group: LayerRow[] | undefined;
  for (const row of rows) {
    const entry = row.entries.get(term);
    if (entry && typeof entry.cell === 'object') {
      findings.errors.add(entry.place, say(entry.cell.fault, { term: named(term) }));
      return undefined;
    }
    if (entry) groups.set(keyOf(entry), (group = groups.get(keyOf(entry)) ?? []));
    if (!group) {
      findings.errors.add(placeOf(row, term), say('EMPTY_ON_FIRST_ROW', { term: named(term) }));
      return undefined;
    }
    group.push(row);
  }
  return groups;
}

/** Spacing that the eye cannot tell apart makes no other design. */
export function nameIn(entry: Entry): string {
  return textOf(entry)
    .replace(/[\s\p{Cc}\u200b]+/gu, ' ')
    .trim();
}

function decimalMarkOf(grid: Grid, entries: Entry[]): DecimalMark | undefined {
  // "2×Φ3,15" and "92,5 / 90,5" show the mark as well as plain numbers do.
  const cells = entries
    .filter(({ label }) => label.term.kind !== 'text' && label.term.key !== 'layer')
    .flatMap((entry) => (entry.parts ?? [entry]).map(({ cell }) => cell));
  const numbers = cells.flatMap((cell) =>
    typeof cell === 'string' ? (cell.match(/\d[\d.,．，' ]*(?<=\d)/g) ?? [cell]) : [],
  );
  const evident = evidentDecimalMark(numbers);
  if (evident) return evident === 'both' ? undefined : evident;
  // A program that parts fields by commas writes decimal points, unless numbers in quotation marks show otherwise.
  return grid.separator === ',' && !numbers.some((text) => text.includes(',')) ? '.' : undefined;
}

function unitNotesOf(facts: Entry[], findings: Findings): Entry[] {
  const notes = facts.filter(({ label }) => label.term === LENGTH_UNIT);
  const factorOf = (note: Entry): number | undefined => unitFactor('mm', textOf(note));
  const odd = notes.find((note) => factorOf(note) !== factorOf(notes.find(({ of }) => of === note.of) ?? note));
  if (odd) findings.errors.add(odd.place, say('TWO_UNITS', { text: quote(textOf(odd)) }));
  return notes;
}

export function findDesigns(
  scanned: ScannedGrid,
  givenMark: DecimalMark | undefined,
  findings: Findings,
): DesignTable[] {
  const { grid, layers, facts, remarks, totals } = scanned;
  const entriesOf = (rows: LayerRow[]): Entry[] => rows.flatMap(({ entries }) => [...entries.values()]);
  const mark = givenMark ?? decimalMarkOf(grid, [...entriesOf(layers), ...facts]);
  const numbers = new NumberReader({ mark, unitNotes: unitNotesOf(facts, findings) }, findings);
  const isNamed = layers.some(({ entries }) => entries.has(DESIGN_NAME));
  const groups = isNamed ? [...(groupRows(layers, DESIGN_NAME, nameIn, findings)?.values() ?? [])] : [layers];
  // Each design weighs every remark.
  checkNoteCellCount((remarks.length * groups.length) / REMARKS_FOR_A_NOTE);
  const shared = byKey(facts.filter(({ label }) => groups.length === 1 || !OF_ONE_DESIGN.has(label.term)));
  return groups.map((all) => {
    const own = byKey(entriesOf(all).filter(({ label }) => !OF_A_LAYER.has(givenTerm(label))));
    const outer = all.filter(({ isMiddle }) => !isMiddle);
    // A sheet of the middle coil alone is that of a coil like any other.
    const [rows, middleRows] = outer.length > 0 ? [outer, all.filter(({ isMiddle }) => isMiddle)] : [all, []];
    const table = { place: rows[0].place, rows, middleRows, facts: new Map([...shared, ...own]), remarks, numbers };
    return { ...table, totals: groups.length === 1 ? totals : [] };
  });
}

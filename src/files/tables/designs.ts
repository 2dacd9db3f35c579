import type { Grid } from '../grids/grid';
import type { Findings, Place } from '../problems';
import { DESIGN_NAME, INDUCTANCE, INNER_DIAMETER, RESULTS } from '../terms/design-terms';
import { LAYER_COLUMNS } from '../terms/layer-terms';
import type { Term } from '../terms/vocabulary';
import { NumberReader, textOf, type Entry } from './entry';
import { evidentDecimalMark, type DecimalMark } from './numbers';
import { rowsToRead, scanGrid, type LayerRow } from './scan';

/** One design as it stands in a grid, before its numbers are read. */
export interface DesignTable {
  /** Its first layer's row. */
  place: Place;
  rows: LayerRow[];
  /** What the grid says of the whole design, by the term's key. A column counts before a title or a note. */
  facts: Map<string, Entry[]>;
  numbers: NumberReader;
}

export const NO_LAYERS = 'The header has no layers below it. Add a row for each layer.';

const LAYER_TERMS = new Set<Term>(LAYER_COLUMNS);
/** A title's name or a note's mass cannot be that of several designs. */
const OF_ONE_DESIGN = new Set<Term>([
  DESIGN_NAME,
  ...RESULTS.filter((term) => term !== INDUCTANCE && term !== INNER_DIAMETER),
]);

function byKey(entries: Entry[]): Map<string, Entry[]> {
  const groups = new Map<string, Entry[]>();
  for (const entry of entries) {
    const group = groups.get(entry.label.term.key) ?? [];
    groups.set(entry.label.term.key, group);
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
      findings.errors.add(entry.place, `"${term.label}" ${entry.cell.fault}.`);
      return undefined;
    }
    if (entry) groups.set(keyOf(entry), (group = groups.get(keyOf(entry)) ?? []));
    if (!group) {
      const place = { ...row.place, column: row.columns.get(term)?.index };
      findings.errors.add(place, `"${term.label}" is empty. Write it on the first row that it holds for.`);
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
  const evident = evidentDecimalMark(entries.flatMap(({ label, cell }) => (label.term.kind === 'text' ? [] : [cell])));
  if (evident) return evident === 'both' ? undefined : evident;
  // A program that parts fields by commas writes decimal points, unless numbers in quotation marks show otherwise.
  const hasCommas = entries.some(
    ({ label, cell }) => !label.term.kind && typeof cell === 'string' && cell.includes(','),
  );
  return grid.separator === ',' && !hasCommas ? '.' : undefined;
}

export function findDesigns(grid: Grid, givenMark: DecimalMark | undefined, findings: Findings): DesignTable[] {
  const { layers, facts, headerPlace } = scanGrid(grid, findings);
  if (layers.length === 0) {
    if (headerPlace) findings.warnings.add(headerPlace, NO_LAYERS);
    else if (grid.sheet !== undefined && rowsToRead(grid).length > 0) {
      findings.warnings.add({ sheet: grid.sheet }, 'The worksheet has no layer table and was left out.');
    }
    return [];
  }
  const entriesOf = (rows: LayerRow[]): Entry[] => rows.flatMap(({ entries }) => [...entries.values()]);
  const numbers = new NumberReader(givenMark ?? decimalMarkOf(grid, [...entriesOf(layers), ...facts]), findings);
  const isNamed = layers.some(({ entries }) => entries.has(DESIGN_NAME));
  const groups = isNamed ? [...(groupRows(layers, DESIGN_NAME, nameIn, findings)?.values() ?? [])] : [layers];
  const shared = byKey(facts.filter(({ label }) => groups.length === 1 || !OF_ONE_DESIGN.has(label.term)));
  return groups.map((rows) => {
    const own = byKey(entriesOf(rows).filter(({ label }) => !LAYER_TERMS.has(label.term)));
    return { place: rows[0].place, rows, facts: new Map([...shared, ...own]), numbers };
  });
}

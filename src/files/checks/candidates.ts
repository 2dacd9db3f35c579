// The table as it would be read if a column or a remark that is not understood gave one of its likely terms.
import { cellText } from '../grids/grid';
import { entryIn, type LayerRow } from '../layout/layer-row';
import type { Place } from '../problems';
import type { DesignTable } from '../tables/designs';
import type { Entry } from '../tables/entry';
import { roughNumber } from '../tables/numbers';
import type { ComputedReading } from '../tables/reading';
import { STRANDS } from '../terms/layer-terms';
import { LAYERS_EACH } from '../terms/other-terms';
import { unitFactor } from '../terms/units';
import { givenTerm, type Label, type Term } from '../terms/vocabulary';
import { wordingOf } from '../terms/wording';
import { gapsOf, hasColumn, HINTS, termsForColumn, termsForRemark } from './likely-terms';

export interface Candidate {
  place: Place;
  text: string;
  term: Term;
  /**
   * Whether only the file's own figures can rule it out: its words or their want point to the term, or, as with a count
   * of layers, the design would be about as sound either way.
   */
  isHinted: boolean;
  /** The table as it would be read. */
  table(): DesignTable;
}

function withEntries(table: DesignTable, term: Term, entryOf: (row: LayerRow) => Entry | undefined): DesignTable {
  const rows = table.rows.map((row) => {
    const entry = entryOf(row);
    // As with a title, an encapsulation of which it says nothing has one strand.
    return entry
      ? { ...row, entries: new Map([...row.entries, [term, { ...entry, isStated: term === STRANDS }]]) }
      : row;
  });
  const first = rows.map(({ entries }) => entries.get(term)).find(Boolean);
  const isFact = term.key.includes('.') && first;
  return isFact ? { ...table, facts: new Map([...table.facts, [term.key, [first]]]) } : { ...table, rows };
}

export function candidatesOf(reading: ComputedReading): Candidate[] {
  const { table } = reading;
  const gaps = gapsOf(reading);
  const isHinted = (text: string, term: Term): boolean =>
    text === '' ||
    term === LAYERS_EACH ||
    [...wordingOf(text).concepts].some((concept) => HINTS.get(term)?.includes(concept));
  const others = [...new Set(table.rows.map((row) => row.table))].flatMap((own) =>
    own.others.filter(({ isIgnored }) => !isIgnored),
  );
  const columns = [
    ...new Map(others.toReversed().map((column) => [`${column.index} ${column.text}`, column])).values(),
  ].reverse();
  const ofColumns = columns.flatMap((column) => {
    const written = /[([/,]\s*([^()[\]/,]+)[)\]]?\s*$/.exec(column.text)?.[1] ?? '';
    const scale = unitFactor('mm', written);
    return termsForColumn(column, reading, gaps, scale ?? 1).map((term): Candidate => {
      const label: Label = { term, by: 'mapping', unitText: term.unit && scale ? written : undefined };
      const entryOf = (row: LayerRow): Entry | undefined =>
        hasColumn(row, column) ? entryIn(row.line, { ...column, label }) : undefined;
      return {
        ...column,
        term,
        isHinted: isHinted(column.text, term),
        table: () => withEntries(table, givenTerm(label), entryOf),
      };
    });
  });
  const ofRemarks = table.remarks.flatMap((remark) => {
    const { text, place, value } = remark;
    const cells = value ? [value.cell] : (text.match(/\d+(?:[.,]\d+)?(?:\s?mm)?/g) ?? []).slice(0, 3);
    return cells.flatMap((cell) => {
      const { value: number = NaN, unit = '' } = roughNumber(cell) ?? {};
      return termsForRemark(remark, number, unit, reading, gaps).map((term): Candidate => {
        const entry: Entry = { label: { term, by: 'mapping' }, labelPlace: place, place, cell };
        const shown = value ? `${text} ${cellText(cell)}` : text;
        return {
          place,
          text: shown,
          term,
          isHinted: isHinted(text, term),
          table: () => withEntries(table, term, () => entry),
        };
      });
    });
  });
  return [...ofColumns, ...ofRemarks];
}

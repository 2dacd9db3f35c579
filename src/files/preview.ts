// The user's own grid, with what each cell, row and header was taken for.
import { cellText, filledColumns, type Row } from './grids/grid';
import { isWords } from './layout/header';
import type { CellUse, Heading, RowRole } from './layout/ledger';
import { linesOf } from './layout/lines';
import { IGNORED } from './mapping';
import { columnLetter } from './problems';
import { rowsToRead, type ScannedGrid } from './tables/scan';
import { LAYERS_COLUMN, LAYERS_EACH } from './terms/other-terms';
import { MEANINGS } from './terms/vocabularies';

export interface PreviewHeading {
  /** Its cell. */
  row: number;
  column: string;
  /** These two find it in a mapping's rule. */
  header: string;
  position: string | null;
  /** A mapping's name for what it was taken for, if it has one. */
  meaning: string | null;
  /** Null if it was not understood. */
  label: string | null;
  unit: string | null;
}

export interface PreviewGrid {
  sheet: string | null;
  rows: { number: number; role: RowRole | null; cells: { column: string; text: string; use: CellUse }[] }[];
  headings: PreviewHeading[];
  omittedRowCount: number;
}

export const MAX_PREVIEW = { grids: 20, rows: 300, cells: 20_000, characters: 200 };

/** Where no header is known, the user is offered the row of words above the first row of numbers. */
function guessHeadings({ grid, ledger }: ScannedGrid, rows: Row[]): Heading[] {
  const lines = linesOf(grid, rows);
  const first = lines.findIndex((line) => !isWords(line) && filledColumns(line).length > 2);
  if (first < 0 || ledger.roles.size > 0) return [];
  const above = lines[first - 1];
  const header = above && isWords(above) && filledColumns(above).length > 1 ? above : undefined;
  return filledColumns(lines[first]).map((index) => ({
    place: (header ?? lines[first]).at(index),
    text: cellText(header?.cells[index]),
    column: columnLetter(index),
    isIgnored: false,
  }));
}

function previewHeading({ place, text, column, label, isIgnored }: Heading): PreviewHeading {
  const term = label?.term === LAYERS_COLUMN ? LAYERS_EACH : label?.term;
  return {
    row: place.row ?? 0,
    column: columnLetter(place.column ?? 0),
    header: text.slice(0, MAX_PREVIEW.characters),
    position: column ?? null,
    meaning: isIgnored ? IGNORED : term && MEANINGS.includes(term) ? term.key : null,
    label: term?.label ?? null,
    unit: (term?.unit && label?.unitText?.replace(/^[\s,_]+/, '')) || null,
  };
}

export function previewOf(
  grids: ScannedGrid[],
  read: (text: string, column: string) => Heading['label'] | typeof IGNORED,
): PreviewGrid[] {
  let cellsLeft = MAX_PREVIEW.cells;
  const shown = grids.filter(({ grid }) => rowsToRead(grid).length > 0).slice(0, MAX_PREVIEW.grids);
  return shown.map((scanned) => {
    const { grid, ledger } = scanned;
    const all = rowsToRead(grid);
    const rows = all.slice(0, MAX_PREVIEW.rows).filter((row) => (cellsLeft -= filledColumns(row).length) >= 0);
    const guessed = guessHeadings(scanned, rows).map((heading): Heading => {
      const label = read(heading.text, heading.column ?? '');
      return label === IGNORED ? { ...heading, isIgnored: true } : { ...heading, label };
    });
    const lastRow = rows.at(-1)?.number ?? 0;
    const own = ledger.headings.filter(({ place }) => !guessed.some((heading) => heading.place.row === place.row));
    return {
      sheet: grid.sheet ?? null,
      rows: rows.map((row) => ({
        number: row.number,
        role: ledger.roles.get(row.number) ?? null,
        cells: filledColumns(row).map((column) => ({
          column: columnLetter(column),
          text: cellText(row.cells[column]).slice(0, MAX_PREVIEW.characters) || '#',
          use: ledger.useOf({ row: row.number, column }) ?? 'NOT_UNDERSTOOD',
        })),
      })),
      headings: [...guessed, ...own].filter(({ place }) => (place.row ?? 0) <= lastRow).map(previewHeading),
      omittedRowCount: all.length - rows.length,
    };
  });
}

/** A cell that shows no usable value. */
export interface FaultyCell {
  fault: 'UNSAVED_FORMULA' | 'ERROR_CELL' | 'DATE_CELL' | 'STRUCK_CELL';
  /** Of a date, as YYYY-MM-DD. */
  date?: string;
}

/** Text is trimmed, and an empty cell is undefined. */
export type Cell = string | number | FaultyCell | undefined;

export interface Row {
  /** As a spreadsheet program shows it, from 1. */
  number: number;
  cells: Cell[];
  /** By hand. A row that a filter or a folded group hides is as much part of the table as any other. */
  isHidden?: boolean;
}

/** A worksheet, or all of a text file, without its empty rows. */
export interface Grid {
  /** The worksheet's name. */
  sheet?: string;
  /** What parts the fields of a text file. There, a row has as many cells as its line has fields. */
  separator?: string;
  rows: Row[];
  hiddenColumns?: number[];
  /** Whether it has values beyond the last column that is read. */
  isTooWide?: boolean;
}

export function textCell(text: string): Cell {
  // Zero-width characters come along with text that is pasted from web pages.
  return /^[\s\u200b]*$/.test(text) ? undefined : text.trim();
}

/** The columns of a row that hold something. */
export function filledColumns({ cells }: Pick<Row, 'cells'>): number[] {
  const columns: number[] = [];
  for (let column = 0; column < cells.length; column++) if (cells[column] !== undefined) columns.push(column);
  return columns;
}

export function cellText(cell: Cell): string {
  return typeof cell === 'object' ? '' : String(cell ?? '');
}

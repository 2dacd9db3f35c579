/** A cell that shows no usable value. `fault` continues the sentence "The cell …". */
export interface FaultyCell {
  fault: string;
}

/** Text is trimmed, and an empty cell is undefined. */
export type Cell = string | number | FaultyCell | undefined;

export interface Row {
  /** As a spreadsheet program shows it, from 1. */
  number: number;
  cells: Cell[];
}

/** A worksheet, or all of a text file, without its empty rows. */
export interface Grid {
  /** The worksheet's name. */
  sheet?: string;
  /** What parts the fields of a text file. There, a row has as many cells as its line has fields. */
  separator?: string;
  rows: Row[];
}

export function textCell(text: string): Cell {
  // Zero-width characters come along with text that is pasted from web pages.
  return /^[\s\u200b]*$/.test(text) ? undefined : text.trim();
}

/** The columns of a row that hold something. */
export function filledColumns({ cells }: Row): number[] {
  const columns: number[] = [];
  for (let column = 0; column < cells.length; column++) if (cells[column] !== undefined) columns.push(column);
  return columns;
}

import { UserError } from '../errors';
import { MAX_FILE_BYTES, MAX_FILE_MB, MEGABYTE } from './shared-limits';

export * from './shared-limits';

export const MAX_UNPACKED_BYTES = 30 * MEGABYTE;
/** Rows that hold something, in all worksheets together. */
export const MAX_ROWS = 20_000;
export const MAX_COLUMNS = 100;
export const MAX_CELLS = 500_000;
/** Cells of text outside the layer tables. Each is searched for labels, which costs far more than reading a number. */
export const MAX_NOTE_CELLS = 50_000;
/** Values stated outside one worksheet's table. Each of its designs reads them all. */
export const MAX_STATED_VALUES = 2000;
export const MAX_DESIGNS = 500;
/** Files inside a workbook's zip. A worksheet takes up to a handful. */
export const MAX_WORKBOOK_PARTS = 5000;
export const MAX_EXPORT_ROWS = 10_000;

function pastLimit(problem: string, mend: string): UserError {
  return new UserError('LIMIT_EXCEEDED', `The file ${problem}, the most that can be read. ${mend}`, 'contentBase64');
}

export function checkFileSize(bytes: number): void {
  if (bytes > MAX_FILE_BYTES) throw pastLimit(`is larger than ${MAX_FILE_MB} MB`, 'Split it.');
}

export function checkUnpackedSize(bytes: number): void {
  if (bytes <= MAX_UNPACKED_BYTES) return;
  throw pastLimit(`unpacks to more than ${MAX_UNPACKED_BYTES / MEGABYTE} MB`, 'Remove unused worksheets, or split it.');
}

export function checkPartCount(parts: number): void {
  if (parts > MAX_WORKBOOK_PARTS) throw pastLimit(`packs more than ${MAX_WORKBOOK_PARTS} parts`, 'Split it.');
}

export function checkRowCount(rows: number): void {
  if (rows > MAX_ROWS) throw pastLimit(`has more than ${MAX_ROWS} rows`, 'Split it.');
}

export function checkColumnCount(columns: number): void {
  if (columns <= MAX_COLUMNS) return;
  throw pastLimit(`has values in more than ${MAX_COLUMNS} columns`, 'Delete those on the far right.');
}

export function checkCellCount(cells: number): void {
  if (cells > MAX_CELLS) throw pastLimit(`has more than ${MAX_CELLS} cells`, 'Split it.');
}

export function checkNoteCellCount(cells: number): void {
  if (cells <= MAX_NOTE_CELLS) return;
  throw pastLimit(`has more than ${MAX_NOTE_CELLS} cells of text outside layer tables`, 'Remove what is no design.');
}

export function checkStatedValueCount(values: number): void {
  if (values <= MAX_STATED_VALUES) return;
  throw pastLimit(`states more than ${MAX_STATED_VALUES} values around one table`, 'Remove what is no design.');
}

export function checkDesignCount(designs: number): void {
  if (designs > MAX_DESIGNS) throw pastLimit(`holds more than ${MAX_DESIGNS} designs`, 'Split it.');
}

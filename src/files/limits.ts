import { UserError } from '../errors';
import { phrase, type Phrase } from '../i18n';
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
/** A request reads no further file once it holds so many, as it keeps all their sheets for its answer. */
export const MAX_DESIGNS_AT_ONCE = 2000;
/** Files inside a workbook's zip. A worksheet takes up to a handful. */
export const MAX_WORKBOOK_PARTS = 5000;
export const MAX_EXPORT_ROWS = 10_000;

function checkLimit(found: number, max: number, problem: Phrase, mend: Phrase): void {
  if (found <= max) return;
  const message = phrase('The file {{problem}}, the most that can be read. {{mend}}', { problem, mend });
  throw new UserError('LIMIT_EXCEEDED', message, 'contentBase64');
}

const SPLIT = phrase('Split it.');
const TIDY = phrase('Remove what is no design.');

export function checkFileSize(bytes: number): void {
  checkLimit(bytes, MAX_FILE_BYTES, phrase('is larger than {{max}} MB', { max: MAX_FILE_MB }), SPLIT);
}

export function checkUnpackedSize(bytes: number): void {
  const problem = phrase('unpacks to more than {{max}} MB', { max: MAX_UNPACKED_BYTES / MEGABYTE });
  checkLimit(bytes, MAX_UNPACKED_BYTES, problem, phrase('Remove unused worksheets, or split it.'));
}

export function checkPartCount(parts: number): void {
  checkLimit(parts, MAX_WORKBOOK_PARTS, phrase('packs more than {{max}} parts', { max: MAX_WORKBOOK_PARTS }), SPLIT);
}

export function checkRowCount(rows: number): void {
  checkLimit(rows, MAX_ROWS, phrase('has more than {{max}} rows', { max: MAX_ROWS }), SPLIT);
}

export function checkColumnCount(columns: number): void {
  checkLimit(
    columns,
    MAX_COLUMNS,
    phrase('has values in more than {{max}} columns', { max: MAX_COLUMNS }),
    phrase('Delete those on the far right.'),
  );
}

export function checkCellCount(cells: number): void {
  checkLimit(cells, MAX_CELLS, phrase('has more than {{max}} cells', { max: MAX_CELLS }), SPLIT);
}

export function checkNoteCellCount(cells: number): void {
  checkLimit(
    cells,
    MAX_NOTE_CELLS,
    phrase('has more than {{max}} cells of text outside layer tables', { max: MAX_NOTE_CELLS }),
    TIDY,
  );
}

export function checkStatedValueCount(values: number): void {
  checkLimit(
    values,
    MAX_STATED_VALUES,
    phrase('states more than {{max}} values around one table', { max: MAX_STATED_VALUES }),
    TIDY,
  );
}

export function checkDesignCount(designs: number): void {
  checkLimit(designs, MAX_DESIGNS, phrase('holds more than {{max}} designs', { max: MAX_DESIGNS }), SPLIT);
}

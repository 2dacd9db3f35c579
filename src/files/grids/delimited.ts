import { CsvError, parse, type Options } from 'csv-parse/sync';
import { unguardFormula } from '../formula-guard';
import { checkCellCount, checkColumnCount, checkRowCount, MAX_COLUMNS, MAX_ROWS } from '../limits';
import { UnreadableFile } from '../problems';
import { countKnownHeaders } from '../tables/header';
import { filledColumns, textCell, type Grid, type Row } from './grid';

const SEPARATORS = [',', ';', '\t', '|'];
const SEPARATOR_LINE = /^"?sep=(.)"?[,;\t ]*(\r\n?|\n)/i;
/** The header is looked for in this much of the text. */
const SAMPLE_LENGTH = 50_000;

const LENIENT: Options = { record_delimiter: ['\r\n', '\n', '\r'], relax_column_count: true, relax_quotes: true };

/** The separator under which some line has the most known headers. Counting signs would be fooled by decimal commas. */
function findSeparator(text: string): string {
  const lines = text.slice(0, SAMPLE_LENGTH).split(/[\r\n]+/);
  const scores = SEPARATORS.map((separator) =>
    Math.max(...lines.map((line) => countKnownHeaders(line.replaceAll('"', '').split(separator, MAX_COLUMNS)))),
  );
  return SEPARATORS[scores.indexOf(Math.max(...scores))];
}

/** Blank lines may not pass either: each costs the parser as much as a full one. */
function checkLineCount(text: string): void {
  const lineEnd = /\r\n?|\n/g;
  let lines = 0;
  while (lines <= 5 * MAX_ROWS && lineEnd.test(text)) lines += 1;
  checkRowCount(Math.ceil(lines / 5));
}

export function readDelimited(whole: string): Grid {
  const declared = SEPARATOR_LINE.exec(whole);
  // Excel hides the sep= line, so rows count from the next one.
  const text = whole.slice(declared?.[0].length ?? 0);
  checkLineCount(text);
  const separator = declared?.[1] ?? findSeparator(text);
  const rows: Row[] = [];
  let number = 0;
  let cells = 0;

  const keep = (fields: string[]): null => {
    checkColumnCount(fields.findLastIndex((field) => field.trim() !== '') + 1);
    number += 1;
    const row = { number, cells: fields.slice(0, MAX_COLUMNS).map((field) => textCell(unguardFormula(field))) };
    const filled = filledColumns(row).length;
    if (filled > 0) checkRowCount(rows.push(row));
    checkCellCount((cells += filled));
    return null;
  };

  try {
    // Trimming lets a quoted field follow ", ", but the parser would trim away a separator that is itself blank.
    parse(text, { ...LENIENT, delimiter: separator, ltrim: separator.trim() !== '', on_record: keep });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    throw new UnreadableFile('A quotation mark opens a field here and none closes it.', { row: number + 1 });
  }
  return { separator, rows };
}

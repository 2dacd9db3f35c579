import { CsvError, parse, type Options } from 'csv-parse/sync';
import { unguardFormula } from '../formula-guard';
import { checkCellCount, checkColumnCount, checkRowCount, MAX_COLUMNS, MAX_ROWS } from '../limits';
import { say, UnreadableFile } from '../problems';
import { filledColumns, textCell, type Grid, type Row } from './grid';

const SEPARATORS = [',', ';', '\t', '|'];
const SEPARATOR_LINE = /^"?sep=(.)"?[,;\t ]*(\r\n?|\n)/i;
/** The separator is looked for in this much of the text. */
const SAMPLE_LENGTH = 50_000;

const LENIENT: Options = { record_delimiter: ['\r\n', '\n', '\r'], relax_column_count: true, relax_quotes: true };

/** A number, or a short run of words with no other separator in it. */
const CLEAN_FIELD = /^\s*([+-]?\d+([.,]\d+)*|[^;\t|\d]{0,40}\p{L}[^;\t|\d]{0,40})\s*$/u;

/** The separator that parts the most lines into clean fields. Counting signs would be fooled by decimal commas. */
function findSeparator(text: string): string {
  const lines = text
    .slice(0, SAMPLE_LENGTH)
    .replace(/"[^"]*"/g, 'text')
    .split(/[\r\n]+/);
  const scores = SEPARATORS.map((separator) => {
    const parted = lines.map((line) => line.split(separator, MAX_COLUMNS)).filter(({ length }) => length > 1);
    const isClean = (field: string): boolean => field === '' || CLEAN_FIELD.test(field);
    // With commas for both, "1;3,0;833,1" falls into pieces that each still hold a semicolon.
    return parted.reduce((score, fields) => score + 2 * fields.filter(isClean).length - fields.length / 2, 0);
  });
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
    throw new UnreadableFile(say('OPEN_QUOTE'), { row: number + 1 });
  }
  return { separator, rows };
}

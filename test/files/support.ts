import { readFileSync } from 'node:fs';
import { utils, write } from '@e965/xlsx';
import { describeProblem } from '../../src/files/problems';
import { readDesigns } from '../../src/files/read-designs';
import { packagePath } from '../../src/paths';

export const TABLE_3_PATH = packagePath('examples/paper-table-3.csv');
export const TABLE_3_CSV = readFileSync(TABLE_3_PATH, 'utf8');
export const RATING = { voltageV: 317.5, inductanceMh: 6.42 };

export const HEADER = ['Encapsulation', 'Wire diameter (mm)', 'Layer', 'Mean diameter (mm)', 'Height (mm)', 'Turns'];
export const CHINESE_HEADER = ['包封', '线径/mm', '层', '中径/mm', '高度/mm', '匝数'];
/** Table 3 under those headers. */
export const LAYERS = TABLE_3_CSV.trim()
  .split('\n')
  .slice(1)
  .map((line) => [0, 1, 3, 4, 5, 6].map((column) => Number(line.split(',')[column])));

export const csv = (rows, separator = ',') => rows.map((row) => row.join(separator)).join('\n') + '\n';

/** Table 3 with one cell replaced. Rows count as in the file, where the header is row 1. */
export const withCell = (row, column, value) => [HEADER, ...LAYERS.with(row - 2, LAYERS[row - 2].with(column, value))];

/** A workbook from `{ name: rows }`, written by another library than the exports use. */
export function xlsx(sheets, edit?, bookType = 'xlsx') {
  const workbook = utils.book_new();
  for (const [name, rows] of Object.entries(sheets)) utils.book_append_sheet(workbook, utils.aoa_to_sheet(rows), name);
  edit?.(workbook);
  return write(workbook, { type: 'buffer', bookType, compression: true });
}

/** The reading, with its errors and warnings as the command prints them. */
export async function read(content, options = {}) {
  const defaults = { fileName: 'old.csv', requirements: { rating: RATING }, overrideFile: false };
  const { designs, errors, warnings } = await readDesigns(Buffer.from(content), { ...defaults, ...options });
  return { designs, errors: errors.map(describeProblem), warnings: warnings.map(describeProblem) };
}

export async function readOne(content, options = {}) {
  const { designs, errors } = await read(content, options);
  expect(errors).toEqual([]);
  expect(designs).toHaveLength(1);
  return designs[0];
}

import { stringify } from 'csv-stringify/sync';
import { guardFormula } from '../formula-guard';
import type { Value, Worksheet } from './document';

function fieldOf(cell: Value): string {
  if (typeof cell === 'string') return guardFormula(cell);
  // Excel takes this form for a date, but not ISO 8601's with its T and Z.
  if (cell instanceof Date) return cell.toISOString().slice(0, 19).replace('T', ' ');
  return String((typeof cell === 'object' ? cell?.value : cell) ?? '');
}

/** The worksheets one below the other. Without the byte-order mark, Excel would read UTF-8 in the local code page. */
export function writeCsv(worksheets: Worksheet[]): Buffer {
  const lines = worksheets.flatMap((worksheet, index) => [...(index > 0 ? [{ cells: [] }] : []), ...worksheet.lines]);
  const width = lines.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  const records = lines.map(({ cells }) =>
    Array.from({ length: width }, (_, column) => fieldOf(cells[column] ?? null)),
  );
  // Where Excel parts fields at semicolons or tabs, a bare one inside a name would begin a new cell, or a formula.
  return Buffer.from(stringify(records, { bom: true, record_delimiter: 'windows', quoted_match: /[;\t\r\n]/ }));
}

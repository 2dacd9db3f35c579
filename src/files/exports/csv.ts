import { stringify } from 'csv-stringify/sync';
import { guardFormula } from '../formula-guard';
import { numberIn, shown, type ExportDocument, type Value } from './document';
import { worksheetOf } from './worksheet';

function fieldOf(cell: Value): string {
  return typeof cell === 'string' ? guardFormula(cell) : String(numberIn(cell)?.value ?? shown(cell));
}

/** The parts one below the other. Without the byte-order mark, Excel would read UTF-8 in the local code page. */
export function writeCsv({ parts }: ExportDocument): Buffer {
  const rows = parts.flatMap((part, index) => [...(index > 0 ? [{ cells: [] }] : []), ...worksheetOf(part).rows]);
  const width = rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  const records = rows.map(({ cells }) =>
    Array.from({ length: width }, (_, column) => fieldOf(cells[column]?.value ?? null)),
  );
  // Where Excel parts fields at semicolons or tabs, a bare one inside a name would begin a new cell, or a formula.
  return Buffer.from(stringify(records, { bom: true, record_delimiter: 'windows', quoted_match: /[;\t\r\n]/ }));
}

import { read, SSF, utils, type CellObject, type Range, type WorkBook, type WorkSheet } from '@e965/xlsx';
import { checkCellCount, checkColumnCount, checkRowCount } from '../limits';
import { UnreadableFile, type Findings } from '../problems';
import { textCell, type Cell, type Grid, type Row } from './grid';
import { repack } from './repack';
import { DAMAGED, unpackWorkbook } from './zip';

const { is_date: isDateFormat } = SSF as { is_date(format: string): boolean };

function parse(zip: Uint8Array): WorkBook {
  try {
    return read(zip, { cellNF: true, cellText: false, cellHTML: false, sheetStubs: true });
  } catch {
    throw new UnreadableFile(DAMAGED);
  }
}

function cellOf({ t: type, v: value, z: format, f: formula }: CellObject, isCalculated: boolean): Cell {
  if (formula !== undefined && (!isCalculated || value === undefined)) {
    return { fault: 'is a formula with no saved result. Open the workbook in a spreadsheet program and save it' };
  }
  if (type === 'e') return { fault: 'shows an error. Mend its formula' };
  if (typeof value !== 'number' || type === 'z') return textCell(type === 'z' ? '' : String(value ?? ''));
  const shownAs = String(format ?? '');
  // A spreadsheet program turns a typed 1/2 or 3-1 into a date, whose number has nothing to do with what was meant.
  if (isDateFormat(shownAs)) return { fault: 'is a date. Format it as a number and type it again' };
  return shownAs.replace(/"[^"]*"|\\./g, '').includes('%') ? `${Number((100 * value).toPrecision(15))}%` : value;
}

/** A cell that is merged downward holds for each of its rows. */
function fillMergedRows(rows: Row[], merges: Range[]): void {
  const indexOf = new Map(rows.map(({ number }, index) => [number - 1, index]));
  let filled = 0;
  for (const { s: start, e: end } of merges) {
    const top = indexOf.get(start.r);
    if (top === undefined || rows[top].cells[start.c] === undefined) continue;
    for (let index = top + 1; index < rows.length && rows[index].number - 1 <= end.r; index++) {
      checkCellCount((filled += 1));
      rows[index].cells[start.c] = rows[top].cells[start.c];
    }
  }
}

/** Goes by the cells that exist, not by the worksheet's dimensions, which may span billions. */
function rowsOf(worksheet: WorkSheet): Row[] {
  const cells = Object.entries(worksheet).filter(([key]) => !key.startsWith('!')) as [string, CellObject][];
  // A program that writes formulas without working them out saves no result, or 0, for every one of them.
  const isCalculated = cells.some(([, { f: formula, v: value }]) => formula !== undefined && value);
  const byNumber = new Map<number, Row>();
  for (const [address, object] of cells) {
    const cell = cellOf(object, isCalculated);
    if (cell === undefined) continue;
    const { r: index, c: column } = utils.decode_cell(address);
    checkColumnCount(column + 1);
    const row = byNumber.get(index) ?? { number: index + 1, cells: [] };
    byNumber.set(index, row);
    row.cells[column] = cell;
  }
  const rows = [...byNumber.values()].sort((first, second) => first.number - second.number);
  fillMergedRows(rows, worksheet['!merges'] ?? []);
  return rows;
}

export async function readWorkbook(bytes: Buffer, findings: Findings): Promise<Grid[]> {
  const workbook = parse(repack(await unpackWorkbook(bytes)));
  let rowCount = 0;
  return workbook.SheetNames.flatMap((sheet, index) => {
    if (workbook.Workbook?.Sheets?.[index]?.Hidden) {
      findings.warnings.add({ sheet }, 'The worksheet is hidden and was left out. Unhide it to have it read.');
      return [];
    }
    // The parser drops a worksheet that it cannot read without a word.
    const worksheet = workbook.Sheets[sheet] as WorkSheet | undefined;
    if (!worksheet) throw new UnreadableFile(DAMAGED, { sheet });
    const rows = worksheet['!type'] === 'chart' ? [] : rowsOf(worksheet);
    checkRowCount((rowCount += rows.length));
    return [{ sheet, rows }];
  });
}

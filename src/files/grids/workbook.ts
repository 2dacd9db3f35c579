import { read, SSF, utils, type CellObject, type Range, type WorkBook, type WorkSheet } from '@e965/xlsx';
import { UserError } from '../../errors';
import { checkCellCount, checkRowCount, MAX_COLUMNS } from '../limits';
import { columnLetter, say, UnreadableFile, type Findings } from '../problems';
import { isAnyUnit } from '../terms/units';
import { textCell, type Cell, type Grid, type Row } from './grid';
import { repackOds, type Hiding } from './ods';
import { repack } from './repack';
import { STRUCK_FORMAT } from './struck';
import { repackXls } from './xls';
import { unpackWorkbook } from './zip';

const { is_date: isDateFormat, parse_date_code: parseDate } = SSF as {
  is_date(format: string): boolean;
  parse_date_code(days: number, options: { date1904?: boolean }): { y: number; m: number; d: number } | null;
};
const QUOTED = /"[^"]*"|\\./g;

async function parse(bytes: Buffer, kind: 'zip' | 'xls'): Promise<{ workbook: WorkBook; hiding?: Hiding[] }> {
  // Without the styles, the parser does not tell what is hidden.
  const options = { cellStyles: true, cellText: false, cellHTML: false };
  try {
    if (kind === 'xls') return { workbook: read(repackXls(bytes), options) };
    const parts = await unpackWorkbook(bytes);
    if (!parts.has('content.xml')) return { workbook: read(repack(parts), options) };
    const { zip, hiding } = repackOds(parts);
    return { workbook: read(zip, options), hiding };
  } catch (error) {
    throw error instanceof UserError || error instanceof UnreadableFile
      ? error
      : new UnreadableFile(say('DAMAGED_WORKBOOK'));
  }
}

/** The number with the words that its format shows around it, if they are a unit or count strands: 0.118 in, 2×3.15. */
function withShownText(value: number, format: string): Cell {
  const [before, after] = format
    .split(';')[0]
    .replace(/_.|\[[^\]]*\]/g, '')
    .split(/(?:General|[#0?][#0?.,]*)(?=(?:[^"]*"[^"]*")*[^"]*$)/);
  const [prefix, suffix] = [before, after ?? ''].map((text) => text.replace(/\\(.)|"/g, '$1').trim());
  if (/^(\d+\s*[x×*-]\s*[øØφΦ]?|#|AWG)$/.test(prefix)) return `${prefix}${value}`;
  return suffix !== '' && /[\p{L}"″]/u.test(suffix) && isAnyUnit(suffix) ? `${value} ${suffix}` : value;
}

function dateCell(days: number, date1904: boolean): Cell {
  const { y = NaN, m = NaN, d = NaN } = parseDate(days, { date1904 }) ?? {};
  return { fault: 'DATE_CELL', date: new Date(Date.UTC(y, m - 1, d)).toJSON()?.slice(0, 10) };
}

function cellOf(
  { t: type, v: value, z: format, f: formula }: CellObject,
  isCalculated: boolean,
  date1904: boolean,
): Cell {
  // A template's unused rows are conditions that give 0, whoever saved it.
  const isStandIn = value === 0 && !isCalculated && !/^IF/i.test(formula ?? '');
  if (formula !== undefined && (value == null || isStandIn)) return { fault: 'UNSAVED_FORMULA' };
  if (type === 'e') return { fault: 'ERROR_CELL' };
  if (format === STRUCK_FORMAT && typeof value === 'number') return { fault: 'STRUCK_CELL' };
  if (typeof value !== 'number' || type === 'z') return textCell(type === 'z' ? '' : String(value ?? ''));
  const shownAs = String(format ?? '');
  // A spreadsheet program turns a typed 1/2 or 3-1 into a date, whose number has nothing to do with what was meant.
  if (isDateFormat(shownAs)) return dateCell(value, date1904);
  if (shownAs.replace(QUOTED, '').includes('%')) return `${Number((100 * value).toPrecision(15))}%`;
  return /["\\]/.test(shownAs) ? withShownText(value, shownAs) : value;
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

function hidingOf({ '!rows': rows = [], '!cols': columns = [] }: WorkSheet, isHidden: boolean): Hiding {
  const keys = <Item>(items: Item[], test: (item: Item) => unknown): number[] =>
    Object.entries(items).flatMap(([index, item]) => (item && test(item) ? [Number(index)] : []));
  return {
    isHidden,
    rows: keys(rows, ({ hidden, level }) => hidden && !level).map((from) => ({ from, count: 1 })),
    columns: keys(columns, ({ hidden }) => hidden),
  };
}

/** Both lists rise. */
function markHiddenRows(rows: Row[], spans: Hiding['rows']): void {
  let next = 0;
  for (const row of rows) {
    while (next < spans.length && spans[next].from + spans[next].count < row.number) next += 1;
    if (next < spans.length && spans[next].from < row.number) row.isHidden = true;
  }
}

/** Goes by the cells that exist, not by the worksheet's dimensions, which may span billions. */
function gridOf(worksheet: WorkSheet, hiding: Hiding, { Workbook: settings }: WorkBook): Grid {
  const cells = Object.entries(worksheet).filter(([key]) => !key.startsWith('!')) as [string, CellObject][];
  const { fullCalcOnLoad } = (settings as { CalcPr?: { fullCalcOnLoad?: unknown } })?.CalcPr ?? {};
  const asksToBeCalculated = /^(1|true)$/.test(String(fullCalcOnLoad));
  // A program that writes formulas without working them out saves 0 for each, and asks for them to be calculated.
  const isCalculated =
    !asksToBeCalculated || cells.some(([, { f: formula, v: value }]) => formula !== undefined && value);
  const byNumber = new Map<number, Row>();
  let isTooWide = false;
  for (const [address, object] of cells) {
    const cell = cellOf(object, isCalculated, Boolean(settings?.WBProps?.date1904));
    if (cell === undefined) continue;
    const { r: index, c: column } = utils.decode_cell(address);
    isTooWide ||= column >= MAX_COLUMNS;
    if (column >= MAX_COLUMNS) continue;
    const row = byNumber.get(index) ?? { number: index + 1, cells: [] };
    byNumber.set(index, row);
    row.cells[column] = cell;
  }
  const rows = [...byNumber.values()].sort((first, second) => first.number - second.number);
  fillMergedRows(rows, worksheet['!merges'] ?? []);
  markHiddenRows(rows, hiding.rows);
  return { rows, hiddenColumns: hiding.columns, isTooWide };
}

export async function readWorkbook(bytes: Buffer, kind: 'zip' | 'xls', findings: Findings): Promise<Grid[]> {
  const { workbook, hiding } = await parse(bytes, kind);
  let rowCount = 0;
  return workbook.SheetNames.flatMap((sheet, index) => {
    // The parser drops a worksheet that it cannot read without a word.
    const worksheet = workbook.Sheets[sheet] as WorkSheet | undefined;
    const hidden = hiding?.[index] ?? hidingOf(worksheet ?? {}, Boolean(workbook.Workbook?.Sheets?.[index]?.Hidden));
    if (hidden.isHidden) {
      findings.warnings.add({ sheet }, say('HIDDEN_WORKSHEET'));
      return [];
    }
    if (!worksheet) throw new UnreadableFile(say('DAMAGED_WORKBOOK'), { sheet });
    const grid = worksheet['!type'] === 'chart' ? { rows: [] } : gridOf(worksheet, hidden, workbook);
    if (grid.isTooWide)
      findings.warnings.add({ sheet }, say('WIDE_WORKSHEET', { last: columnLetter(MAX_COLUMNS - 1) }));
    checkRowCount((rowCount += grid.rows.length));
    return [{ sheet, ...grid }];
  });
}

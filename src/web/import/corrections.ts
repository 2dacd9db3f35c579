// The user's corrections to the reading, as the rules of a mapping.
import type { ColumnRuleInput, FileGridFragment, FileHeadingFragment, RowRuleInput } from '../generated/graphql';

export type FileRow = FileGridFragment['rows'][number];

export interface Corrections {
  columns: ColumnRuleInput[];
  /** Each has its number, and its text if that would find it in other files too. */
  leftOutRows: RowRuleInput[];
}

export const NO_CORRECTIONS: Corrections = { columns: [], leftOutRows: [] };
export const IGNORED = 'ignored';

/** By its header alone, a rule still fits when the next file has the column elsewhere. */
function targetOf(heading: FileHeadingFragment, { headings }: FileGridFragment): ColumnRuleInput {
  const { header, position } = heading;
  const hasTwin = headings.some((other) => other.header === header && other.position && other.position !== position);
  return { header, column: hasTwin || !/[\p{L}\d]/u.test(header) ? position : null };
}

export function withMeaning(
  now: Corrections,
  heading: FileHeadingFragment,
  grid: FileGridFragment,
  change: Pick<ColumnRuleInput, 'meaning' | 'unit'>,
): Corrections {
  const target = targetOf(heading, grid);
  const others = now.columns.filter(({ header, column }) => header !== target.header || column !== target.column);
  return { ...now, columns: change.meaning || change.unit ? [...others, { ...target, ...change }] : others };
}

export function ruleFor(
  { columns }: Corrections,
  heading: FileHeadingFragment,
  grid: FileGridFragment,
): ColumnRuleInput | undefined {
  const target = targetOf(heading, grid);
  return columns.find(({ header, column }) => header === target.header && column === target.column);
}

function isRuleOf(fileName: string, { sheet }: FileGridFragment, { number }: FileRow): (rule: RowRuleInput) => boolean {
  return (rule) => rule.fileName === fileName && rule.sheet === sheet && rule.row === number;
}

export function leavesOut(
  { leftOutRows }: Corrections,
  fileName: string,
  grid: FileGridFragment,
  row: FileRow,
): boolean {
  return leftOutRows.some(isRuleOf(fileName, grid, row));
}

export function withRow(
  now: Corrections,
  fileName: string,
  grid: FileGridFragment,
  row: FileRow,
  isRead: boolean,
): Corrections {
  const others = now.leftOutRows.filter((rule) => !isRuleOf(fileName, grid, row)(rule));
  const { text } = row.cells[0];
  // An encapsulation's or a design's name also begins rows that must stay.
  const isOwnText =
    /\p{L}{2}/u.test(text) &&
    text.length < 100 &&
    grid.rows.every((other) => other === row || other.cells[0].text !== text);
  const rule = {
    fileName,
    sheet: grid.sheet,
    row: row.number,
    text: isOwnText && (row.role !== 'LAYER' || !/\d/.test(text)) ? text : null,
  };
  return { ...now, leftOutRows: isRead ? others : [...others, rule] };
}

/** What of them holds for other files too. */
export function lasting({ columns, leftOutRows }: Corrections): Corrections {
  return { columns, leftOutRows: leftOutRows.flatMap(({ text }) => (text ? [{ text }] : [])) };
}

// Sets a document's part into rows and columns.
import { NOT_READ } from '../tables/scan';
import { numberIn, shown, type Block, type Line, type Part, type Value } from './document';

export type Role =
  'mark' | 'title' | 'heading' | 'header' | 'row' | 'total' | 'fact' | 'text' | 'caution' | 'note' | 'gap';

export interface Cell {
  value: Value;
  /** How many columns it covers. */
  span: number;
}

export interface Row {
  role: Role;
  cells: Cell[];
}

export interface Worksheet {
  name: string;
  rows: Row[];
  /** In characters. */
  widths: number[];
  /** The indexes of the first and the last of the rows that head every printed page. */
  repeated: [number, number];
}

/** In characters. Longer text wraps. */
const WIDTH = { min: 5, number: 8, label: 33, text: 60, paragraph: 96 };
/** The width of the letters of a header or a note, against that of a digit. */
export const SMALL_TYPE = 0.9;
/** A table of fewer rows ends on the page on which it begins. */
const LONG_TABLE = 46;

/** A Chinese character is as wide as two others. */
export function textWidth(text: string): number {
  return text.length + (text.match(/[\u2e80-\ud7ff\uff00-\uff60]/g)?.length ?? 0);
}

function singles(cells: Value[]): Cell[] {
  return cells.map((value) => ({ value, span: 1 }));
}

/** Two facts to a row, each label and value over a quarter of the columns. */
function pairedFacts(lines: Line[], columns: number): Row[] {
  const half = Math.ceil(lines.length / 2);
  const edge = (quarter: number): number => Math.round((quarter * columns) / 4);
  return lines.slice(0, half).map(({ cells }, index) => ({
    role: 'fact',
    cells: [...cells, ...(lines.at(half + index)?.cells ?? [])].map((value, quarter) => ({
      value,
      span: edge(quarter + 1) - edge(quarter),
    })),
  }));
}

function rowsOf({ kind, title, lines, note }: Block, { isForm }: Part, columns: number): Row[] {
  const across = (role: Role, value: Value): Row => ({ role, cells: [{ value, span: columns }] });
  const row = ({ cells, style }: Line): Row => {
    if (kind === 'TEXT') return across(style === 'bold' ? 'caution' : 'text', cells[0]);
    return { role: kind === 'FACTS' ? 'fact' : style === 'bold' ? 'total' : (style ?? 'row'), cells: singles(cells) };
  };
  return [
    ...(title === null ? [] : [{ role: 'heading' as const, cells: singles([title]) }]),
    ...(kind === 'FACTS' && isForm ? pairedFacts(lines, columns) : lines.map(row)),
    ...(note === undefined ? [] : [across('note', note)]),
  ];
}

function widthOf({ value, span }: Cell, role: Role, column: number): number {
  if (span > 1) return 0;
  const text = shown(value);
  // A header wraps between its words, and Chinese anywhere.
  if (role === 'header') return SMALL_TYPE * Math.max(...text.split(/[ -]|(?<=\p{Script=Han}{3})/u).map(textWidth));
  if (numberIn(value)) return text.length;
  if (role === 'fact') return column === 0 ? Math.min(WIDTH.label, textWidth(text)) : 0;
  return role === 'row' || role === 'total' ? Math.min(WIDTH.text, textWidth(text)) : 0;
}

function widthsOf(rows: Row[], columns: number, isForm = false): number[] {
  const widths = Array<number>(columns).fill(isForm ? WIDTH.number : WIDTH.min);
  for (const { role, cells } of rows) {
    cells.forEach((cell, column) => (widths[column] = Math.max(widths[column], widthOf(cell, role, column) + 0.5)));
  }
  // Narrow tables are widened to give the paragraphs between them a line of ordinary length.
  const spare = Math.max(0, WIDTH.paragraph - widths.reduce((sum, width) => sum + width));
  return widths.map((width) => width + spare / columns);
}

/** A fact's text that its column cannot hold runs on to the last one. */
function spread(row: Row, widths: number[]): Row {
  const [label, fact, ...more] = row.cells;
  if (row.role !== 'fact' || more.length > 0 || fact.span > 1 || typeof fact.value !== 'string') return row;
  const fits = textWidth(fact.value) <= widths[1] && !fact.value.includes('\n');
  return fits ? row : { ...row, cells: [label, { ...fact, span: widths.length - 1 }] };
}

export function worksheetOf(part: Part): Worksheet {
  const { name, title, blocks, notRead } = part;
  const columns = blocks.flatMap(({ lines }) => lines).reduce((most, { cells }) => Math.max(most, cells.length), 2);
  const head: Row[] = [
    ...(notRead ? [{ role: 'mark' as const, cells: singles([`${name} ${NOT_READ}`]) }] : []),
    ...(title === null ? [] : [{ role: 'title' as const, cells: singles([title]) }]),
  ];
  const sections = blocks.map((block) => rowsOf(block, part, columns));
  const rows = [
    ...head,
    ...sections.flatMap((own, index) => (index > 0 ? [{ role: 'gap' as const, cells: [] }, ...own] : own)),
  ];
  const widths = widthsOf(rows, columns, part.isForm);

  const header = sections
    .filter((own, index) => own.length > LONG_TABLE || index === sections.length - 1)
    .flat()
    .find(({ role }) => role === 'header');
  const last = header ? rows.indexOf(header) : Math.max(0, head.length - 1);
  const first = rows[last - 1]?.role === 'heading' ? last - 1 : last;
  return { name, rows: rows.map((row) => spread(row, widths)), widths, repeated: [first, last] };
}

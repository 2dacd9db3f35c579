// A document as data. The workbench's page, the workbook, the CSV file and the terminal all show this one form.
import { heading } from '../terms/vocabulary';

/** A box that is filled in by hand. */
export const BLANK = { blank: true } as const;

/** A number is always written whole. `decimals` sets how many show; without it, as many as it needs, up to five digits in all or three decimals. */
export type Value = string | Date | null | number | { value: number | null; decimals?: number } | typeof BLANK;

export interface Line {
  cells: Value[];
  style?: 'header' | 'bold';
}

export type BlockKind = 'FACTS' | 'TABLE' | 'TEXT';
export type Drawing = 'OUTLINE' | 'SPIDER' | 'SPIDER_REVERSED';

/** A line of FACTS is a label and its values, a TABLE begins with its header, and a line of TEXT is a paragraph. */
export interface Block {
  kind: BlockKind;
  title: string | null;
  lines: Line[];
  /** Stands below the lines. */
  note?: string;
  /** The page draws it beside the block. It shows nothing that the figures do not say. */
  drawing?: Drawing;
}

/** A worksheet. */
export interface Part {
  /** Always our own words, so it needs no cleaning. */
  name: string;
  title: string | null;
  blocks: Block[];
  /** An import must pass over it. */
  notRead?: boolean;
  /** It is handed out by itself: it begins a page, and sets its facts in two columns. */
  isForm?: boolean;
}

export interface ExportDocument {
  /** Any text; the file's name is made from it. */
  title: string;
  /** Stands at the foot of every page. */
  footer: string;
  landscape: boolean;
  parts: Part[];
}

export interface TableColumn<Row> {
  label: string;
  unit?: string;
  decimals?: number;
  of(row: Row, index: number): Value | undefined;
}

const PLAIN_DIGITS = 5;
const MAX_DECIMALS = 6;

/** The number in a cell, with the decimals that it shows. */
export function numberIn(cell: Value): { value: number; decimals: number } | undefined {
  const given = typeof cell === 'number' ? { value: cell } : cell;
  if (given === null || typeof given !== 'object' || !('value' in given) || given.value === null) return undefined;
  const { value } = given;
  if ('decimals' in given && given.decimals !== undefined) return { value, decimals: given.decimals };
  // An eighth of a turn takes three decimals, however many turns there are.
  const rounded = Number(value.toFixed(3)) === value ? value : Number(value.toPrecision(PLAIN_DIGITS));
  return { value, decimals: String(Number(rounded.toFixed(MAX_DECIMALS))).split('.')[1]?.length ?? 0 };
}

export function isBlank(cell: Value): boolean {
  return typeof cell === 'object' && cell !== null && 'blank' in cell;
}

/** A cell as it reads. Excel takes this form for a date, but not ISO 8601's with its T and Z. */
export function shown(cell: Value): string {
  if (cell instanceof Date) return cell.toISOString().slice(0, 19).replace('T', ' ');
  const number = numberIn(cell);
  return number ? number.value.toFixed(number.decimals) : typeof cell === 'string' ? cell : '';
}

function withDecimals(value: Value | undefined, decimals: number | undefined): Value {
  return typeof value === 'number' ? { value, decimals } : (value ?? null);
}

/** The numbers of a column all show the same decimals. */
export function tableLines<Row>(columns: TableColumn<Row>[], rows: Row[]): Line[] {
  const cells = columns.map(({ of, decimals }) => {
    const values = rows.map((row, index) => of(row, index) ?? null);
    const shared =
      decimals ?? values.reduce<number>((most, value) => Math.max(most, numberIn(value)?.decimals ?? 0), 0);
    return values.map((value) => withDecimals(value, shared));
  });
  return [
    { style: 'header', cells: columns.map(heading) },
    ...rows.map((_, index) => ({ cells: cells.map((column) => column[index]) })),
  ];
}

export function filled<Row>(columns: TableColumn<Row>[], rows: Row[]): TableColumn<Row>[] {
  return columns.filter(({ of }) => rows.some((row, index) => of(row, index) != null));
}

type Extras = Pick<Block, 'note' | 'drawing'>;

// Each of these gives no block where there is nothing to show, so that a document is a list of spreads.

/** A column that is empty in every row is left out. */
export function table<Row>(
  title: string | null,
  rows: Row[],
  columns: TableColumn<NoInfer<Row>>[],
  extras?: Extras,
): Block[] {
  return rows.length > 0 ? [{ kind: 'TABLE', title, lines: tableLines(filled(columns, rows), rows), ...extras }] : [];
}

export type Fact = [label: string, value: Value | undefined, unit?: string, decimals?: number];

/** A fact without a value is left out. */
export function facts(title: string | null, given: Fact[], extras?: Extras): Block[] {
  const lines = given.flatMap(([label, value, unit, decimals]) =>
    value == null ? [] : [{ cells: [heading({ label, unit }), withDecimals(value, decimals)] }],
  );
  return lines.length > 0 ? [{ kind: 'FACTS', title, lines, ...extras }] : [];
}

export function text(title: string | null, paragraphs: (string | false | null | undefined)[], style?: 'bold'): Block[] {
  const lines = paragraphs.flatMap((paragraph) => (paragraph ? [{ cells: [paragraph], style }] : []));
  return lines.length > 0 ? [{ kind: 'TEXT', title, lines }] : [];
}

/** One header and its rows, which other programs can read as they are. */
export function listDocument(title: string, name: string, lines: Line[]): ExportDocument {
  const blocks: Block[] = [{ kind: 'TABLE', title: null, lines }];
  return { title, footer: name, landscape: true, parts: [{ name, title: null, blocks }] };
}

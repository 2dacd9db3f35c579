// What an export holds, before it is written as XLSX or CSV.
import { heading } from '../terms/vocabulary';

/** A number is always written whole; `decimals` only sets how many of them a workbook shows. */
export type Value = string | Date | null | number | { value: number | null; decimals?: number };

export interface Line {
  cells: Value[];
  style?: 'title' | 'header' | 'bold' | 'prose';
}

export interface Worksheet {
  /** Always our own words, so it needs no cleaning. */
  name: string;
  lines: Line[];
  /** How many lines stay in view. */
  frozenLines: number;
  /** In characters. */
  widths: number[];
}

export interface ExportDocument {
  /** Any text; the file's name is made from it. */
  title: string;
  worksheets: Worksheet[];
}

export interface TableColumn<Row> {
  label: string;
  unit?: string;
  decimals?: number;
  width?: number;
  of(row: Row): string | number | Date | null;
}

export const NUMBER_WIDTH = 14;

export function tableLines<Row>(columns: TableColumn<Row>[], rows: Row[]): Line[] {
  const cellOf = ({ of, decimals }: TableColumn<Row>, row: Row): Value => {
    const value = of(row);
    return typeof value === 'number' ? { value, decimals } : value;
  };
  return [
    { style: 'header', cells: columns.map(heading) },
    ...rows.map((row) => ({ cells: columns.map((column) => cellOf(column, row)) })),
  ];
}

/** A worksheet of one header and its rows, which other programs can read as it is. */
export function tableWorksheet<Row>(name: string, columns: TableColumn<Row>[], rows: Row[]): Worksheet {
  const widths = columns.map(({ width }) => width ?? NUMBER_WIDTH);
  return { name, lines: tableLines(columns, rows), frozenLines: 1, widths };
}

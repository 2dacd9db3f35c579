import { isValidElement, type ReactNode } from 'react';
import { NO_VALUE } from './format';

export type SortValue = string | number | null | undefined;

/** `by` names a column: by its `order` where the server sorts, and else by its place. */
export interface Sort {
  by: string;
  reverse: boolean;
}

function textOf(node: ReactNode): string {
  if (Array.isArray(node)) return node.map(textOf).join('');
  if (isValidElement<{ children?: ReactNode }>(node)) return textOf(node.props.children);
  return typeof node === 'string' || typeof node === 'number' ? String(node) : '';
}

/** What a cell shows, as a value to sort by. It reads numbers as `fixed` writes them. */
export function shownValue(cell: ReactNode, numeric = false): SortValue {
  const text = textOf(cell).trim();
  if (text === '' || text === NO_VALUE) return null;
  if (!numeric) return text;
  const value = parseFloat(text.replace('−', '-').replaceAll('\u202f', ''));
  return Number.isNaN(value) ? null : value;
}

const { compare } = new Intl.Collator(undefined, { numeric: true });

/** Rows without a value come last either way, and equal ones keep their order. */
export function sorted<Row>(rows: Row[], values: SortValue[], reverse: boolean): Row[] {
  const order = (a: SortValue, b: SortValue): number => {
    if (a == null || b == null) return Number(a == null) - Number(b == null);
    const rising = typeof a === 'number' && typeof b === 'number' ? a - b : compare(String(a), String(b));
    return reverse ? -rising : rising;
  };
  return [...rows.keys()].sort((a, b) => order(values[a], values[b])).map((index) => rows[index]);
}

/** A click on a header sorts by it, a second click reverses, and a third brings back the first order. */
export function nextSort(sort: Sort | undefined, by: string): Sort | undefined {
  if (sort?.by !== by) return { by, reverse: false };
  return sort.reverse ? undefined : { by, reverse: true };
}

import type { Cell } from '../grids/grid';
import { plainText } from '../plain-text';

export type DecimalMark = '.' | ',';

export interface WrittenNumber {
  value: number;
  /** The worth of its last digit. */
  resolution: number;
  /** What follows the digits. Empty if nothing does. */
  unit: string;
}

const MAX_LENGTH = 60;
const PARTS = /^([+-]?)\s*((?:\d|[.,]\d)(?:[\d.,']|\s(?=\d))*)(?:e([+-]?\d{1,3}))?\s*([\p{L}%°"′].*)?$/iu;
const MIXED_FRACTION = /^(\d+)\s*[\s+又(-]\s*(\d+)\s*[/⁄]\s*(\d+)\s*\)?\s*([\p{L}"]*)$/u;
/** Whole digits, in groups of three or in one run, then perhaps decimals. */
const DIGITS: Record<DecimalMark, RegExp> = {
  '.': /^([1-9]\d{0,2}(?:[,\s']\d{3})+|\d*)(?:\.(\d*))?$/,
  ',': /^([1-9]\d{0,2}(?:[.\s']\d{3})+|\d*)(?:,(\d*))?$/,
};

/** Drawings put a sign before a diameter. */
function numberText(text: string): string {
  return text.length > MAX_LENGTH ? '' : plainText(text).replace(/^[øØφΦϕ⌀∅Фф]\s*/, '');
}

function readFraction(text: string): WrittenNumber | undefined {
  const match = MIXED_FRACTION.exec(text);
  if (!match) return undefined;
  const [whole, numerator, denominator] = match.slice(1, 4).map(Number);
  if (numerator >= denominator) return undefined;
  return { value: whole + numerator / denominator, resolution: 0, unit: match[4] };
}

/** The number that the text spells under this decimal mark, if it spells one. */
export function parseNumber(written: string, mark: DecimalMark): WrittenNumber | undefined {
  const text = numberText(written);
  const parts = PARTS.exec(text);
  const fraction = readFraction(text);
  if (fraction || !parts) return fraction;
  const [, sign, digits, exponent = '0', unit = ''] = parts;
  const match = DIGITS[mark].exec(digits);
  if (!match) return undefined;
  const [, whole, decimals = ''] = match;
  const value = Number(`${sign}${whole.replace(/\D/g, '')}.${decimals}0e${exponent}`);
  return Number.isFinite(value) ? { value, resolution: 10 ** (Number(exponent) - decimals.length), unit } : undefined;
}

/** The number in a cell under either decimal mark, for telling what a cell is. Values are read by `NumberReader`. */
export function roughNumber(cell: Cell): WrittenNumber | undefined {
  if (cell === undefined || typeof cell === 'object') return undefined;
  const text = String(cell);
  const [point, comma] = [parseNumber(text, '.'), parseNumber(text, ',')];
  return point ?? comma;
}

/** Whether a cell is meant as a number, though perhaps not a readable one. */
export function looksNumeric(cell: Cell): boolean {
  if (typeof cell !== 'string') return cell !== undefined;
  return /^[+-]?\s*[.,]?\d/.test(/^\d/.test(cell) && cell.length <= MAX_LENGTH ? cell : numberText(cell));
}

/**
 * 1.234 and 1,234 can be read two ways, but 3.15 and 1.234,5 only one. This is the mark that such plain cases agree
 * on: 'both' if they disagree, undefined if there are none.
 */
export function evidentDecimalMark(cells: Iterable<Cell>): DecimalMark | 'both' | undefined {
  let found: DecimalMark | undefined;
  for (const cell of cells) {
    if (typeof cell !== 'string' || !/[.,．，]/.test(cell)) continue;
    const [point, comma] = [parseNumber(cell, '.'), parseNumber(cell, ',')];
    if (!point === !comma) continue;
    const mark = point ? '.' : ',';
    if (found !== undefined && found !== mark) return 'both';
    found = mark;
  }
  return found;
}

/** The value of a bare fraction below 1, such as 3/8 or +⅜. */
export function fractionIn(cell: Cell): number | undefined {
  const [, numerator, denominator] =
    (typeof cell === 'string' && /^\+?\s*(\d+)\s*[/⁄]\s*(\d+)$/.exec(numberText(cell))) || [];
  return Number(numerator) < Number(denominator) ? Number(numerator) / Number(denominator) : undefined;
}

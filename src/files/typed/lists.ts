// Several numbers in one field: a list, a range, a tolerance or a spectrum.
import { phrase } from '../../i18n/phrase';
import { plainText } from '../plain-text';
import { typedNumber, type NumberKind } from './number';
import { Unreadable } from './unreadable';

const UNIT_AT_END = /(?<=\d)\s*([\p{L}%"″]+)$/u;

/** A unit after the last number holds for those that have none, as in "28 32 in". */
function withSharedUnit(parts: string[], kind: NumberKind): number[] {
  const unit = UNIT_AT_END.exec(parts.at(-1) ?? '')?.[1] ?? '';
  return parts.map((part) => {
    const value = typedNumber(UNIT_AT_END.test(part) ? part : `${part} ${unit}`, kind);
    if (value === undefined) throw new Unreadable(phrase('must be a number.'));
    return value;
  });
}

/** Inside an item of a list, a comma groups thousands, marks decimals, or parts two numbers. */
function splitAtCommas(item: string, alone: boolean): string[] {
  if (/^([1-9]\d?,\d{3}(\.\d+)?|0,\d+)\D*$/.test(item)) return [item];
  if (!/^\d+,\d{1,2}[^\d.,]*$/.test(item)) return item.split(',').filter(Boolean);
  if (alone)
    throw new Unreadable(
      phrase('has “{{found}}”, which may be one number or two. Use a point for decimals, and spaces between numbers.', {
        found: item,
      }),
    );
  return [item];
}

/** Numbers that stand apart by spaces, commas, semicolons or slashes. */
export function typedList(typed: string | undefined, kind: NumberKind = {}): number[] {
  const items = plainText(typed ?? '')
    .replace(/(?<=\d)\s+(?=[\p{L}%"″])/gu, '')
    .split(/,?\s+|[;、/]|,$/)
    .filter(Boolean);
  return withSharedUnit(
    items.flatMap((item) => splitAtCommas(item, items.length === 1)),
    kind,
  );
}

/** "2-4", "700 to 900 mm", or one number for both ends. */
export function typedRange(typed: string | undefined, kind: NumberKind = {}): { min: number; max: number } | undefined {
  const ends = plainText(typed ?? '').split(/\s*(?:[-~:至]|\.{2,}|\bto\b)\s*/);
  if (ends.length === 1 && ends[0] === '') return undefined;
  if (ends.length > 2 || ends.includes('')) throw new Unreadable(phrase('must be one number, or a range such as 2-4.'));
  const [min, max = min] = withSharedUnit(ends, kind);
  return { min, max };
}

/** "±3" or "3" either way; "0/+10", "+5/-2" or "0 to 10" for a band. */
export function typedTolerance(typed: string | undefined): { minPercent: number; maxPercent: number } | undefined {
  const text = plainText(typed ?? '').replace(/[\s%]/g, '');
  if (text === '') return undefined;
  const number = (digits: string): number => typedNumber(digits) || 0;
  const [, either] = /^(?:±|\+\/?-)?([\d.,]+)$/.exec(text) ?? [];
  if (either) return { minPercent: 0 - number(either), maxPercent: number(either) };
  const [, ...ends] = /^([+-]?\d+(?:[.,]\d+)?)(?:[/~:至]|\.{2,}|to|(?=\+))([+-]?\d+(?:[.,]\d+)?)$/.exec(text) ?? [];
  if (ends.length === 0) throw new Unreadable(phrase('must be written as ±3, or as 0/+10.'));
  return { minPercent: Math.min(...ends.map(number)), maxPercent: Math.max(...ends.map(number)) };
}

export interface TypedHarmonic {
  order?: number;
  frequencyHz?: number;
  currentA?: number;
  /** Of the rated current. */
  currentPercent?: number;
}

/** "5: 30; 7: 12 A; 550 Hz: 4 %". */
export function typedHarmonics(typed: string | undefined): TypedHarmonic[] {
  const entries = plainText(typed ?? '').split(/[;\n]|,\s|,(?=[^,;]*:)(?<=:[^;]*)/);
  return entries
    .map((entry) => entry.trim())
    .filter(Boolean)
    .map((entry) => {
      const [, place, current] = /^([\d.,]+(?:\s*k?hz)?)(?:st|nd|rd|th|次)?\s*[:=\s]\s*(\d.*)$/i.exec(entry) ?? [];
      if (!place)
        throw new Unreadable(
          phrase('cannot take “{{found}}”. Write an order or a frequency and its current, as 5: 30 or 250 Hz: 30.', {
            found: entry,
          }),
        );
      return {
        ...(/hz$/i.test(place) ? { frequencyHz: typedNumber(place, { unit: 'Hz' }) } : { order: typedNumber(place) }),
        ...(current.endsWith('%')
          ? { currentPercent: typedNumber(current, { unit: '%' }) }
          : { currentA: typedNumber(current, { unit: 'A' }) }),
      };
    });
}

/** One of `choices`, in any letter case, with spaces or hyphens for its underscores. */
export function typedChoice(typed: string | undefined, choices: readonly string[]): string | undefined {
  const text = (typed ?? '').trim();
  if (text === '') return undefined;
  const choice = text.toUpperCase().replace(/[\s-]+/g, '_');
  if (choices.includes(choice)) return choice;
  throw new Unreadable(phrase('cannot be “{{found}}”. Give one of {{choices}}.', { found: text, choices }));
}

import { InputError } from '../api/problems';

/** Reads a typed number; blank gives undefined. A decimal comma is taken unless it might group thousands. */
export function readNumber(field: string, typed: string | undefined, { whole = false } = {}): number | undefined {
  const text = (typed ?? '')
    .trim()
    .replace('−', '-')
    .replace(/(?<=\d)\s(?=\d{3}(\D|$))/g, '');
  if (text === '') return undefined;
  if (/^[+-]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/.test(text)) {
    throw new InputError(field, 'has a comma that can be read two ways. Use a point for decimals, and no other mark.');
  }
  const value = /^[+-]?(\d+[.,]?\d*|[.,]\d+)(e[+-]?\d+)?$/i.test(text) ? Number(text.replace(',', '.')) : NaN;
  if (!Number.isFinite(value)) throw new InputError(field, 'must be a number.');
  if (whole && !Number.isInteger(value)) throw new InputError(field, 'must be a whole number.');
  if (whole && Math.abs(value) >= 2 ** 31) throw new InputError(field, 'is too large.');
  return value;
}

/** Reads numbers that stand apart by spaces, semicolons, or commas with a space. */
export function readNumbers(field: string, typed: string | undefined): number[] {
  return (typed ?? '')
    .split(/,?\s+|;|,$/)
    .map((part) => readNumber(field, part))
    .filter((value) => value !== undefined);
}

/** What `read` gives, or the fault in what was typed. */
export function attempt<Value>(read: () => Value): { value?: Value; fault?: InputError } {
  try {
    return { value: read() };
  } catch (error) {
    if (error instanceof InputError) return { fault: error };
    throw error;
  }
}

import { badInput, limitExceeded } from '../errors';

/** The values that a number may take, both ends included. */
export interface Span {
  min: number;
  max: number;
  unit?: string;
  whole?: boolean;
  /** `max` is one of the stated input limits, so a value above it is refused with `LIMIT_EXCEEDED`. */
  limit?: boolean;
}

/** For messages: five significant digits, without trailing zeros. */
export function figure(value: number): string {
  return String(Number(value.toPrecision(5)));
}

export function isWithin(value: number, { min, max }: Span): boolean {
  return value >= min && value <= max;
}

export function describeSpan({ min, max, unit }: Span): string {
  return `from ${min} to ${max}${unit ? ` ${unit}` : ''}`;
}

export function checkNumber(field: string, value: unknown, span: Span): number {
  if (typeof value === 'number' && isWithin(value, span) && (!span.whole || Number.isInteger(value))) return value;
  const found = value == null ? 'is missing' : `is ${String(value)}`;
  const refusal = span.limit && typeof value === 'number' && value > span.max ? limitExceeded : badInput;
  throw refusal(field, `${found}. Give a ${span.whole ? 'whole ' : ''}number ${describeSpan(span)}.`);
}

export function checkLength(field: string, length: number, max: number, things: string): void {
  if (length > max) throw limitExceeded(field, `has ${length} ${things}. Give at most ${max}.`);
}

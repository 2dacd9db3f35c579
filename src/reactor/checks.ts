import { badInput, limitExceeded } from '../errors';
import { msg, phrase, type Phrase } from '../i18n';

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

export function describeSpan({ min, max, unit }: Span): Phrase {
  return phrase('from {{min}} to {{max}}', { min, max: unit ? `${max} ${unit}` : max });
}

export function checkNumber(field: string, value: unknown, span: Span): number {
  if (typeof value === 'number' && isWithin(value, span) && (!span.whole || Number.isInteger(value))) return value;
  const refusal = span.limit && typeof value === 'number' && value > span.max ? limitExceeded : badInput;
  throw refusal(
    field,
    span.whole ? msg('{{found}}. Give a whole number {{span}}.') : msg('{{found}}. Give a number {{span}}.'),
    {
      found: value == null ? phrase('is missing') : phrase('is {{value}}', { value: String(value) }),
      span: describeSpan(span),
    },
  );
}

const TOO_MANY = {
  sizes: msg('has {{length}} sizes. Give at most {{max}}.'),
  harmonics: msg('has {{length}} harmonics. Give at most {{max}}.'),
  layers: msg('has {{length}} layers. Give at most {{max}}.'),
  points: msg('has {{length}} points. Give at most {{max}}.'),
  values: msg('has {{length}} values. Give at most {{max}}.'),
};

export function checkLength(field: string, length: number, max: number, things: keyof typeof TOO_MANY): void {
  if (length > max) throw limitExceeded(field, TOO_MANY[things], { length, max });
}

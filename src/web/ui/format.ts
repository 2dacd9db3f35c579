import type { RatingFragment } from '../generated/graphql';

export const NO_VALUE = '–';
const NARROW_SPACE = '\u202f';

/** As SI writes numbers: a true minus, and digits in groups of three from 10 000 on. */
export function fixed(value: number | null | undefined, decimals: number): string {
  if (value == null) return NO_VALUE;
  const [whole, fraction] = Math.abs(value).toFixed(decimals).split('.');
  const grouped = whole.length > 4 ? whole.replace(/\B(?=(\d{3})+$)/g, NARROW_SPACE) : whole;
  const sign = value < 0 && /[1-9]/.test(whole + (fraction ?? '')) ? '−' : '';
  return sign + grouped + (fraction ? `.${fraction}` : '');
}

/** The decimals that give `value` so many significant digits. Whole digits are never dropped. */
export function decimalsFor(value: number, digits = 4): number {
  if (value === 0) return 0;
  const magnitude = Math.floor(Math.log10(Math.abs(Number(value.toPrecision(digits)))));
  return Math.min(12, Math.max(0, digits - 1 - magnitude));
}

/** A computed figure. Its trailing zeros stay. */
export function figure(value: number | null | undefined, digits = 4): string {
  return fixed(value, decimalsFor(value ?? 0, digits));
}

/** A value that someone chose, such as a rating or a limit. It has no trailing zeros. */
export function plain(value: number | null | undefined, digits = 5): string {
  return figure(value, digits).replace(/\.0+$|(\.\d*[1-9])0+$/, '$1');
}

export function signed(text: string): string {
  return /^[\d.\s]*[1-9]/.test(text) ? `+${text}` : text;
}

/** The unit stays on its number's line. */
export function withUnit(text: string, unit?: string): string {
  return unit && text !== NO_VALUE ? `${text}\u00a0${unit}` : text;
}

export const kilograms = (massKg: number): string => withUnit(figure(massKg), 'kg');
export const watts = (lossW: number): string => withUnit(figure(lossW), 'W');
export const massAndLoss = (design: { massKg: number; lossW: number }): string =>
  `${kilograms(design.massKg)}, ${watts(design.lossW)}`;

export function ratingText({ powerKvar, voltageV, currentA, inductanceMh, frequencyHz }: RatingFragment): string {
  const parts = { kvar: powerKvar, V: voltageV, A: currentA, mH: inductanceMh, Hz: frequencyHz };
  return Object.entries(parts)
    .map(([unit, value]) => withUnit(plain(value, 4), unit))
    .join(' · ');
}

/** In the browser's time zone, as 2025-03-14 09:26. */
export function dateTime(instant: string | null | undefined): string {
  if (!instant) return NO_VALUE;
  const date = new Date(instant);
  return new Date(date.getTime() - date.getTimezoneOffset() * 60_000).toISOString().slice(0, 16).replace('T', '\u00a0');
}

export function day(instant: string): string {
  return dateTime(instant).slice(0, 10);
}

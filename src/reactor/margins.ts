// How a sheet stands to each limit that is set.
import { FIGURES, type Figures } from './limited-figures';
import { LIMITS, limitsInForce } from './requirements';
import type { Margin, Violation } from './types';

export type { Figures };

/** Two ways to the same figure may differ in the last digits. That must not turn a limit that is just met. */
const ROUNDING = 1e-9;
/** Turns and wire sizes come in steps, so a design that a limit holds still stays this share short of it. */
const BINDING_SHARE = 0.02;

export function marginsOf(sheet: Figures): Margin[] {
  return limitsInForce(sheet.requirements).flatMap(({ name, figure, direction, allowed }) => {
    const { label, read } = FIGURES[figure];
    const actual = read(sheet)?.value;
    if (actual === undefined) return [];
    const margin = direction === 'min' ? actual - allowed : allowed - actual;
    const met = margin >= -ROUNDING * Math.max(1, Math.abs(allowed));
    const binding = margin <= BINDING_SHARE * Math.abs(allowed);
    return [{ limit: name, label, unit: LIMITS[name].unit ?? '', allowed, actual, margin, met, binding }];
  });
}

/** Four digits, or as many more as tell the figure from its limit. */
function distinctFrom(actual: number, allowed: number): number {
  let digits = 4;
  while (digits < 12 && Number(actual.toPrecision(digits)) === Number(allowed.toPrecision(digits))) digits++;
  return Number(actual.toPrecision(digits));
}

export function violationsOf(sheet: Figures): Violation[] {
  return marginsOf(sheet)
    .filter(({ met }) => !met)
    .map(({ limit, label, unit, allowed, actual }) => {
      const { layer, encapsulation } = FIGURES[LIMITS[limit].figure].read(sheet) ?? {};
      const place = layer ? `layer ${layer}` : encapsulation && `encapsulation ${encapsulation}`;
      const found = `${label} is ${distinctFrom(actual, allowed)} ${unit}${place ? ` in ${place}` : ''}`;
      const message = `${found}, ${actual > allowed ? 'above' : 'below'} the limit of ${allowed} ${unit}.`;
      return { limit, allowed, actual, message };
    });
}

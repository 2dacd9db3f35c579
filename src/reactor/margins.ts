// How a sheet stands to each limit that is set.
import { FIGURES, type Figures, type Reading } from './limited-figures';
import { LIMITS, limitsInForce } from './requirements';
import type { Margin, Violation } from './types';

/** Two ways to the same figure may differ in the last digits. That must not turn a limit that is just met. */
const ROUNDING = 1e-9;
/** Turns and wire sizes come in steps, so a design that a limit holds still stays this share short of it. */
const BINDING_SHARE = 0.02;

function judge(sheet: Figures): [Margin, Omit<Reading, 'value'>][] {
  return limitsInForce(sheet.requirements).flatMap(({ name, figure, direction, allowed }) => {
    const { label, read } = FIGURES[figure];
    const reading = read(sheet);
    if (!reading) return [];
    const { value: actual, ...place } = reading;
    const margin = direction === 'min' ? actual - allowed : allowed - actual;
    const met = margin >= -ROUNDING * Math.max(1, Math.abs(allowed));
    const binding = margin <= BINDING_SHARE * Math.abs(allowed);
    return [[{ limit: name, label, unit: LIMITS[name].unit ?? '', allowed, actual, margin, met, binding }, place]];
  });
}

export function marginsOf(sheet: Figures): Margin[] {
  return judge(sheet).map(([margin]) => margin);
}

export function violationsOf(sheet: Figures): Violation[] {
  return judge(sheet)
    .filter(([{ met }]) => !met)
    .map(([{ limit, allowed, actual }, values]) => {
      return {
        limit,
        allowed,
        actual,
        code: LIMITS[limit].direction === 'max' ? 'ABOVE_LIMIT' : 'BELOW_LIMIT',
        values,
      };
    });
}

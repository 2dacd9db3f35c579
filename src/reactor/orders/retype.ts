// What must be typed to get stored requirements again.
import { isDeepStrictEqual } from 'node:util';
import { REQUIREMENT_FIELDS } from '../requirements';
import type { Rating, Requirements } from '../types';
import { workOut, type Basis, type Draft } from '.';
import { Problems } from './problems';
import { statedOf, type Stated } from './stated';

/** The defaults of other requirements follow from these. */
const LEADING = [
  'construction.conductor',
  'construction.thermalModel',
  'duty.ambientTemperatureC',
  'arrangement.layout',
  'prices.conductorPerKg',
];
const PATHS = [...REQUIREMENT_FIELDS.map(({ path }) => path), 'duty.harmonics'].filter(
  (path) => !path.startsWith('rating.'),
);

export function basisOf({ construction }: Requirements): Basis {
  return construction.thermalModel === 'PHYSICAL' ? 'FACTORY' : 'PAPER';
}

/** The two roundest quantities are the likeliest to have been given. */
function typedRating({ frequencyHz, powerKvar, voltageV, currentA, inductanceMh }: Rating): Stated {
  const roundest = Object.entries({ powerKvar, voltageV, currentA, inductanceMh })
    .map(([name, value]): [string, number] => [name, Number(value.toPrecision(12))])
    .sort(([, a], [, b]) => String(a).length - String(b).length)
    .slice(0, 2);
  return statedOf({ rating: { ...Object.fromEntries(roundest), frequencyHz } });
}

/** The rating, unless an order gives it, and whatever differs from what the basis, the shop and the order give. */
export function typedFor(requirements: Requirements, sources: Pick<Draft, 'shop' | 'order'>): Stated {
  const wanted = statedOf(requirements);
  const typed = sources.order ? {} : typedRating(requirements.rating);
  for (const paths of [LEADING, PATHS]) {
    const { filled } = workOut({ ...sources, basis: basisOf(requirements), typed }, new Problems());
    for (const path of paths) {
      if (!isDeepStrictEqual(wanted[path] ?? null, filled[path] ?? null)) typed[path] = wanted[path] ?? null;
    }
  }
  return typed;
}

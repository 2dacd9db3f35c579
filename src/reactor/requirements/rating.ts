import { badInput } from '../../errors';
import { msg, phrase, type Phrase } from '../../i18n';
import { checkNumber, describeSpan, figure, isWithin, type Span } from '../checks';
import type { Rating, RatingInput } from '../types';
import type { Table } from './field';

type Quantity = Exclude<keyof Rating, 'frequencyHz'>;

export const FREQUENCY_SPAN: Span = { min: 1, max: 100_000, unit: 'Hz' };

// prettier-ignore
export const RATING = {
  inductanceMh: { label: msg('Rated inductance'), unit: 'mH', min: 0.0001, max: 1e6, description: msg('The rated inductance.') },
  currentA: { label: msg('Rated current'), unit: 'A', min: 0.001, max: 1e6, description: msg('The rated current.') },
  voltageV: {
    label: msg('Rated voltage'), unit: 'V', min: 0.0001, max: 1e7,
    description: msg('Across the winding at the rated current; not the voltage of the network.'),
  },
  powerKvar: { label: msg('Rated power'), unit: 'kvar', min: 1e-9, max: 1e7, description: msg('The reactive power of one phase.') },
  frequencyHz: { label: msg('Rated frequency'), ...FREQUENCY_SPAN, default: 50, description: msg('The rated frequency.') },
} satisfies Table<Rating>;

/** In the order in which they define a rating. */
const QUANTITIES: Quantity[] = ['inductanceMh', 'currentA', 'voltageV', 'powerKvar'];

const AGREEMENT = 0.02;

/** A slip enters a derived quantity as it is, squared or under a root, so each cause has several factors. */
const LIKELY_CAUSES: { factors: Record<string, number>; hint: string }[] = [
  {
    factors: { '√3': Math.sqrt(3), '3': 3, '3√3': 3 * Math.sqrt(3), '9': 9 },
    hint: msg('three-phase values: give the power of one phase, and the voltage across one winding'),
  },
  {
    factors: { '√1000': Math.sqrt(1000), '1000': 1e3, '1000²': 1e6 },
    hint: msg('a unit: give mH, A, V and kvar'),
  },
  { factors: { '60/50': 1.2 }, hint: msg('the frequency: set rating.frequencyHz') },
];

function hintFor(ratio: number): Phrase | null {
  const size = Math.max(ratio, 1 / ratio);
  for (const { factors, hint } of LIKELY_CAUSES) {
    const match = Object.entries(factors).find(([, factor]) => Math.abs(size / factor - 1) <= 1.5 * AGREEMENT);
    if (match)
      return phrase(' The factor of {{factor}} between them points to {{cause}}.', {
        factor: match[0],
        cause: phrase(hint),
      });
  }
  return null;
}

function ratingFrom(pair: Partial<Record<Quantity, number>>, frequencyHz: number): Rating {
  const ohmPerMh = (2 * Math.PI * frequencyHz) / 1e3;
  // What is not given is NaN, and so is every candidate that rests on it.
  const { inductanceMh = NaN, currentA = NaN, voltageV = NaN, powerKvar = NaN } = pair;
  const known = (...candidates: number[]): number => candidates.find((value) => !Number.isNaN(value)) ?? NaN;
  const [reactance, power] = [ohmPerMh * inductanceMh, 1e3 * powerKvar];
  const current = known(currentA, voltageV / reactance, Math.sqrt(power / reactance), power / voltageV);
  const voltage = known(voltageV, reactance * current, power / current);
  return {
    inductanceMh: known(inductanceMh, voltage / current / ohmPerMh),
    currentA: current,
    voltageV: voltage,
    powerKvar: known(powerKvar, (voltage * current) / 1e3),
    frequencyHz,
  };
}

/** Completes a rating from its first two quantities, and checks the others against them. */
export function resolveRating(input: RatingInput): Rating {
  const frequencyHz = checkNumber(
    'rating.frequencyHz',
    input.frequencyHz ?? RATING.frequencyHz.default,
    FREQUENCY_SPAN,
  );
  const given = QUANTITIES.filter((name) => input[name] != null).map((name): [Quantity, number] => [
    name,
    checkNumber(`rating.${name}`, input[name], RATING[name]),
  ]);
  if (given.length < 2) {
    const found = given.length === 0 ? phrase('is empty') : phrase('has only {{name}}', { name: given[0][0] });
    throw badInput('rating', '{{found}}. Give any two of inductanceMh, currentA, voltageV and powerKvar.', { found });
  }

  const rating = ratingFrom(Object.fromEntries(given.slice(0, 2)), frequencyHz);
  const amount = (name: Quantity, value: number): string => `${figure(value)} ${RATING[name].unit}`;
  const basis = phrase('{{first}} and {{second}} at {{hertz}} Hz', {
    first: amount(...given[0]),
    second: amount(...given[1]),
    hertz: figure(frequencyHz),
  });
  for (const [name, value] of given.slice(2)) {
    const ratio = value / rating[name];
    if (Math.abs(ratio - 1) <= AGREEMENT) continue;
    throw badInput(
      `rating.${name}`,
      'is {{given}}, but {{basis}} give {{derived}}.{{hint}} Make them agree within {{percent}} %, or give only two quantities.',
      {
        given: amount(name, value),
        basis,
        derived: amount(name, rating[name]),
        hint: hintFor(ratio),
        percent: 100 * AGREEMENT,
      },
    );
  }
  const extreme = QUANTITIES.find((name) => !isWithin(rating[name], RATING[name]));
  if (extreme) {
    throw badInput('rating', 'of {{basis}} gives {{derived}}, but {{name}} must be {{span}}. Check the units.', {
      basis,
      derived: amount(extreme, rating[extreme]),
      name: extreme,
      span: describeSpan(RATING[extreme]),
    });
  }

  // A rating that is whole and exact already keeps every digit, so that resolving it again changes nothing.
  const isExact = given.length === 4 && given.every(([name, value]) => Math.abs(value / rating[name] - 1) < 1e-12);
  return isExact ? { ...rating, ...Object.fromEntries(given) } : rating;
}

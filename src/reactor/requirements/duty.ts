import { badInput } from '../../errors';
import { msg } from '../../i18n';
import { checkLength, checkNumber, figure, isWithin, type Span } from '../checks';
import { MAX_HARMONICS } from '../input-limits';
import type { Duty, DutyInput, Harmonic, HarmonicInput, Rating, ShortCircuit } from '../types';
import { resolveGroup, resolveOptionalGroup, type Table } from './field';
import { FREQUENCY_SPAN } from './rating';

// prettier-ignore
export const DUTY: Table<Omit<Duty, 'harmonics' | 'shortCircuit'>> = {
  overloadFactor: {
    label: msg('Overload factor'), min: 1, max: 10, default: 1,
    description:
      msg('Multiplies every current, harmonics too, for temperature, current density and voltage stress. ' +
      'Loss and stray field are stated without it.'),
  },
  ambientTemperatureC: {
    label: msg('Ambient temperature'), aliases: ['环境温度'], unit: '°C', min: -60, max: 150, default: 40,
    description: msg('Of the still air around the reactor. Every temperature rise starts from it.'),
  },
  altitudeM: {
    label: msg('Altitude'), aliases: ['海拔', '海拔高度'], unit: 'm', min: -500, max: 6000, default: 0, onlyFor: 'PHYSICAL',
    description: msg('Of the site above the sea. Thinner air cools less.'),
  },
};

// prettier-ignore
export const SHORT_CIRCUIT: Table<ShortCircuit> = {
  currentA: {
    label: msg('Short-circuit current'), aliases: ['短路电流', '短时电流'], unit: 'A', min: 0.001, max: 1e7,
    description: msg('The thermally equivalent rms current.'),
  },
  durationS: {
    label: msg('Short-circuit duration'), aliases: ['短路时间', '短路持续时间'], unit: 's', min: 0.001, max: 60,
    description: msg('How long it flows.'),
  },
  peakFactor: {
    label: msg('Short-circuit peak factor'), min: 1, max: 5, default: 2.55,
    description: msg('Its first peak over its rms current, for forces.'),
  },
};

const HARMONIC_CURRENT: Span = { min: 0, max: 1e6, unit: 'A' };

/** Nearer than this, two frequencies are one that was rounded twice. */
const SAME_FREQUENCY = 1e-4;

function isSameFrequency(first: number, second: number): boolean {
  return Math.abs(first / second - 1) <= SAME_FREQUENCY;
}

function resolveHarmonic(field: string, input: HarmonicInput, ratedHz: number): Harmonic {
  const currentA = checkNumber(`${field}.currentA`, input.currentA, HARMONIC_CURRENT);
  if (input.frequencyHz == null) {
    if (input.order == null) throw badInput(field, 'has no frequency. Give its order or its frequencyHz.');
    const frequencyHz = input.order * ratedHz;
    if (isWithin(frequencyHz, FREQUENCY_SPAN)) return { order: input.order, frequencyHz, currentA };
    const { min, max } = FREQUENCY_SPAN;
    throw badInput(`${field}.order`, 'is {{order}}. Give one from {{min}} to {{max}}.', {
      order: input.order,
      min: figure(min / ratedHz),
      max: figure(max / ratedHz),
    });
  }
  const frequencyHz = checkNumber(`${field}.frequencyHz`, input.frequencyHz, FREQUENCY_SPAN);
  const order = input.order ?? frequencyHz / ratedHz;
  if (isSameFrequency(order * ratedHz, frequencyHz)) return { order, frequencyHz, currentA };
  throw badInput(
    `${field}.frequencyHz`,
    'is {{frequencyHz}}, but order {{order}} of {{ratedHz}} Hz is {{derivedHz}} Hz. Give only one of the two.',
    { frequencyHz, order, ratedHz, derivedHz: figure(order * ratedHz) },
  );
}

function resolveHarmonics(inputs: HarmonicInput[], ratedHz: number): Harmonic[] {
  checkLength('duty.harmonics', inputs.length, MAX_HARMONICS, 'harmonics');
  const harmonics: Harmonic[] = [];
  for (const [index, input] of inputs.entries()) {
    const field = `duty.harmonics[${index}]`;
    const harmonic = resolveHarmonic(field, input, ratedHz);
    if (isSameFrequency(harmonic.frequencyHz, ratedHz)) {
      throw badInput(field, 'is at the rated frequency, whose current the rating gives already. Leave it out.');
    }
    if (harmonics.some(({ frequencyHz }) => isSameFrequency(frequencyHz, harmonic.frequencyHz))) {
      throw badInput(field, 'repeats {{hertz}} Hz. Give one current for each frequency.', {
        hertz: figure(harmonic.frequencyHz),
      });
    }
    harmonics.push(harmonic);
  }
  return harmonics.sort((a, b) => a.frequencyHz - b.frequencyHz);
}

function resolveShortCircuit(input: DutyInput['shortCircuit'], rating: Rating): ShortCircuit | null {
  const fault = resolveOptionalGroup('duty.shortCircuit', SHORT_CIRCUIT, input);
  if (!fault || fault.currentA >= rating.currentA) return fault;
  throw badInput(
    'duty.shortCircuit.currentA',
    'is {{faultA}} A, below the rated {{ratedA}} A. Give it in A, not in kA.',
    { faultA: fault.currentA, ratedA: figure(rating.currentA) },
  );
}

export function resolveDuty(input: DutyInput, rating: Rating): Duty {
  return {
    harmonics: resolveHarmonics(input.harmonics ?? [], rating.frequencyHz),
    ...resolveGroup('duty', DUTY, input),
    shortCircuit: resolveShortCircuit(input.shortCircuit, rating),
  };
}

import { badInput } from '../errors';
import { checkLength, checkNumber, figure, isWithin, type Span } from './checks';
import { DEFAULT_DUTY } from './defaults';
import { MAX_HARMONICS } from './input-limits';
import { FREQUENCY_SPAN } from './rating';
import type { Duty, DutyInput, Harmonic, HarmonicInput, Rating, ShortCircuit } from './types';

const OVERLOAD: Span = { min: 1, max: 10 };
const AMBIENT: Span = { min: -60, max: 150, unit: '°C' };
const HARMONIC_CURRENT: Span = { min: 0, max: 1e6, unit: 'A' };
const FAULT_CURRENT: Span = { min: 0.001, max: 1e7, unit: 'A' };
const FAULT_DURATION: Span = { min: 0.001, max: 60, unit: 's' };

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
    throw badInput(
      `${field}.order`,
      `is ${input.order}. Give one from ${figure(min / ratedHz)} to ${figure(max / ratedHz)}.`,
    );
  }
  const frequencyHz = checkNumber(`${field}.frequencyHz`, input.frequencyHz, FREQUENCY_SPAN);
  const order = input.order ?? frequencyHz / ratedHz;
  if (isSameFrequency(order * ratedHz, frequencyHz)) return { order, frequencyHz, currentA };
  const derived = `order ${order} of ${ratedHz} Hz is ${figure(order * ratedHz)} Hz`;
  throw badInput(`${field}.frequencyHz`, `is ${frequencyHz}, but ${derived}. Give only one of the two.`);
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
      throw badInput(field, `repeats ${figure(harmonic.frequencyHz)} Hz. Give one current for each frequency.`);
    }
    harmonics.push(harmonic);
  }
  return harmonics.sort((a, b) => a.frequencyHz - b.frequencyHz);
}

function resolveShortCircuit(input: ShortCircuit, rating: Rating): ShortCircuit {
  const field = 'duty.shortCircuit.currentA';
  const currentA = checkNumber(field, input.currentA, FAULT_CURRENT);
  if (currentA < rating.currentA) {
    throw badInput(field, `is ${currentA} A, below the rated ${figure(rating.currentA)} A. Give it in A, not in kA.`);
  }
  return { currentA, durationS: checkNumber('duty.shortCircuit.durationS', input.durationS, FAULT_DURATION) };
}

export function resolveDuty(input: DutyInput, rating: Rating): Duty {
  const ambient = input.ambientTemperatureC ?? DEFAULT_DUTY.ambientTemperatureC;
  return {
    harmonics: resolveHarmonics(input.harmonics ?? [], rating.frequencyHz),
    overloadFactor: checkNumber('duty.overloadFactor', input.overloadFactor ?? DEFAULT_DUTY.overloadFactor, OVERLOAD),
    ambientTemperatureC: checkNumber('duty.ambientTemperatureC', ambient, AMBIENT),
    shortCircuit: input.shortCircuit ? resolveShortCircuit(input.shortCircuit, rating) : null,
  };
}

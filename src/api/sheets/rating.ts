import { Float } from 'type-graphql';
import { DEFAULT_FREQUENCY_HZ } from '../../reactor/defaults';
import type * as reactor from '../../reactor/types';
import { inputType, NULLABLE, objectType } from './declare';

const INDUCTANCE = 'The rated inductance.';
const CURRENT = 'The rated current.';
const VOLTAGE = 'Across the winding at the rated current; not the voltage of the network.';
const POWER = 'The reactive power of one phase.';
const FREQUENCY = 'The rated frequency.';

export const Rating = objectType<reactor.Rating>('Rating', 'One phase. Its quantities agree exactly.', {
  inductanceMh: [Float, INDUCTANCE],
  currentA: [Float, CURRENT],
  voltageV: [Float, VOLTAGE],
  powerKvar: [Float, POWER],
  frequencyHz: [Float, FREQUENCY],
});

export const RatingInput = inputType<reactor.RatingInput>(
  'RatingInput',
  'One phase. Give any two of inductance, current, voltage and power. Where more are given, the first two in that ' +
    'order define the rating, and the others must agree within 2 %.',
  {
    inductanceMh: [Float, INDUCTANCE, NULLABLE],
    currentA: [Float, CURRENT, NULLABLE],
    voltageV: [Float, VOLTAGE, NULLABLE],
    powerKvar: [Float, POWER, NULLABLE],
    frequencyHz: [Float, FREQUENCY, { defaultValue: DEFAULT_FREQUENCY_HZ }],
  },
);
export type RatingInput = reactor.RatingInput;

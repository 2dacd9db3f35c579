import { Float } from 'type-graphql';
import { DEFAULT_DUTY } from '../../reactor/defaults';
import type * as reactor from '../../reactor/types';
import { inputType, NULLABLE, objectType, type FieldTable } from './declare';

const Harmonic = objectType<reactor.Harmonic>('Harmonic', 'A current that flows beside the rated one.', {
  order: [Float, 'Its frequency over the rated frequency.'],
  frequencyHz: [Float, 'Its frequency.'],
  currentA: [Float, 'Its current.'],
});

const HarmonicInput = inputType<reactor.HarmonicInput>(
  'HarmonicInput',
  'A current that flows beside the rated one. Give its order or its frequency.',
  {
    order: [Float, 'Its frequency over the rated frequency.', NULLABLE],
    frequencyHz: [Float, 'Its frequency.', NULLABLE],
    currentA: [Float, 'Its current.'],
  },
);

const FAULT = 'A fault current that the reactor must carry for a short time.';
const FAULT_FIELDS: FieldTable<reactor.ShortCircuit> = {
  currentA: [Float, 'The thermally equivalent rms current.'],
  durationS: [Float, 'How long it flows.'],
};
const ShortCircuit = objectType('ShortCircuit', FAULT, FAULT_FIELDS);
const ShortCircuitInput = inputType('ShortCircuitInput', FAULT, FAULT_FIELDS);

const DUTY = 'What the reactor carries besides its rated current.';
const OVERLOAD =
  'Multiplies every current, harmonics too, for temperature, current density and voltage stress. ' +
  'Loss and stray field are stated without it.';
const AMBIENT = 'A short circuit starts from this plus the temperature rise.';

export const Duty = objectType<reactor.Duty>('Duty', DUTY, {
  harmonics: [[Harmonic], 'By rising frequency.'],
  overloadFactor: [Float, OVERLOAD],
  ambientTemperatureC: [Float, AMBIENT],
  shortCircuit: [ShortCircuit, 'Null if none is specified.', NULLABLE],
});

export const DutyInput = inputType<reactor.DutyInput>('DutyInput', DUTY, {
  harmonics: [[HarmonicInput], 'The spectrum, without the rated current. Needs the DETAILED loss model.', NULLABLE],
  overloadFactor: [Float, OVERLOAD, { defaultValue: DEFAULT_DUTY.overloadFactor }],
  ambientTemperatureC: [Float, AMBIENT, { defaultValue: DEFAULT_DUTY.ambientTemperatureC }],
  shortCircuit: [ShortCircuitInput, 'Omitted: no short-circuit temperature is computed or limited.', NULLABLE],
});

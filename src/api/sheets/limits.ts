import { Float } from 'type-graphql';
import { DEFAULT_LIMITS } from '../../reactor/defaults';
import type * as reactor from '../../reactor/types';
import { inputType, NULLABLE, objectType, withDefaults, type FieldTable } from './declare';

const FIELDS: FieldTable<reactor.Limits> = {
  maxTemperatureRiseK: [Float, 'Of each encapsulation, with harmonics and overload.'],
  minCurrentDensityAPerMm2: [Float, 'The least in any layer, with harmonics and overload.'],
  maxCurrentDensityAPerMm2: [Float, 'The most in any layer, with harmonics and overload.'],
  minInductanceErrorPercent: [Float, 'The lower end of the inductance band. Synthesis aims at its middle.'],
  maxInductanceErrorPercent: [Float, 'The upper end of the inductance band.'],
  maxHeightSpreadPercent: [Float, 'Tallest encapsulation over the shortest, less one. Null lifts the limit.', NULLABLE],
  maxOuterDiameterMm: [Float, 'Over the outermost wall. Null lifts the limit.', NULLABLE],
  maxHeightMm: [Float, 'Of the tallest layer, without spiders or insulators. Null lifts the limit.', NULLABLE],
  maxShortCircuitTemperatureC: [Float, 'Of each layer at the end of the short circuit, if the duty has one.'],
  maxTurnVoltageV: [Float, 'Volts per turn in each layer. Null lifts the limit.', NULLABLE],
  maxVoltageGradientVPerM: [Float, 'Volts per meter of each layer’s height. Null lifts the limit.', NULLABLE],
};

export const Limits = objectType('Limits', 'What a design must keep to.', FIELDS);

export const LimitsInput = inputType(
  'LimitsInput',
  'What a design must keep to. Each limit constrains the search. The defaults come from no standard.',
  withDefaults(FIELDS, DEFAULT_LIMITS),
);

import { Float, Int } from 'type-graphql';
import type * as reactor from '../../reactor/types';
import { LossModel } from './construction';
import { NULLABLE, objectType } from './declare';
import { Encapsulation } from './encapsulation';
import { Requirements } from './requirements';

const LIMIT = 'The limit’s name in `Limits`.';

const Losses = objectType<reactor.Losses>('Losses', 'The parts that are not null add up to the loss.', {
  resistiveW: [Float, 'I²R: at 20 °C under LOSS_FACTOR, at the reference temperature under DETAILED.'],
  allowanceW: [Float, 'What the loss factor adds. Null under DETAILED.', NULLABLE],
  eddyW: [Float, 'In the wire. Null under LOSS_FACTOR.', NULLABLE],
  strayW: [Float, 'In spiders and terminals, by the construction’s percentage. Null under LOSS_FACTOR.', NULLABLE],
});

const SpectrumLine = objectType<reactor.SpectrumLine>(
  'SpectrumLine',
  'The winding at one frequency, without overload.',
  {
    frequencyHz: [Float, 'The frequency.'],
    currentA: [Float, 'The current.'],
    voltageV: [Float, 'Across the winding as built.'],
    resistiveLossW: [Float, 'I²R, before any loss factor.'],
    eddyLossW: [Float, 'Null under LOSS_FACTOR.', NULLABLE],
  },
);

const Violation = objectType<reactor.Violation>('Violation', 'A limit that the winding breaks.', {
  limit: [String, LIMIT],
  allowed: [Float, 'The limit, in the unit of its name.'],
  actual: [Float, 'The worst figure in the winding.'],
  message: [String, 'The same as a sentence, with the layer or encapsulation.'],
});

const Method = objectType<reactor.Method>('Method', 'How one kind of figure was computed.', {
  subject: [String, 'The kind of figure.'],
  method: [String, 'The method.'],
  checkedAgainst: [String, 'What it was checked against.'],
});

export const Margin = objectType<reactor.Margin>('Margin', 'How the winding stands to one limit.', {
  limit: [String, LIMIT],
  label: [String, 'What is limited, in words.'],
  unit: [String, 'The unit of the three figures.'],
  allowed: [Float, 'The limit.'],
  actual: [Float, 'The worst figure in the winding.'],
  margin: [Float, 'The room that is left; negative when the limit is broken.'],
  met: [Boolean, 'Whether the limit is met.'],
});

export const Material = objectType<reactor.Material>('Material', 'The wire of one size, without leads or waste.', {
  wireDiameterMm: [Float, 'Of the bare wire.'],
  lengthM: [Float, 'Of all strands together.'],
  massKg: [Float, 'Of the bare wire.'],
});

export const CalculationSheet = objectType<reactor.CalculationSheet>(
  'CalculationSheet',
  'The winding as it would be built, carrying the rated current.',
  {
    modelVersion: [String, 'Changes whenever the same input would give other figures.'],
    lossModel: [LossModel, 'What its losses rest on.'],
    requirements: [Requirements, 'What it was computed for.'],
    massKg: [Float, 'Of the bare wire.'],
    lossW: [Float, 'At the rated current with its harmonics, without overload.'],
    losses: [Losses, 'The parts of the loss.'],
    spectrum: [[SpectrumLine], 'The rated frequency, then each harmonic.'],
    inductanceMh: [Float, 'At the rated frequency.'],
    inductanceErrorPercent: [Float, 'Against the rated inductance.'],
    dcResistanceOhm: [Float, 'At 20 °C under LOSS_FACTOR, at the reference temperature under DETAILED.'],
    qualityFactor: [Float, 'Reactive power over loss, at the rated frequency.'],
    innerDiameterMm: [Float, 'The inside of the first wall.'],
    outerDiameterMm: [Float, 'The outside of the last wall.'],
    heightMm: [Float, 'Of the tallest layer.'],
    heightSpreadPercent: [Float, 'Tallest encapsulation over the shortest, less one.'],
    encapsulationCount: [Int, 'How many encapsulations it has.'],
    layerCount: [Int, 'How many layers it has in all.'],
    meanWireDiameterMm: [Float, 'The mean over its layers.'],
    maxTemperatureRiseK: [Float, 'Of its hottest encapsulation.'],
    turnVoltageV: [Float, 'The most volts per turn in any layer, with harmonics and overload.'],
    voltageGradientVPerM: [Float, 'Volts per meter of its shortest layer, with harmonics and overload.'],
    shortCircuitTemperatureC: [
      Float,
      'Of its hottest layer after the short circuit. Null if the duty has none.',
      NULLABLE,
    ],
    encapsulations: [[Encapsulation], 'From the inside out.'],
    violations: [[Violation], 'Empty when every limit is met.'],
    warnings: [[String], 'Where the model is stretched, or the winding departs from the construction.'],
    methods: [[Method], 'How its figures were computed, and what that was checked against.'],
  },
);

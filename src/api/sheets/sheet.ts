import { Float, Int, type ClassType } from 'type-graphql';
import type { Figures } from '../../reactor/limited-figures';
import type * as reactor from '../../reactor/types';
import { listCost } from '../cost';
import { AsBuilt } from './as-built';
import { Later, NULLABLE, objectType } from './declare';
import { Encapsulation } from './encapsulation';
import { LossModel, PhaseLayout } from './enums';
import { Requirements } from './requirements';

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

export const Margin = objectType<reactor.Margin>('Margin', 'How the winding stands to one limit.', {
  limit: [String, 'The limit’s name in `Limits`.'],
  label: [String, 'What is limited, in words.'],
  unit: [String, 'The unit of the three figures.'],
  allowed: [Float, 'The limit.'],
  actual: [Float, 'The worst figure in the winding.'],
  margin: [Float, 'The room that is left; negative when the limit is broken.'],
  met: [Boolean, 'Whether the limit is met.'],
  binding: [Boolean, 'Whether the limit holds the design: it is broken, or within 2 % of being so.'],
});

export const Material = objectType<reactor.Material>('Material', 'The wire of one size, without leads or waste.', {
  wireDiameterMm: [Float, 'Of the bare wire.'],
  lengthM: [Float, 'Of all strands together.'],
  massKg: [Float, 'Of the bare wire.'],
});

const Costs = objectType<reactor.Costs>('Costs', 'The parts of the works cost.', {
  conductor: [Float, 'The bare wire.'],
  resin: [Float, 'Resin and glass.'],
  spiders: [Float, 'Both spiders.'],
  encapsulations: [Float, 'The work on each encapsulation.'],
  winding: [Float, 'The length wound.'],
  wireSizes: [Float, 'Setting up each wire size.'],
});

const ThreePhaseSet = objectType<reactor.ThreePhaseSet>('ThreePhaseSet', 'Three coils, solved together.', {
  layout: [PhaseLayout, 'How they stand.'],
  gapMm: [Float, 'The clear distance between neighboring windings.'],
  centerDistanceMm: [Float, 'Between the centers of neighbors.'],
  heightMm: [Float, 'Of the box around the three windings.'],
  lengthMm: [Float, 'The longer side of that box’s floor.'],
  widthMm: [Float, 'The shorter side.'],
  phaseForceKn: [
    Float,
    'The greatest force between two coils, at the peak of a two-phase fault. Null without a short circuit.',
    NULLABLE,
  ],
  phases: [
    new Later(() => [CalculationSheet]),
    'From the bottom or the left. Each sheet gives its coil’s figures in the set.',
    { complexity: listCost(3) },
  ],
});

const FAULT = 'Null without a short circuit, and on a sheet stored by 0.1.0.';

export const CalculationSheet: ClassType = objectType<Figures>(
  'CalculationSheet',
  'The winding as it would be built, carrying the rated current. A set’s sheet has the phases’ mean of masses, ' +
    'losses, costs and inductance, their worst of all that is limited, and the encapsulations of the first.',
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
    maxHotSpotRiseK: [Float, 'The highest in the winding. Null under PAPER.', NULLABLE],
    thermalRunaway: [Boolean, 'Whether no steady temperature exists. Rises and heat then only show that it fails.'],
    hoopStressMpa: [Float, `The size of the greatest in any encapsulation. ${FAULT}`, NULLABLE],
    axialCompressionKn: [Float, `The greatest in any encapsulation. ${FAULT}`, NULLABLE],
    faultTurnVoltageV: [Float, `The most rms volts per turn during the short circuit. ${FAULT}`, NULLABLE],
    wireSizeCount: [Int, 'How many distinct wire sizes it takes.'],
    resinMassKg: [Float, 'Of resin and glass, with the duct sticks.'],
    spiderMassKg: [Float, 'Of both spiders.'],
    totalMassKg: [Float, 'Of wire, resin and spiders.'],
    worksCost: [Float, 'By the requirements’ prices. Null without them.', NULLABLE],
    costs: [Costs, 'The parts of `worksCost`.', NULLABLE],
    asBuilt: [AsBuilt, 'Null without scatter.', NULLABLE],
    set: [ThreePhaseSet, 'Null for a coil that stands alone, and for a phase of a set.', NULLABLE],
    phase: [Int, 'From 1, on the sheet of a set’s phase.', NULLABLE],
    encapsulations: [[Encapsulation], 'From the inside out.'],
  },
);

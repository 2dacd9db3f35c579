import { Float, Int } from 'type-graphql';
import type * as reactor from '../../reactor/types';
import { listCost } from '../cost';
import { NULLABLE, objectType } from './declare';

const USUAL_LAYERS = 5;

const Layer = objectType<reactor.Layer>('Layer', 'One single-layer coil.', {
  turns: [Float, 'Its turns, fraction included.'],
  wholeTurns: [Int, 'Its full turns.'],
  extraArms: [
    Float,
    'The spider arms that it passes after its full turns: a whole number if it ends on one. Null without a spider.',
    NULLABLE,
  ],
  meanDiameterMm: [Float, 'Through the middle of the wire.'],
  heightMm: [Float, 'Its axial length.'],
  currentA: [Float, 'Its part of the rated current. Phases differ, so the layers add up to a little more.'],
  totalCurrentA: [Float, 'Its current with harmonics and overload.'],
  currentDensityAPerMm2: [Float, 'Of `totalCurrentA`.'],
  resistiveVoltageV: [Float, 'Its resistance times `currentA`.'],
  wireLengthM: [Float, 'Of all its strands together, without leads.'],
  massKg: [Float, 'Of its bare wire.'],
  resistiveLossW: [Float, 'I²R with harmonics, before any loss factor.'],
  eddyLossW: [Float, 'With harmonics. Null under LOSS_FACTOR.', NULLABLE],
  turnVoltageV: [Float, 'Volts per turn, with harmonics and overload.'],
  shortCircuitTemperatureC: [Float, 'At the end of the short circuit. Null if the duty has none.', NULLABLE],
});

export const Encapsulation = objectType<reactor.Encapsulation>(
  'Encapsulation',
  'Layers of one wire size, between two walls.',
  {
    wireDiameterMm: [Float, 'Of the bare wire.'],
    strands: [Int, 'Wires wound side by side as one turn.'],
    innerDiameterMm: [Float, 'The inside of its inner wall.'],
    outerDiameterMm: [Float, 'The outside of its outer wall.'],
    heightMm: [Float, 'Of its tallest layer.'],
    lossW: [Float, 'Its part of the loss, stray loss aside.'],
    heatW: [
      Float,
      'What heats it: with overload, and under PHYSICAL at its own temperature. Null on a sheet stored by 0.1.0.',
      NULLABLE,
    ],
    temperatureRiseK: [Float, 'The mean over its winding, with harmonics and overload.'],
    hotSpotRiseK: [Float, 'The highest along its winding. Null under PAPER.', NULLABLE],
    riseProfileK: [
      [Float],
      'At even steps of its own height, from its lower end to its upper. Null under PAPER.',
      NULLABLE,
    ],
    hoopStressMpa: [
      Float,
      'In its metal at the peak of the short circuit; negative where the force points inward. Null without one.',
      NULLABLE,
    ],
    axialCompressionKn: [Float, 'What then presses its two halves together.', NULLABLE],
    layers: [[Layer], 'From the inside out.', { complexity: listCost(USUAL_LAYERS) }],
  },
);

import { Float, Int } from 'type-graphql';
import type * as reactor from '../../reactor/types';
import { inputType, NULLABLE } from './declare';

const LayerInput = inputType<reactor.WindingLayer>('LayerInput', 'One single-layer coil.', {
  turns: [Float, 'Its turns, fraction included.'],
  meanDiameterMm: [Float, 'Omitted: follows from the construction and the layer before.', NULLABLE],
  heightMm: [Float, 'Omitted: follows from the turns and the construction.', NULLABLE],
});

const EncapsulationInput = inputType<reactor.WindingEncapsulation>(
  'EncapsulationInput',
  'Layers of one wire size, between two walls.',
  {
    wireDiameterMm: [Float, 'Of the bare wire.'],
    strands: [Int, 'Wires wound side by side as one turn.', { defaultValue: 1 }],
    layers: [[LayerInput], 'From the inside out.'],
  },
);

export const WindingInput = inputType<reactor.Winding>(
  'WindingInput',
  'Concentric layers, all connected in parallel.',
  {
    innerDiameterMm: [Float, 'The inside of the first wall.'],
    encapsulations: [[EncapsulationInput], 'From the inside out.'],
    middle: [
      [EncapsulationInput],
      'The middle coil of a stack, on the same bore. Omitted: like the outer two.',
      NULLABLE,
    ],
  },
);

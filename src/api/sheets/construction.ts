import { Float, Int, registerEnumType } from 'type-graphql';
import { DEFAULT_CONSTRUCTION } from '../../reactor/defaults';
import type * as reactor from '../../reactor/types';
import { inputType, NULLABLE, objectType, withDefaults, type FieldTable } from './declare';

export const LossModel: { [Model in reactor.LossModel]: Model } = { LOSS_FACTOR: 'LOSS_FACTOR', DETAILED: 'DETAILED' };
export type LossModel = reactor.LossModel;

registerEnumType(LossModel, {
  name: 'LossModel',
  description: 'How loss is computed.',
  valuesConfig: {
    LOSS_FACTOR: { description: 'Resistance at 20 °C times a loss factor.' },
    DETAILED: { description: 'Resistance at the reference temperature, eddy loss and harmonics.' },
  },
});

const FIELDS: FieldTable<reactor.Construction> = {
  ductWidthMm: [Float, 'The air between two encapsulations.'],
  wallThicknessMm: [Float, 'Inside and outside each encapsulation.'],
  insulationMm: [Float, 'Added to the bare wire’s diameter.'],
  spiderArms: [
    Int,
    'Turns end on a spider arm, so they are multiples of 1/spiderArms. Null allows any fraction.',
    NULLABLE,
  ],
  wireDiametersMm: [[Float], 'The bare wire sizes in stock.'],
  lossModel: [LossModel, 'How loss is computed.'],
  radialPitchFactor: [Float, 'From layer to layer, in insulated wire diameters.'],
  axialPitchFactor: [Float, 'From wire to wire along a layer, in insulated wire diameters.'],
  minLayersPerEncapsulation: [Int, 'The fewest layers that synthesis puts into an encapsulation.'],
  maxLayersPerEncapsulation: [Int, 'The most layers that synthesis puts into an encapsulation.'],
  resistivityOhmMm2PerM: [Float, 'Of the wire at 20 °C.'],
  densityKgPerM3: [Float, 'Of the wire.'],
  lossFactor: [Float, 'Loss over I²R at 20 °C. For LOSS_FACTOR only.'],
  thermalFactor: [
    Float,
    'Multiplies every temperature rise. The default is fitted to one reactor about 0.3 m tall; fit it to your heat runs.',
  ],
  referenceTemperatureC: [Float, 'The wire’s temperature for resistance and loss. For DETAILED only.'],
  strayLossPercent: [Float, 'Loss in spiders and terminals, over the resistive and eddy loss. For DETAILED only.'],
};

export const Construction = objectType('Construction', 'How the shop builds, and the model’s constants.', FIELDS);

export const ConstructionInput = inputType<reactor.Construction>(
  'ConstructionInput',
  'How the shop builds, and the model’s constants.',
  {
    ...withDefaults(FIELDS, DEFAULT_CONSTRUCTION),
    wireDiametersMm: [[Float], 'The bare wire sizes in stock. Omitted: the R40 series from 1.5 to 5 mm.', NULLABLE],
  },
);

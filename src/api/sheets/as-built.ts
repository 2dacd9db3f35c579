import { Float, Int } from 'type-graphql';
import type * as reactor from '../../reactor/types';
import { NULLABLE, objectType } from './declare';
import { enumType } from './enums';

const Dimension = enumType<reactor.Sensitivity['dimension']>('ScatteredDimension', 'A dimension that scatters.', {
  DUCT: 'An encapsulation’s radius from the one inside it, or from the mandrel.',
  HEIGHT: 'All the heights of an encapsulation together.',
});

const Sensitivity = objectType<reactor.Sensitivity>('Sensitivity', 'How much the scatter of one dimension matters.', {
  encapsulation: [Int, 'From 1, the innermost.'],
  dimension: [Dimension, 'Which of its dimensions.'],
  riseK: [Float, 'The most that one standard deviation of it moves any encapsulation’s rise.'],
  sharePercent: [Float, 'Its part of the variance of the rises.'],
});

export const AsBuilt = objectType<reactor.AsBuilt>('AsBuilt', 'What 95 of 100 built units stay below.', {
  temperatureRiseK: [Float, 'The mean rise of the hottest encapsulation.'],
  hotSpotRiseK: [Float, 'The highest hot spot. Null under PAPER.', NULLABLE],
  lossW: [Float, 'The stated loss.'],
  minInductanceMh: [Float, 'The lower end of the band that holds 95 of 100 units.'],
  maxInductanceMh: [Float, 'Its upper end.'],
  sensitivities: [[Sensitivity], 'The few dimensions that matter most, the greatest first.'],
});

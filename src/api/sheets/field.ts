import { Float } from 'type-graphql';
import type * as reactor from '../../reactor/types';
import { listCost } from '../cost';
import { inputType, objectType, type FieldTable } from './declare';

const USUAL_CONTOUR_POINTS = 50;

const POINT = 'A point, from the center of the winding.';
const POINT_FIELDS: FieldTable<reactor.FieldPoint> = {
  radialMm: [Float, 'From the axis.'],
  axialMm: [Float, 'From the mid-plane.'],
};

const FieldPoint = objectType('FieldPoint', POINT, POINT_FIELDS);
export const FieldPointInput = inputType('FieldPointInput', POINT, POINT_FIELDS);

export const FluxDensity = objectType<reactor.FluxDensity>('FluxDensity', 'The rms field at a point.', {
  ...POINT_FIELDS,
  radialMt: [Float, 'Its radial part, in millitesla.'],
  axialMt: [Float, 'Its axial part, in millitesla.'],
  totalMt: [Float, 'Its size, in millitesla.'],
});

export const FieldDistances = objectType<reactor.FieldDistances>(
  'FieldDistances',
  'From the center of the winding, the distances beyond which the field stays below a value. 0 if it never reaches it.',
  {
    fluxDensityMt: [Float, 'The value, in millitesla.'],
    axialMm: [Float, 'Along the axis.'],
    radialMm: [Float, 'In the mid-plane.'],
  },
);

export const FieldContour = objectType<reactor.FieldContour>(
  'FieldContour',
  'The outer edge of the region in which the field exceeds a value.',
  {
    fluxDensityMt: [Float, 'The value, in millitesla.'],
    points: [
      [FieldPoint],
      'One quadrant, from the mid-plane toward the axis; the others mirror it. Empty if the field stays lower.',
      { complexity: listCost(USUAL_CONTOUR_POINTS) },
    ],
  },
);

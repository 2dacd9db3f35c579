import { Arg, FieldResolver, Float, Resolver, Root } from 'type-graphql';
import { offload } from '../../offload/pool';
import type * as field from '../../reactor/stray-field';
import type * as reactor from '../../reactor/types';
import { listCost, workCost } from '../cost';
import { FieldContour, FieldDistances, FieldPointInput, FluxDensity } from './field';
import { CalculationSheet } from './sheet';

const MODULE = 'reactor/stray-field';
const fluxDensities = offload<typeof field.fluxDensities>(MODULE, 'fluxDensities');
const fieldDistances = offload<typeof field.fieldDistances>(MODULE, 'fieldDistances');
const fieldContours = offload<typeof field.fieldContours>(MODULE, 'fieldContours');

/** Each solves the winding again. One query may do so for a front of 100, but draw contours for a few designs only. */
const FIELD_COST = 5000;
const CONTOUR_COST = 5000;
const USUAL_CONTOURS = 5;

@Resolver(() => CalculationSheet)
export class StrayFieldResolver {
  @FieldResolver(() => [FluxDensity], {
    complexity: workCost(FIELD_COST),
    description: 'The stray field at given points, in free air, with harmonics and without overload.',
  })
  fluxDensities(
    @Root() sheet: reactor.CalculationSheet,
    @Arg('points', () => [FieldPointInput], { description: 'The points.' }) points: reactor.FieldPoint[],
  ): Promise<reactor.FluxDensity[]> {
    return fluxDensities(sheet, points);
  }

  @FieldResolver(() => FieldDistances, {
    complexity: workCost(FIELD_COST),
    description: 'How far away the stray field falls to a given value.',
  })
  fieldDistances(
    @Root() sheet: reactor.CalculationSheet,
    @Arg('fluxDensityMt', () => Float, { description: 'The value, in millitesla.' }) fluxDensityMt: number,
  ): Promise<reactor.FieldDistances> {
    return fieldDistances(sheet, fluxDensityMt);
  }

  @FieldResolver(() => [FieldContour], {
    complexity: listCost(USUAL_CONTOURS, CONTOUR_COST),
    description: 'Contours of the stray field, to draw beside the cross-section.',
  })
  fieldContours(
    @Root() sheet: reactor.CalculationSheet,
    @Arg('fluxDensitiesMt', () => [Float], { description: 'A value for each contour, in millitesla.' })
    fluxDensitiesMt: number[],
  ): Promise<reactor.FieldContour[]> {
    return fieldContours(sheet, fluxDensitiesMt);
  }
}

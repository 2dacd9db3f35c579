import { Arg, Ctx, Float, ID, Int, Mutation, Query, Resolver } from 'type-graphql';
import * as units from '../../catalog/units/calibration';
import { QUORUM } from '../../reactor/testing/fit';
import type { Context } from '../context';
import { listCost, workCost } from '../cost';
import { NULLABLE, objectType } from '../sheets/declare';

const CALIBRATION_COST = 100_000;
/** What a shop may have tested. */
const USUAL_POINTS = 500;

const CalibrationPoint = objectType<units.CalibrationPoint>('CalibrationPoint', 'One tested coil in a fit.', {
  designId: [ID, 'The design that it was wound to.'],
  serialNumber: [String, 'Its serial number.'],
  powerKvar: [Float, 'Its rated power.'],
  value: [Float, 'The value at which the model meets its latest reading.'],
  used: [Boolean, 'False if it lies so far from the others that it was set aside.'],
});

const FactorFit = objectType<units.FactorFit>('FactorFit', 'How one value of the construction was fitted.', {
  name: [String, '`inductanceFactor`, `coolingFactor` or `strayLossPercent`.'],
  value: [Float, 'The mean over the coils that are used. Null without any.', NULLABLE],
  count: [Int, 'How many coils are used.'],
  spreadPercent: [Float, 'Their standard deviation, in percent of the inductance, rise or loss.', NULLABLE],
  leftOutErrorPercent: [
    Float,
    'The rms by which a fit without a coil misses that coil, in the same percent.',
    NULLABLE,
  ],
  adoptable: [Boolean, `Whether it rests on ${QUORUM} coils or more.`],
  points: [[CalibrationPoint], 'Every coil with such a reading.', { complexity: listCost(USUAL_POINTS) }],
});

const Calibration = objectType<units.Calibration>(
  'Calibration',
  'The values of the construction at which the model meets the test records. Each is null without any.',
  {
    inductanceFactor: [Float, 'From the inductances.', NULLABLE],
    coolingFactor: [Float, 'From the heat runs, for the PHYSICAL thermal model.', NULLABLE],
    strayLossPercent: [Float, 'From the losses, for the DETAILED loss model.', NULLABLE],
    fits: [[FactorFit], 'How each of the three was found.', { complexity: listCost(3) }],
  },
);

const PROJECTS = { nullable: true, description: 'Only the records of these projects.' };

@Resolver()
export class CalibrationResolver {
  @Query(() => Calibration, {
    complexity: workCost(CALIBRATION_COST),
    description: `Fits the model to the latest ${units.MAX_CALIBRATION_RECORDS} standing test records that the caller can see.`,
  })
  calibration(
    @Ctx() { database, actor }: Context,
    @Arg('projectIds', () => [ID], PROJECTS) projectIds?: string[] | null,
  ): Promise<units.Calibration> {
    return units.calibrate(database, actor, projectIds);
  }

  @Mutation(() => Calibration, {
    complexity: workCost(CALIBRATION_COST),
    description:
      'Writes the adoptable values of `calibration` into a new version of a shop’s profile. Stored specifications ' +
      'and sheets stay as they are. The shop’s owner only.',
  })
  adoptCalibration(
    @Ctx() { database, actor }: Context,
    @Arg('shopId', () => ID, { description: 'The shop.' }) shopId: string,
    @Arg('projectIds', () => [ID], PROJECTS) projectIds?: string[] | null,
  ): Promise<units.Calibration> {
    return units.adoptCalibration(database, actor, shopId, projectIds);
  }
}

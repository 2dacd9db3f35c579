import { Arg, Ctx, FieldResolver, Float, ID, Int, Mutation, Query, Resolver, Root } from 'type-graphql';
import type { DesignRecord } from '../../catalog/designs/rows';
import * as units from '../../catalog/units/test-records';
import type * as evaluation from '../../reactor/testing/evaluation';
import { deviationPercent, questionOn } from '../../reactor/testing/questions';
import type { Context } from '../context';
import { counted, workCost } from '../cost';
import { Design } from '../library/design';
import { loadDesign } from '../library/loaders';
import { loadUser } from '../loaders';
import { User } from '../people/user';
import { Day } from '../scalars';
import { loadProduction, loadTestRecords } from './loaders';
import { TestEvaluation, TestRecord, TestRecordInput, TestResult } from './test-record';

/** A full record takes about ten analyses of one coil. */
const EVALUATION_COST = 100_000;
const INPUT = { description: 'The coil and its readings.' };

type Input = units.UnitTest & { designId: string };

function deviationOf({ results }: units.TestRecord, quantity: evaluation.TestQuantity): number | undefined {
  const result = results.find((each) => each.quantity === quantity);
  return result && deviationPercent(result);
}

@Resolver(() => TestRecord)
export class TestRecordResolver {
  @FieldResolver(() => Design, { description: 'The design that it was wound to.' })
  design(@Ctx() context: Context, @Root() record: units.TestRecord): Promise<DesignRecord> {
    return loadDesign(context, record.designId);
  }

  @FieldResolver(() => User, { description: 'Who recorded it.' })
  recordedBy(@Ctx() context: Context, @Root() record: units.TestRecord): Promise<User> {
    return loadUser(context, record.recordedById);
  }

  @FieldResolver(() => User, { nullable: true, description: 'Who withdrew it. Null while it stands.' })
  withdrawnBy(@Ctx() context: Context, @Root() { withdrawnById }: units.TestRecord): Promise<User> | null {
    return withdrawnById === null ? null : loadUser(context, withdrawnById);
  }

  @FieldResolver(() => Float, { nullable: true, description: 'Measured over computed inductance, less one.' })
  inductanceDeviationPercent(@Root() record: units.TestRecord): number | undefined {
    return deviationOf(record, 'INDUCTANCE');
  }

  @FieldResolver(() => Float, { nullable: true, description: 'Measured over computed rise by resistance, less one.' })
  riseDeviationPercent(@Root() record: units.TestRecord): number | undefined {
    return deviationOf(record, 'RISE');
  }

  @Query(() => TestEvaluation, {
    complexity: workCost(EVALUATION_COST),
    description: 'What `recordTest` would find. Stores nothing. Editors and owners only.',
  })
  async evaluateTest(
    @Ctx() { database, actor }: Context,
    @Arg('input', () => TestRecordInput, INPUT) input: Input,
  ): Promise<evaluation.Evaluation> {
    const design = await units.testedDesign(database.prisma, actor, input.designId);
    return (await units.draftRecord(design, input)).evaluation;
  }

  @Mutation(() => TestRecord, {
    complexity: workCost(EVALUATION_COST),
    description:
      'Records a built coil. An implausible reading is stored with a `question`. The same input again gives the same ' +
      'record. Editors and owners only.',
  })
  recordTest(
    @Ctx() { database, actor }: Context,
    @Arg('input', () => TestRecordInput, INPUT) input: Input,
  ): Promise<units.TestRecord> {
    return units.recordTest(database, actor, input);
  }

  @Mutation(() => TestRecord, { description: 'Takes a record out of counts and calibration. Editors and owners only.' })
  withdrawTestRecord(
    @Ctx() { database, actor }: Context,
    @Arg('id', () => ID, { description: 'The record.' }) id: string,
    @Arg('reason', () => String, { nullable: true, description: 'Why.' }) reason?: string | null,
  ): Promise<units.TestRecord> {
    return units.withdrawTestRecord(database, actor, id, reason);
  }
}

@Resolver(() => TestResult)
export class TestResultResolver {
  @FieldResolver(() => Float, { description: 'Measured over computed, less one.' })
  deviationPercent(@Root() result: evaluation.TestResult): number {
    return deviationPercent(result);
  }

  @FieldResolver(() => String, { nullable: true, description: 'What to check. Null for a plausible reading.' })
  question(@Ctx() { t }: Context, @Root() result: evaluation.TestResult): string | null {
    const question = questionOn(result);
    return question && t(question);
  }
}

@Resolver(() => Design)
export class DesignUnitsResolver {
  @FieldResolver(() => [TestRecord], { description: 'The coils that were built to it, the latest record first.' })
  async testRecords(
    @Ctx() context: Context,
    @Root() design: DesignRecord,
    @Arg('includeWithdrawn', () => Boolean, { defaultValue: false, description: 'List withdrawn records too.' })
    includeWithdrawn: boolean,
  ): Promise<units.TestRecord[]> {
    const records = await loadTestRecords(context, design.id);
    return counted(context, includeWithdrawn ? records : records.filter(({ withdrawnAt }) => !withdrawnAt));
  }

  @FieldResolver(() => Int, { description: 'How many serial numbers its standing test records have.' })
  async unitCount(@Ctx() context: Context, @Root() design: DesignRecord): Promise<number> {
    return (await loadProduction(context, design.id))?.unitCount ?? 0;
  }

  @FieldResolver(() => Day, { nullable: true, description: 'The earliest build date in its standing test records.' })
  async firstBuiltOn(@Ctx() context: Context, @Root() design: DesignRecord): Promise<Date | null | undefined> {
    return (await loadProduction(context, design.id))?.firstBuiltOn;
  }
}

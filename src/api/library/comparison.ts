import { Field, Float, ObjectType, Root } from 'type-graphql';
import type * as choices from '../../catalog/choices/compare-choices';
import type { Page } from '../../catalog/paging';
import { connectionOf } from '../connection';
import { workCost } from '../cost';
import { Design } from './design';
import { ChoiceSource } from './enums';

const TOTALS_COST = 1000;

@ObjectType({ description: 'What one design saves over another. A negative saving is a cost.' })
export class DesignComparison {
  @Field(() => Design, { description: 'The design compared against, such as the one built so far.' })
  baseline!: Design;

  @Field(() => Design, { description: 'The design whose savings these are.' })
  candidate!: Design;

  @Field(() => Float, { description: 'The baseline’s mass less the candidate’s.' })
  savedMassKg!: number;

  @Field(() => Float, { description: 'The baseline’s loss less the candidate’s.' })
  savedLossW!: number;

  @Field(() => Float, { description: 'The saved mass as a share of the baseline’s.' })
  savedMassPercent!: number;

  @Field(() => Float, { description: 'The saved loss as a share of the baseline’s.' })
  savedLossPercent!: number;

  @Field(() => Float, { nullable: true, description: 'The saved lifetime cost. Null without prices.' })
  savedCost!: number | null;

  @Field(() => Float, {
    nullable: true,
    description:
      'The cost of a kW of loss above which the heavier design is cheaper. Null without prices, and when one design ' +
      'is at least as good in both mass and loss.',
  })
  breakEvenLossPerKw!: number | null;

  @Field(() => Boolean, { description: 'Whether both losses rest on the same loss model.' })
  sameLossModel!: boolean;

  @Field(() => [String], {
    description: 'Where the two differ in rating, loss model or settings, or one breaks a limit.',
  })
  warnings!: string[];
}

@ObjectType()
abstract class TradeOff {
  @Field(() => Float, { description: 'The loss-saving side’s mass less the material-saving side’s.' })
  extraMassKg!: number;

  @Field(() => Float, { description: 'The material-saving side’s loss less the loss-saving side’s.' })
  savedLossW!: number;

  @Field(() => Float, {
    nullable: true,
    description:
      'The cost of a kW of loss above which the loss-saving side is cheaper. Null without prices, and unless that ' +
      'side is both heavier and lower in loss.',
  })
  breakEvenLossPerKw!: number | null;
}

@ObjectType({
  description:
    'Each side is the latest selection with that intent, else that end of the specification’s best front. ' +
    'Both rest on the specification’s loss model.',
})
export class ChoiceComparison extends TradeOff {
  @Field(() => Design, { description: 'The design that saves aluminum.' })
  materialSaving!: Design;

  @Field(() => Design, { description: 'The design that saves loss.' })
  lossSaving!: Design;

  @Field(() => ChoiceSource, { description: 'Whether a person chose the material-saving design.' })
  materialSavingSource!: choices.ChoiceSource;

  @Field(() => ChoiceSource, { description: 'Whether a person chose the loss-saving design.' })
  lossSavingSource!: choices.ChoiceSource;

  @Field(() => [String], { description: 'Where a selected design breaks a limit or does not save what it should.' })
  warnings!: string[];
}

@ObjectType({ description: 'Sums over all compared specifications, for one coil of each.' })
export class ChoiceTotals extends TradeOff {
  @Field(() => Float, { description: 'The mass of all material-saving designs.' })
  materialSavingMassKg!: number;

  @Field(() => Float, { description: 'The loss of all material-saving designs.' })
  materialSavingLossW!: number;

  @Field(() => Float, { description: 'The mass of all loss-saving designs.' })
  lossSavingMassKg!: number;

  @Field(() => Float, { description: 'The loss of all loss-saving designs.' })
  lossSavingLossW!: number;

  @Field(() => [String], { description: 'Where the sums mix loss models or hold designs that break a limit.' })
  warnings!: string[];
}

export interface ChoicePage extends Page<choices.ChoiceComparison> {
  sum(): Promise<choices.ChoiceTotals>;
}

@ObjectType({ description: 'A page of comparisons.' })
export class ChoiceComparisonConnection extends connectionOf(() => ChoiceComparison) {
  @Field(() => ChoiceTotals, {
    complexity: workCost(TOTALS_COST),
    description: 'The sums over all pages. Computed only when asked for.',
  })
  totals(@Root() page: ChoicePage): Promise<choices.ChoiceTotals> {
    return page.sum();
  }
}

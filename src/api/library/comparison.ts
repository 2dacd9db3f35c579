import { ArgsType, Field, Float, ObjectType, Root } from 'type-graphql';
import type * as choices from '../../catalog/choices/compare-choices';
import type * as sums from '../../catalog/choices/choice-totals';
import type { Page } from '../../catalog/paging';
import { connectionOf } from '../connection';
import { workCost } from '../cost';
import { Design } from './design';
import { ChoiceSource } from './enums';
import { SpecificationFilter } from './filters';
import { PricesInput } from './prices';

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

  @Field(() => Float, {
    nullable: true,
    description: 'The saved works cost; unless both have one, that of the conductor alone. Null without prices.',
  })
  savedFirstCost!: number | null;

  @Field(() => Float, { nullable: true, description: 'The saved lifetime cost. Null without prices.' })
  savedCost!: number | null;

  @Field(() => Float, {
    nullable: true,
    description:
      'The cost of a kW of loss above which the design with less loss is cheaper. Null without prices, and when one ' +
      'design is at least as good in both cost and loss.',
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

  @Field(() => Float, {
    nullable: true,
    description: 'The same in works cost, or without works prices in the conductor’s cost. Null without prices.',
  })
  extraCost!: number | null;

  @Field(() => Float, { description: 'The material-saving side’s loss less the loss-saving side’s.' })
  savedLossW!: number;

  @Field(() => Float, {
    nullable: true,
    description:
      'The cost of a kW of loss above which the loss-saving side is cheaper. Null without prices, and unless that ' +
      'side is both dearer to build and lower in loss.',
  })
  breakEvenLossPerKw!: number | null;
}

@ObjectType({
  description:
    'Each side is the latest selection with that intent, else that end of the specification’s best front. ' +
    'Both rest on the specification’s loss model.',
})
export class ChoiceComparison extends TradeOff {
  @Field(() => Design, { description: 'The design that saves conductor, or works cost.' })
  materialSaving!: Design;

  @Field(() => Design, { description: 'The design that saves loss.' })
  lossSaving!: Design;

  @Field(() => Design, { nullable: true, description: 'The latest selection with the intent LOWEST_COST.' })
  lowestCost!: Design | null;

  @Field(() => ChoiceSource, { description: 'Whether a person chose the material-saving design.' })
  materialSavingSource!: choices.ChoiceSource;

  @Field(() => ChoiceSource, { description: 'Whether a person chose the loss-saving design.' })
  lossSavingSource!: choices.ChoiceSource;

  @Field(() => [String], { description: 'Where a selected design breaks a limit or does not save what it should.' })
  warnings!: string[];
}

@ObjectType({ description: 'Sums over all compared specifications: for one coil of each, unless `byQuantity` is set.' })
export class ChoiceTotals extends TradeOff {
  @Field(() => [String], { description: 'Where the sums mix loss models or hold designs that break a limit.' })
  warnings!: string[];
}

const SIDES = { materialSaving: 'material-saving', lossSaving: 'loss-saving', lowestCost: 'lowest-cost' };
for (const [side, name] of Object.entries(SIDES)) {
  const add = (ending: string, description: string, nullable = false): void =>
    Field(() => Float, { description, nullable })(ChoiceTotals.prototype, side + ending);
  add('MassKg', `The mass of all ${name} designs.`);
  add('LossW', `The loss of all ${name} designs.`);
  add('WorksCost', `The works cost of all ${name} designs. Null unless each has one.`, true);
  add('Coils', `How many coils the ${name} sums count.`);
}

@ArgsType()
export class ChoiceArgs implements choices.ChoiceRequest {
  @Field(() => SpecificationFilter, { nullable: true, description: 'Which specifications.' })
  filter?: SpecificationFilter | null;

  @Field(() => PricesInput, {
    nullable: true,
    description: 'For the break-even costs. Omitted: each specification’s own.',
  })
  prices?: PricesInput | null;

  @Field(() => Boolean, {
    nullable: true,
    description:
      'Leaves out the ends of fronts that nobody chose: the rows with no material-saving, loss-saving or ' +
      'lowest-cost selection, and from the totals each side whose source is FRONT_END.',
  })
  selectedOnly?: boolean | null;

  @Field(() => Boolean, { nullable: true, description: 'The totals count each specification’s `coilCount`.' })
  byQuantity?: boolean | null;
}

export interface ChoicePage extends Page<choices.ChoiceComparison> {
  sum(): Promise<sums.ChoiceTotals>;
}

@ObjectType({ description: 'A page of comparisons.' })
export class ChoiceComparisonConnection extends connectionOf(() => ChoiceComparison) {
  @Field(() => ChoiceTotals, {
    complexity: workCost(TOTALS_COST),
    description: 'The sums over all pages. Computed only when asked for.',
  })
  totals(@Root() page: ChoicePage): Promise<sums.ChoiceTotals> {
    return page.sum();
  }
}

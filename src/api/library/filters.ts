import { Field, Float, ID, InputType } from 'type-graphql';
import type { Interval } from '../../catalog/designs/conditions';
import type * as designs from '../../catalog/designs/filter';
import type * as specifications from '../../catalog/designs/specification-filter';
import { DateTime } from '../scalars';
import { DesignOrigin, DesignState, Intent, ReactorKind } from './enums';

@InputType({ description: 'A range of values. Both ends count; an omitted end is open.' })
export class IntervalInput implements Interval {
  @Field(() => Float, { nullable: true, description: 'The lowest value.' })
  min?: number | null;

  @Field(() => Float, { nullable: true, description: 'The highest value.' })
  max?: number | null;
}

@InputType({ description: 'A span of time. Both ends count; an omitted end is open.' })
export class DateIntervalInput implements Interval<Date> {
  @Field(() => DateTime, { nullable: true, description: 'The earliest instant.' })
  min?: Date | null;

  @Field(() => DateTime, { nullable: true, description: 'The latest instant.' })
  max?: Date | null;
}

@InputType({ description: 'Ranges for a specification’s rating. All that are given must hold.' })
export class RatingFilter implements specifications.RatingFilter {
  @Field(() => IntervalInput, { nullable: true, description: 'The rated inductance.' })
  inductanceMh?: Interval | null;

  @Field(() => IntervalInput, { nullable: true, description: 'The rated current.' })
  currentA?: Interval | null;

  @Field(() => IntervalInput, { nullable: true, description: 'The voltage across the winding.' })
  voltageV?: Interval | null;

  @Field(() => IntervalInput, { nullable: true, description: 'The reactive power of one phase.' })
  powerKvar?: Interval | null;

  @Field(() => IntervalInput, { nullable: true, description: 'The rated frequency.' })
  frequencyHz?: Interval | null;
}

@InputType()
abstract class ScopeFilter {
  @Field(() => [ID], { nullable: true, description: 'Only these projects. An empty list matches nothing.' })
  projectIds?: string[] | null;

  @Field(() => RatingFilter, { nullable: true, description: 'Ranges for the rating.' })
  rating?: RatingFilter | null;

  @Field(() => String, { nullable: true, description: 'The whole name of the customer, letter case ignored.' })
  customer?: string | null;

  @Field(() => ReactorKind, { nullable: true, description: 'The kind of reactor that was ordered.' })
  kind?: ReactorKind | null;

  @Field(() => IntervalInput, { nullable: true, description: 'The order’s system voltage, between lines.' })
  systemVoltageKv?: Interval | null;

  @Field(() => Boolean, { nullable: true, description: 'True searches archived projects and specifications too.' })
  includeArchived?: boolean | null;
}

@InputType({ description: 'Which specifications. All that is given must hold.' })
export class SpecificationFilter extends ScopeFilter implements specifications.SpecificationFilter {
  @Field(() => String, {
    nullable: true,
    description: 'Text in its name or note or in its project’s name or description, letter case ignored.',
  })
  text?: string | null;
}

@InputType({ description: 'Which designs. All that is given must hold.' })
export class DesignFilter extends ScopeFilter implements designs.DesignFilter {
  @Field(() => [ID], { nullable: true, description: 'Only these specifications. An empty list matches nothing.' })
  specificationIds?: string[] | null;

  @Field(() => IntervalInput, { nullable: true, description: 'The mass of the conductor.' })
  massKg?: Interval | null;

  @Field(() => IntervalInput, { nullable: true, description: 'The loss.' })
  lossW?: Interval | null;

  @Field(() => IntervalInput, { nullable: true, description: 'The works cost. A design without one does not pass.' })
  worksCost?: Interval | null;

  @Field(() => IntervalInput, { nullable: true, description: 'The bore.' })
  innerDiameterMm?: Interval | null;

  @Field(() => IntervalInput, { nullable: true, description: 'The outer diameter.' })
  outerDiameterMm?: Interval | null;

  @Field(() => IntervalInput, { nullable: true, description: 'The height of the winding.' })
  heightMm?: Interval | null;

  @Field(() => DateIntervalInput, { nullable: true, description: 'When the design was stored.' })
  createdAt?: Interval<Date> | null;

  @Field(() => DesignOrigin, { nullable: true, description: 'How it came into the library.' })
  origin?: DesignOrigin | null;

  @Field(() => Boolean, { nullable: true, description: 'True: it meets every limit. False: it breaks one.' })
  feasible?: boolean | null;

  @Field(() => Boolean, { nullable: true, description: 'Whether it has a selection that is not withdrawn.' })
  selected?: boolean | null;

  @Field(() => Intent, {
    nullable: true,
    description: 'Count only selections with this intent. It implies `selected: true` unless that is false.',
  })
  intent?: Intent | null;

  @Field(() => [DesignState], { nullable: true, description: 'Only these states. An empty list matches nothing.' })
  states?: DesignState[] | null;

  @Field(() => Boolean, { nullable: true, description: 'Whether its release waits for a second person.' })
  awaitingApproval?: boolean | null;

  @Field(() => Boolean, { nullable: true, description: 'Whether it has a test record that is not withdrawn.' })
  built?: boolean | null;

  @Field(() => Boolean, {
    nullable: true,
    description: 'Whether it is selected, built or imported, or has a release. The workbench’s library opens on these.',
  })
  notable?: boolean | null;

  @Field(() => String, {
    nullable: true,
    description:
      'Text in the name or note of the design, its run, its specification or its project, or in the note of a ' +
      'selection that is not withdrawn. Letter case is ignored, and no character is a wildcard.',
  })
  text?: string | null;
}

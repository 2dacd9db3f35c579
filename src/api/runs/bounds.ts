import { Field, Float, InputType, Int, ObjectType } from 'type-graphql';
import type * as search from '../../search';

@ObjectType('Range', { description: 'Both ends count.' })
@InputType('RangeInput', { description: 'Both ends count.' })
class Range implements search.Range {
  @Field(() => Float, { description: 'The least value.' })
  min!: number;

  @Field(() => Float, { description: 'The greatest value.' })
  max!: number;
}

@ObjectType('IntRange', { description: 'Both ends count.' })
@InputType('IntRangeInput', { description: 'Both ends count.' })
class IntRange implements search.Range {
  @Field(() => Int, { description: 'The least value.' })
  min!: number;

  @Field(() => Int, { description: 'The greatest value.' })
  max!: number;
}

const ENCAPSULATION_COUNT = 'The number of encapsulations.';
const INNER_DIAMETER = 'The inner diameter of the winding.';
const MEAN_WIRE_DIAMETER = 'The mean diameter of the bare wire.';
const STRANDS = 'The number of wires wound side by side in a turn.';

@ObjectType({ description: 'Where a run searches.' })
export class Bounds implements search.Bounds {
  @Field(() => IntRange, { description: ENCAPSULATION_COUNT })
  encapsulationCount!: IntRange;

  @Field(() => Range, { description: INNER_DIAMETER })
  innerDiameterMm!: Range;

  @Field(() => Range, { description: MEAN_WIRE_DIAMETER })
  meanWireDiameterMm!: Range;

  @Field(() => IntRange, { description: STRANDS })
  strands!: IntRange;
}

@InputType({ description: 'Where to search. What is omitted is derived from the rating and the size limits.' })
export class BoundsInput implements search.BoundsInput {
  @Field(() => IntRange, { nullable: true, description: ENCAPSULATION_COUNT })
  encapsulationCount?: IntRange | null;

  @Field(() => Range, { nullable: true, description: INNER_DIAMETER })
  innerDiameterMm?: Range | null;

  @Field(() => Range, { nullable: true, description: MEAN_WIRE_DIAMETER })
  meanWireDiameterMm?: Range | null;

  @Field(() => IntRange, { nullable: true, description: STRANDS })
  strands?: IntRange | null;
}

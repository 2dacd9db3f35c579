import { ArgsType, Field, Float, Int, ObjectType } from 'type-graphql';
import { MAX_PAGE_SIZE } from '../../catalog/paging';
import type * as search from '../../search';
import { listCost } from '../cost';
import { DateTime } from '../scalars';

/** The default `archiveSize`. */
const USUAL_ARCHIVE_SIZE = 100;

// A run streams tens of thousands of points, so their fields skip type-graphql's wrapper.
@ObjectType({ simpleResolvers: true, description: 'A place in the plane of mass or cost, and loss.' })
export class ObjectivePoint implements search.ObjectivePoint {
  @Field(() => Float, { description: 'The mass of the conductor.' })
  massKg!: number;

  @Field(() => Float, { description: 'The loss at the rated current.' })
  lossW!: number;

  @Field(() => Float, {
    nullable: true,
    description: 'Null without prices. A hypervolume’s corner has it only in a search by cost.',
  })
  worksCost?: number | null;
}

@ObjectType({
  simpleResolvers: true,
  description: 'A design in a generation’s archive, in brief. The front of a finished run has them whole.',
})
class ArchivePoint extends ObjectivePoint implements search.ArchivePoint {
  @Field(() => Int, { description: 'The number of encapsulations.' })
  encapsulationCount!: number;

  @Field(() => Int, { description: 'The number of layers in all encapsulations together.' })
  layerCount!: number;

  @Field(() => Float, { description: 'The inner diameter of the winding.' })
  innerDiameterMm!: number;

  @Field(() => Float, { description: 'The mean diameter of the bare wire.' })
  meanWireDiameterMm!: number;
}

@ObjectType({ description: 'The state of a run after one generation.' })
export class Generation {
  @Field(() => Int, { description: '0 is the initial population.' })
  number!: number;

  @Field(() => Int, { description: 'The designs evaluated since the run began.' })
  evaluations!: number;

  @Field(() => [ArchivePoint], {
    // A point is cheap to fetch: one row holds them all.
    complexity: listCost(USUAL_ARCHIVE_SIZE, 0),
    description:
      'The best designs so far: feasible and non-dominated; lightest first, or cheapest in a search by cost.',
  })
  archive!: ArchivePoint[];

  @Field(() => Float, {
    description: 'The area that the archive dominates, up to `Run.hypervolumeReference`: mass, or cost, times loss.',
  })
  hypervolume!: number;

  @Field(() => Float, {
    description: 'The paper’s Δ, in the objectives’ units: 0 when the archive’s points are evenly spaced.',
  })
  spacing!: number;

  @Field(() => Float, { description: 'The share of the population that meets every limit, 0 to 1.' })
  feasibleShare!: number;

  @Field(() => DateTime, { description: 'When it was stored, by the database’s clock.' })
  storedAt!: Date;
}

@ArgsType()
export class GenerationsArgs {
  @Field(() => Int, { nullable: true, description: 'Begin after this number. Omitted: with generation 0.' })
  afterGeneration?: number | null;

  @Field(() => Int, { defaultValue: 100, description: `How many generations, at most ${MAX_PAGE_SIZE}.` })
  first!: number;
}

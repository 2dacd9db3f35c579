import { Field, InputType, Int, ObjectType, registerEnumType } from 'type-graphql';
import type * as optimizer from '../../optimizer';
import type * as search from '../../search';
import { Bounds, BoundsInput } from './bounds';
import { Operators, OperatorsInput } from './operators';

const Algorithm: { [Name in optimizer.Algorithm]: Name } = { IMPROVED_NSGA2: 'IMPROVED_NSGA2', NSGA2: 'NSGA2' };

registerEnumType(Algorithm, {
  name: 'Algorithm',
  description: 'The optimizer of a run.',
  valuesConfig: {
    IMPROVED_NSGA2: { description: 'NSGA-II with the paper’s three changes.' },
    NSGA2: { description: 'The standard NSGA-II, for comparison.' },
  },
});

const SearchSpace: { [Name in search.SearchSpace]: Name } = {
  BALANCED: 'BALANCED',
  PER_ENCAPSULATION: 'PER_ENCAPSULATION',
};

registerEnumType(SearchSpace, {
  name: 'SearchSpace',
  description: 'What a run may vary.',
  valuesConfig: {
    BALANCED: {
      description: 'The paper’s four variables: encapsulations, layers, inner diameter and mean wire diameter.',
    },
    PER_ENCAPSULATION: { description: 'Also the layers, the wire and the share of the current of each encapsulation.' },
  },
});

export const Objective: { [Name in search.Objective]: Name } = { MASS: 'MASS', WORKS_COST: 'WORKS_COST' };

registerEnumType(Objective, {
  name: 'Objective',
  description: 'What a run trades against the loss.',
  valuesConfig: {
    MASS: { description: 'The mass of the conductor.' },
    WORKS_COST: { description: 'The works cost, at the prices in the requirements.' },
  },
});

const POPULATION_SIZE = 'The designs in each generation.';
const ARCHIVE_SIZE = 'The most designs that the front may hold.';
const GENERATIONS = 'The number of the last generation. The initial population is generation 0.';

@ObjectType({ description: 'Every value that a run uses. Given to `startRun` again, they repeat its result.' })
export class RunSettings implements search.RunSettings {
  @Field(() => Algorithm, { description: 'The optimizer.' })
  algorithm!: optimizer.Algorithm;

  @Field(() => SearchSpace, { description: 'What is varied.' })
  searchSpace!: search.SearchSpace;

  @Field(() => Objective, { description: 'What is traded against the loss.' })
  objective!: search.Objective;

  @Field(() => Int, { description: POPULATION_SIZE })
  populationSize!: number;

  @Field(() => Int, { description: ARCHIVE_SIZE })
  archiveSize!: number;

  @Field(() => Int, { description: GENERATIONS })
  generations!: number;

  @Field(() => Int, { description: 'The seed of the random generator.' })
  seed!: number;

  @Field(() => Bounds, { description: 'As given, or as derived from the rating.' })
  bounds!: Bounds;

  @Field(() => Operators, { description: 'The parameters of the genetic operators.' })
  operators!: optimizer.Operators;

  @Field(() => Boolean, { description: 'Whether past designs were asked for as seeds. A repeat may find newer ones.' })
  seedFromHistory!: boolean;
}

@InputType({ description: 'What is omitted gets a default that suits the search space. The run records what it used.' })
export class RunSettingsInput implements search.RunSettingsInput {
  @Field(() => Algorithm, { defaultValue: Algorithm.IMPROVED_NSGA2, description: 'The optimizer.' })
  algorithm!: optimizer.Algorithm;

  @Field(() => SearchSpace, { nullable: true, description: 'What to vary. Omitted: PER_ENCAPSULATION.' })
  searchSpace?: search.SearchSpace | null;

  @Field(() => Objective, { nullable: true, description: 'What to trade against the loss. Omitted: MASS.' })
  objective?: search.Objective | null;

  @Field(() => Int, { nullable: true, description: POPULATION_SIZE })
  populationSize?: number | null;

  @Field(() => Int, { nullable: true, description: ARCHIVE_SIZE })
  archiveSize?: number | null;

  @Field(() => Int, { nullable: true, description: GENERATIONS })
  generations?: number | null;

  @Field(() => Int, {
    nullable: true,
    description: 'One seed gives one result. Omitted, a seed is drawn and recorded.',
  })
  seed?: number | null;

  @Field(() => BoundsInput, { nullable: true, description: 'Where to search.' })
  bounds?: BoundsInput | null;

  @Field(() => OperatorsInput, { nullable: true, description: 'The parameters of the genetic operators.' })
  operators?: optimizer.OperatorsInput | null;

  @Field(() => Boolean, {
    nullable: true,
    description: 'Put the similar designs that the caller can see, scaled to this rating, in the first population.',
  })
  seedFromHistory?: boolean | null;
}

import { Field, Float, ID, InputType, Int, ObjectType } from 'type-graphql';
import type { Labels } from '../../catalog/designs/store';
import { connectionOf } from '../connection';
import { DateTime } from '../scalars';
import { LossModel } from '../sheets';
import { DesignOrigin } from './enums';

/** Its resolvers get a `DesignRecord`. */
@ObjectType({ description: 'A winding in the library. Its figures never change once stored.' })
export class Design {
  @Field(() => ID, { description: 'Its id.' })
  id!: string;

  @Field(() => String, { nullable: true, description: 'A name that someone gave it, or that it had in its file.' })
  name!: string | null;

  @Field(() => String, { nullable: true, description: 'Free text.' })
  note!: string | null;

  @Field(() => DesignOrigin, { description: 'How it came into the library.' })
  origin!: DesignOrigin;

  @Field(() => Boolean, { description: 'False when it breaks a limit. It is then on no front and never recommended.' })
  feasible!: boolean;

  @Field(() => LossModel, { description: 'How its loss was computed.' })
  lossModel!: string;

  @Field(() => Float, { description: 'The mass of its conductor.' })
  massKg!: number;

  @Field(() => Float, { description: 'Its loss.' })
  lossW!: number;

  @Field(() => Float, { nullable: true, description: 'What one coil costs to make. Null without prices.' })
  worksCost!: number | null;

  @Field(() => Float, { description: 'The inside of the first wall.' })
  innerDiameterMm!: number;

  @Field(() => Float, { description: 'The outside of the last wall.' })
  outerDiameterMm!: number;

  @Field(() => Float, { description: 'The height of its tallest layer.' })
  heightMm!: number;

  @Field(() => Int, { description: 'How many encapsulations it has.' })
  encapsulationCount!: number;

  @Field(() => Int, { description: 'How many layers it has in all.' })
  layerCount!: number;

  @Field(() => DateTime, { description: 'When it was stored.' })
  createdAt!: Date;
}

@ObjectType({ description: 'A page of designs.' })
export class DesignConnection extends connectionOf(() => Design) {}

@ObjectType({ description: 'A past design for a rating near the one that was asked for.' })
export class SimilarDesign {
  @Field(() => Design, { description: 'The design. It may be one that breaks a limit.' })
  design!: Design;

  @Field(() => Float, {
    description:
      'The Euclidean distance between the ratings in the natural logarithms of inductance, current and frequency. ' +
      '0 is the same rating; 0.1 is about 10 % off in one of the three.',
  })
  distance!: number;
}

@InputType({ description: 'What is omitted stays as it is.' })
export class UpdateDesignInput implements Labels {
  @Field(() => String, { nullable: true, description: 'A new name. Null removes it.' })
  name?: string | null;

  @Field(() => String, { nullable: true, description: 'A new note. Null removes it.' })
  note?: string | null;
}

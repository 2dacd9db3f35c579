import { Field, ID, InputType, ObjectType, registerEnumType } from 'type-graphql';
import { RunStatus } from '../../db/generated/enums';
import type { RunChanges } from '../../runs/update';
import { connectionOf } from '../connection';
import { DateTime } from '../scalars';
import { Generation, ObjectivePoint } from './generation';

registerEnumType(RunStatus, {
  name: 'RunStatus',
  description: 'Where a run stands. The last three are final.',
  valuesConfig: {
    QUEUED: { description: 'It waits for a worker: to begin, or to go on after an interruption.' },
    RUNNING: { description: 'A worker is computing it.' },
    COMPLETED: { description: 'It made all its generations. The front is empty if no design was feasible.' },
    CANCELLED: { description: 'It was cancelled. The front is the archive of its last stored generation.' },
    FAILED: { description: 'It could not be computed. The diagnosis says why.' },
  },
});

/** Its resolvers get the row of `runs`. */
@ObjectType({ description: 'One search for the lightest and lowest-loss designs that meet a specification.' })
export class Run {
  @Field(() => ID, { description: 'Its id.' })
  id!: string;

  @Field(() => String, { nullable: true, description: 'A name that someone gave it.' })
  name!: string | null;

  @Field(() => RunStatus, { description: 'Where it stands.' })
  status!: RunStatus;

  @Field(() => ObjectivePoint, {
    nullable: true,
    description: 'The corner that bounds every generation’s hypervolume. Null until a design is feasible, then fixed.',
  })
  hypervolumeReference!: unknown;

  @Field(() => DateTime, { description: 'When it was queued.' })
  createdAt!: Date;

  @Field(() => DateTime, { nullable: true, description: 'When a worker first took it.' })
  startedAt!: Date | null;

  @Field(() => DateTime, { nullable: true, description: 'When it reached its final status.' })
  finishedAt!: Date | null;

  @Field(() => DateTime, { nullable: true, description: 'An archived run is left out of its specification’s list.' })
  archivedAt!: Date | null;
}

@ObjectType({ description: 'A page of runs.' })
export class RunConnection extends connectionOf(() => Run) {}

@ObjectType({ description: 'A step in a run’s progress.' })
export class RunEvent {
  @Field(() => RunStatus, { description: 'RUNNING with a generation, also in a replay. Final in the last event.' })
  status!: RunStatus;

  @Field(() => Generation, { nullable: true, description: 'Null in the last event, and only there.' })
  generation!: Generation | null;
}

@InputType({ description: 'What is omitted stays as it is.' })
export class UpdateRunInput implements RunChanges {
  @Field(() => String, { nullable: true, description: 'A new name. Null removes it.' })
  name?: string | null;

  @Field(() => Boolean, { nullable: true, description: 'True archives the run; false brings it back.' })
  archived?: boolean | null;
}

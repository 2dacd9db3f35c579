// What the pages of a job need to title its runs and to plot its front.
import { Ctx, FieldResolver, Int, Resolver, Root } from 'type-graphql';
import { objectivesOf } from '../../catalog/designs/fronts';
import type { Objective as ObjectiveName } from '../../search';
import type { Context } from '../context';
import { loader, rowLoader } from '../loaders';
import { Specification } from '../projects/specification';
import { Run } from '../runs/run';
import { Objective } from '../runs/settings';

const loadObjective = loader(({ database }, ids) => objectivesOf(database, ids));

const loadCounts = rowLoader(
  ({ database }, ids) => database.prisma.$queryRaw<{ id: string; number: number; designCount: number }[]>`
    SELECT r.id, (SELECT count(*) FROM runs WHERE specification_id = r.specification_id AND id <= r.id)::int AS number,
      (SELECT count(*) FROM designs WHERE run_id = r.id AND feasible)::int AS "designCount"
    FROM runs r WHERE r.id = ANY(${ids}::uuid[])`,
);

@Resolver(() => Specification)
export class ObjectiveResolver {
  @FieldResolver(() => Objective, {
    description:
      'What its best front, its recommendations and its comparisons go by: WORKS_COST once a run of it does.',
  })
  objective(@Ctx() context: Context, @Root() { id }: Specification): Promise<ObjectiveName | undefined> {
    return loadObjective(context, id);
  }
}

@Resolver(() => Run)
export class RunCountsResolver {
  @FieldResolver(() => Int, { description: 'Its place among the runs of its specification, from 1.' })
  async number(@Ctx() context: Context, @Root() { id }: Run): Promise<number> {
    return (await loadCounts(context, id)).number;
  }

  @FieldResolver(() => Int, { description: 'How many designs its front has. 0 until the front is stored.' })
  async designCount(@Ctx() context: Context, @Root() { id }: Run): Promise<number> {
    return (await loadCounts(context, id)).designCount;
  }
}

import { Ctx, FieldResolver, Resolver, Root } from 'type-graphql';
import { visibleProjects } from '../../catalog/access';
import type { Design as DesignRow, Run as RunRow } from '../../db/generated/client';
import { seedsOf } from '../../runs/plan';
import type { Context } from '../context';
import { listCost } from '../cost';
import { Design } from '../library/design';
import { loader } from '../loaders';
import { Run } from './run';

const USUAL_SEED_COUNT = 24;

/** A seed may come from another project than its run, so this link needs a check of its own. */
const loadVisibleDesign = loader(async ({ database, actor }, ids) => {
  const where = { id: { in: ids }, specification: { project: visibleProjects(actor) } };
  return new Map((await database.prisma.design.findMany({ where })).map((design) => [design.id, design]));
});

@Resolver(() => Run)
export class RunSeedsResolver {
  @FieldResolver(() => [Design], {
    complexity: listCost(USUAL_SEED_COUNT),
    description: 'The past designs that seeded its first population, as far as the caller can see them.',
  })
  async seedDesigns(@Ctx() context: Context, @Root() run: RunRow): Promise<DesignRow[]> {
    const designs = await Promise.all(seedsOf(run).map(({ designId }) => loadVisibleDesign(context, designId)));
    return designs.filter((design) => design !== undefined);
  }
}

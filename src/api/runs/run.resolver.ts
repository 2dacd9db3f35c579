import { Arg, Args, Ctx, FieldResolver, Float, ID, Int, Query, Resolver, Root } from 'type-graphql';
import { runAccess } from '../../catalog/access';
import { checkPageSize, type Page } from '../../catalog/paging';
import type { Run as RunRow } from '../../db/generated/client';
import { settingsOf } from '../../runs/plan';
import { ArchivablePageArgs } from '../connection';
import type { Context } from '../context';
import { loadSpecification, loadUser } from '../loaders';
import { User } from '../people/user';
import { Specification } from '../projects/specification';
import { Generation, GenerationsArgs } from './generation';
import { loadGenerations, loadLatestGeneration, loadRun, loadRunPage } from './loaders';
import { Run, RunConnection } from './run';
import { RunSettings } from './settings';

@Resolver(() => Run)
export class RunResolver {
  @Query(() => Run, { nullable: true, description: 'One run. Null if the caller cannot see it.' })
  run(
    @Ctx() { database, actor }: Context,
    @Arg('id', () => ID, { description: 'Its id.' }) id: string,
  ): Promise<Run | null> {
    return runAccess.find(database.prisma, actor, id);
  }

  @FieldResolver(() => Specification, { description: 'What it searches for.' })
  specification(@Ctx() context: Context, @Root() run: RunRow): Promise<Specification> {
    return loadSpecification(context, run.specificationId);
  }

  @FieldResolver(() => User, { description: 'Who started it.' })
  startedBy(@Ctx() context: Context, @Root() run: RunRow): Promise<User> {
    return loadUser(context, run.startedById);
  }

  @FieldResolver(() => Run, { nullable: true, description: 'The run that it continues, if `extendRun` made it.' })
  extendedFrom(@Ctx() context: Context, @Root() run: RunRow): Promise<Run> | null {
    return run.extendedFromId === null ? null : loadRun(context, run.extendedFromId);
  }

  @FieldResolver(() => RunSettings, { description: 'Every value that it uses, derived ones included.' })
  settings(@Root() run: RunRow): object {
    return settingsOf(run);
  }

  @FieldResolver(() => Int, { description: 'The seed of its random generator, as given or as drawn.' })
  seed(@Root() run: RunRow): number {
    return settingsOf(run).seed;
  }

  @FieldResolver(() => Float, { description: 'The share of its generations that is stored, 0 to 1.' })
  async progress(@Ctx() context: Context, @Root() run: RunRow): Promise<number> {
    if (run.status === 'COMPLETED') return 1;
    const latest = await loadLatestGeneration(context, run.id);
    return latest ? latest.number / Math.max(1, settingsOf(run).generations) : 0;
  }

  @FieldResolver(() => Generation, {
    nullable: true,
    description: 'The last stored generation. Null before the first.',
  })
  latestGeneration(@Ctx() context: Context, @Root() run: RunRow): Promise<Generation | undefined> {
    return loadLatestGeneration(context, run.id);
  }

  @FieldResolver(() => [Generation], { description: 'A page of the stored generations, in order.' })
  generations(
    @Ctx() context: Context,
    @Root() run: RunRow,
    @Args(() => GenerationsArgs) page: GenerationsArgs,
  ): Promise<Generation[] | undefined> {
    checkPageSize(page.first);
    return loadGenerations(context, run.id, page);
  }
}

@Resolver(() => Specification)
export class SpecificationRunsResolver {
  @FieldResolver(() => RunConnection, { description: 'Newest first.' })
  runs(
    @Ctx() context: Context,
    @Root() specification: Specification,
    @Args(() => ArchivablePageArgs) page: ArchivablePageArgs,
  ): Promise<Page<Run> | undefined> {
    return loadRunPage(context, specification.id, page);
  }
}

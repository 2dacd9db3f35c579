import { Arg, Args, Ctx, FieldResolver, ID, Mutation, Query, Resolver, Root } from 'type-graphql';
import { specificationAccess } from '../../catalog/access';
import { pageChildren } from '../../catalog/child-pages';
import type { Page } from '../../catalog/paging';
import { createSpecification, requirementsOf, updateSpecification } from '../../catalog/specifications';
import type { Specification as SpecificationRow } from '../../db/generated/client';
import type * as reactor from '../../reactor/types';
import { ArchivablePageArgs } from '../connection';
import type { Context } from '../context';
import { loaderByArguments, loadProject, loadUser } from '../loaders';
import { User } from '../people/user';
import { Rating, Requirements } from '../sheets';
import { Project } from './project';
import {
  CreateSpecificationInput,
  Specification,
  SpecificationConnection,
  UpdateSpecificationInput,
} from './specification';

@Resolver(() => Specification)
export class SpecificationResolver {
  @Query(() => Specification, { nullable: true, description: 'One specification. Null if the caller cannot see it.' })
  specification(
    @Ctx() { database, actor }: Context,
    @Arg('id', () => ID, { description: 'Its id.' }) id: string,
  ): Promise<SpecificationRow | null> {
    return specificationAccess.find(database.prisma, actor, id);
  }

  @FieldResolver(() => Project, { description: 'The project that it belongs to.' })
  project(@Ctx() context: Context, @Root() specification: SpecificationRow): Promise<Project> {
    return loadProject(context, specification.projectId);
  }

  @FieldResolver(() => Rating, { description: 'The rating, with all four quantities.' })
  rating(@Root() specification: SpecificationRow): reactor.Rating {
    return requirementsOf(specification).rating;
  }

  @FieldResolver(() => Requirements, { description: 'Everything that was asked for, with every default filled in.' })
  requirements(@Root() specification: SpecificationRow): reactor.Requirements {
    return requirementsOf(specification);
  }

  @FieldResolver(() => User, { description: 'Who stored it.' })
  createdBy(@Ctx() context: Context, @Root() specification: SpecificationRow): Promise<User> {
    return loadUser(context, specification.createdById);
  }

  @Mutation(() => Specification, { description: 'Stores a specification. Editors and owners only.' })
  createSpecification(
    @Ctx() { database, actor }: Context,
    @Arg('input', () => CreateSpecificationInput, { description: 'The specification.' })
    input: CreateSpecificationInput,
  ): Promise<SpecificationRow> {
    return createSpecification(database.prisma, actor, input);
  }

  @Mutation(() => Specification, { description: 'Renames, annotates or archives it. Editors and owners only.' })
  updateSpecification(
    @Ctx() { database, actor }: Context,
    @Arg('id', () => ID, { description: 'The specification.' }) id: string,
    @Arg('input', () => UpdateSpecificationInput, { description: 'The changes.' }) input: UpdateSpecificationInput,
  ): Promise<SpecificationRow> {
    return updateSpecification(database, actor, id, input);
  }
}

const loadSpecificationPage = loaderByArguments(({ database: { prisma } }, projectIds, page: ArchivablePageArgs) => {
  const load = (ids: string[]): Promise<SpecificationRow[]> =>
    prisma.specification.findMany({ where: { id: { in: ids } } });
  return pageChildren(prisma, { table: 'specifications', parentColumn: 'project_id', load }, projectIds, page);
});

@Resolver(() => Project)
export class ProjectSpecificationsResolver {
  @FieldResolver(() => SpecificationConnection, { description: 'Newest first.' })
  specifications(
    @Ctx() context: Context,
    @Root() project: Project,
    @Args(() => ArchivablePageArgs) page: ArchivablePageArgs,
  ): Promise<Page<SpecificationRow> | undefined> {
    return loadSpecificationPage(context, project.id, page);
  }
}

import { Arg, Args, Ctx, FieldResolver, ID, Mutation, Query, Resolver, Root } from 'type-graphql';
import { projectAccess, rolesIn } from '../../catalog/access';
import type { Page } from '../../catalog/paging';
import { createProject, listProjects, setProjectMember, updateProject } from '../../catalog/projects';
import { Role } from '../../db/generated/enums';
import { ArchivablePageArgs } from '../connection';
import type { Context } from '../context';
import { listLoader, loader } from '../loaders';
import { CreateProjectInput, Member, Project, ProjectConnection, UpdateProjectInput } from './project';

const loadRole = loader(({ database, actor }, ids) => rolesIn(database.prisma, actor, ids));

const loadMembers = listLoader(
  ({ database }, ids) =>
    database.prisma.membership.findMany({
      where: { projectId: { in: ids } },
      include: { user: true },
      orderBy: { user: { nameKey: 'asc' } },
    }),
  (membership) => membership.projectId,
);

@Resolver(() => Project)
export class ProjectResolver {
  @Query(() => Project, { nullable: true, description: 'One project. Null if the caller cannot see it.' })
  project(
    @Ctx() { database, actor }: Context,
    @Arg('id', () => ID, { description: 'Its id.' }) id: string,
  ): Promise<Project | null> {
    return projectAccess.find(database.prisma, actor, id);
  }

  @Query(() => ProjectConnection, { description: 'The projects that the caller can see, newest first.' })
  projects(
    @Ctx() { database, actor }: Context,
    @Args(() => ArchivablePageArgs) page: ArchivablePageArgs,
  ): Promise<Page<Project>> {
    return listProjects(database, actor, page.includeArchived, page);
  }

  @FieldResolver(() => Role, { description: 'The caller’s role. Administrators have OWNER.' })
  async viewerRole(@Ctx() context: Context, @Root() project: Project): Promise<Role> {
    // An owner who has just left still gets the mutation's answer.
    return (await loadRole(context, project.id)) ?? 'VIEWER';
  }

  @FieldResolver(() => [Member], { description: 'By name.' })
  members(@Ctx() context: Context, @Root() project: Project): Promise<Member[]> {
    return loadMembers(context, project.id);
  }

  @Mutation(() => Project, { description: 'Any user may create a project, and becomes its owner.' })
  createProject(
    @Ctx() { database, actor }: Context,
    @Arg('input', () => CreateProjectInput, { description: 'The project.' }) input: CreateProjectInput,
  ): Promise<Project> {
    return createProject(database, actor, input);
  }

  @Mutation(() => Project, { description: 'Renames, describes, opens or archives a project. Owners only.' })
  updateProject(
    @Ctx() { database, actor }: Context,
    @Arg('id', () => ID, { description: 'The project.' }) id: string,
    @Arg('input', () => UpdateProjectInput, { description: 'The changes.' }) input: UpdateProjectInput,
  ): Promise<Project> {
    return updateProject(database, actor, id, input);
  }

  @Mutation(() => Project, { description: 'Adds, changes or removes a member. Owners only; one owner must remain.' })
  setProjectMember(
    @Ctx() { database, actor }: Context,
    @Arg('projectId', () => ID, { description: 'The project.' }) projectId: string,
    @Arg('userId', () => ID, { description: 'The user.' }) userId: string,
    @Arg('role', () => Role, { nullable: true, description: 'Null removes the member.' }) role?: Role | null,
  ): Promise<Project> {
    return setProjectMember(database, actor, { projectId, userId, role: role ?? null });
  }
}

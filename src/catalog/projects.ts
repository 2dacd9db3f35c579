import type { Database } from '../db/database';
import type { Prisma, Project, Role } from '../db/generated/client';
import { UserError } from '../errors';
import { announceAccessChange, notFound, projectAccess, visibleProjects, type Actor } from './access';
import { archivedAtAfter } from './archiving';
import { pageNewestFirst, type Page, type PageRequest } from './paging';
import { checkId, cleanName, cleanNote, searchTextOf } from './text';

export interface NewProject {
  name: string;
  description?: string | null;
}

export interface ProjectChanges {
  name?: string | null;
  description?: string | null;
  archived?: boolean | null;
}

function textColumns(
  givenName: string,
  givenDescription?: string | null,
): Pick<Project, 'name' | 'description' | 'searchText'> {
  const name = cleanName('name', givenName);
  const description = cleanNote('description', givenDescription);
  return { name, description, searchText: searchTextOf(name, description) };
}

export async function createProject({ prisma }: Database, actor: Actor, input: NewProject): Promise<Project> {
  return prisma.project.create({
    data: {
      ...textColumns(input.name, input.description),
      memberships: { create: { userId: actor.id, role: 'OWNER' } },
    },
  });
}

export async function updateProject(
  { prisma }: Database,
  actor: Actor,
  id: string,
  { name, description, archived }: ProjectChanges,
): Promise<Project> {
  const project = await projectAccess.require(prisma, actor, id, 'OWNER');
  return prisma.project.update({
    where: { id: project.id },
    data: {
      ...textColumns(name ?? project.name, description === undefined ? project.description : description),
      archivedAt: archivedAtAfter(project, archived),
    },
  });
}

export function listProjects(
  { prisma }: Database,
  actor: Actor,
  includeArchived: boolean,
  request: PageRequest,
): Promise<Page<Project>> {
  const where = { ...visibleProjects(actor), ...(includeArchived ? {} : { archivedAt: null }) };
  return pageNewestFirst<Prisma.ProjectWhereInput, Project>('projects', prisma.project, where, request);
}

/** A null role removes the member. */
export async function setProjectMember(
  { prisma }: Database,
  actor: Actor,
  member: { projectId: string; userId: string; role: Role | null },
): Promise<Project> {
  const { role } = member;
  const projectId = checkId('projectId', member.projectId);
  const userId = checkId('userId', member.userId);
  return prisma.$transaction(async (transaction) => {
    // Two owners who remove each other at the same moment must not both succeed.
    await transaction.$executeRaw`SELECT FROM projects WHERE id = ${projectId}::uuid FOR NO KEY UPDATE`;
    const project = await projectAccess.require(transaction, actor, projectId, 'OWNER', 'projectId');
    if (!(await transaction.user.findUnique({ where: { id: userId } }))) throw notFound('userId', 'user');

    await transaction.membership.deleteMany({ where: { projectId, userId } });
    if (role) await transaction.membership.create({ data: { projectId, userId, role } });
    if ((await transaction.membership.count({ where: { projectId, role: 'OWNER' } })) === 0) {
      throw new UserError('CONFLICT', 'A project needs an owner. Make another member an owner first.', 'role');
    }
    await announceAccessChange(transaction, userId);
    return project;
  });
}

import { changedColumns } from '../db/changed-columns';
import type { Database, Transaction } from '../db/database';
import type { Prisma, Project, Role } from '../db/generated/client';
import { badInput, UserError } from '../errors';
import { msg } from '../i18n';
import { announceAccessChange, EVERYONE, notFound, projectAccess, visibleProjects, type Actor } from './access';
import { archivedAtAfter } from './archiving';
import { audit } from './audit';
import { pageNewestFirst, type Page, type PageRequest } from './paging';
import { checkId, cleanName, cleanNote, searchTextOf } from './text';

export interface NewProject {
  name: string;
  description?: string | null;
  companyRole?: Role | null;
}

export interface ProjectChanges {
  name?: string | null;
  description?: string | null;
  archived?: boolean | null;
  companyRole?: Role | null;
}

function textColumns(
  givenName: string,
  givenDescription?: string | null,
): Pick<Project, 'name' | 'description' | 'searchText'> {
  const name = cleanName('name', givenName);
  const description = cleanNote('description', givenDescription);
  return { name, description, searchText: searchTextOf(name, description) };
}

function checkCompanyRole(role: Role | null | undefined): Role | null | undefined {
  if (role === 'OWNER') throw badInput('companyRole', 'cannot be OWNER. Give VIEWER, EDITOR or null.');
  return role;
}

/** For a change by an owner. The lock makes changes take turns, and each sees the one before. */
export async function lockOwnedProject(db: Transaction, actor: Actor, id: string, field = 'id'): Promise<Project> {
  await db.$executeRaw`SELECT FROM projects WHERE id = ${checkId(field, id)}::uuid FOR NO KEY UPDATE`;
  return projectAccess.require(db, actor, id, 'OWNER', field);
}

export async function addProject(db: Transaction, actor: Actor, input: NewProject): Promise<Project> {
  const companyRole = checkCompanyRole(input.companyRole);
  const memberships = { create: { userId: actor.id, role: 'OWNER' } } as const;
  const project = await db.project.create({
    data: { ...textColumns(input.name, input.description), companyRole, memberships },
  });
  await audit(db, actor, {
    action: 'PROJECT_CREATED',
    subject: project,
    projectId: project.id,
    after: { companyRole },
  });
  return project;
}

export function createProject({ prisma }: Database, actor: Actor, input: NewProject): Promise<Project> {
  return prisma.$transaction((transaction) => addProject(transaction, actor, input));
}

export async function updateProject(
  { prisma }: Database,
  actor: Actor,
  id: string,
  { name, description, archived, companyRole }: ProjectChanges,
): Promise<Project> {
  return prisma.$transaction(async (transaction) => {
    const stored = await lockOwnedProject(transaction, actor, id);
    const texts = textColumns(name ?? stored.name, description === undefined ? stored.description : description);
    const project = await transaction.project.update({
      where: { id: stored.id },
      data: {
        ...changedColumns(stored, texts),
        archivedAt: archivedAtAfter(stored, archived),
        companyRole: checkCompanyRole(companyRole),
      },
    });
    const [before, after] = [stored, project].map((row) => ({ companyRole: row.companyRole }));
    await audit(transaction, actor, {
      action: 'PROJECT_ACCESS_CHANGED',
      subject: project,
      projectId: project.id,
      before,
      after,
    });
    if (stored.companyRole && !project.companyRole) await announceAccessChange(transaction, EVERYONE);
    return project;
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
    const project = await lockOwnedProject(transaction, actor, projectId, 'projectId');
    const user = await transaction.user.findUnique({
      where: { id: userId },
      include: { memberships: { where: { projectId } } },
    });
    if (!user) throw notFound('userId', msg('user'));
    const before = { role: user.memberships.at(0)?.role };
    await audit(transaction, actor, { action: 'MEMBER_CHANGED', subject: user, projectId, before, after: { role } });

    await transaction.membership.deleteMany({ where: { projectId, userId } });
    if (role) await transaction.membership.create({ data: { projectId, userId, role } });
    if ((await transaction.membership.count({ where: { projectId, role: 'OWNER' } })) === 0) {
      throw new UserError('CONFLICT', 'A project needs an owner. Make another member an owner first.', 'role');
    }
    await announceAccessChange(transaction, userId);
    return project;
  });
}

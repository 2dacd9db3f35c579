// The one place that decides who sees and changes what. Everything belongs to one project, so a resolver that starts
// from a row which passed here may follow its links without a further check.
import type { Transaction } from '../db/database';
import { Prisma, type Design, type Project, type Role, type Run, type Specification } from '../db/generated/client';
import { UserError } from '../errors';
import { checkId } from './text';

/** Who is asking. */
export interface Actor {
  id: string;
  name: string;
  isAdmin: boolean;
}

/** Carries the id of a user who may have lost access, so that every server checks their open subscriptions. */
export const ACCESS_CHANNEL = 'aircore_access';

const RANK: Record<Role, number> = { VIEWER: 0, EDITOR: 1, OWNER: 2 };

export function visibleProjects(actor: Actor): Prisma.ProjectWhereInput {
  return actor.isAdmin ? {} : { memberships: { some: { userId: actor.id } } };
}

/** `visibleProjects` for raw SQL: a condition on a column that holds a project's id. */
export function visibleProjectsSql(actor: Actor, projectIdColumn: Prisma.Sql): Prisma.Sql {
  if (actor.isAdmin) return Prisma.sql`TRUE`;
  return Prisma.sql`${projectIdColumn} IN (SELECT project_id FROM memberships WHERE user_id = ${actor.id}::uuid)`;
}

export function visibleUsers(actor: Actor): Prisma.UserWhereInput {
  return actor.isAdmin
    ? {}
    : { OR: [{ id: actor.id }, { memberships: { some: { project: visibleProjects(actor) } } }] };
}

export function mayManageTokensOf(actor: Actor, userId: string): boolean {
  return actor.isAdmin || actor.id === userId;
}

export function requireAdmin(actor: Actor, action: string): void {
  if (!actor.isAdmin) throw new UserError('FORBIDDEN', `Only an administrator may ${action}.`);
}

/** The actor's role in each of these projects that they can see. */
export async function rolesIn(db: Transaction, actor: Actor, projectIds: string[]): Promise<Map<string, Role>> {
  if (actor.isAdmin) return new Map(projectIds.map((id) => [id, 'OWNER']));
  const memberships = await db.membership.findMany({ where: { userId: actor.id, projectId: { in: projectIds } } });
  return new Map(memberships.map(({ projectId, role }) => [projectId, role]));
}

export function notFound(field: string, kind: string): UserError {
  return new UserError(
    'NOT_FOUND',
    `${field} names no ${kind} that you can see. Check it, or ask to be made a member.`,
    field,
  );
}

interface Gate<Row> {
  /** Null both for what does not exist and for what the actor may not see. */
  find(db: Transaction, actor: Actor, id: string, field?: string): Promise<Row | null>;
  /** Throws NOT_FOUND where `find` gives null, and FORBIDDEN for a role below `needed`. */
  require(db: Transaction, actor: Actor, id: string, needed: Role, field?: string): Promise<Row>;
}

function gate<Row>(
  kind: string,
  load: (db: Transaction, id: string, project: Prisma.ProjectWhereInput) => Promise<Row | null>,
  projectIdOf: (row: Row) => string,
): Gate<Row> {
  const find: Gate<Row>['find'] = async (db, actor, id, field = 'id') =>
    load(db, checkId(field, id), visibleProjects(actor));
  return {
    find,
    async require(db, actor, id, needed, field = 'id') {
      const row = await find(db, actor, id, field);
      if (!row) throw notFound(field, kind);
      if (needed === 'VIEWER') return row;
      const role = (await rolesIn(db, actor, [projectIdOf(row)])).get(projectIdOf(row));
      if (!role) throw notFound(field, kind);
      if (RANK[role] < RANK[needed]) {
        throw new UserError(
          'FORBIDDEN',
          `This needs the role ${needed}, and yours is ${role}. Ask an owner of the project.`,
        );
      }
      return row;
    },
  };
}

export type SpecificationWithProject = Specification & { project: Project };
type WithSpecification<Row> = Row & { specification: SpecificationWithProject };

const withSpecification = { specification: { include: { project: true } } } as const;

export const projectAccess = gate<Project>(
  'project',
  (db, id, project) => db.project.findFirst({ where: { id, ...project } }),
  (project) => project.id,
);

export const specificationAccess = gate<SpecificationWithProject>(
  'specification',
  (db, id, project) => db.specification.findFirst({ where: { id, project }, include: { project: true } }),
  (specification) => specification.projectId,
);

export const runAccess = gate<WithSpecification<Run>>(
  'run',
  (db, id, project) => db.run.findFirst({ where: { id, specification: { project } }, include: withSpecification }),
  (run) => run.specification.projectId,
);

export const designAccess = gate<WithSpecification<Design>>(
  'design',
  (db, id, project) => db.design.findFirst({ where: { id, specification: { project } }, include: withSpecification }),
  (design) => design.specification.projectId,
);

/** Call it in the transaction that takes access away. */
export async function announceAccessChange(db: Transaction, userId: string): Promise<void> {
  await db.$executeRaw`SELECT pg_notify(${ACCESS_CHANNEL}, ${userId})`;
}

// The one place that decides who sees and changes what. Everything belongs to one project, so a resolver that starts
// from a row which passed here may follow its links without a further check.
import type { Transaction } from '../db/database';
import {
  Prisma,
  type Design,
  type Project,
  type Role,
  type Run,
  type Shop,
  type Specification,
} from '../db/generated/client';
import { UserError } from '../errors';
import { msg, phrase } from '../i18n';
import { checkId } from './text';

/** Who is asking. */
export interface Actor {
  id: string;
  name: string;
  isAdmin: boolean;
}

/** Carries the id of a user who may have lost access, so that every server checks their open subscriptions. */
export const ACCESS_CHANNEL = 'aircore_access';
/** In place of a user's id on that channel. */
export const EVERYONE = '*';

const RANK: Record<Role, number> = { VIEWER: 0, EDITOR: 1, OWNER: 2 };
const ROLE_NAMES: Record<Role, string> = { VIEWER: msg('VIEWER'), EDITOR: msg('EDITOR'), OWNER: msg('OWNER') };

export function visibleProjects(actor: Actor): Prisma.ProjectWhereInput {
  if (actor.isAdmin) return {};
  // Inside AND, so that a caller who spreads it beside an OR of their own does not replace it.
  return { AND: { OR: [{ companyRole: { not: null } }, { memberships: { some: { userId: actor.id } } }] } };
}

/** `visibleProjects` for raw SQL: a condition on a column that holds a project's id. */
export function visibleProjectsSql(actor: Actor, projectIdColumn: Prisma.Sql): Prisma.Sql {
  if (actor.isAdmin) return Prisma.sql`TRUE`;
  return Prisma.sql`${projectIdColumn} IN (
    SELECT project_id FROM memberships WHERE user_id = ${actor.id}::uuid
    UNION SELECT id FROM projects WHERE company_role IS NOT NULL)`;
}

export function visibleUsers(actor: Actor): Prisma.UserWhereInput {
  return actor.isAdmin
    ? {}
    : { OR: [{ id: actor.id }, { memberships: { some: { project: visibleProjects(actor) } } }] };
}

/** Every user may read the shop profiles, and so their history. */
export function visibleAuditEvents(actor: Actor): Prisma.AuditEventWhereInput {
  if (actor.isAdmin) return {};
  const outsideProjects = { projectId: null, OR: [{ subjectId: actor.id }, { action: { startsWith: 'SHOP' } }] };
  return { OR: [outsideProjects, { project: visibleProjects(actor) }] };
}

/** Also whether the actor may see how that user signs in. */
export function mayManageTokensOf(actor: Actor, userId: string): boolean {
  return actor.isAdmin || actor.id === userId;
}

/** @param action A template marked with `msg`. */
export function requireAdmin(actor: Actor, action: string): void {
  if (actor.isAdmin) return;
  throw new UserError('FORBIDDEN', phrase('Only an administrator may {{action}}.', { action: phrase(action) }));
}

/** The actor's role in each of these projects that they can see: the higher of their own and the company's. */
export async function rolesIn(db: Transaction, actor: Actor, projectIds: string[]): Promise<Map<string, Role>> {
  if (actor.isAdmin) return new Map(projectIds.map((id) => [id, 'OWNER']));
  // PostgreSQL orders the roles as RANK does.
  const rows = await db.$queryRaw<{ id: string; role: Role | null }[]>`
    SELECT id, greatest(company_role, role)::text AS role
    FROM projects LEFT JOIN memberships ON project_id = id AND user_id = ${actor.id}::uuid
    WHERE id = ANY(${projectIds}::uuid[])`;
  return new Map(rows.flatMap(({ id, role }) => (role ? [[id, role]] : [])));
}

/** @param kind A template marked with `msg`. */
export function notFound(field: string, kind: string): UserError {
  return new UserError(
    'NOT_FOUND',
    phrase('{{field}} names no {{kind}} that you can see. Check it, or ask to be made a member.', {
      field,
      kind: phrase(kind),
    }),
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
          phrase('This needs the role {{needed}}, and yours is {{role}}. Ask an owner of the project.', {
            needed: phrase(ROLE_NAMES[needed]),
            role: phrase(ROLE_NAMES[role]),
          }),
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
  msg('project'),
  (db, id, project) => db.project.findFirst({ where: { id, ...project } }),
  (project) => project.id,
);

export const specificationAccess = gate<SpecificationWithProject>(
  msg('specification'),
  (db, id, project) => db.specification.findFirst({ where: { id, project }, include: { project: true } }),
  (specification) => specification.projectId,
);

export const runAccess = gate<WithSpecification<Run>>(
  msg('run'),
  (db, id, project) => db.run.findFirst({ where: { id, specification: { project } }, include: withSpecification }),
  (run) => run.specification.projectId,
);

export const designAccess = gate<WithSpecification<Design>>(
  msg('design'),
  (db, id, project) => db.design.findFirst({ where: { id, specification: { project } }, include: withSpecification }),
  (design) => design.specification.projectId,
);

/** Every user may see and use an import template. */
export function mayChangeTemplate(actor: Actor, { ownerId }: { ownerId: string }): boolean {
  return actor.isAdmin || actor.id === ownerId;
}

export function mayChangeShop(actor: Actor, shop: Shop): boolean {
  return actor.isAdmin || actor.id === shop.ownerId;
}

/** A shop profile belongs to no project: every user is its viewer, and only its owner changes it. */
export const shopAccess: Gate<Shop> = {
  find: async (db, _actor, id, field = 'id') => db.shop.findUnique({ where: { id: checkId(field, id) } }),
  async require(db, actor, id, needed, field = 'id') {
    const shop = await shopAccess.find(db, actor, id, field);
    if (!shop) throw notFound(field, msg('shop profile'));
    if (needed === 'VIEWER' || mayChangeShop(actor, shop)) return shop;
    throw new UserError('FORBIDDEN', 'Only its owner or an administrator may change a shop profile.');
  },
};

/** Call it in the transaction that takes access away. */
export async function announceAccessChange(db: Transaction, userId: string): Promise<void> {
  await db.$executeRaw`SELECT pg_notify(${ACCESS_CHANNEL}, ${userId})`;
}

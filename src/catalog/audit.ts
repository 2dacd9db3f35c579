import type { Database, Transaction } from '../db/database';
import type { AuditEvent, Prisma } from '../db/generated/client';
import { msg } from '../i18n';
import { visibleAuditEvents, type Actor } from './access';
import { pageNewestFirst, type Page, type PageRequest } from './paging';
import { checkId } from './text';

/** The keys are stored, so none may be renamed or removed. */
export const AUDIT_ACTIONS = {
  USER_CREATED: msg('Created the user {{subject}}'),
  USER_INVITED: msg('Invited {{subject}}'),
  USER_CHANGED: msg('Changed the user {{subject}}'),
  PASSWORD_RESET: msg('Reset the password of {{subject}}'),
  PASSWORD_SET: msg('Chose a password'),
  SESSION_ENDED: msg('Ended a session of {{subject}}'),
  TOKEN_ISSUED: msg('Issued a token for {{subject}}'),
  TOKEN_REVOKED: msg('Revoked a token of {{subject}}'),
  PROJECT_CREATED: msg('Created the project {{subject}}'),
  PROJECT_ACCESS_CHANGED: msg('Changed the company’s access to {{subject}}'),
  MEMBER_CHANGED: msg('Changed the role of {{subject}}'),
  PRICES_CHANGED: msg('Changed the prices of {{subject}}'),
  SHOP_CREATED: msg('Created the shop profile {{subject}}'),
  SHOP_CHANGED: msg('Changed the shop profile {{subject}}'),
  APPROVAL_RULE_CHANGED: msg('Changed who must approve releases in {{subject}}'),
  RELEASE_REQUESTED: msg('Asked to release {{subject}}'),
  RELEASE_WITHDRAWN: msg('Withdrew the request to release {{subject}}'),
  DESIGN_RELEASED: msg('Released {{subject}}'),
  DESIGN_SUPERSEDED: msg('Superseded {{subject}}'),
};

export type AuditAction = keyof typeof AUDIT_ACTIONS;

export type AuditChange = { field: string; from: string | null; to: string | null };

interface AuditEntry {
  action: AuditAction;
  /** The user, project, specification, shop profile or design that was changed. */
  subject: { id: string; name: string };
  /** Whoever sees the project sees the entry. */
  projectId?: string;
  /** Plain data. What differs between the two is kept. */
  before?: object | null;
  after?: object | null;
}

function leaves(value: unknown, path: string): [path: string, text: string][] {
  if (value == null) return [];
  if (value instanceof Date) return [[path, value.toISOString()]];
  if (typeof value !== 'object') return [[path, String(value)]];
  if (Array.isArray(value) && value.every((item) => typeof item !== 'object')) return [[path, value.join(', ')]];
  return Object.entries(value).flatMap(([key, inner]) => leaves(inner, path ? `${path}.${key}` : key));
}

function differences(before: unknown, after: unknown): AuditChange[] {
  const [old, fresh] = [new Map(leaves(before, '')), new Map(leaves(after, ''))];
  return [...new Set([...fresh.keys(), ...old.keys()])]
    .map((field) => ({ field, from: old.get(field) ?? null, to: fresh.get(field) ?? null }))
    .filter(({ from, to }) => from !== to);
}

/**
 * Call it in the transaction that makes the change. Nothing is written if `before` and `after` are given and agree.
 *
 * @param actor Null for a command on the host.
 */
export async function audit(db: Transaction, actor: { id: string } | null, entry: AuditEntry): Promise<void> {
  const { action, subject, projectId, before, after } = entry;
  const changes = differences(before, after);
  if (before && after && changes.length === 0) return;
  await db.auditEvent.create({
    data: { actorId: actor?.id, action, subjectId: subject.id, subject: subject.name, projectId, changes },
  });
}

export function listAuditEvents(
  { prisma }: Database,
  actor: Actor,
  projectId: string | null | undefined,
  request: PageRequest,
): Promise<Page<AuditEvent>> {
  const where = {
    ...visibleAuditEvents(actor),
    ...(projectId != null && { projectId: checkId('projectId', projectId) }),
  };
  return pageNewestFirst<Prisma.AuditEventWhereInput, AuditEvent>('audit', prisma.auditEvent, where, request);
}

import type { Project } from '../db/generated/client';
import { UserError } from '../errors';
import { phrase } from '../i18n';
import type { SpecificationWithProject } from './access';

/** What is archived can be read, but takes nothing new. */
export function requireOpen(target: Project | SpecificationWithProject): void {
  const isSpecification = 'project' in target;
  if (isSpecification) requireOpen(target.project);
  if (target.archivedAt === null) return;
  const kind = phrase(isSpecification ? 'specification' : 'project');
  throw new UserError(
    'CONFLICT',
    phrase('The {{kind}} "{{name}}" is archived. Set archived to false on it first.', { kind, name: target.name }),
  );
}

/** The `archivedAt` to write, or undefined to leave the column alone. Archiving twice keeps the first date. */
export function archivedAtAfter(
  row: { archivedAt: Date | null },
  archived: boolean | null | undefined,
): Date | null | undefined {
  if (archived == null || archived === (row.archivedAt !== null)) return undefined;
  return archived ? new Date() : null;
}

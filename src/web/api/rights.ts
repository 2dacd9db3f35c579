import type { Role } from '../generated/graphql';

interface Project {
  viewerRole: Role;
  archivedAt?: string | null;
}

export function mayEdit(project: Project): boolean {
  return project.viewerRole !== 'VIEWER';
}

/** What is archived takes no new specifications, runs, designs or selections. */
export function mayAddTo(project: Project, specification?: { archivedAt?: string | null }): boolean {
  return mayEdit(project) && !project.archivedAt && !specification?.archivedAt;
}

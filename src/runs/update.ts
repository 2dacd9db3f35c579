import { runAccess, type Actor } from '../catalog/access';
import { archivedAtAfter } from '../catalog/archiving';
import { cleanName } from '../catalog/text';
import type { Database } from '../db/database';
import type { Run } from '../db/generated/client';

export interface RunChanges {
  /** Null removes it. */
  name?: string | null;
  archived?: boolean | null;
}

export async function updateRun(
  { prisma }: Database,
  actor: Actor,
  id: string,
  { name, archived }: RunChanges,
): Promise<Run> {
  const run = await runAccess.require(prisma, actor, id, 'EDITOR');
  return prisma.run.update({
    where: { id: run.id },
    data: { name: name == null ? name : cleanName('name', name), archivedAt: archivedAtAfter(run, archived) },
  });
}

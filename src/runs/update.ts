import { runAccess, type Actor } from '../catalog/access';
import { archivedAtAfter } from '../catalog/archiving';
import { cleanName, searchTextOf } from '../catalog/text';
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
  const cleaned = name == null ? name : cleanName('name', name);
  return prisma.run.update({
    where: { id: run.id },
    data: {
      name: cleaned,
      searchText: cleaned === undefined ? undefined : searchTextOf(cleaned),
      archivedAt: archivedAtAfter(run, archived),
    },
  });
}

import { pageChildren } from '../../catalog/child-pages';
import type { Transaction } from '../../db/database';
import type { Run } from '../../db/generated/client';
import { cursorOf, readGenerations, readLatestGenerations, type Generation } from '../../runs/generations';
import type { ArchivablePageArgs } from '../connection';
import { loader, loaderByArguments, rowLoader } from '../loaders';
import type { GenerationsArgs } from './generation';

function findRuns(db: Transaction, ids: string[]): Promise<Run[]> {
  return db.run.findMany({ where: { id: { in: ids } } });
}

export const loadRun = rowLoader(({ database }, ids) => findRuns(database.prisma, ids));

export const loadRunPage = loaderByArguments(({ database: { prisma } }, specificationIds, page: ArchivablePageArgs) => {
  const load = (ids: string[]): Promise<Run[]> => findRuns(prisma, ids);
  return pageChildren(prisma, { table: 'runs', parentColumn: 'specification_id', load }, specificationIds, page);
});

export const loadLatestGeneration = loader(async ({ database }, runIds) => {
  const generations = await readLatestGenerations(database.prisma, runIds);
  return new Map(generations.map((generation) => [generation.runId, generation]));
});

export const loadGenerations = loaderByArguments(async ({ database }, runIds, page: GenerationsArgs) => {
  const byRun = new Map(runIds.map((id): [string, Generation[]] => [id, []]));
  for (const generation of await readGenerations(database.prisma, runIds, cursorOf(page.afterGeneration), page.first)) {
    byRun.get(generation.runId)?.push(generation);
  }
  return byRun;
});

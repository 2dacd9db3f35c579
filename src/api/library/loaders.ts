import { selectionsOf } from '../../catalog/choices/selections';
import { bestFrontPoints, bestFronts, runFronts } from '../../catalog/designs/fronts';
import { loadDesigns } from '../../catalog/designs/rows';
import { loadSheets } from '../../catalog/designs/sheets';
import type { Database } from '../../db/database';
import { awaitFronts } from '../../runs/cancel';
import { listLoader, loader, rowLoader } from '../loaders';

export const loadDesign = rowLoader(({ database }, ids) => loadDesigns(database.prisma, ids));

export const loadSheet = loader(({ database }, designIds) => loadSheets(database, designIds));

/** The front of a run that was just cancelled may still be on its way. */
function frontLoader<Front>(
  load: (database: Database, ids: string[]) => Promise<Map<string, Front>>,
): ReturnType<typeof loader<Front>> {
  return loader(async ({ database }, ids) => {
    await awaitFronts(database, ids);
    return load(database, ids);
  });
}

export const loadRunFront = frontLoader(runFronts);

export const loadBestFront = frontLoader(bestFronts);

export const loadBestFrontPoints = frontLoader(bestFrontPoints);

export const loadDesignSelections = listLoader(
  ({ database }, ids) => selectionsOf(database, 'designId', ids),
  (selection) => selection.designId,
);

export const loadSpecificationSelections = listLoader(
  ({ database }, ids) => selectionsOf(database, 'specificationId', ids),
  (selection) => selection.specificationId,
);

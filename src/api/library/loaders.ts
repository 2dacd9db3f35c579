import { selectionsOf } from '../../catalog/choices/selections';
import { bestFrontPoints, bestFronts, runFronts } from '../../catalog/designs/fronts';
import { loadDesigns } from '../../catalog/designs/rows';
import { loadSheets } from '../../catalog/designs/sheets';
import { awaitFronts } from '../../runs/cancel';
import { listLoader, loader, rowLoader } from '../loaders';

export const loadDesign = rowLoader(({ database }, ids) => loadDesigns(database.prisma, ids));

export const loadSheet = loader(({ database }, designIds) => loadSheets(database, designIds));

export const loadRunFront = loader(async ({ database }, runIds) => {
  await awaitFronts(database, runIds);
  return runFronts(database, runIds);
});

export const loadBestFront = loader(({ database }, ids) => bestFronts(database, ids));

export const loadBestFrontPoints = loader(({ database }, ids) => bestFrontPoints(database, ids));

export const loadDesignSelections = listLoader(
  ({ database }, ids) => selectionsOf(database, 'designId', ids),
  (selection) => selection.designId,
);

export const loadSpecificationSelections = listLoader(
  ({ database }, ids) => selectionsOf(database, 'specificationId', ids),
  (selection) => selection.specificationId,
);

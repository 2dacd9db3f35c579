import type { Database } from '../../db/database';
import { badInput } from '../../errors';
import { windingOf } from '../../reactor/analysis';
import type { Rating, Winding } from '../../reactor/types';
import type { Actor } from '../access';
import { representatives } from '../choices/recommendation';
import { checkPageSize } from '../paging';
import { bestFrontPoints } from './fronts';
import { builtNeighbors, neighbors, type SimilarRequest } from './neighbors';
import { loadDesigns, type DesignRecord } from './rows';
import { loadSheets } from './sheets';

export const MAX_SIMILAR_DESIGNS = 100;

/** No two ratings are farther apart. */
const MAX_DISTANCE = 100;

/** Past about a factor of 10 in inductance or current, a scaled design is no better a start than a drawn one. */
const HISTORY = { first: 24, perSpecification: 8, maxDistance: Math.LN10 };

export interface SimilarOptions extends SimilarRequest {
  maxDistance?: number | null;
  /** Designs with a test record come before all others. */
  preferBuilt?: boolean;
}

export interface SimilarDesign {
  design: DesignRecord;
  distance: number;
}

/** What people selected comes first, then what stands for the best front, and then whatever else there is. */
async function findSimilar(
  database: Database,
  actor: Actor,
  rating: Rating,
  request: SimilarOptions & { maxDistance: number },
): Promise<SimilarDesign[]> {
  const { first, perSpecification, maxDistance } = request;
  const built = request.preferBuilt ? await builtNeighbors(database, actor, rating, request, maxDistance) : [];
  const found = await neighbors(database, actor, rating, request, maxDistance);
  const fronts = await bestFrontPoints(
    database,
    found.map(({ specificationId }) => specificationId),
  );
  const others = found.flatMap(({ specificationId, distance, selectedIds, newestIds }) => {
    const frontIds = representatives(fronts.get(specificationId) ?? [], perSpecification).map(({ id }) => id);
    const builtIds = built.filter((design) => design.specificationId === specificationId).map(({ id }) => id);
    const ids = [...new Set([...builtIds, ...selectedIds, ...frontIds, ...newestIds])];
    return ids.slice(builtIds.length, perSpecification).map((id) => ({ id, distance }));
  });
  const picks = [...built, ...others].slice(0, first);
  const designs = await loadDesigns(
    database.prisma,
    picks.map(({ id }) => id),
  );
  return designs.map((design, index) => ({ design, distance: picks[index].distance }));
}

/** The designs of the nearest ratings, nearest first. */
export async function similarDesigns(
  database: Database,
  actor: Actor,
  rating: Rating,
  { first, perSpecification, maxDistance, preferBuilt }: SimilarOptions,
): Promise<SimilarDesign[]> {
  checkPageSize(first, 'first', MAX_SIMILAR_DESIGNS);
  if (perSpecification < 1)
    throw badInput('perSpecification', 'is {{value}}. Ask for 1 or more.', { value: perSpecification });
  if (maxDistance != null && !(maxDistance > 0 && maxDistance <= MAX_DISTANCE)) {
    throw badInput('maxDistance', 'is {{value}}. Give more than 0 and at most {{max}}, or leave it out.', {
      value: maxDistance,
      max: MAX_DISTANCE,
    });
  }
  return findSimilar(database, actor, rating, {
    first,
    perSpecification: Math.min(first, perSpecification),
    maxDistance: maxDistance ?? Infinity,
    preferBuilt,
  });
}

/** The past designs from which a run for this rating may start, each with the rating that it was made for. */
export async function historySeeds(
  database: Database,
  actor: Actor,
  rating: Rating,
): Promise<{ designId: string; rating: Rating; winding: Winding }[]> {
  const similar = await findSimilar(database, actor, rating, HISTORY);
  const ids = similar.map(({ design }) => design.id);
  const sheets = await loadSheets(database, ids);
  return ids.flatMap((designId) => {
    const sheet = sheets.get(designId);
    return sheet ? [{ designId, rating: sheet.requirements.rating, winding: windingOf(sheet) }] : [];
  });
}

import type { Database } from '../../db/database';
import { Prisma } from '../../db/generated/client';
import { badInput } from '../../errors';
import { windingOf } from '../../reactor/analysis';
import type { Rating, Winding } from '../../reactor/types';
import type { Actor } from '../access';
import { representatives } from '../choices/recommendation';
import { checkPageSize } from '../paging';
import { all } from './conditions';
import { bestFrontPoints } from './fronts';
import { loadDesigns, type DesignRecord } from './rows';
import { loadSheets } from './sheets';
import { specificationConditions } from './specification-filter';

export const MAX_SIMILAR_DESIGNS = 100;

/** A large library has enough within this distance, and there an index finds it. */
const NEAR_DISTANCE = 0.3;

/** Past about a factor of 10 in inductance or current, a scaled design is no better a start than a drawn one. */
const HISTORY = { first: 24, perSpecification: 8, maxDistance: Math.LN10 };

export interface SimilarRequest {
  first: number;
  perSpecification: number;
}

export interface SimilarDesign {
  design: DesignRecord;
  distance: number;
}

interface Neighbor {
  specificationId: string;
  distance: number;
  /** Each holds up to `perSpecification` designs, the latest first. */
  selectedIds: string[];
  newestIds: string[];
}

/** The nearest specifications within `radius`, only as many as give `first` designs. */
function neighbors(
  { prisma }: Database,
  actor: Actor,
  rating: Rating,
  { first, perSpecification }: SimilarRequest,
  radius: number,
): Promise<Neighbor[]> {
  const around = (value: number): { min: number; max: number } => ({
    min: value * Math.exp(-radius),
    max: value * Math.exp(radius),
  });
  const box = { inductanceMh: around(rating.inductanceMh), currentA: around(rating.currentA) };
  const conditions = specificationConditions(actor, { rating: Number.isFinite(radius) ? box : null });
  const squaredLog = (column: string, value: number): Prisma.Sql =>
    Prisma.sql`ln(${Prisma.raw(column)} / ${value}::float8) ^ 2`;

  return prisma.$queryRaw`
    WITH nearest AS (
      SELECT s.specification_id, least(s.design_count, ${perSpecification}::int) AS given, sqrt(
        ${squaredLog('s.inductance_mh', rating.inductanceMh)} + ${squaredLog('s.current_a', rating.currentA)} +
        ${squaredLog('s.frequency_hz', rating.frequencyHz)}) AS distance
      FROM design_summaries s WHERE ${all(conditions)}
      ORDER BY distance, s.specification_id DESC LIMIT ${first}
    )
    SELECT n.specification_id AS "specificationId", distance,
      ARRAY(
        SELECT design_id::text FROM selections WHERE specification_id = n.specification_id AND withdrawn_at IS NULL
        GROUP BY design_id ORDER BY max(created_at) DESC LIMIT ${perSpecification}
      ) AS "selectedIds",
      ARRAY(
        SELECT d.id::text FROM designs d WHERE d.specification_id = n.specification_id
        ORDER BY d.created_at DESC, d.id DESC LIMIT ${perSpecification}
      ) AS "newestIds"
    FROM (SELECT *, sum(given) OVER (ORDER BY distance, specification_id DESC) - given AS given_before FROM nearest) n
    WHERE given_before < ${first} ${Number.isFinite(radius) ? Prisma.sql`AND distance <= ${radius}::float8` : Prisma.empty}
    ORDER BY distance, n.specification_id DESC`;
}

/** What people selected comes first, then what stands for the best front, and then whatever else there is. */
async function findSimilar(
  database: Database,
  actor: Actor,
  rating: Rating,
  request: SimilarRequest,
  maxDistance: number,
): Promise<SimilarDesign[]> {
  const { first, perSpecification } = request;
  let found = await neighbors(database, actor, rating, request, NEAR_DISTANCE);
  if (found.flatMap(({ newestIds }) => newestIds).length < first) {
    found = await neighbors(database, actor, rating, request, maxDistance);
  }
  const fronts = await bestFrontPoints(
    database,
    found.map(({ specificationId }) => specificationId),
  );
  const picks = found
    .flatMap(({ specificationId, distance, selectedIds, newestIds }) => {
      const frontIds = representatives(fronts.get(specificationId) ?? [], perSpecification).map(({ id }) => id);
      const ids = [...new Set([...selectedIds, ...frontIds, ...newestIds])].slice(0, perSpecification);
      return ids.map((id) => ({ id, distance }));
    })
    .slice(0, first);
  const designs = await loadDesigns(
    database.prisma,
    picks.map(({ id }) => id),
  );
  return designs.map((design, index) => ({ design, distance: picks[index].distance }));
}

/**
 * The designs of the nearest ratings, nearest first. The distance is Euclidean in the natural logarithms of inductance,
 * current and frequency, which fix the rest of a rating.
 */
export async function similarDesigns(
  database: Database,
  actor: Actor,
  rating: Rating,
  { first, perSpecification }: SimilarRequest,
): Promise<SimilarDesign[]> {
  checkPageSize(first, 'first', MAX_SIMILAR_DESIGNS);
  if (perSpecification < 1) throw badInput('perSpecification', `is ${perSpecification}. Ask for 1 or more.`);
  return findSimilar(database, actor, rating, { first, perSpecification: Math.min(first, perSpecification) }, Infinity);
}

/** The past designs from which a run for this rating may start, each with the rating that it was made for. */
export async function historySeeds(
  database: Database,
  actor: Actor,
  rating: Rating,
): Promise<{ designId: string; rating: Rating; winding: Winding }[]> {
  const similar = await findSimilar(database, actor, rating, HISTORY, HISTORY.maxDistance);
  const ids = similar.map(({ design }) => design.id);
  const sheets = await loadSheets(database, ids);
  return ids.flatMap((designId) => {
    const sheet = sheets.get(designId);
    return sheet ? [{ designId, rating: sheet.requirements.rating, winding: windingOf(sheet) }] : [];
  });
}

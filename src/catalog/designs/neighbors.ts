// The specifications nearest to a rating. The distance is Euclidean in the natural logarithms of inductance, current
// and frequency, which fix the rest of a rating.
import type { Database } from '../../db/database';
import { Prisma } from '../../db/generated/client';
import type { Rating } from '../../reactor/types';
import type { Actor } from '../access';
import { all, type Interval } from './conditions';
import { specificationConditions } from './specification-filter';
import { MARKED } from './standing';

/** A large library has enough within this distance, and there an index finds it. */
const NEAR_DISTANCE = 0.3;

export interface SimilarRequest {
  first: number;
  perSpecification: number;
}

export interface Neighbor {
  specificationId: string;
  distance: number;
  /** Each holds up to `perSpecification` designs, the latest first. */
  selectedIds: string[];
  newestIds: string[];
}

/** The distance of `design_summaries s`, and the conditions for it to be seen and to lie within `radius`. */
function within(actor: Actor, rating: Rating, radius: number): { distance: Prisma.Sql; conditions: Prisma.Sql[] } {
  const squaredLog = (column: string, value: number): Prisma.Sql =>
    Prisma.sql`ln(${Prisma.raw(column)} / ${value}::float8) ^ 2`;
  const distance = Prisma.sql`sqrt(
    ${squaredLog('s.inductance_mh', rating.inductanceMh)} + ${squaredLog('s.current_a', rating.currentA)} +
    ${squaredLog('s.frequency_hz', rating.frequencyHz)})`;
  const around = (value: number): Interval => ({ min: value * Math.exp(-radius), max: value * Math.exp(radius) });
  const box = { inductanceMh: around(rating.inductanceMh), currentA: around(rating.currentA) };
  const conditions = Number.isFinite(radius)
    ? [...specificationConditions(actor, { rating: box }), Prisma.sql`${distance} <= ${radius}::float8`]
    : specificationConditions(actor, null);
  return { distance, conditions };
}

/** The `first` nearest within `radius`, each with its `distance` and the number of designs `given` by it. */
function nearest(actor: Actor, rating: Rating, request: SimilarRequest, radius: number): Prisma.Sql {
  const { distance, conditions } = within(actor, rating, radius);
  return Prisma.sql`
    SELECT s.specification_id, least(s.design_count, ${request.perSpecification}::int) AS given, ${distance} AS distance
    FROM design_summaries s WHERE ${all(conditions)}
    ORDER BY distance, s.specification_id DESC LIMIT ${request.first}`;
}

/** Nearest first, and only as many as give `first` designs. */
export function neighbors(
  { prisma }: Database,
  actor: Actor,
  rating: Rating,
  request: SimilarRequest,
  maxDistance: number,
): Promise<Neighbor[]> {
  const { first, perSpecification } = request;
  const enough = Prisma.sql`(SELECT coalesce(sum(given), 0) >= ${first} FROM near)`;
  return prisma.$queryRaw`
    WITH near AS MATERIALIZED (${nearest(actor, rating, request, Math.min(NEAR_DISTANCE, maxDistance))}), found AS (
      SELECT * FROM near WHERE ${enough} UNION ALL
      SELECT * FROM (${nearest(actor, rating, request, maxDistance)}) far WHERE NOT ${enough}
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
    FROM (SELECT *, sum(given) OVER (ORDER BY distance, specification_id DESC) - given AS given_before FROM found) n
    WHERE given_before < ${first}
    ORDER BY distance, n.specification_id DESC`;
}

/** The designs that have a test record, nearest first. */
export function builtNeighbors(
  { prisma }: Database,
  actor: Actor,
  rating: Rating,
  { first, perSpecification }: SimilarRequest,
  maxDistance: number,
): Promise<{ id: string; specificationId: string; distance: number }[]> {
  const { distance, conditions } = within(actor, rating, maxDistance);
  return prisma.$queryRaw`
    SELECT id, "specificationId", distance FROM (
      SELECT design_id AS id, specification_id AS "specificationId", ${distance} AS distance,
        row_number() OVER (PARTITION BY specification_id ORDER BY design_id DESC) AS place
      FROM (SELECT DISTINCT * FROM (${Prisma.raw(MARKED.built)}) m) built JOIN design_summaries s USING (specification_id)
      WHERE ${all(conditions)}
    ) ranked
    WHERE place <= ${perSpecification} ORDER BY distance, id DESC LIMIT ${first}`;
}

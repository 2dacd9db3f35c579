// Two ways to find a page. PostgreSQL's planner cannot choose between them, because it takes mass and loss to be
// independent of the rating: it would walk the mass index past every small reactor to reach the first large one.
//
// Each plan selects the ids of up to `limit` designs. What it finds is always the true beginning of the page, so a
// full result is the page. A short one may only mean that the plan did not look far enough.
import { Prisma } from '../../db/generated/client';
import { all } from './conditions';
import type { DesignConditions } from './filter';
import type { Ordering, Position, SpecificationKey } from './orders';

/** How many designs a walk reads for each that it wants. Where fewer pass, visiting specifications is quicker. */
const WALK_ROWS_PER_RESULT = 8;

export interface Search {
  conditions: DesignConditions;
  order: Ordering;
  limit: number;
}

export function orderBy({ key, direction }: Ordering): Prisma.Sql {
  return Prisma.sql`ORDER BY ${key} ${direction}, d.id ${direction}`;
}

/** Reads a short stretch of the index over all designs. It fills the page where much of that stretch passes. */
export function walk({ conditions, order, limit }: Search): Prisma.Sql {
  // OFFSET 0 and IS TRUE keep the summary's test one lookup for each row. As joins, they could read every summary.
  return Prisma.sql`
    SELECT d.id
    FROM (SELECT * FROM designs d WHERE ${all(order.ahead)} ${orderBy(order)} LIMIT ${limit * WALK_ROWS_PER_RESULT}) d
    WHERE ${all(conditions.design)} AND EXISTS (
      SELECT FROM design_summaries s WHERE s.specification_id = d.specification_id AND (${conditions.summary}) IS TRUE
      OFFSET 0)
    ${orderBy(order)} LIMIT ${limit}`;
}

/**
 * Merges the designs of the specifications that can hold the page: those whose designs lie on both sides of the start,
 * and the next `breadth` to begin after it (all, when null). The page may run up to the horizon, where the last of
 * these begins, because no other specification has a design that early.
 */
export function visit({ conditions, order, limit }: Search, breadth: number | null): Prisma.Sql {
  const { key, direction, after, notAfter, end, firstKey, lastKey, start } = order;
  const summaries = (...more: Prisma.Sql[]): Prisma.Sql =>
    Prisma.sql`FROM design_summaries s WHERE ${all([conditions.summary, ...more])}`;
  const begun =
    start && summaries(Prisma.sql`${firstKey} ${notAfter} ${start}`, Prisma.sql`${start} ${notAfter} ${lastKey}`);
  const upcoming = start ? summaries(Prisma.sql`${firstKey} ${after} ${start}`) : summaries();
  const nthKey = (rows: string, place: number): Prisma.Sql =>
    Prisma.sql`(SELECT key FROM ${Prisma.raw(rows)} ORDER BY key ${direction} OFFSET ${place - 1} LIMIT 1)`;
  const nextDesigns = (upTo: string, count: number): Prisma.Sql => Prisma.sql`
    SELECT d.id, ${key} FROM designs d
    WHERE d.specification_id = visited.specification_id AND ${all([...order.ahead, ...conditions.design])}
      AND ${key} ${notAfter} (SELECT key FROM ${Prisma.raw(upTo)})
    ${orderBy(order)} LIMIT ${count}`;

  // Only the specifications with the `limit` earliest heads can add to the page, and only up to the last such head.
  return Prisma.sql`
    WITH upcoming AS MATERIALIZED (
      SELECT s.specification_id, ${firstKey} AS key ${upcoming}
      ${breadth === null ? Prisma.empty : Prisma.sql`ORDER BY key ${direction} FETCH FIRST ${breadth} ROWS WITH TIES`}
    ), horizon AS MATERIALIZED (
      SELECT coalesce(${breadth === null ? Prisma.raw('NULL') : nthKey('upcoming', breadth)}, ${end}) AS key
    ), heads AS MATERIALIZED (
      SELECT visited.specification_id, ${key} AS key
      FROM (
        SELECT specification_id FROM upcoming ${begun ? Prisma.sql`UNION ALL SELECT s.specification_id ${begun}` : Prisma.empty}
      ) visited, LATERAL (${nextDesigns('horizon', 1)}) d
      ${orderBy(order)} LIMIT ${limit}
    ), reach AS MATERIALIZED (
      SELECT coalesce(${nthKey('heads', limit)}, (SELECT key FROM horizon)) AS key
    )
    SELECT d.id FROM heads visited, LATERAL (${nextDesigns('reach', limit)}) d ${orderBy(order)} LIMIT ${limit}`;
}

/** For an order by a value of the specification: takes them in turn, with all their designs. Selects `id` and `key`. */
export function inTurn(
  { conditions, limit }: Omit<Search, 'order'>,
  { sql, type, rising }: SpecificationKey & { rising: boolean },
  position: Position | null,
): Prisma.Sql {
  const [key, direction, after] = [sql, rising ? 'ASC' : 'DESC', rising ? '>' : '<'].map((text) => Prisma.raw(text));
  const from = position && {
    key: Prisma.sql`${position.key}::${Prisma.raw(type)}`,
    specification: Prisma.sql`(SELECT specification_id FROM designs WHERE id = ${position.id}::uuid)`,
    id: Prisma.sql`${position.id}::uuid`,
  };
  const reached = from ? [Prisma.sql`(${key}, p.id) ${after}= (${from.key}, ${from.specification})`] : [];
  const ahead = from ? [Prisma.sql`(turn.id <> ${from.specification} OR d.id ${after} ${from.id})`] : [];
  // The specifications come sorted, so the last sort is incremental and stops once the page is full.
  return Prisma.sql`
    SELECT d.id, turn.key FROM (
      SELECT p.id, ${key} AS key FROM design_summaries s JOIN specifications p ON p.id = s.specification_id
      WHERE ${all([conditions.summary, ...reached])} ORDER BY key ${direction}, p.id ${direction} OFFSET 0
    ) turn, LATERAL (
      SELECT d.id FROM designs d WHERE d.specification_id = turn.id AND ${all([...ahead, ...conditions.design])} OFFSET 0
    ) d
    ORDER BY turn.key ${direction}, turn.id ${direction}, d.id ${direction} LIMIT ${limit}`;
}

// Fronts, from the least outlay to the least loss. These functions check no access: pass only the ids of what the
// caller can see.
import type { Database } from '../../db/database';
import { Prisma } from '../../db/generated/client';
import type { Objectives } from '../choices/prices';
import { DESIGN_COLUMNS, groupRows, loadDesigns, type DesignRecord } from './rows';

export interface Outlay {
  /** What the front trades against loss: the mass, or the works cost. */
  outlay: number;
}

export interface FrontPoint extends Objectives, Outlay {
  id: string;
  specificationId: string;
}

const BY_COST = `r.settings->>'objective' = 'WORKS_COST'`;

/** A specification goes by works cost once one of its runs does. */
export function goesByCost(idColumn: string): Prisma.Sql {
  return Prisma.raw(`EXISTS (SELECT FROM runs r WHERE r.specification_id = ${idColumn} AND ${BY_COST})`);
}

export async function objectivesOf({ prisma }: Database, ids: string[]): Promise<Map<string, 'MASS' | 'WORKS_COST'>> {
  const rows = await prisma.$queryRaw<{ id: string; byCost: boolean }[]>`
    SELECT s.id, ${goesByCost('s.id')} AS "byCost" FROM unnest(${ids}::uuid[]) AS s (id)`;
  return new Map(rows.map(({ id, byCost }) => [id, byCost ? 'WORKS_COST' : 'MASS']));
}

/** The designs that each run ended with. Of two with the same figures, the older comes first. */
export async function runFronts(
  { prisma }: Database,
  runIds: string[],
): Promise<Map<string, (DesignRecord & Outlay)[]>> {
  const designs = await prisma.$queryRaw<(DesignRecord & Outlay)[]>`
    SELECT ${DESIGN_COLUMNS}, CASE WHEN r.by_cost THEN d.works_cost ELSE d.mass_kg END AS outlay
    FROM (SELECT id, ${Prisma.raw(BY_COST)} AS by_cost FROM runs r WHERE id = ANY(${runIds}::uuid[]) OFFSET 0) r
    JOIN designs d ON d.run_id = r.id AND d.feasible
    ORDER BY outlay, d.loss_w, d.id`;
  return groupRows(runIds, designs, ({ runId }) => runId);
}

/** `bestFronts`, with no more of each design than is needed to choose among them. */
export async function bestFrontPoints(
  { prisma }: Database,
  specificationIds: string[],
): Promise<Map<string, FrontPoint[]>> {
  // A design is on the front when it has less loss than all that come before it.
  const points = await prisma.$queryRaw<FrontPoint[]>`
    SELECT id, s.specification_id AS "specificationId", mass_kg AS "massKg", loss_w AS "lossW", works_cost AS "worksCost", outlay
    FROM (
      SELECT id AS specification_id, ${goesByCost('wanted.id')} AS by_cost
      FROM (SELECT DISTINCT unnest(${specificationIds}::uuid[]) AS id) wanted OFFSET 0
    ) s, LATERAL (
      SELECT *, min(loss_w) OVER (ORDER BY outlay, loss_w, id ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING) AS least_loss_before
      FROM (
        SELECT id, mass_kg, loss_w, works_cost, CASE WHEN s.by_cost THEN works_cost ELSE mass_kg END AS outlay
        FROM designs d WHERE d.specification_id = s.specification_id AND d.feasible
      ) AS feasible
    ) AS ranked
    WHERE least_loss_before IS NULL OR loss_w < least_loss_before
    ORDER BY outlay`;
  return groupRows(specificationIds, points, ({ specificationId }) => specificationId);
}

/** The feasible, non-dominated designs of each specification, over all its runs and its added and imported designs. */
export async function bestFronts(database: Database, specificationIds: string[]): Promise<Map<string, DesignRecord[]>> {
  const points = await bestFrontPoints(database, specificationIds);
  const ids = [...points.values()].flat().map(({ id }) => id);
  return groupRows(specificationIds, await loadDesigns(database.prisma, ids), ({ specificationId }) => specificationId);
}

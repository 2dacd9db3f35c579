// Fronts, lightest first. These functions check no access: pass only the ids of what the caller can see.
import type { Database } from '../../db/database';
import { Prisma } from '../../db/generated/client';
import type { Objectives } from '../choices/prices';
import { DESIGN_COLUMNS, groupRows, loadDesigns, type DesignRecord } from './rows';

export interface FrontPoint extends Objectives {
  id: string;
  specificationId: string;
}

/** The orders that put each end of a best front first. Of two designs with the same figures, the older one counts. */
export const LIGHTEST_FIRST = Prisma.raw('d.mass_kg, d.loss_w, d.id');
export const LOWEST_LOSS_FIRST = Prisma.raw('d.loss_w, d.mass_kg, d.id');

/** The designs that each run ended with. */
export async function runFronts({ prisma }: Database, runIds: string[]): Promise<Map<string, DesignRecord[]>> {
  const designs = await prisma.$queryRaw<DesignRecord[]>`
    SELECT ${DESIGN_COLUMNS} FROM designs d WHERE d.run_id = ANY(${runIds}::uuid[]) AND d.feasible
    ORDER BY ${LIGHTEST_FIRST}`;
  return groupRows(runIds, designs, ({ runId }) => runId);
}

/** `bestFronts`, with no more of each design than is needed to choose among them. */
export async function bestFrontPoints(
  { prisma }: Database,
  specificationIds: string[],
): Promise<Map<string, FrontPoint[]>> {
  // A design is on the front when it has less loss than all that come before it.
  const points = await prisma.$queryRaw<FrontPoint[]>`
    SELECT id, specification_id AS "specificationId", mass_kg AS "massKg", loss_w AS "lossW"
    FROM (
      SELECT d.id, d.specification_id, d.mass_kg, d.loss_w, min(d.loss_w) OVER (
        PARTITION BY d.specification_id ORDER BY ${LIGHTEST_FIRST} ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING
      ) AS least_loss_before
      FROM designs d WHERE d.specification_id = ANY(${specificationIds}::uuid[]) AND d.feasible
    ) AS ranked
    WHERE least_loss_before IS NULL OR loss_w < least_loss_before
    ORDER BY mass_kg`;
  return groupRows(specificationIds, points, ({ specificationId }) => specificationId);
}

/** The feasible, non-dominated designs of each specification, over all its runs and its added and imported designs. */
export async function bestFronts(database: Database, specificationIds: string[]): Promise<Map<string, DesignRecord[]>> {
  const points = await bestFrontPoints(database, specificationIds);
  const ids = [...points.values()].flat().map(({ id }) => id);
  return groupRows(specificationIds, await loadDesigns(database.prisma, ids), ({ specificationId }) => specificationId);
}

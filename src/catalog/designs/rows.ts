import type { Transaction } from '../../db/database';
import { Prisma, type Design } from '../../db/generated/client';

/** A design without its sheet. */
export type DesignRecord = Design;

/** The select list that makes a `DesignRecord` of `designs d`. */
export const DESIGN_COLUMNS = Prisma.sql`
  d.id, d.specification_id AS "specificationId", d.run_id AS "runId", d.origin, d.name, d.note, d.feasible,
  d.loss_model AS "lossModel", d.mass_kg AS "massKg", d.loss_w AS "lossW", d.inner_diameter_mm AS "innerDiameterMm",
  d.outer_diameter_mm AS "outerDiameterMm", d.height_mm AS "heightMm", d.encapsulation_count AS "encapsulationCount",
  d.layer_count AS "layerCount", d.works_cost AS "worksCost", d.created_at AS "createdAt"`;

/** In the order of `ids`. It checks no access: pass only ids that came from something the caller can see. */
export function loadDesigns(db: Transaction, ids: string[]): Promise<DesignRecord[]> {
  return db.$queryRaw`
    SELECT ${DESIGN_COLUMNS}
    FROM unnest(${ids}::uuid[]) WITH ORDINALITY AS wanted (id, place) JOIN designs d USING (id)
    ORDER BY place`;
}

/** A list for each key, empty ones too. Rows keep their order. */
export function groupRows<Row>(keys: string[], rows: Row[], keyOf: (row: Row) => string | null): Map<string, Row[]> {
  const groups = new Map<string, Row[]>(keys.map((key) => [key, []]));
  for (const row of rows) groups.get(keyOf(row) ?? '')?.push(row);
  return groups;
}

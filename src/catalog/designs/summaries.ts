import { Prisma, type DesignOrigin } from '../../db/generated/client';

/** The columns of `designs` whose extremes a summary holds, as `min_COLUMN` and `max_COLUMN`. */
const BOUNDED_COLUMNS = [
  'created_at',
  'mass_kg',
  'loss_w',
  'works_cost',
  'inner_diameter_mm',
  'outer_diameter_mm',
  'height_mm',
] as const;
export type BoundedColumn = (typeof BOUNDED_COLUMNS)[number];

export const ORIGIN_COUNTS: Record<DesignOrigin, string> = {
  RUN: 'from_run_count',
  ADDED: 'added_count',
  IMPORTED: 'imported_count',
};

/** Each count, with the designs that it counts. */
const COUNTS = [
  ['design_count', 'TRUE'],
  ['feasible_count', 'feasible'],
  ...Object.entries(ORIGIN_COUNTS).map(([origin, column]) => [column, `origin = '${origin}'`]),
];

/** How each figure of a summary is found for new designs, and how that is merged with what is stored. */
const FIGURES = [
  ...BOUNDED_COLUMNS.flatMap((source) => [
    { column: `min_${source}`, found: `min(d.${source})`, merge: (a: string, b: string) => `least(${a}, ${b})` },
    { column: `max_${source}`, found: `max(d.${source})`, merge: (a: string, b: string) => `greatest(${a}, ${b})` },
  ]),
  ...COUNTS.map(([column, condition]) => ({
    column,
    found: `count(*) FILTER (WHERE ${condition})`,
    merge: (a: string, b: string) => `${a} + ${b}`,
  })),
];

const COPIED = 'project_id, inductance_mh, current_a, voltage_v, power_kvar, frequency_hz';

/**
 * The statement that adds the designs in the relation `source` to their summaries. It merges into the stored row and
 * never recounts, so two transactions that add to one specification need no lock but that row's.
 */
export function summarize(source: string): Prisma.Sql {
  const merged = FIGURES.map(({ column, merge }) => `${column} = ${merge(`stored.${column}`, `excluded.${column}`)}`);
  return Prisma.raw(`
    INSERT INTO design_summaries AS stored (specification_id, ${COPIED}, ${FIGURES.map(({ column }) => column).join()})
    SELECT s.id, ${COPIED}, ${FIGURES.map(({ found }) => found).join()}
    FROM ${source} d JOIN specifications s ON s.id = d.specification_id
    GROUP BY s.id
    ON CONFLICT (specification_id) DO UPDATE SET ${merged.join()}`);
}

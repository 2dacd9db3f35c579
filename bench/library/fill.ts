// Fills an empty database with a made-up library, by set-based SQL. Mass, loss and size follow the rating by the
// scaling laws of real fronts, because that correlation is what makes a search hard. There are no sheets.
import { summarize } from '../../src/catalog/designs/summaries';
import type { Database } from '../../src/db/database';
import { withSession } from '../../src/db/pool';
import { resolveRequirements } from '../../src/reactor/requirements';

const DESIGNS_PER_SPECIFICATION = 100;
const SPECIFICATIONS_PER_PROJECT = 10;

/** A version 7 UUID for a time, as the application would make. */
const ID_FUNCTION = `
  CREATE FUNCTION pg_temp.id_at(moment timestamptz, rest text) RETURNS uuid LANGUAGE sql STABLE RETURN
    (lpad(to_hex((date_part('epoch', moment) * 1000)::bigint), 12, '0') || '7' || left(md5(rest), 19))::uuid`;

function planned(specifications: number): string {
  const projects = specifications / SPECIFICATIONS_PER_PROJECT;
  return `
    SELECT setseed(0.5);
    CREATE TEMPORARY TABLE planned AS
    SELECT *, pg_temp.id_at(created_at, 'specification' || n) AS id, 1000 * power_kvar / voltage_v AS current_a,
      md5('project' || n / ${SPECIFICATIONS_PER_PROJECT})::uuid AS project_id,
      32 * (power_kvar / 12) ^ 0.64 * (0.9 + 0.2 * random()) AS lightest_kg,
      810 * (power_kvar / 12) ^ 0.57 * (0.9 + 0.2 * random()) AS highest_loss_w
    FROM (
      SELECT *, 220 * (power_kvar / 12) ^ 0.55 * exp(1.4 * random() - 0.7) AS voltage_v
      FROM (
        SELECT n, 12 * (20000 / 12.0) ^ random() AS power_kvar, CASE WHEN random() < 0.8 THEN 50 ELSE 60 END AS frequency_hz,
          date_trunc('second', timestamptz '2015-01-01' + n * interval '3650 days' / ${specifications}) AS created_at
        FROM generate_series(0, ${specifications - 1}) n
      ) drawn
    ) rated;

    INSERT INTO projects (id, name, search_text, archived_at)
    SELECT md5('project' || n)::uuid, 'Project ' || n, 'project ' || n, CASE WHEN n % 50 = 49 THEN now() END
    FROM generate_series(0, ${projects - 1}) n`;
}

const SPECIFICATIONS = `
  INSERT INTO specifications (
    id, project_id, name, search_text, requirements, inductance_mh, current_a, voltage_v, power_kvar, frequency_hz,
    created_by_id, created_at, customer)
  SELECT id, project_id, 'Reactor ' || n, 'reactor ' || n,
    jsonb_set($1::jsonb, '{rating}', jsonb_build_object('inductanceMh', inductance_mh, 'currentA', current_a,
      'voltageV', voltage_v, 'powerKvar', power_kvar, 'frequencyHz', frequency_hz)),
    inductance_mh, current_a, voltage_v, power_kvar, frequency_hz, $2, created_at, 'Customer ' || n % 200
  FROM planned, LATERAL (SELECT 1000 * voltage_v / current_a / (2 * pi() * frequency_hz) AS inductance_mh) derived`;

/** Every fifth specification is run again up to a year later, and each of its runs gives half of its designs. */
const RUNS = `
  INSERT INTO runs (id, specification_id, status, settings, started_by_id, created_at)
  SELECT pg_temp.id_at(moment, 'run' || n), id, 'COMPLETED', '{}', $1, moment
  FROM planned, generate_series(0, (n % 5 = 0)::int) again,
    LATERAL (SELECT created_at + again * (1 + n % 365) * interval '1 day' AS moment) run`;

/** The first design of a run's share is an added one that breaks a limit. */
const DESIGNS = `
  INSERT INTO designs (
    id, specification_id, run_id, origin, feasible, loss_model, mass_kg, loss_w, inner_diameter_mm, outer_diameter_mm,
    height_mm, encapsulation_count, layer_count, created_at, works_cost)
  SELECT pg_temp.id_at(created_at, n || ' ' || place), id, CASE WHEN place > 1 THEN run_id END,
    CASE WHEN place > 1 THEN 'RUN' ELSE 'ADDED' END::design_origin, place > 1, 'LOSS_FACTOR', lightest_kg * heavier,
    highest_loss_w / heavier ^ 0.85, 0.7 * size_mm, size_mm, 0.35 * size_mm, 4, 16, created_at,
    CASE WHEN n % 2 = 0 THEN 9 * lightest_kg * heavier END
  FROM (
    SELECT n, p.id, r.id AS run_id, r.created_at, place, lightest_kg, highest_loss_w, 1 + 0.5 * random() AS heavier,
      600 * (power_kvar / 12) ^ 0.22 * (1 + 0.3 * random()) AS size_mm
    FROM planned p JOIN runs r ON r.specification_id = p.id,
      generate_series(1, ${DESIGNS_PER_SPECIFICATION} / (1 + (n % 5 = 0)::int)) place
    ORDER BY r.created_at
  ) drawn`;

/** Half of the specifications have a material-saving selection, and a third a loss-saving one. */
const SELECTIONS = `
  INSERT INTO selections (id, design_id, specification_id, intent, search_text, selected_by_id)
  SELECT pg_temp.id_at(p.created_at, intent || n), d.id, p.id, intent::intent, '', $1
  FROM planned p, (VALUES ('MATERIAL_SAVING', 2, 5), ('LOSS_SAVING', 3, 90)) AS choice (intent, one_in, place),
    LATERAL (SELECT id FROM designs WHERE specification_id = p.id ORDER BY mass_kg OFFSET place LIMIT 1) d
  WHERE n % one_in = 0`;

/** Building the indexes and checking the keys afterwards is several times quicker than doing so row by row. */
const DEFERRED = `
  SELECT 'DROP INDEX ' || indexname AS remove, indexdef AS restore
  FROM pg_indexes WHERE tablename = 'designs' AND indexname <> 'designs_pkey'
  UNION ALL
  SELECT 'ALTER TABLE designs DROP CONSTRAINT ' || conname, 'ALTER TABLE designs ADD ' || pg_get_constraintdef(oid)
  FROM pg_constraint WHERE conrelid = 'designs'::regclass AND contype = 'f'`;

export function fillLibrary({ pool }: Database, specifications: number, authorId: string): Promise<void> {
  const requirements = resolveRequirements({ rating: { powerKvar: 50, voltageV: 317.5 } });
  return withSession(pool, async (session) => {
    await session.query(`SET maintenance_work_mem = '256MB'; SET work_mem = '256MB'; ${ID_FUNCTION}`);
    await session.query(planned(specifications));
    await session.query(SPECIFICATIONS, [JSON.stringify(requirements), authorId]);
    await session.query(RUNS, [authorId]);

    const { rows: deferred } = await session.query<{ remove: string; restore: string }>(DEFERRED);
    for (const { remove } of deferred) await session.query(remove);
    await session.query(DESIGNS);
    for (const { restore } of deferred) await session.query(restore);

    await session.query(SELECTIONS, [authorId]);
    await session.query(summarize('designs').text);
    // What autovacuum would have done while the library grew.
    await session.query('VACUUM ANALYZE');
    await session.query('CHECKPOINT');
  });
}

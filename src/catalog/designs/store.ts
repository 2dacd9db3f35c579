import { v7 as newId } from 'uuid';
import type { Transaction } from '../../db/database';
import { Prisma, type DesignOrigin } from '../../db/generated/client';
import type { CalculationSheet } from '../../reactor/types';
import { cleanName, cleanNote, searchTextOf } from '../text';
import { packSheets } from './sheet-format';
import { summarize } from './summaries';

export interface Labels {
  name?: string | null;
  note?: string | null;
}

export interface NewDesign extends Labels {
  /** Computed for the requirements of the specification that it is stored under. */
  sheet: CalculationSheet;
  origin: DesignOrigin;
  runId?: string | null;
}

export function cleanLabels({ name, note }: Labels): Required<Labels> {
  return { name: name == null ? null : cleanName('name', name), note: cleanNote('note', note) };
}

const SUMMARIZE_INSERTED = summarize('inserted');

/**
 * The only way in for designs. It is one statement, so it stores all or nothing. The caller checks access.
 *
 * @param onlyIf A query, or a change with RETURNING, that runs in the same statement. Without a row from it, nothing
 *   is stored. It does not run when there are no designs.
 * @returns The new ids, in the order of `designs`. Empty when nothing was stored.
 */
export async function storeDesigns(
  db: Transaction,
  specification: { id: string },
  designs: readonly NewDesign[],
  onlyIf = Prisma.sql`SELECT`,
): Promise<string[]> {
  if (designs.length === 0) return [];
  const { shared, own } = packSheets(designs.map(({ sheet }) => sheet));

  let ownEnd = 0;
  const rows = designs.map(({ sheet, origin, runId, ...labels }, index) => {
    const { name, note } = cleanLabels(labels);
    ownEnd += own[index].length;
    return {
      id: newId(),
      run_id: runId,
      origin,
      name,
      note,
      search_text: searchTextOf(name, note),
      feasible: sheet.violations.length === 0,
      loss_model: sheet.lossModel,
      mass_kg: sheet.massKg,
      loss_w: sheet.lossW,
      inner_diameter_mm: sheet.innerDiameterMm,
      outer_diameter_mm: sheet.outerDiameterMm,
      height_mm: sheet.heightMm,
      encapsulation_count: sheet.encapsulationCount,
      layer_count: sheet.layerCount,
      works_cost: sheet.worksCost,
      own_start: ownEnd - own[index].length + 1,
      own_length: own[index].length,
    };
  });

  // The sheets travel as one value and are cut apart there: an array of byte strings would be sent as hex text.
  const summarized = await db.$executeRaw`
    WITH allowed AS (${onlyIf}), given AS (
      SELECT * FROM json_to_recordset(${JSON.stringify(rows)}::json) AS given (
        id uuid, run_id uuid, origin design_origin, name text, note text, search_text text, feasible boolean,
        loss_model loss_model, mass_kg float8, loss_w float8, inner_diameter_mm float8, outer_diameter_mm float8,
        height_mm float8, encapsulation_count int, layer_count int, works_cost float8, own_start int, own_length int)
      WHERE EXISTS (SELECT FROM allowed)
    ), inserted AS (
      INSERT INTO designs (
        specification_id, created_at, id, run_id, origin, name, note, feasible, loss_model, mass_kg, loss_w,
        inner_diameter_mm, outer_diameter_mm, height_mm, encapsulation_count, layer_count, works_cost)
      SELECT ${specification.id}::uuid, statement_timestamp(), id, run_id, origin, name, note, feasible, loss_model,
        mass_kg, loss_w, inner_diameter_mm, outer_diameter_mm, height_mm, encapsulation_count, layer_count, works_cost
      FROM given
      RETURNING *
    ), batch AS (
      INSERT INTO sheet_batches (id, shared) SELECT ${newId()}::uuid, ${shared}::bytea
      WHERE EXISTS (SELECT FROM allowed) RETURNING id
    ), sheets AS (
      INSERT INTO design_sheets (design_id, batch_id, own)
      SELECT given.id, batch.id, substr(${Buffer.concat(own)}::bytea, own_start, own_length) FROM given, batch
    ), texts AS (
      INSERT INTO design_texts (design_id, specification_id, search_text)
      SELECT id, ${specification.id}::uuid, search_text FROM given WHERE search_text <> ''
    )
    ${SUMMARIZE_INSERTED}`;
  return summarized > 0 ? rows.map(({ id }) => id) : [];
}

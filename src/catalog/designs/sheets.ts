import type { Transaction } from '../../db/database';
import type { CalculationSheet } from '../../reactor/types';
import { sheetUnpacker } from './sheet-format';

/** The sheets as they were computed, by design. It checks no access. Pass the database, or `{ prisma: transaction }`. */
export async function loadSheets(
  { prisma }: { prisma: Transaction },
  designIds: string[],
): Promise<Map<string, CalculationSheet>> {
  // A batch's shared part comes only with the first of its sheets.
  const rows = await prisma.$queryRaw<{ designId: string; own: Uint8Array; shared: Uint8Array | null }[]>`
    SELECT design_id AS "designId", own,
      CASE WHEN place = 1 THEN (SELECT shared FROM sheet_batches WHERE id = batch_id) END AS shared
    FROM (
      SELECT *, row_number() OVER (PARTITION BY batch_id) AS place
      FROM design_sheets WHERE design_id = ANY(${designIds}::uuid[])
    ) AS wanted
    ORDER BY batch_id, place`;

  const sheets = new Map<string, CalculationSheet>();
  let unpack: ReturnType<typeof sheetUnpacker> | undefined;
  for (const { designId, own, shared } of rows) {
    if (shared) unpack = sheetUnpacker(shared);
    if (unpack) sheets.set(designId, unpack(own));
  }
  return sheets;
}

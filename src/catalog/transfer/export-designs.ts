import type { Database } from '../../db/database';
import { badInput } from '../../errors';
import type * as writers from '../../files/exports';
import type { CalculationSheet } from '../../reactor/types';
import { runAccess, specificationAccess, type Actor, type SpecificationWithProject } from '../access';
import { compareDesigns, type DesignPair } from '../choices/compare-designs';
import { bestFronts, runFronts } from '../designs/fronts';
import type { DesignRecord } from '../designs/rows';
import { loadSheets } from '../designs/sheets';
import { MAX_PAGE_SIZE } from '../paging';
import { checkRowCount, purposeOf, writeDesignPair, writeFront, type Exported } from './exporting';

export interface FrontChoice {
  runId?: string | null;
  specificationId?: string | null;
}

async function findFront(
  database: Database,
  actor: Actor,
  { runId, specificationId }: FrontChoice,
): Promise<{ specification: SpecificationWithProject; designs?: DesignRecord[] }> {
  if (runId != null && specificationId == null) {
    const { id, specification } = await runAccess.require(database.prisma, actor, runId, 'VIEWER', 'runId');
    return { specification, designs: (await runFronts(database, [id])).get(id) };
  }
  if (specificationId != null && runId == null) {
    const specification = await specificationAccess.require(
      database.prisma,
      actor,
      specificationId,
      'VIEWER',
      'specificationId',
    );
    return { specification, designs: (await bestFronts(database, [specification.id])).get(specification.id) };
  }
  throw badInput('runId', 'or specificationId names the front. Give exactly one of them.');
}

export async function exportFront(
  database: Database,
  actor: Actor,
  choice: FrontChoice,
  format: writers.FileFormat,
): Exported {
  const { specification, designs = [] } = await findFront(database, actor, choice);
  checkRowCount('specificationId', designs.length);
  const purpose = purposeOf(specification);
  const rows: Parameters<typeof writeFront>[1] = [];
  // Sheets are unpacked on this thread, so other requests get their turn between the batches.
  for (let start = 0; start < designs.length; start += MAX_PAGE_SIZE) {
    const batch = designs.slice(start, start + MAX_PAGE_SIZE);
    const sheets = await loadSheets(
      database,
      batch.map(({ id }) => id),
    );
    for (const design of batch) {
      const sheet = sheets.get(design.id);
      if (sheet) rows.push({ ...design, ...purpose, sheet });
    }
  }
  return writeFront(specification.name, rows, format);
}

export async function exportDesignComparison(
  database: Database,
  actor: Actor,
  pair: DesignPair,
  format: writers.FileFormat,
): Exported {
  const comparison = await compareDesigns(database, actor, pair);
  const sides = [comparison.baseline, comparison.candidate];
  const sheets = await loadSheets(
    database,
    sides.map(({ id }) => id),
  );
  const [baseline, candidate] = sides.map(({ id, name }) => ({ id, name, sheet: sheets.get(id) as CalculationSheet }));
  return writeDesignPair({ ...comparison, baseline, candidate }, format);
}

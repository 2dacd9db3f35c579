import type { Database } from '../../db/database';
import { badInput, limitExceeded } from '../../errors';
import type * as writers from '../../files/exports';
import type { ListedDesign, Purpose } from '../../files/exports/design-lists';
import type { FieldRequest } from '../../files/exports/sheet-details';
import { MAX_EXPORT_ROWS } from '../../files/limits';
import { offload } from '../../offload/pool';
import { checkLength } from '../../reactor/checks';
import { MAX_FIELD_CONTOURS } from '../../reactor/input-limits';
import type { CalculationSheet } from '../../reactor/types';
import {
  designAccess,
  notFound,
  runAccess,
  specificationAccess,
  type Actor,
  type SpecificationWithProject,
} from '../access';
import { choiceTotals, compareChoices } from '../choices/compare-choices';
import { compareDesigns, type DesignPair } from '../choices/compare-designs';
import type { Prices } from '../choices/prices';
import type { DesignFilter } from '../designs/filter';
import { bestFronts, runFronts } from '../designs/fronts';
import type { DesignOrder } from '../designs/orders';
import type { DesignRecord } from '../designs/rows';
import { searchDesigns } from '../designs/search';
import { loadSheets } from '../designs/sheets';
import type { SpecificationFilter } from '../designs/specification-filter';
import { MAX_PAGE_SIZE, type Page, type PageRequest } from '../paging';
import { requirementsOf } from '../specifications';

type Exported = Promise<writers.ExportedFile>;

const WRITERS = 'files/exports/index';
const writeSheet = offload<typeof writers.writeSheet>(WRITERS, 'writeSheet');
const writeFront = offload<typeof writers.writeFront>(WRITERS, 'writeFront');
const writeDesignList = offload<typeof writers.writeDesignList>(WRITERS, 'writeDesignList');
const writeDesignPair = offload<typeof writers.writeDesignPair>(WRITERS, 'writeDesignPair');
const writeComparison = offload<typeof writers.writeComparison>(WRITERS, 'writeComparison');

function purposeOf(specification: SpecificationWithProject): Purpose {
  const { name, project } = specification;
  return { project: project.name, specification: name, rating: requirementsOf(specification).rating };
}

function checkRowCount(field: string, rows: number): void {
  if (rows <= MAX_EXPORT_ROWS) return;
  throw limitExceeded(field, `gives ${rows} rows, and an export holds at most ${MAX_EXPORT_ROWS}. Narrow it.`);
}

/** Every row of a list, each with what it was made for. */
async function readAllPages<Row extends { specificationId: string }>(
  { prisma }: Database,
  readPage: (request: PageRequest) => Promise<Page<Row>>,
): Promise<(Row & Purpose)[]> {
  const rows: (Row & Purpose)[] = [];
  for (let after: string | null = null, hasMore = true; hasMore;) {
    const { nodes, pageInfo, count } = await readPage({ first: MAX_PAGE_SIZE, after });
    if (after === null && pageInfo.hasNextPage) checkRowCount('filter', await count());
    const specifications = await prisma.specification.findMany({
      where: { id: { in: [...new Set(nodes.map(({ specificationId }) => specificationId))] } },
      include: { project: true },
    });
    const purposes = new Map(specifications.map((specification) => [specification.id, purposeOf(specification)]));
    rows.push(...nodes.map((node) => ({ ...node, ...(purposes.get(node.specificationId) as Purpose) })));
    // Runs may add designs while the pages are read.
    checkRowCount('filter', rows.length);
    ({ endCursor: after, hasNextPage: hasMore } = pageInfo);
  }
  return rows;
}

export async function exportSheet(
  database: Database,
  actor: Actor,
  designId: string,
  field: FieldRequest,
  format: writers.FileFormat,
): Exported {
  checkLength('fluxDensitiesMt', field.fluxDensitiesMt.length, MAX_FIELD_CONTOURS, 'values');
  const { id, name, note, specification } = await designAccess.require(
    database.prisma,
    actor,
    designId,
    'VIEWER',
    'designId',
  );
  const sheet = (await loadSheets(database, [id])).get(id);
  if (!sheet) throw notFound('designId', 'design');
  return writeSheet(
    { sheet, name, note, specification: specification.name, project: specification.project.name },
    field,
    format,
  );
}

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

export async function exportDesigns(
  database: Database,
  actor: Actor,
  filter: DesignFilter | null | undefined,
  order: DesignOrder,
  format: writers.FileFormat,
): Exported {
  const designs: ListedDesign[] = await readAllPages(database, (page) =>
    searchDesigns(database, actor, filter, order, page),
  );
  return writeDesignList(designs, format);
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

export async function exportComparison(
  database: Database,
  actor: Actor,
  filter: SpecificationFilter | null | undefined,
  prices: Prices | null | undefined,
  format: writers.FileFormat,
): Exported {
  const compared = await readAllPages(database, (page) => compareChoices(database, actor, filter, prices, page));
  const rows = compared.map((row) => ({
    ...row,
    materialSaving: { ...row.materialSaving, source: row.materialSavingSource },
    lossSaving: { ...row.lossSaving, source: row.lossSavingSource },
  }));
  const sums = await choiceTotals(database, actor, filter, prices);
  const totals = {
    ...sums,
    materialSaving: { massKg: sums.materialSavingMassKg, lossW: sums.materialSavingLossW },
    lossSaving: { massKg: sums.lossSavingMassKg, lossW: sums.lossSavingLossW },
  };
  return writeComparison({ rows, totals, aluminumPerKg: prices?.aluminumPerKg ?? null }, format);
}

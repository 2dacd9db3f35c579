import type { Database } from '../../db/database';
import type * as writers from '../../files/exports';
import type { ListedDesign, Purpose } from '../../files/exports/design-lists';
import { type Actor } from '../access';
import { choiceTotals, compareChoices } from '../choices/compare-choices';
import type { Prices } from '../choices/prices';
import type { DesignFilter } from '../designs/filter';
import type { DesignOrder } from '../designs/orders';
import { searchDesigns } from '../designs/search';
import type { SpecificationFilter } from '../designs/specification-filter';
import { MAX_PAGE_SIZE, type Page, type PageRequest } from '../paging';
import { checkRowCount, purposeOf, writeComparison, writeDesignList, type Exported } from './exporting';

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

export async function exportDesigns(
  database: Database,
  actor: Actor,
  filter: DesignFilter | null | undefined,
  { order, reverse }: { order: DesignOrder; reverse: boolean },
  format: writers.FileFormat,
): Exported {
  const designs: ListedDesign[] = await readAllPages(database, (page) =>
    searchDesigns(database, actor, filter, order, { ...page, reverse }),
  );
  return writeDesignList(designs, format);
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

import type { Database } from '../../db/database';
import type * as writers from '../../files/exports';
import type { ListedDesign, Purpose } from '../../files/exports/design-lists';
import { type Actor } from '../access';
import { choiceTotals } from '../choices/choice-totals';
import { compareChoices, type ChoiceRequest } from '../choices/compare-choices';
import { givenConductorPrice } from '../choices/prices';
import type { DesignFilter } from '../designs/filter';
import type { DesignOrder } from '../designs/orders';
import { searchDesigns } from '../designs/search';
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
  request: ChoiceRequest,
  format: writers.FileFormat,
): Exported {
  const compared = await readAllPages(database, (page) => compareChoices(database, actor, request, page));
  const rows = compared.map((row) => {
    const [materialSaving, lossSaving] = (['materialSaving', 'lossSaving'] as const).map((side) => {
      const source = row[`${side}Source`];
      return request.selectedOnly && source === 'FRONT_END' ? null : { ...row[side], source };
    });
    const lowestCost = row.lowestCost && { ...row.lowestCost, source: 'SELECTION' };
    return {
      ...row,
      materialSaving,
      lossSaving,
      lowestCost,
      coilCount: request.byQuantity ? row.coilCount : undefined,
    };
  });
  const sums = await choiceTotals(database, actor, request);
  const [materialSaving, lossSaving, lowestCost] = (['materialSaving', 'lossSaving', 'lowestCost'] as const).map(
    (side) =>
      side === 'lowestCost' && sums.lowestCostCoils === 0
        ? null
        : { massKg: sums[`${side}MassKg`], lossW: sums[`${side}LossW`], worksCost: sums[`${side}WorksCost`] },
  );
  const totals = {
    ...sums,
    materialSaving,
    lossSaving,
    lowestCost,
    conductorPerKg: givenConductorPrice(request.prices),
  };
  return writeComparison({ rows, totals }, format);
}

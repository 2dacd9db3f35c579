import type { Database } from '../../db/database';
import { Prisma } from '../../db/generated/client';
import type { Actor } from '../access';
import { checkPageSize, toPage, type Page, type PageRequest } from '../paging';
import { designConditions, type DesignConditions, type DesignFilter } from './filter';
import { cursorOf, ordering, type DesignOrder } from './orders';
import { DESIGN_COLUMNS, type DesignRecord } from './rows';
import { orderBy, visit, walk, type Search } from './search-plans';

/** How many more specifications the second visit takes in than the first. */
const WIDENING = 16;

/**
 * An array of the page's ids, from the first plan that fills it. The plans run from the quickest to the one that is
 * sure to find all there is, and `coalesce` runs none after the one that it takes.
 */
function pageIds(search: Search): Prisma.Sql {
  const { conditions, limit } = search;
  const plans = [walk(search), visit(search, limit)];
  // Without conditions on designs, each specification adds its first one, so that visit is wide enough.
  if (conditions.design.length > 0) plans.push(visit(search, limit * WIDENING), visit(search, null));
  const tries = plans.map((plan, index) => {
    const needed = index === plans.length - 1 ? 0 : limit;
    return Prisma.sql`(SELECT array_agg(id) FROM (${plan}) found HAVING count(*) >= ${needed})`;
  });
  return Prisma.sql`coalesce(${Prisma.join(tries)})`;
}

async function countDesigns({ prisma }: Database, { summary, count }: DesignConditions): Promise<number> {
  const [{ total }] = await prisma.$queryRaw<{ total: number }[]>`
    SELECT coalesce(sum(${count}), 0)::int AS total FROM design_summaries s WHERE ${summary}`;
  return total;
}

/** A page of the designs that the actor can see. */
export async function searchDesigns(
  database: Database,
  actor: Actor,
  filter: DesignFilter | null | undefined,
  order: DesignOrder,
  { first, after }: PageRequest,
): Promise<Page<DesignRecord>> {
  const search: Search = {
    conditions: designConditions(actor, filter ?? {}),
    order: ordering(order, filter ?? {}, after),
    limit: checkPageSize(first) + 1,
  };
  const rows = await database.prisma.$queryRaw<DesignRecord[]>`
    SELECT ${DESIGN_COLUMNS} FROM designs d WHERE d.id = ANY(${pageIds(search)}) ${orderBy(search.order)}`;
  return toPage(
    rows,
    first,
    (design) => cursorOf(order, design),
    () => countDesigns(database, search.conditions),
  );
}

import type { Database } from '../../db/database';
import { Prisma } from '../../db/generated/client';
import type { Actor } from '../access';
import { checkPageSize, toPage, type Page, type PageRequest } from '../paging';
import { designConditions, type DesignConditions, type DesignFilter } from './filter';
import { cursorOf, ordering, readCursor, stretchesOf, type DesignOrder, type Position, type Stretch } from './orders';
import { DESIGN_COLUMNS, type DesignRecord } from './rows';
import { inTurn, orderBy, visit, walk, type Search } from './search-plans';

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

type Keyed = DesignRecord & { sortKey: Position['key'] };

function searchStretch(
  { prisma }: Database,
  filter: DesignFilter,
  { key, rising }: Stretch & { rising: boolean },
  position: Position | null,
  search: Omit<Search, 'order'>,
): Promise<Keyed[]> {
  if (typeof key === 'object') {
    const direction = Prisma.raw(rising ? 'ASC' : 'DESC');
    return prisma.$queryRaw`
      SELECT ${DESIGN_COLUMNS}, found.key AS "sortKey"
      FROM (${inTurn(search, { ...key, rising }, position)}) found JOIN designs d USING (id)
      ORDER BY found.key ${direction}, d.specification_id ${direction}, d.id ${direction}`;
  }
  const order = ordering(key, rising, filter, position);
  return prisma.$queryRaw`
    SELECT ${DESIGN_COLUMNS}, ${order.key} AS "sortKey" FROM designs d
    WHERE d.id = ANY(${pageIds({ ...search, order })}) ${orderBy(order)}`;
}

/** A page of the designs that the actor can see. */
export async function searchDesigns(
  database: Database,
  actor: Actor,
  givenFilter: DesignFilter | null | undefined,
  order: DesignOrder,
  { first, after, reverse = false }: PageRequest & { reverse?: boolean },
): Promise<Page<DesignRecord>> {
  const filter = givenFilter ?? {};
  const wanted = checkPageSize(first) + 1;
  const cursor = after == null ? null : readCursor(order, reverse, after);
  const rows: (Keyed & { stretch: number })[] = [];
  for (const [index, stretch] of stretchesOf(order, reverse).entries()) {
    if (index < (cursor?.stretch ?? 0) || rows.length === wanted) continue;
    const search = { conditions: designConditions(actor, filter, stretch.only), limit: wanted - rows.length };
    const found = await searchStretch(database, filter, stretch, index === cursor?.stretch ? cursor : null, search);
    rows.push(...found.map((row) => ({ ...row, stretch: index })));
  }
  return toPage(
    rows,
    first,
    ({ sortKey, id, stretch }) => cursorOf(order, reverse, { key: sortKey, id, stretch }),
    () => countDesigns(database, designConditions(actor, filter)),
  );
}

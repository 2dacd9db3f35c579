import type { Database } from '../../db/database';
import { Prisma } from '../../db/generated/client';
import type { Actor } from '../access';
import { checkPageSize, toPage, type Page, type PageRequest } from '../paging';
import { all } from './conditions';
import { designConditions, type DesignConditions, type DesignFilter } from './filter';
import { cursorOf, ordering, type DesignOrder } from './orders';
import { DESIGN_COLUMNS, type DesignRecord } from './rows';
import { orderBy, visit, walk, type Search } from './search-plans';

/** How many more specifications the second visit takes in than the first. */
const WIDENING = 16;

/** From the quickest to the one that is sure to find all there is. */
function* plans(search: Search): Generator<Prisma.Sql> {
  yield walk(search);
  yield visit(search, search.limit);
  // Without conditions on designs, each specification adds its first one, so that visit was wide enough.
  if (search.conditions.design.length === 0) return;
  yield visit(search, search.limit * WIDENING);
  yield visit(search, null);
}

async function countDesigns({ prisma }: Database, { summary, design }: DesignConditions): Promise<number> {
  const passing =
    design.length === 0
      ? Prisma.sql`s.design_count`
      : Prisma.sql`(SELECT count(*) FROM designs d WHERE d.specification_id = s.specification_id AND ${all(design)})`;
  const [{ total }] = await prisma.$queryRaw<{ total: number }[]>`
    SELECT coalesce(sum(${passing}), 0)::int AS total FROM design_summaries s WHERE ${summary}`;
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
  let rows: DesignRecord[] = [];
  for (const plan of plans(search)) {
    rows = await database.prisma.$queryRaw`
      SELECT ${DESIGN_COLUMNS} FROM designs d WHERE d.id = ANY(ARRAY(${plan})) ${orderBy(search.order)}`;
    if (rows.length === search.limit) break;
  }
  return toPage(
    rows,
    first,
    (design) => cursorOf(order, design),
    () => countDesigns(database, search.conditions),
  );
}

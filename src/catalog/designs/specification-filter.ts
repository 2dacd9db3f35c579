import { z } from 'zod';
import type { Database } from '../../db/database';
import { Prisma, type ReactorKind, type Specification } from '../../db/generated/client';
import type { Rating } from '../../reactor/types';
import { visibleProjectsSql, type Actor } from '../access';
import { checkPageSize, decodeCursor, encodeCursor, toPage, type Page, type PageRequest } from '../paging';
import { checkText, MAX_NAME_LENGTH } from '../text';
import { all, among, holdsText, meets, type Interval } from './conditions';

export type RatingFilter = { [Quantity in keyof Rating]?: Interval | null };

export interface SpecificationFilter {
  projectIds?: string[] | null;
  rating?: RatingFilter | null;
  customer?: string | null;
  kind?: ReactorKind | null;
  systemVoltageKv?: Interval | null;
  text?: string | null;
  includeArchived?: boolean | null;
}

const RATING_COLUMNS: Record<keyof Rating, string> = {
  inductanceMh: 'inductance_mh',
  currentA: 'current_a',
  voltageV: 'voltage_v',
  powerKvar: 'power_kvar',
  frequencyHz: 'frequency_hz',
};

/** The ids of the specifications whose own text or whose project's text passes `matches`. */
export function specificationsWithText(matches: Prisma.Sql): Prisma.Sql {
  return Prisma.sql`
    SELECT id FROM specifications WHERE ${matches} OR project_id IN (SELECT id FROM projects WHERE ${matches})`;
}

/** `IS FALSE` keeps this a filter, on a hash table of the few archived rows. A join would invite slower plans. */
function notArchived(table: string, id: string): Prisma.Sql {
  return Prisma.raw(`EXISTS (SELECT FROM ${table} WHERE id = ${id} AND archived_at IS NOT NULL) IS FALSE`);
}

/** What the filter asks of the customer's order, as a condition on the specification `id`. */
function orderConditions({ customer, kind, systemVoltageKv }: SpecificationFilter, id: string): Prisma.Sql[] {
  const name = checkText('filter.customer', customer?.trim() ?? '', MAX_NAME_LENGTH);
  const conditions = [
    ...(name ? [Prisma.sql`lower(customer) = lower(${name})`] : []),
    ...(kind ? [Prisma.sql`kind = ${kind}::reactor_kind`] : []),
    ...meets('filter.systemVoltageKv', systemVoltageKv, 'system_voltage_kv'),
  ];
  if (conditions.length === 0) return [];
  return [Prisma.sql`(${Prisma.raw(id)} IN (SELECT id FROM specifications WHERE ${all(conditions)})) IS TRUE`];
}

/**
 * That the actor can see a specification and that it passes the filter. Every search starts from this.
 *
 * @param id The id column of the row `s`, which is of `design_summaries` or of `specifications`.
 */
export function specificationConditions(
  actor: Actor,
  filter: SpecificationFilter | null | undefined,
  id: 's.specification_id' | 's.id' = 's.specification_id',
): Prisma.Sql[] {
  const { projectIds, rating, text, includeArchived } = filter ?? {};
  const matches = holdsText(text);
  return [
    visibleProjectsSql(actor, Prisma.raw('s.project_id')),
    ...among('filter.projectIds', projectIds, 's.project_id'),
    ...Object.entries(RATING_COLUMNS).flatMap(([quantity, column]) =>
      meets(`filter.rating.${quantity}`, rating?.[quantity as keyof Rating], `s.${column}`),
    ),
    ...orderConditions(filter ?? {}, id),
    ...(includeArchived ? [] : [notArchived('specifications', id), notArchived('projects', 's.project_id')]),
    ...(matches ? [Prisma.sql`${Prisma.raw(id)} IN (${specificationsWithText(matches)})`] : []),
  ];
}

/** That the specification `id` comes after the cursor, in a list that has the newest first. */
export function olderThanCursor(list: string, after: PageRequest['after'], id: string): Prisma.Sql[] {
  return after == null ? [] : [Prisma.sql`${Prisma.raw(id)} < ${decodeCursor(list, z.guid(), after)}::uuid`];
}

const LIST = 'specifications';

/** Newest first, across projects. */
export async function searchSpecifications(
  { prisma }: Database,
  actor: Actor,
  filter: SpecificationFilter | null | undefined,
  { first, after }: PageRequest,
): Promise<Page<Specification>> {
  const conditions = specificationConditions(actor, filter, 's.id');
  const found = await prisma.$queryRaw<{ id: string }[]>`
    SELECT s.id FROM specifications s WHERE ${all([...conditions, ...olderThanCursor(LIST, after, 's.id')])}
    ORDER BY s.id DESC LIMIT ${checkPageSize(first) + 1}`;
  const rows = await prisma.specification.findMany({
    where: { id: { in: found.map(({ id }) => id) } },
    orderBy: { id: 'desc' },
  });
  const count = async (): Promise<number> => {
    const [{ total }] = await prisma.$queryRaw<{ total: number }[]>`
      SELECT count(*)::int AS total FROM specifications s WHERE ${all(conditions)}`;
    return total;
  };
  return toPage(rows, first, ({ id }) => encodeCursor(LIST, id), count);
}

const MAX_CUSTOMERS = 2000;

/** The customers of the specifications that the actor can see, by name. */
export async function listCustomers({ prisma }: Database, actor: Actor): Promise<string[]> {
  const rows = await prisma.$queryRaw<{ name: string }[]>`
    SELECT min(customer) AS name FROM specifications s
    WHERE customer IS NOT NULL AND ${all(specificationConditions(actor, { includeArchived: true }, 's.id'))}
    GROUP BY lower(customer) ORDER BY lower(customer) LIMIT ${MAX_CUSTOMERS}`;
  return rows.map(({ name }) => name);
}

/** SQL for the metal of the row of `specifications` with this alias. Requirements that 0.1.0 stored name none. */
export function conductorOf(alias: string): string {
  return `coalesce(${alias}.requirements #>> '{construction,conductor}', 'ALUMINUM')`;
}

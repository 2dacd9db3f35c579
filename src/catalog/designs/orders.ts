// The orders of a search. Each sorts by one key and then by id, so a cursor names an exact place.
import { z } from 'zod';
import { Prisma } from '../../db/generated/client';
import { decodeCursor, encodeCursor } from '../paging';
import { typed } from './conditions';
import { INTERVAL_COLUMNS, type DesignFilter } from './filter';
import { statePart, type Part } from './filter-parts';
import { DESIGN_STATES } from './standing';

export type DesignOrder = keyof typeof ORDERS;

/** A figure of a design that has its indexes, and its extremes in the summaries. */
type Figure = 'createdAt' | 'massKg' | 'lossW' | 'innerDiameterMm' | 'worksCost';

/** A value of `specifications p`. */
export interface SpecificationKey {
  sql: string;
  type: 'text' | 'float8';
}

/** Designs that follow one another by one key. An order has several where designs lack its key, or differ in state. */
export interface Stretch {
  key: Figure | SpecificationKey;
  only: Part[];
  /** It keeps its place and its direction when the order is reversed. */
  last?: boolean;
}

function withAndWithout(key: Stretch['key'], has: string): Stretch[] {
  const only = (condition: string): Part[] => [{ summary: [Prisma.raw(condition)], design: [] }];
  return [
    { key, only: only(has) },
    { key: 'createdAt', only: only(`NOT (${has})`), last: true },
  ];
}

function bySpecification(sql: string, type: SpecificationKey['type']): Stretch[] {
  const has = `(s.specification_id IN (SELECT id FROM specifications p WHERE ${sql} IS NOT NULL)) IS TRUE`;
  return withAndWithout({ sql, type }, has);
}

const ORDERS = {
  NEWEST: [{ key: 'createdAt', only: [] }],
  LIGHTEST: [{ key: 'massKg', only: [] }],
  LOWEST_LOSS: [{ key: 'lossW', only: [] }],
  SMALLEST_BORE: [{ key: 'innerDiameterMm', only: [] }],
  // Prices belong to a specification, so all its designs have a cost or none has.
  LOWEST_WORKS_COST: withAndWithout('worksCost', 's.min_works_cost IS NOT NULL'),
  STATE: DESIGN_STATES.map((state) => ({ key: 'createdAt', only: [statePart([state])] })),
  CUSTOMER: bySpecification('lower(p.customer)', 'text'),
  KIND: bySpecification('p.kind::text', 'text'),
  SYSTEM_VOLTAGE: bySpecification('p.system_voltage_kv', 'float8'),
} satisfies Record<string, Stretch[]>;

export function stretchesOf(order: DesignOrder, reverse: boolean): (Stretch & { rising: boolean })[] {
  const stretches: Stretch[] = ORDERS[order];
  const turning = stretches.filter(({ last }) => !last);
  return [...(reverse ? turning.toReversed() : turning), ...stretches.filter(({ last }) => last)].map((stretch) => ({
    ...stretch,
    rising: (stretch.key !== 'createdAt') !== (reverse && !stretch.last),
  }));
}

export interface Position {
  key: number | string | Date;
  id: string;
  stretch: number;
}

const listName = (order: DesignOrder, reverse: boolean): string => `designs ${order}${reverse ? ' reversed' : ''}`;

export function cursorOf(order: DesignOrder, reverse: boolean, { key, id, stretch }: Position): string {
  // JSON gives the shortest digits that read back as the same double.
  const place = [key instanceof Date ? key.getTime() : key, id];
  return encodeCursor(listName(order, reverse), stretch === 0 ? place : [...place, stretch]);
}

function keyShape(key: Stretch['key']): z.ZodType<Position['key']> {
  if (key === 'createdAt') return z.int().nonnegative().pipe(z.coerce.date());
  return typeof key === 'object' && key.type === 'text' ? z.string().regex(/^[^\0\p{Surrogate}]*$/u) : z.number();
}

export function readCursor(order: DesignOrder, reverse: boolean, cursor: string): Position {
  const shapes = stretchesOf(order, reverse).map(({ key }, stretch) =>
    stretch === 0 ? z.tuple([keyShape(key), z.guid()]) : z.tuple([keyShape(key), z.guid(), z.literal(stretch)]),
  );
  const [key, id, stretch = 0] = decodeCursor(listName(order, reverse), z.union(shapes), cursor);
  return { key, id, stretch };
}

/** An order by a figure in SQL, from a cursor on. "Before" and "after" are by the order, whichever way it runs. */
export interface Ordering {
  /** The sort key of `designs d`. */
  key: Prisma.Sql;
  direction: Prisma.Sql;
  /** The comparisons of two keys. */
  after: Prisma.Sql;
  notAfter: Prisma.Sql;
  /** A key after all others. */
  end: Prisma.Sql;
  /** The keys of the first and of the last design that `design_summaries s` covers. */
  firstKey: Prisma.Sql;
  lastKey: Prisma.Sql;
  /** No design of the page has a key before this. Null at the very beginning. */
  start: Prisma.Sql | null;
  /** The conditions for `d` to lie past the cursor and the start. */
  ahead: Prisma.Sql[];
}

export function ordering(figure: Figure, rising: boolean, filter: DesignFilter, position: Position | null): Ordering {
  const column = INTERVAL_COLUMNS[figure];
  const [firstEnd, lastEnd] = rising ? (['min', 'max'] as const) : (['max', 'min'] as const);
  const key = Prisma.raw(`d.${column}`);
  const after = Prisma.raw(rising ? '>' : '<');
  const notAfter = Prisma.raw(rising ? '<=' : '>=');

  // A cursor lies inside the filter's interval, so it is the later start of the two.
  const startKey = (position?.key as number | Date | undefined) ?? filter[figure]?.[firstEnd];
  const start = startKey == null ? null : typed(startKey);
  const ahead = position
    ? Prisma.sql`(${key}, d.id) ${after} (${start}, ${position.id}::uuid)`
    : start && Prisma.sql`${start} ${notAfter} ${key}`;
  return {
    key,
    direction: Prisma.raw(rising ? 'ASC' : 'DESC'),
    after,
    notAfter,
    end: Prisma.raw(`'${rising ? '' : '-'}infinity'::${figure === 'createdAt' ? 'timestamptz' : 'float8'}`),
    firstKey: Prisma.raw(`s.${firstEnd}_${column}`),
    lastKey: Prisma.raw(`s.${lastEnd}_${column}`),
    start,
    ahead: [ahead ?? Prisma.sql`${key} IS NOT NULL`],
  };
}

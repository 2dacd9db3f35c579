// The orders of a search. Each sorts by one figure that never changes and then by id, so a cursor names an exact place.
import { z } from 'zod';
import { Prisma } from '../../db/generated/client';
import { decodeCursor, encodeCursor } from '../paging';
import { typed } from './conditions';
import { INTERVAL_COLUMNS, type DesignFilter } from './filter';
import type { DesignRecord } from './rows';

export type DesignOrder = 'NEWEST' | 'LIGHTEST' | 'LOWEST_LOSS';

const KEYS = { NEWEST: 'createdAt', LIGHTEST: 'massKg', LOWEST_LOSS: 'lossW' } as const;

/** An order in SQL, from a cursor on. "Before" and "after" are by the order, whichever way it runs. */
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

export function cursorOf(order: DesignOrder, design: DesignRecord): string {
  // JSON gives the shortest digits that read back as the same double.
  return encodeCursor(`designs ${order}`, [Number(design[KEYS[order]]), design.id]);
}

function readCursor(order: DesignOrder, cursor: string): [key: number | Date, id: string] {
  const time = z.int().nonnegative().pipe(z.coerce.date());
  return decodeCursor(`designs ${order}`, z.tuple([order === 'NEWEST' ? time : z.number(), z.guid()]), cursor);
}

export function ordering(order: DesignOrder, filter: DesignFilter, cursor: string | null | undefined): Ordering {
  const rising = order !== 'NEWEST';
  const column = INTERVAL_COLUMNS[KEYS[order]];
  const [firstEnd, lastEnd] = rising ? (['min', 'max'] as const) : (['max', 'min'] as const);
  const key = Prisma.raw(`d.${column}`);
  const after = Prisma.raw(rising ? '>' : '<');
  const notAfter = Prisma.raw(rising ? '<=' : '>=');

  const position = cursor == null ? null : readCursor(order, cursor);
  // A cursor lies inside the filter's interval, so it is the later start of the two.
  const startKey = position?.[0] ?? filter[KEYS[order]]?.[firstEnd];
  const start = startKey == null ? null : typed(startKey);
  const ahead = position
    ? Prisma.sql`(${key}, d.id) ${after} (${start}, ${position[1]}::uuid)`
    : start && Prisma.sql`${start} ${notAfter} ${key}`;
  return {
    key,
    direction: Prisma.raw(rising ? 'ASC' : 'DESC'),
    after,
    notAfter,
    end: Prisma.raw(rising ? `'infinity'::float8` : `'-infinity'::timestamptz`),
    firstKey: Prisma.raw(`s.${firstEnd}_${column}`),
    lastKey: Prisma.raw(`s.${lastEnd}_${column}`),
    start,
    ahead: ahead ? [ahead] : [],
  };
}

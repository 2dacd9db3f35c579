// Checks the parts of a filter and turns them into SQL. A part that was left out gives no condition.
import { Prisma } from '../../db/generated/client';
import { badInput, limitExceeded } from '../../errors';
import { checkId, checkText, foldForSearch, MAX_NAME_LENGTH } from '../text';

export const MAX_FILTER_IDS = 1000;

/** Both ends count; an omitted end is open. */
export interface Interval<Value = number> {
  min?: Value | null;
  max?: Value | null;
}

export function all(conditions: Prisma.Sql[]): Prisma.Sql {
  return conditions.length > 0 ? Prisma.join(conditions, ' AND ') : Prisma.sql`TRUE`;
}

export function typed(value: number | Date): Prisma.Sql {
  // As a number of seconds, because PostgreSQL refuses the text of some years that a Date allows.
  return value instanceof Date
    ? Prisma.sql`to_timestamp(${value.getTime() / 1000}::float8)::timestamptz(3)`
    : Prisma.sql`${value}::float8`;
}

/** That the range from the column `lowest` to the column `highest` meets the interval. */
export function meets(
  field: string,
  interval: Interval<number | Date> | null | undefined,
  lowest: string,
  highest = lowest,
): Prisma.Sql[] {
  const { min, max } = interval ?? {};
  if (min != null && max != null && min > max) {
    const [from, to] = [min, max].map((end) => (end instanceof Date ? end.toISOString() : end));
    throw badInput(field, 'has min {{min}} above max {{max}}. Swap them, or leave one out.', { min: from, max: to });
  }
  return [
    ...(min == null ? [] : [Prisma.sql`${Prisma.raw(highest)} >= ${typed(min)}`]),
    ...(max == null ? [] : [Prisma.sql`${Prisma.raw(lowest)} <= ${typed(max)}`]),
  ];
}

/** An empty list matches nothing. */
export function among(field: string, ids: string[] | null | undefined, column: string): Prisma.Sql[] {
  if (ids == null) return [];
  if (ids.length > MAX_FILTER_IDS)
    throw limitExceeded(field, 'has {{count}} ids. Give {{max}} or fewer.', { count: ids.length, max: MAX_FILTER_IDS });
  return [Prisma.sql`${Prisma.raw(column)} = ANY(${ids.map((id) => checkId(field, id))}::uuid[])`];
}

/** That a row's `search_text` holds the text, in which no character is special. Null for blank text. */
export function holdsText(text: string | null | undefined): Prisma.Sql | null {
  const folded = foldForSearch(checkText('filter.text', text?.trim() ?? '', MAX_NAME_LENGTH));
  // The C collation compares bytes, whatever the locale of the database.
  return folded === '' ? null : Prisma.sql`strpos(search_text COLLATE "C", ${folded}) > 0`;
}

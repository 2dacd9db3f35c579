import { z, type ZodType } from 'zod';
import { badInput, limitExceeded } from '../errors';

export const MAX_PAGE_SIZE = 500;

export interface PageRequest {
  first: number;
  after?: string | null;
}

export interface Page<Node> {
  nodes: Node[];
  pageInfo: { hasNextPage: boolean; endCursor: string | null };
  /** A function, so that counting costs nothing unless it is asked for. */
  count(): Promise<number>;
}

export function checkPageSize(first: number, field = 'first', max = MAX_PAGE_SIZE): number {
  if (first < 0) throw badInput(field, 'is {{first}}. Ask for 0 to {{max}} rows.', { first, max });
  if (first > max)
    throw limitExceeded(field, 'is {{first}}. Ask for {{max}} rows or fewer, and page on.', { first, max });
  return first;
}

/** @param list Names the list and its order, so that one list's cursor is refused by another. */
export function encodeCursor(list: string, position: unknown): string {
  return Buffer.from(JSON.stringify([list, position])).toString('base64url');
}

export function decodeCursor<Position>(list: string, shape: ZodType<Position>, cursor: string): Position {
  try {
    const decoded: unknown = JSON.parse(Buffer.from(cursor, 'base64url').toString());
    return z.tuple([z.literal(list), shape]).parse(decoded)[1] as Position;
  } catch {
    throw badInput('after', 'is not a cursor of this list. Pass the endCursor of the page before, in the same order.');
  }
}

/** @param rows Up to `first + 1` rows: the extra one shows that there is a next page. */
export function toPage<Node>(
  rows: Node[],
  first: number,
  cursorOf: (node: Node) => string,
  count: () => Promise<number>,
): Page<Node> {
  const nodes = rows.slice(0, first);
  const last = nodes.at(-1);
  return { nodes, pageInfo: { hasNextPage: rows.length > first, endCursor: last ? cursorOf(last) : null }, count };
}

interface Table<Where, Row> {
  findMany(query: {
    where: { AND: (Where | { id: { lt: string } })[] };
    orderBy: { id: 'desc' };
    take: number;
  }): Promise<Row[]>;
  count(query: { where: Where }): Promise<number>;
}

/** Pages a Prisma table, newest first: ids are version 7 UUIDs, which sort by time. */
export async function pageNewestFirst<Where, Row extends { id: string }>(
  list: string,
  table: Table<NoInfer<Where>, Row>,
  where: Where,
  { first, after }: PageRequest,
): Promise<Page<Row>> {
  const take = checkPageSize(first) + 1;
  const older = after == null ? [] : [{ id: { lt: decodeCursor(list, z.guid(), after) } }];
  const rows = await table.findMany({ where: { AND: [where, ...older] }, orderBy: { id: 'desc' }, take });
  return toPage(
    rows,
    first,
    (row) => encodeCursor(list, row.id),
    () => table.count({ where }),
  );
}

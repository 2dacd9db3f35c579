import { z } from 'zod';
import type { Transaction } from '../db/database';
import { Prisma } from '../db/generated/client';
import { checkPageSize, decodeCursor, encodeCursor, toPage, type Page, type PageRequest } from './paging';

/** A table of rows that belong to a parent and can be archived. */
export interface ChildTable<Row> {
  table: 'specifications' | 'runs';
  parentColumn: 'project_id' | 'specification_id';
  load(ids: string[]): Promise<Row[]>;
}

export interface ChildPageRequest extends PageRequest {
  includeArchived: boolean;
}

/** A page of children, newest first, for each parent. It takes the same few statements for any number of parents. */
export async function pageChildren<Row extends { id: string }>(
  db: Transaction,
  { table, parentColumn, load }: ChildTable<Row>,
  parentIds: string[],
  { first, after, includeArchived }: ChildPageRequest,
): Promise<Map<string, Page<Row>>> {
  const parents = Prisma.sql`unnest(${parentIds}::uuid[]) AS parent (id)`;
  const children = Prisma.sql`${Prisma.raw(table)}
    WHERE ${Prisma.raw(parentColumn)} = parent.id AND (${includeArchived} OR archived_at IS NULL)`;
  const older = after == null ? Prisma.empty : Prisma.sql`AND id < ${decodeCursor(table, z.guid(), after)}::uuid`;

  const lists = await db.$queryRaw<{ id: string; childIds: string[] }[]>`
    SELECT parent.id,
      ARRAY(SELECT id::text FROM ${children} ${older} ORDER BY ${Prisma.raw(table)}.id DESC LIMIT ${checkPageSize(first) + 1}) AS "childIds"
    FROM ${parents}`;
  const rows = new Map((await load(lists.flatMap((list) => list.childIds))).map((row) => [row.id, row]));

  let counts: Promise<Map<string, number>> | undefined;
  const countAll = async (): Promise<Map<string, number>> => {
    const counted = await db.$queryRaw<{ id: string; count: number }[]>`
      SELECT parent.id, (SELECT count(*)::int FROM ${children}) AS count FROM ${parents}`;
    return new Map(counted.map(({ id, count }) => [id, count]));
  };
  return new Map(
    lists.map(({ id, childIds }) => {
      const count = async (): Promise<number> => (await (counts ??= countAll())).get(id) ?? 0;
      const found = childIds.flatMap((childId) => rows.get(childId) ?? []);
      return [id, toPage(found, first, (row) => encodeCursor(table, row.id), count)];
    }),
  );
}

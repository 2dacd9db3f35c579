// Batches the reads of nested fields, so that the number of SQL statements does not grow with the size of a page.
import DataLoader from 'dataloader';
import type { Context } from './context';

/** Prisma binds each key of an `in` list, and cannot split a statement of over 32,766 values that has an order. */
const MAX_BATCH_KEYS = 20_000;

type Load<Value> = (context: Context, key: string) => Promise<Value>;

/** Nothing is cached between batches, so a field that follows a mutation sees its effect. */
export function loader<Value>(
  fetch: (context: Context, keys: string[]) => Promise<Map<string, Value>>,
): Load<Value | undefined> {
  const loaders = new WeakMap<Context, DataLoader<string, Value | undefined>>();
  return (context, key) => {
    let batcher = loaders.get(context);
    if (!batcher) {
      const batch = async (keys: readonly string[]): Promise<(Value | undefined)[]> => {
        const found = await fetch(context, [...new Set(keys)]);
        return keys.map((each) => found.get(each));
      };
      batcher = new DataLoader(batch, { cache: false, maxBatchSize: MAX_BATCH_KEYS });
      loaders.set(context, batcher);
    }
    return batcher.load(key);
  };
}

/** Loads the row that a foreign key names. */
export function rowLoader<Row extends { id: string }>(
  fetch: (context: Context, ids: string[]) => Promise<Row[]>,
): Load<Row> {
  const load = loader(async (context, ids) => new Map((await fetch(context, ids)).map((row) => [row.id, row])));
  return async (context, id) => {
    const row = await load(context, id);
    if (!row) throw new Error(`The row ${id} is missing.`);
    return row;
  };
}

/** Loads the rows that belong to one parent, in the order in which `fetch` returns them. */
export function listLoader<Row>(
  fetch: (context: Context, parentIds: string[]) => Promise<Row[]>,
  parentIdOf: (row: Row) => string,
): Load<Row[]> {
  const load = loader(async (context, parentIds) => {
    const lists = new Map<string, Row[]>(parentIds.map((id) => [id, []]));
    for (const row of await fetch(context, parentIds)) lists.get(parentIdOf(row))?.push(row);
    return lists;
  });
  return async (context, parentId) => (await load(context, parentId)) ?? [];
}

/** One loader for each set of arguments, for a nested field that takes some. */
export function loaderByArguments<Args, Value>(
  fetch: (context: Context, keys: string[], args: Args) => Promise<Map<string, Value>>,
): (context: Context, key: string, args: Args) => Promise<Value | undefined> {
  const loaders = new WeakMap<Context, Map<string, Load<Value | undefined>>>();
  return (context, key, args) => {
    const byArguments = loaders.get(context) ?? new Map<string, Load<Value | undefined>>();
    loaders.set(context, byArguments);
    const name = JSON.stringify(args);
    const load = byArguments.get(name) ?? loader((same, keys) => fetch(same, keys, args));
    byArguments.set(name, load);
    return load(context, key);
  };
}

export const loadUser = rowLoader(({ database }, ids) => database.prisma.user.findMany({ where: { id: { in: ids } } }));

export const loadProject = rowLoader(({ database }, ids) =>
  database.prisma.project.findMany({ where: { id: { in: ids } } }),
);

export const loadSpecification = rowLoader(({ database }, ids) =>
  database.prisma.specification.findMany({ where: { id: { in: ids } } }),
);

// Checks every plan of the search against plain filtering and sorting, on a library with many ties.
import fc from 'fast-check';
import { ensureAdministrator } from '../../../src/catalog/administrator';
import { searchDesigns } from '../../../src/catalog/designs/search';
import { createUser } from '../../../src/catalog/users';
import { createTestDatabase } from '../../support/database';
import { stocker } from '../../support/library';

const KEYS = { NEWEST: 'createdAt', LIGHTEST: 'massKg', LOWEST_LOSS: 'lossW' };
const ORDERS = Object.keys(KEYS);
const SPECIFICATIONS = 60;

let database, administrator, member, stock, specifications;

/** Mass rises with the rating, and neighbors overlap. A third of a whole number has no short decimal form. */
const designsFor = (size, seed) =>
  fc.sample(
    fc.record({
      massKg: fc.integer({ min: size, max: size + 12 }).map((mass) => mass / 3),
      lossW: fc.integer({ min: 1, max: 40 }),
      heightMm: fc.integer({ min: 1, max: 100 }),
      feasible: fc.boolean(),
    }),
    { numRuns: 1 + (size % 5), seed, unbiased: true },
  );

beforeAll(async () => {
  database = await createTestDatabase();
  ({ administrator } = await ensureAdministrator(database));
  ({ user: member } = await createUser(database, administrator, 'member', false));
  stock = stocker(database, administrator);
  const projectIds = [await stock.project(), await stock.project(), await stock.project()];
  await database.prisma.membership.create({ data: { projectId: projectIds[0], userId: member.id, role: 'VIEWER' } });
  specifications = [];
  for (let size = 1; size <= SPECIFICATIONS; size++) {
    const rating = { inductanceMh: size, currentA: 100 };
    specifications.push(await stock.specification(designsFor(size, size), { projectId: projectIds[size % 3], rating }));
  }
  for (let size = 1; size <= SPECIFICATIONS; size += 4) await stock.add(specifications[size].id, designsFor(size, 0));
});
afterAll(() => database.close());

const within = (value, interval) => value >= (interval?.min ?? -Infinity) && value <= (interval?.max ?? Infinity);

async function expectedIds(actor, filter, order) {
  const designs = await database.prisma.design.findMany({ include: { specification: true } });
  const sorted = designs
    .filter(({ specification }) => actor.isAdmin || specification.projectId === specifications[2].projectId)
    .filter(({ specification }) => within(specification.inductanceMh, filter.rating?.inductanceMh))
    .filter((design) => ['massKg', 'lossW', 'heightMm'].every((figure) => within(design[figure], filter[figure])))
    .filter(({ feasible }) => feasible === (filter.feasible ?? feasible))
    .toSorted((a, b) => a[KEYS[order]] - b[KEYS[order]] || (a.id < b.id ? -1 : 1))
    .map(({ id }) => id);
  return order === 'NEWEST' ? sorted.toReversed() : sorted;
}

async function pageThrough(actor, filter, order, first, betweenPages?) {
  const ids = [];
  for (let after = null; ; await betweenPages?.()) {
    const { nodes, pageInfo, count } = await searchDesigns(database, actor, filter, order, { first, after });
    ids.push(...nodes.map(({ id }) => id));
    if (!pageInfo.hasNextPage) return { ids, total: await count() };
    expect(nodes).toHaveLength(first);
    after = pageInfo.endCursor;
  }
}

const interval = (max) =>
  fc
    .tuple(fc.integer({ min: 0, max }), fc.integer({ min: 0, max }))
    .map((ends) => ({ min: Math.min(...ends), max: Math.max(...ends) }));

test('the pages of any search are its sorted result, and the count is their length', async () => {
  const filters = fc.record(
    {
      rating: fc.record({ inductanceMh: interval(SPECIFICATIONS) }),
      massKg: interval(25),
      lossW: interval(40),
      heightMm: interval(100),
      feasible: fc.boolean(),
    },
    { requiredKeys: [] },
  );
  const search = fc.tuple(fc.boolean(), filters, fc.constantFrom(...ORDERS), fc.constantFrom(1, 2, 7, 30));
  const agrees = fc.asyncProperty(search, async ([isAdmin, filter, order, first]) => {
    const actor = isAdmin ? administrator : member;
    const ids = await expectedIds(actor, filter, order);
    expect(await pageThrough(actor, filter, order, first)).toEqual({ ids, total: ids.length });
  });
  await fc.assert(agrees, { numRuns: 60, seed: 1, unbiased: true });
});

test.each(ORDERS)('%s finds designs behind many specifications that only seem to hold some', async (order) => {
  const projectId = await stock.project();
  const around = (massKg) => [1000, 3000].map((heightMm) => ({ massKg, lossW: massKg, heightMm }));
  const wanted = (massKg) => stock.specification([{ massKg, lossW: massKg, heightMm: 2000 }], { projectId });
  const ids = (await wanted(100)).designIds;
  for (let massKg = 101; massKg < 136; massKg++) await stock.specification(around(massKg), { projectId });
  ids.push(...(await wanted(200)).designIds);

  const found = await pageThrough(
    administrator,
    { projectIds: [projectId], heightMm: { min: 2000, max: 2000 } },
    order,
    1,
  );
  expect(found.ids).toEqual(order === 'NEWEST' ? ids.toReversed() : ids);
});

test.each(ORDERS)('%s neither skips nor repeats while designs are being added', async (order) => {
  const filter = { rating: { inductanceMh: { min: 30, max: 50 } } };
  const before = await expectedIds(administrator, filter, order);
  let turn = 0;
  const addSome = () => stock.add(specifications[30 + (++turn % 20)].id, designsFor(30, turn));
  // One addition has ended before each page, and another runs beside it.
  const running = [];
  const { ids } = await pageThrough(administrator, filter, order, 7, async () => {
    await addSome();
    running.push(addSome());
  });
  await Promise.all(running);

  expect(turn).toBeGreaterThan(10);
  expect(ids.filter((id) => before.includes(id))).toEqual(before);
  expect((await expectedIds(administrator, filter, order)).filter((id) => ids.includes(id))).toEqual(ids);
});

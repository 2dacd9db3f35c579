import { loadDesignSelections } from '../../src/api/library/loaders';
import { at } from '../support/library';
import { startLibrary } from './library/support';

let app;
beforeAll(async () => (app = await startLibrary()));
afterAll(() => app.stop());

test('a batch may hold more keys than one statement can bind', async () => {
  const [designId] = (await app.stock.specification(at([50, 900]))).designIds;
  const chosen = [await app.select(designId, 'OTHER'), await app.select(designId, 'COMPROMISE')];
  const keys = [...Array.from({ length: 34_000 }, () => crypto.randomUUID()), designId];
  const context = { database: app.database };
  const lists = await Promise.all(keys.map((key) => loadDesignSelections(context, key)));
  expect(lists.flat().map(({ id }) => id)).toEqual(chosen.reverse());
});

test('Prisma splits a longer list by itself, as long as the statement has no order', async () => {
  const { id, designIds } = await app.stock.specification(at([50, 900]));
  const ids = [...Array.from({ length: 34_000 }, () => crypto.randomUUID()), id];
  const where = { specificationId: { in: ids }, massKg: { gte: 49, lte: 51 } };
  expect(await app.database.prisma.design.findMany({ where, select: { id: true } })).toEqual([{ id: designIds[0] }]);
});

import { createTestDatabase } from '../support/database';

// As npm installs it beside an older pg: with a copy of its own.
jest.mock('@prisma/adapter-pg', () => {
  let adapter;
  jest.isolateModules(() => (adapter = jest.requireActual('@prisma/adapter-pg')));
  return adapter;
});

test('Prisma uses our pool, also when its adapter has another copy of pg', async () => {
  const database = await createTestDatabase();
  const [{ jit }] = await database.prisma.$queryRaw`SELECT current_setting('jit') AS jit`;
  expect([jit, database.pool.totalCount]).toEqual(['off', 1]);
  await database.close();
});

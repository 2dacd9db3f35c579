import fc from 'fast-check';
import type { Database } from '../../src/db/database';
import { administer } from '../support/administer';
import { createTestDatabase } from '../support/database';

// Prisma rounds a whole number to 16 digits on its way into a Float column, which is exact up to 2^53.
const finite = fc.double({ noNaN: true, min: -(2 ** 53), max: 2 ** 53 }).filter((value) => !Object.is(value, -0));
const everyday = fc.integer({ min: 1 }).map((whole) => Math.sqrt(whole) / 7);
const DOUBLES = [
  0.1 + 0.2,
  2 ** 53 - 1,
  Number.MIN_VALUE,
  ...fc.sample(finite, { seed: 1, numRuns: 40 }),
  ...fc.sample(everyday, { seed: 2, numRuns: 40 }),
];

let database: Database;
let owners: { projectId: string; createdById: string };

const row = (name: string, value: number) => ({
  ...owners,
  name,
  requirements: { nested: [{ value }] },
  inductanceMh: value,
  currentA: 1,
  voltageV: 1,
  powerKvar: 1,
  frequencyHz: 50,
});

async function expectStored(name: string) {
  const rows = await database.prisma.specification.findMany({ where: { name }, orderBy: { id: 'asc' } });
  expect(rows.map((stored) => stored.inductanceMh)).toEqual(DOUBLES);
  expect(rows.map((stored) => stored.requirements)).toEqual(DOUBLES.map((value) => ({ nested: [{ value }] })));
}

beforeAll(async () => {
  database = await createTestDatabase();
  await administer(
    database.url,
    `ALTER DATABASE ${new URL(database.url).pathname.slice(1)} SET extra_float_digits = 0`,
  );
  const user = await database.prisma.user.create({ data: { name: 'a', nameKey: 'a' } });
  const project = await database.prisma.project.create({ data: { name: 'a' } });
  owners = { projectId: project.id, createdById: user.id };
});
afterAll(() => database.close());

describe('doubles in Float and Json columns come back bit for bit, on a server that is set to round them', () => {
  test('after create', async () => {
    for (const value of DOUBLES) await database.prisma.specification.create({ data: row('create', value) });
    await expectStored('create');
  });

  test('after createMany', async () => {
    await database.prisma.specification.createMany({ data: DOUBLES.map((value) => row('many', value)) });
    await expectStored('many');
  });

  test('after update', async () => {
    const blank = DOUBLES.map(() => row('update', 1));
    const rows = await database.prisma.specification.createManyAndReturn({ data: blank });
    for (const [index, { id }] of rows.entries()) {
      await database.prisma.specification.update({ where: { id }, data: row('update', DOUBLES[index]) });
    }
    await expectStored('update');
  });

  test('after upsert and a nested create', async () => {
    for (const value of DOUBLES.slice(-20)) {
      const { projectId, ...nested } = row('nested', value);
      const data = { specifications: { create: nested } };
      await database.prisma.project.update({ where: { id: projectId }, data });
      const { id } = await database.prisma.specification.findFirstOrThrow({
        where: { name: 'nested', inductanceMh: value },
      });
      const upsert = { where: { id }, create: row('nested', 1), update: { currentA: value } };
      expect(await database.prisma.specification.upsert(upsert)).toMatchObject({ ...nested, currentA: value });
    }
  });

  test('at the ends of the range, in Json', async () => {
    const requirements = [Number.MAX_VALUE, -Number.MIN_VALUE, 3.0679213354411816e289, 2 ** 64 + 4096];
    const stored = await database.prisma.specification.create({ data: { ...row('ends', 1), requirements } });
    expect(stored.requirements).toEqual(requirements);
  });

  test('as parameters of a filter and of raw SQL', async () => {
    await database.prisma.specification.createMany({ data: DOUBLES.map((value) => row('filter', value)) });
    for (const value of DOUBLES) {
      const found = await database.prisma.specification.findFirst({ where: { name: 'filter', inductanceMh: value } });
      expect(found?.inductanceMh).toBe(value);
      expect(await database.prisma.$queryRaw`SELECT ${value}::float8 AS value`).toEqual([{ value }]);
    }
  });
});

import { ensureAdministrator } from '../../../src/catalog/administrator';
import { packSheets, sheetUnpacker } from '../../../src/catalog/designs/sheet-format';
import { loadSheets } from '../../../src/catalog/designs/sheets';
import { historySeeds } from '../../../src/catalog/designs/similar';
import { storeDesigns } from '../../../src/catalog/designs/store';
import { createUser } from '../../../src/catalog/users';
import { Prisma } from '../../../src/db/generated/client';
import { analyzeWinding, windingOf } from '../../../src/reactor/analysis';
import { resolveRating } from '../../../src/reactor/requirements/rating';
import { resolveRequirements } from '../../../src/reactor/requirements';
import { createTestDatabase } from '../../support/database';
import { at, frontOf, stocker, TABLE_3_SHEET } from '../../support/library';
import { PAPER_RATING, TABLE_3_WINDING } from '../../support/paper';

let database, administrator, stock;
beforeAll(async () => {
  database = await createTestDatabase();
  ({ administrator } = await ensureAdministrator(database));
  stock = stocker(database, administrator);
});
afterAll(() => database.close());

const added = (sheet) => ({ sheet, origin: 'ADDED' as const });

test('sheets come back to the last bit, across batches', async () => {
  const requirements = resolveRequirements({
    rating: PAPER_RATING,
    construction: { lossModel: 'DETAILED', spiderArms: null },
    duty: { harmonics: [{ order: 5, currentA: 20 }], shortCircuit: { currentA: 3000, durationS: 2 } },
  });
  const narrowed = { innerDiameterMm: 700, encapsulations: TABLE_3_WINDING.encapsulations.slice(1) };
  const detailed = [TABLE_3_WINDING, narrowed].map((winding) => analyzeWinding(requirements, winding));
  const specification = await stock.specification();
  const ids = [
    ...(await storeDesigns(database.prisma, specification, detailed.map(added))),
    ...(await storeDesigns(database.prisma, specification, [added(TABLE_3_SHEET)])),
  ];
  const sheets = await loadSheets(database, ids.toReversed());
  expect(ids.map((id) => sheets.get(id))).toEqual([...detailed, TABLE_3_SHEET]);
});

test('a sheet in a format of a later version is refused, not misread', () => {
  const { shared } = packSheets([TABLE_3_SHEET]);
  shared[0] = 99;
  expect(() => sheetUnpacker(shared)).toThrow('version 99');
});

test('a summary counts and bounds designs that were stored at the same moment', async () => {
  const { id } = await stock.specification();
  await Promise.all(frontOf(12).map((design, index) => stock.add(id, [{ ...design, feasible: index % 3 > 0 }])));
  expect(await database.prisma.designSummary.findUnique({ where: { specificationId: id } })).toMatchObject({
    designCount: 12,
    feasibleCount: 8,
    addedCount: 12,
    minMassKg: 50,
    maxMassKg: 61,
    maxLossW: 2000,
  });
});

test('nothing is stored when one design is bad or the condition fails', async () => {
  const specification = await stock.specification();
  const counts = () =>
    Promise.all(['design', 'sheetBatch', 'designSummary'].map((table) => database.prisma[table].count()));
  const before = await counts();
  await expect(stock.add(specification.id, [{}, { runId: crypto.randomUUID() }])).rejects.toThrow();
  const never = Prisma.sql`SELECT WHERE false`;
  expect(await storeDesigns(database.prisma, specification, [added(TABLE_3_SHEET)], never)).toEqual([]);
  expect(await counts()).toEqual(before);
});

test('seeds are the near designs that the starter can see, with their own ratings and windings', async () => {
  const rated = (inductanceMh) => ({ inductanceMh, currentA: 1000 });
  const { user } = await createUser(database, administrator, 'starter', false);
  const projectId = await stock.project();
  await database.prisma.membership.create({ data: { projectId, userId: user.id, role: 'VIEWER' } });
  const near = await stock.specification(frontOf(30), { projectId, rating: rated(1.1) });
  const farther = await stock.specification(at([1, 1]), { projectId, rating: rated(5) });
  await stock.specification(at([1, 1]), { projectId, rating: rated(11) });
  await stock.specification(at([1, 1]), { rating: rated(1) });

  const seeds = await historySeeds(database, user, resolveRating(rated(1)));
  expect(seeds.map(({ rating }) => rating.inductanceMh)).toEqual([...Array(8).fill(1.1), 5]);
  expect(seeds.map(({ designId }) => designId)).toEqual(
    expect.arrayContaining([near.designIds[0], near.designIds[29]]),
  );
  expect(seeds[8]).toEqual({
    designId: farther.designIds[0],
    rating: resolveRating(rated(5)),
    winding: windingOf(TABLE_3_SHEET),
  });
});

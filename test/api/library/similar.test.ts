import { at, frontOf } from '../../support/library';
import { startLibrary } from './support';

const SIMILAR = `query ($rating: RatingInput!, $first: Int! = 10, $perSpecification: Int! = 3) {
  similarDesigns(rating: $rating, first: $first, perSpecification: $perSpecification) {
    distance design { id massKg feasible } } }`;
const rating = { inductanceMh: 10, currentA: 100 };

let app;
beforeAll(async () => (app = await startLibrary()));
afterAll(() => app.stop());

/** A project with a specification for each `[changes to the rating, designs]`, and a user who sees only that. */
async function libraryOf(...entries) {
  const projectId = await app.stock.project();
  const specifications = [];
  for (const [changes, designs] of entries) {
    specifications.push(await app.stock.specification(designs, { projectId, rating: { ...rating, ...changes } }));
  }
  const user = await app.member('VIEWER', projectId);
  const similar = (variables = {}) => user.gql(SIMILAR, { rating, ...variables });
  const masses = async (variables?) => (await similar(variables)).map(({ design }) => design.massKg);
  return { specifications, similar, masses };
}

test('ratings are near by their ratio, in inductance, current and frequency', async () => {
  const { similar, masses } = await libraryOf(
    [{ inductanceMh: 4 }, at([4, 1])],
    [{ inductanceMh: 20 }, at([3, 1])],
    [{ inductanceMh: 30, currentA: 400 }, at([5, 1])],
    [{ frequencyHz: 60 }, at([2, 1])],
    [{}, at([1, 1])],
    [{}, []],
  );
  expect(await masses()).toEqual([1, 2, 3, 4, 5]);
  const distances = [0, Math.log(1.2), Math.log(2), Math.log(2.5), Math.hypot(Math.log(3), Math.log(4))];
  expect((await similar()).map(({ distance }) => distance)).toEqual(distances.map((each) => expect.closeTo(each, 12)));
  expect(await masses({ first: 2 })).toEqual([1, 2]);
  expect(await masses({ first: 0 })).toEqual([]);
  expect(await masses({ first: 1, rating: { voltageV: 628.3, powerKvar: 62.83 } })).toEqual([3]);
});

test('a rating a little off in two quantities does not hide one that is nearer in all', async () => {
  const { masses } = await libraryOf(
    [{ inductanceMh: 13, currentA: 130 }, at([2, 1])],
    [{ inductanceMh: 14 }, at([1, 1])],
  );
  expect(await masses({ first: 1 })).toEqual([1]);
});

test('a front of a hundred gives its knee and its ends, and leaves room for other ratings', async () => {
  const { masses } = await libraryOf([{}, frontOf(100)], [{ inductanceMh: 11 }, at([1, 1])]);
  expect(await masses()).toEqual([86, 50, 149, 1]);
  expect(await masses({ perSpecification: 1 })).toEqual([86, 1]);
  expect(new Set(await masses({ first: 100, perSpecification: 2 ** 31 - 1 })).size).toBe(100);
});

test('a selected design comes first until it is withdrawn', async () => {
  const { specifications, masses } = await libraryOf([{}, frontOf(100)]);
  const selectionId = await app.select(specifications[0].designIds[10], 'OTHER');
  expect(await masses()).toEqual([60, 86, 50]);
  await app.withdraw(selectionId);
  expect(await masses()).toEqual([86, 50, 149]);
});

test('a design that breaks a limit comes last and is marked, and an archived one not at all', async () => {
  const designs = [...at([2, 2]), { massKg: 1, lossW: 1, feasible: false }];
  const { specifications, similar } = await libraryOf([{}, designs], [{}, at([3, 3])]);
  await app.archiveSpecification(specifications[1].id);
  expect((await similar()).map(({ design }) => design)).toMatchObject([
    { massKg: 2, feasible: true },
    { massKg: 1, feasible: false },
  ]);
});

test.each([
  [{ first: 101 }, 'LIMIT_EXCEEDED', /^first/],
  [{ perSpecification: 0 }, 'BAD_USER_INPUT', /^perSpecification/],
  [{ rating: { currentA: 100 } }, 'BAD_USER_INPUT', /rating/],
  [{ rating: { currentA: 100, inductanceMh: 0 } }, 'BAD_USER_INPUT', /inductanceMh/],
])('%j is refused', async (variables, code, message) => {
  expect(await app.refusal(SIMILAR, { rating, ...variables })).toMatchObject({
    code,
    message: expect.stringMatching(message),
  });
});

import { encodeCursor } from '../../../src/catalog/paging';
import { startApp } from '../../support/app';

let app;
beforeAll(async () => (app = await startApp()));
afterAll(() => app.stop());

const REQUIREMENTS = { rating: { powerKvar: 50, voltageV: 317.5 } };
const CREATE = 'mutation ($input: CreateProjectInput!) { createProject(input: $input) { name } }';
const UPDATE =
  'mutation ($id: ID!, $input: UpdateProjectInput!) { updateProject(id: $id, input: $input) { name description archivedAt } }';
const UPDATE_SPECIFICATION =
  'mutation ($id: ID!, $input: UpdateSpecificationInput!) { updateSpecification(id: $id, input: $input) { name note } }';

test('an update changes what it names and nothing else', async () => {
  const id = await app.createProject('Old');
  await app.gql(UPDATE, { id, input: { description: 'Substation' } });
  expect(await app.gql(UPDATE, { id, input: { name: 'New' } })).toEqual({
    name: 'New',
    description: 'Substation',
    archivedAt: null,
  });
  expect(await app.gql(UPDATE, { id, input: { description: null } })).toMatchObject({ name: 'New', description: null });
});

test('an archived project leaves the list and takes nothing new, until it is brought back', async () => {
  const user = await app.createUser();
  const projectId = await user.createProject();
  await user.gql(UPDATE, { id: projectId, input: { archived: true } });
  expect((await user.gql('{ projects { totalCount } }')).totalCount).toBe(0);
  expect((await user.gql('{ projects(includeArchived: true) { totalCount } }')).totalCount).toBe(1);
  await expect(user.specify(REQUIREMENTS, { projectId })).rejects.toThrow(/is archived.*CONFLICT/);

  await user.gql(UPDATE, { id: projectId, input: { archived: false } });
  await expect(user.specify(REQUIREMENTS, { projectId })).resolves.toEqual(expect.any(String));
});

test('a project keeps an owner, even when two remove each other at once', async () => {
  const [one, other] = [await app.createUser(), await app.createUser()];
  const id = await one.createProject();
  await expect(one.setMember(id, one.userId, 'EDITOR')).rejects.toThrow(/needs an owner/);
  await one.setMember(id, other.userId, 'OWNER');
  await Promise.allSettled([one.setMember(id, other.userId, null), other.setMember(id, one.userId, null)]);
  expect((await app.gql('query ($id: ID!) { project(id: $id) { members { role } } }', { id })).members).toEqual([
    { role: 'OWNER' },
  ]);
});

test('a specification stores its whole requirements, with defaults filled in', async () => {
  const id = await app.specify({ ...REQUIREMENTS, limits: { maxHeightSpreadPercent: null, maxHeightMm: 400 } });
  await app.gql(UPDATE_SPECIFICATION, { id, input: { note: 'Tender 7' } });
  const stored = await app.gql(
    `query ($id: ID!) { specification(id: $id) { name note createdBy { name } rating { currentA }
      requirements { limits { maxTemperatureRiseK maxHeightSpreadPercent maxHeightMm } construction { spiderArms } } } }`,
    { id },
  );
  expect(stored).toEqual({
    name: 'Reactor',
    note: 'Tender 7',
    createdBy: { name: 'admin' },
    rating: { currentA: expect.closeTo(50e3 / 317.5, 9) },
    requirements: {
      limits: { maxTemperatureRiseK: 75, maxHeightSpreadPercent: null, maxHeightMm: 400 },
      construction: { spiderArms: 8 },
    },
  });
});

test('pages of projects and of their specifications run newest first, without gaps', async () => {
  const user = await app.createUser();
  const projectId = await user.createProject('a');
  for (const name of 'bc') await user.createProject(name);
  for (const name of 'xyz') await user.specify(REQUIREMENTS, { projectId, name });
  const page = '(first: 2, after: $after) { nodes { name } totalCount pageInfo { hasNextPage endCursor } }';
  const lists = {
    cba: (after) => user.gql(`query ($after: String) { projects${page} }`, { after }),
    zyx: async (after) =>
      (await user.gql(`query ($after: String) { project(id: "${projectId}") { specifications${page} } }`, { after }))
        .specifications,
  };
  for (const [names, fetchPage] of Object.entries(lists)) {
    const first = await fetchPage(null);
    const second = await fetchPage(first.pageInfo.endCursor);
    expect([...first.nodes, ...second.nodes].map(({ name }) => name).join('')).toBe(names);
    expect([first.pageInfo.hasNextPage, second.pageInfo.hasNextPage, second.totalCount]).toEqual([true, false, 3]);
  }
});

test.each([
  ['blank', ' ', 'BAD_USER_INPUT', /empty/],
  ['a NUL', 'a\0b', 'BAD_USER_INPUT', /NUL/],
  ['a lone surrogate', 'a\ud800', 'BAD_USER_INPUT', /surrogate/],
  ['an escape code', 'a\u001b[2J', 'BAD_USER_INPUT', /control character/],
  ['too long', 'a'.repeat(201), 'LIMIT_EXCEEDED', /200/],
])('a name that is %s is refused', async (_what, name, code, message) => {
  expect(await app.refusal(CREATE, { input: { name } })).toEqual({
    code,
    field: 'name',
    message: expect.stringMatching(message),
  });
});

test('a name stays the text that it was', async () => {
  const name = `'; DROP TABLE projects; -- <b>电抗器</b> 🙂 \\ %`;
  expect(await app.gql(CREATE, { input: { name } })).toEqual({ name });
});

test.each([
  ['{ project(id: "7") { id } }', 'BAD_USER_INPUT', 'id'],
  ['{ projects(after: "forged") { totalCount } }', 'BAD_USER_INPUT', 'after'],
  [`{ projects(after: "${encodeCursor('projects', "' OR 1=1")}") { totalCount } }`, 'BAD_USER_INPUT', 'after'],
  [`{ projects(after: "${encodeCursor('users', crypto.randomUUID())}") { totalCount } }`, 'BAD_USER_INPUT', 'after'],
  ['{ projects(first: -1) { totalCount } }', 'BAD_USER_INPUT', 'first'],
  ['{ projects(first: 501) { totalCount } }', 'LIMIT_EXCEEDED', 'first'],
])('%s gets a coded error', async (query, code, field) => {
  expect(await app.refusal(query)).toMatchObject({ code, field });
});

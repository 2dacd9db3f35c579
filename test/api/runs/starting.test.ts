import { MAX_UNFINISHED_RUNS_PER_USER } from '../../../src/runs/store/admit';
import { cancel, RATED, SHORT } from '../../runs/support';
import { startApp } from '../../support/app';

let app, projectId, first, second;
beforeAll(async () => {
  app = await startApp();
  projectId = await app.createProject();
  first = await app.specify(RATED, { projectId });
  second = await app.specify(RATED, { projectId, name: 'Second' });
});
afterAll(() => app.stop());

const START = `mutation ($id: ID!, $key: String, $settings: RunSettingsInput) {
  startRun(specificationId: $id, idempotencyKey: $key, settings: $settings) { id status } }`;
const START_MANY = `mutation ($ids: [ID!]!, $key: String) {
  startRuns(specificationIds: $ids, idempotencyKey: $key) { id specification { id } } }`;

async function member(role) {
  const user = await app.createUser();
  await app.setMember(projectId, user.userId, role);
  return user;
}

async function counts() {
  const query =
    'SELECT (SELECT count(*) FROM runs)::int AS runs, (SELECT count(*) FROM graphile_worker.jobs)::int AS jobs';
  return (await app.database.pool.query(query)).rows[0];
}

test('a run is queued together with its job', async () => {
  const { runs, jobs } = await counts();
  expect(await app.gql(START, { id: first })).toMatchObject({ status: 'QUEUED' });
  expect(await counts()).toEqual({ runs: runs + 1, jobs: jobs + 1 });
});

test('a queued run is cancelled with no worker about, and cannot be extended', async () => {
  const id = await app.startRun(first, SHORT);
  expect(await cancel(app, id, 'status progress front { id } diagnosis')).toEqual({
    status: 'CANCELLED',
    progress: 0,
    front: [],
    diagnosis: expect.stringMatching(/before its first generation/),
  });
  expect(await app.follow(id)).toEqual([{ status: 'CANCELLED', generation: null }]);
  const extend = 'mutation ($id: ID!) { extendRun(id: $id, generations: 5) { id } }';
  expect(await app.refusal(extend, { id })).toMatchObject({ code: 'CONFLICT' });
});

describe('an idempotency key', () => {
  test('gives one run, however many requests bring it at once', async () => {
    const { runs, jobs } = await counts();
    const answers = await Promise.all(Array.from({ length: 20 }, () => app.gql(START, { id: first, key: 'once' })));
    expect(new Set(answers.map(({ id }) => id)).size).toBe(1);
    expect(await counts()).toEqual({ runs: runs + 1, jobs: jobs + 1 });
  });

  test('belongs to its user, and to what it first asked for', async () => {
    const { id } = await app.gql(START, { id: first, key: 'mine' });
    expect((await (await member('EDITOR')).gql(START, { id: first, key: 'mine' })).id).not.toBe(id);
    expect(await app.refusal(START, { id: second, key: 'mine' })).toMatchObject({
      code: 'CONFLICT',
      field: 'idempotencyKey',
    });
  });

  test('covers the whole list of startRuns', async () => {
    const ids = [second, first, second];
    const runs = await app.gql(START_MANY, { ids, key: 'line' });
    expect(runs.map(({ specification }) => specification.id)).toEqual(ids);
    expect(await app.gql(START_MANY, { ids, key: 'line' })).toEqual(runs);
    for (const other of [ids.slice(0, 2), [...ids, first], [first, second, second]]) {
      expect(await app.refusal(START_MANY, { ids: other, key: 'line' })).toMatchObject({ code: 'CONFLICT' });
    }
  });

  test.each([
    ['', 'BAD_USER_INPUT'],
    ['line\n1', 'BAD_USER_INPUT'],
    ['a\0', 'BAD_USER_INPUT'],
    ['\ud800', 'BAD_USER_INPUT'],
    ['k'.repeat(201), 'LIMIT_EXCEEDED'],
  ])('is checked like other text (%#)', async (key, code) => {
    expect(await app.refusal(START, { id: first, key })).toMatchObject({ code, field: 'idempotencyKey' });
  });
});

describe('a refused request stores nothing:', () => {
  let before;
  beforeEach(async () => void (before = await counts()));
  afterEach(async () => expect(await counts()).toEqual(before));

  test('bad settings', async () => {
    expect(await app.refusal(START, { id: first, settings: { populationSize: -1 } })).toMatchObject({
      code: 'BAD_USER_INPUT',
      field: 'settings.populationSize',
    });
  });

  test('a list with one specification that the caller cannot see', async () => {
    const ids = [first, await app.specify(RATED)];
    const refusal = await (await member('EDITOR')).refusal(START_MANY, { ids });
    expect(refusal).toMatchObject({ code: 'NOT_FOUND', field: 'specificationIds.1' });
  });

  test('a list with an archived specification', async () => {
    const id = await app.specify(RATED, { projectId, name: 'Old' });
    await app.gql('mutation ($id: ID!) { updateSpecification(id: $id, input: { archived: true }) { id } }', { id });
    const refusal = await app.refusal(START_MANY, { ids: [first, id] });
    expect(refusal).toMatchObject({ code: 'CONFLICT', message: expect.stringContaining('"Old"') });
  });

  test.each([
    [0, 'BAD_USER_INPUT'],
    [501, 'LIMIT_EXCEEDED'],
  ])('a list of %d', async (length, code) => {
    expect(await app.refusal(START_MANY, { ids: Array(length).fill(first) })).toMatchObject({
      code,
      field: 'specificationIds',
    });
  });
});

test('a user’s unfinished runs are limited, also against simultaneous requests', async () => {
  const user = await member('EDITOR');
  await user.gql(START_MANY, { ids: Array(500).fill(first) });
  const [{ id }] = await user.gql(START_MANY, { ids: Array(MAX_UNFINISHED_RUNS_PER_USER - 502).fill(first) });
  const answers = await Promise.all(Array.from({ length: 6 }, () => user.raw(START, { id: first })));
  const codes = answers.map(({ errors }) => errors?.[0].extensions.code ?? 'started');
  expect(codes.sort()).toEqual([...Array(4).fill('LIMIT_EXCEEDED'), 'started', 'started']);
  await app.startRun(first);
  await cancel(user, id);
  await user.startRun(first);
});

test.each(['cancelRun(id: $id)', 'extendRun(id: $id, generations: 1)', 'updateRun(id: $id, input: { name: "Mine" })'])(
  '%s is forbidden to a viewer, and finds nothing for a stranger',
  async (field) => {
    const id = await app.startRun(first, SHORT);
    const mutation = `mutation ($id: ID!) { ${field} { id } }`;
    expect(await (await member('VIEWER')).refusal(mutation, { id })).toMatchObject({ code: 'FORBIDDEN' });
    expect(await (await app.createUser()).refusal(mutation, { id })).toMatchObject({ code: 'NOT_FOUND' });
  },
);

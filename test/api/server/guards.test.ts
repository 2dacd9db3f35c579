import { getIntrospectionQuery } from 'graphql';
import { auditServer } from 'graphql-http';
import { DEFAULT_LIMITS } from '../../../src/api/server/limits';
import { log } from '../../../src/log';
import { startApp } from '../../support/app';
import { apiClient } from '../../support/client';

let app;
beforeAll(async () => (app = await startApp()));
afterAll(() => app.stop());

const times = (count, make) => Array.from({ length: count }, (_, i) => make(i)).join(' ');
const SHEET = 'sheet { massKg encapsulations { temperatureRiseK layers { turns meanDiameterMm heightMm currentA } } }';

const TRANSPORTS = {
  HTTP: (client, query, variables) => client.refusal(query, variables),
  WebSocket: (client, query, variables) =>
    client.subscribe(query, variables).then(
      () => undefined,
      ([{ message, extensions }]) => ({ ...extensions, message }),
    ),
};

describe.each(Object.entries(TRANSPORTS))('over %s', (_name, refusal) => {
  test.each([
    [
      'depth',
      `{ projects { nodes { ${'specifications { nodes { project { '.repeat(7)} id ${'} } } '.repeat(7)} } } }`,
      /deeper than 20/,
    ],
    ['depth that overflows the parser', `{ users(first: ${'['.repeat(19_000)}`, /deeper than 20/],
    ['aliases', `{ ${times(51, (i) => `a${i}: __typename`)} }`, /50 aliases/],
    ['repeated fields', `{ ${times(1001, () => '__typename')} }`, /1000 fields/],
    [
      'fragments that double',
      `{ ...f0 } ${times(40, (i) => `fragment f${i} on Query { ...f${i + 1} ...f${i + 1} }`)}`,
      /1000 fields/,
    ],
    ['unused fragments', `{ __typename } fragment f on Query { ${times(1001, () => '__typename')} }`, /1000 fields/],
    ['tokens', `{ users(first: [${times(20_000, () => 1)}]) { totalCount } }`, /20000 tokens/],
    ['characters', `{ __typename } #${'x'.repeat(200_000)}`, /200000 characters/],
    ['cost', `{ specifications(first: 100) { nodes { bestFront { ${SHEET} } } } }`, /costs \d+/],
  ])('too much of %s is refused', async (_what, query, message) => {
    expect(await refusal(app, query)).toEqual({
      code: 'LIMIT_EXCEEDED',
      field: 'query',
      message: expect.stringMatching(message),
    });
  });

  test('a page size in a variable counts toward the cost', async () => {
    const query =
      'query ($n: Int!) { projects(first: $n) { nodes { specifications(first: $n) { nodes { id name note createdAt } } } } }';
    expect(await refusal(app, query, { n: 500 })).toMatchObject({ code: 'LIMIT_EXCEEDED' });
    expect(await app.subscribe(query, { n: 50 })).toHaveLength(1);
  });

  test('too many values in the variables are refused', async () => {
    expect(await refusal(app, '{ __typename }', { list: Array(20_001).fill(0) })).toMatchObject({
      code: 'LIMIT_EXCEEDED',
      field: 'variables',
    });
  });

  test.each([
    ['bad syntax', '{ viewer {', undefined, /Syntax Error/],
    ['an unknown field', '{ viewer { age } }', undefined, /"age"/],
    ['a fragment cycle', '{ ...f } fragment f on Query { ...f }', undefined, /within itself/],
    [
      'a variable of the wrong type',
      'query ($n: Int!) { users(first: $n) { totalCount } }',
      { n: 'x'.repeat(1e5) },
      /^.{50,2100}$/,
    ],
    [
      'a null for a required argument',
      'query ($n: Int = 1) { users(first: $n) { totalCount } }',
      { n: null },
      /"first"/,
    ],
    [
      'a date that is none',
      'query ($at: DateTime) { designs(filter: { createdAt: { min: $at } }) { totalCount } }',
      { at: 'May' },
      /\$at/,
    ],
    ['two operations and no name', 'query a { __typename } query b { __typename }', undefined, /operation/],
  ])('%s is BAD_USER_INPUT', async (_what, query, variables, message) => {
    expect(await refusal(app, query, variables)).toMatchObject({
      code: 'BAD_USER_INPUT',
      message: expect.stringMatching(message),
    });
  });

  test('a fault of the server is logged, and the client sees neither SQL nor a stack', async () => {
    const logged = jest.spyOn(log, 'error').mockImplementation(() => undefined);
    await app.database.pool.query('ALTER TABLE projects RENAME TO elsewhere');
    try {
      expect(await refusal(app, '{ projects { totalCount } }')).toEqual({
        code: 'INTERNAL_SERVER_ERROR',
        message: 'The server failed. Its log has the cause.',
      });
      expect(logged.mock.calls[0][0].err.message).toMatch(/projects/);
    } finally {
      await app.database.pool.query('ALTER TABLE elsewhere RENAME TO projects');
      logged.mockRestore();
    }
  });
});

test('what real clients send passes: introspection, and a full page of designs with their sheets', async () => {
  expect((await app.gql(getIntrospectionQuery())).queryType.name).toBe('Query');
  expect(await app.gql(`{ designs(first: 500) { nodes { ${SHEET} } } }`)).toEqual({ nodes: [] });
});

test('a body past the limit gets 413 over HTTP, and closes a WebSocket with 1009', async () => {
  const variables = { text: 'x'.repeat(DEFAULT_LIMITS.bodyBytes) };
  const response = await app.post('{ __typename }', variables);
  expect([response.status, (await response.json()).errors[0].extensions.code]).toEqual([413, 'LIMIT_EXCEEDED']);
  await expect(app.subscribe('{ __typename }', variables)).rejects.toMatchObject({ code: 1009 });
});

test('a stranger gets 401 over HTTP, and a WebSocket is closed with 4403', async () => {
  for (const stranger of [apiClient(app.url), apiClient(app.url, 'wrong')]) {
    const response = await stranger.post('{ __typename }');
    expect([response.status, (await response.json()).errors[0].extensions.code]).toEqual([401, 'UNAUTHENTICATED']);
    await expect(stranger.subscribe('{ __typename }')).rejects.toMatchObject({ code: 4403, reason: 'UNAUTHENTICATED' });
  }
});

test('a subscription over HTTP is told where to go', async () => {
  const query = `subscription { runProgress(runId: "${crypto.randomUUID()}") { status } }`;
  expect(await app.refusal(query)).toMatchObject({
    code: 'BAD_USER_INPUT',
    message: expect.stringMatching(/WebSocket/),
  });
});

test('every MUST of the GraphQL over HTTP audit passes', async () => {
  const fetchFn = (url, init) =>
    fetch(url, { ...init, headers: { ...init?.headers, authorization: `Bearer ${app.token}` } });
  const musts = (await auditServer({ url: `${app.url}/graphql`, fetchFn })).filter(({ name }) =>
    name.startsWith('MUST'),
  );
  expect(musts.length).toBeGreaterThan(10);
  expect(musts.filter(({ status }) => status !== 'ok').map(({ name, reason }) => `${name}: ${reason}`)).toEqual([]);
});

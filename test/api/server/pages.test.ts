import { listen } from '../../../src/api/server';
import { startApp } from '../../support/app';

let app;
beforeAll(async () => (app = await startApp()));
afterAll(() => app.stop());

const get = (path, headers = {}) => fetch(app.url + path, { headers });

test('every view of the workbench gets the page, under a policy that allows no other host and no inline script', async () => {
  const [home, view] = [await get('/'), await get(`/projects/${crypto.randomUUID()}`)];
  expect(await view.text()).toBe(await home.text());
  expect(view.headers.get('content-type')).toMatch(/text\/html/);
  expect(view.headers.get('content-security-policy')).toMatch(/^default-src 'self';/);
  expect(view.headers.get('content-security-policy')).not.toMatch(/unsafe|http/);
});

test('a browser at /graphql gets GraphiQL, and a program gets the API', async () => {
  expect(await (await get('/graphql', { accept: 'text/html' })).text()).toBe(await (await get('/graphiql')).text());
  const answer = await get('/graphql?query={__typename}', { authorization: `Bearer ${app.token}` });
  expect(await answer.json()).toEqual({ data: { __typename: 'Query' } });
});

test.each([
  ['/assets/missing.js', 404],
  ['/assets/..%2f..%2f..%2fpackage.json', 403],
  ['/%E0%A4%A', 400],
])('%s gets a bare %i', async (path, status) => {
  const response = await get(path);
  expect(response.status).toBe(status);
  expect(await response.text()).toMatch(/^[A-Za-z ]+\n$/);
});

test('a server is live before it is ready', async () => {
  const server = await listen('127.0.0.1', 0);
  const statuses = () =>
    Promise.all(
      ['/livez', '/healthz', '/readyz', '/graphql'].map(async (path) => (await fetch(server.url + path)).status),
    );
  expect(await statuses()).toEqual([200, 503, 503, 503]);
  await server.serve(app.database);
  expect(await statuses()).toEqual([200, 200, 200, 401]);
  await server.stop();
});

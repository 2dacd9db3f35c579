import { ensureAdministrator } from '../../../src/catalog/administrator';
import { startApp } from '../../support/app';
import { apiClient } from '../../support/client';

let app;
afterEach(() => app.stop());

const QUERY = '{ viewer { isAdmin } }';

test('one user’s requests are counted over both transports, and others are not held up', async () => {
  app = await startApp({ limits: { requestsPerMinute: 5 } });
  const user = await app.createUser();
  for (let i = 0; i < 2; i++) await user.gql(QUERY);
  // Connecting counts as one request, and so does each operation.
  await user.subscribe(QUERY);
  await expect(user.subscribe(QUERY)).rejects.toMatchObject([{ extensions: { code: 'LIMIT_EXCEEDED' } }]);

  const response = await user.post(QUERY);
  expect(response.status).toBe(429);
  expect(Number(response.headers.get('retry-after'))).toBeGreaterThan(0);
  expect(await app.gql(QUERY)).toEqual({ isAdmin: true });
});

test('after too many failed sign-ins, short tokens are no longer tried, but issued ones work', async () => {
  app = await startApp({ limits: { failedSignInsPerMinute: 3 } });
  await ensureAdministrator(app.database, 'a-guessable-token');
  const [chosen, guesser] = [apiClient(app.url, 'a-guessable-token'), apiClient(app.url, 'a-wrong-guess')];
  expect(await chosen.gql(QUERY)).toEqual({ isAdmin: true });

  for (let i = 0; i < 3; i++) expect(await guesser.refusal(QUERY)).toMatchObject({ code: 'UNAUTHENTICATED' });
  expect(await guesser.refusal(QUERY)).toMatchObject({ code: 'LIMIT_EXCEEDED' });
  await expect(guesser.subscribe(QUERY)).rejects.toMatchObject({ code: 4429, reason: 'LIMIT_EXCEEDED' });
  expect(await chosen.refusal(QUERY)).toMatchObject({ code: 'LIMIT_EXCEEDED' });
  expect(await app.gql(QUERY)).toEqual({ isAdmin: true });
});

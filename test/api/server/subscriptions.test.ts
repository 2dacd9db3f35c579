// No worker runs here, so a run stays queued and its subscriptions stay open.
import { startApp } from '../../support/app';
import { until } from '../../support/process';

let app, projectId, runId;
beforeAll(async () => {
  app = await startApp({ limits: { subscriptionsPerUser: 2 } });
  projectId = await app.createProject();
  runId = await app.startRun(await app.specify({ rating: { powerKvar: 50, voltageV: 317.5 } }, { projectId }));
});
afterAll(() => app.stop());

const untilOpen = (count) =>
  until(async () =>
    (await (await fetch(`${app.url}/metrics`)).text()).includes(`\naircore_subscriptions_open ${count}\n`),
  );
const endingOf = (client) => client.follow(runId).catch(([error]) => error.extensions.code);

async function viewer() {
  const user = await app.createUser();
  await app.setMember(projectId, user.userId, 'VIEWER');
  return user;
}

test('a change of role keeps a subscription open, and losing the membership ends it', async () => {
  const [leaver, stayer] = [await viewer(), await viewer()];
  const endings = [endingOf(leaver), endingOf(stayer)];
  await untilOpen(2);
  await app.setMember(projectId, stayer.userId, 'EDITOR');
  await app.setMember(projectId, leaver.userId, null);
  expect(await endings[0]).toBe('NOT_FOUND');
  await untilOpen(1);
  await app.setMember(projectId, stayer.userId, null);
  expect(await endings[1]).toBe('NOT_FOUND');
});

test('revoking a token ends its subscription, and its socket takes no further operation', async () => {
  const user = await viewer();
  const socket = user.socket({ lazy: false, onNonLazyError: () => undefined });
  const ending = socket
    .iterate({ query: `subscription { runProgress(runId: "${runId}") { status } }` })
    .next()
    .catch((errors) => errors);
  await untilOpen(1);
  const [{ id }] = (await user.gql('{ viewer { tokens { id } } }')).tokens;
  await app.gql('mutation ($id: ID!) { revokeToken(id: $id) { id } }', { id });

  const refused = [{ extensions: { code: 'UNAUTHENTICATED' } }];
  expect(await ending).toMatchObject(refused);
  await expect(socket.iterate({ query: '{ viewer { id } }' }).next()).rejects.toMatchObject(refused);
  await socket.dispose();
});

test('a user holds only so many subscriptions, and one that ends frees its place', async () => {
  const user = await viewer();
  const sockets = [user.socket(), user.socket()];
  const sink = { next() {}, error() {}, complete() {} };
  const [unsubscribe] = sockets.map((socket) =>
    socket.subscribe({ query: `subscription { runProgress(runId: "${runId}") { status } }` }, sink),
  );
  await untilOpen(2);
  expect(await endingOf(user)).toBe('LIMIT_EXCEEDED');

  unsubscribe();
  await untilOpen(1);
  sockets[1].terminate();
  await untilOpen(0);
  await app.gql('mutation ($runId: ID!) { cancelRun(id: $runId) { id } }', { runId });
  expect(await user.follow(runId)).toEqual([{ status: 'CANCELLED', generation: null }]);
});

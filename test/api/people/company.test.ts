// No worker runs here, so a run stays queued and its subscriptions stay open.
import { startApp } from '../../support/app';
import { apiClient } from '../../support/client';
import { until } from '../../support/process';
import { colleague, ME, openProject, updateUser } from './support';

let app, projectId, specificationId, runId;
beforeAll(async () => {
  app = await startApp();
  projectId = await app.createProject('Shared');
  specificationId = await app.specify({ rating: { powerKvar: 50, voltageV: 317.5 } }, { projectId });
  runId = await app.startRun(specificationId);
});
afterAll(() => app.stop());

/** Follows the run, makes the change, and gives the code with which the subscription ends. */
async function endingAfter(client, change) {
  const ending = client.follow(runId).catch(([error]) => error.extensions.code);
  await until(async () => (await (await fetch(`${app.url}/metrics`)).text()).includes('subscriptions_open 1\n'));
  await change();
  return ending;
}

test('a project is closed until it is opened, and then gives the higher of two roles', async () => {
  const user = await app.createUser();
  const seen = async () =>
    (await user.raw(`{ project(id: "${projectId}") { viewerRole } specifications { totalCount } }`)).data;
  const rename = `mutation { updateSpecification(id: "${specificationId}", input: { name: "x" }) { id } }`;
  expect(await seen()).toEqual({ project: null, specifications: { totalCount: 0 } });

  await app.gql(openProject(projectId, 'VIEWER'));
  expect(await seen()).toEqual({ project: { viewerRole: 'VIEWER' }, specifications: { totalCount: 1 } });
  expect(await user.refusal(rename)).toMatchObject({ code: 'FORBIDDEN' });

  await app.gql(openProject(projectId, 'EDITOR'));
  await app.setMember(projectId, user.userId, 'VIEWER');
  await user.gql(rename);
  expect(await user.refusal(openProject(projectId, null))).toMatchObject({ code: 'FORBIDDEN' });
  expect(await app.refusal(openProject(projectId, 'OWNER'))).toMatchObject({ field: 'companyRole' });
  await app.setMember(projectId, user.userId, 'OWNER');
  expect((await seen()).project).toEqual({ viewerRole: 'OWNER' });
});

test('closing a project, or ceasing to be an administrator, ends a subscription', async () => {
  const user = await app.createUser();
  expect(await endingAfter(user, () => app.gql(openProject(projectId, null)))).toBe('NOT_FOUND');
  await app.gql(updateUser(user.userId, 'isAdmin: true'));
  expect(await endingAfter(user, () => app.gql(updateUser(user.userId, 'isAdmin: false')))).toBe('NOT_FOUND');
});

test('signing out and expiry end a subscription', async () => {
  const user = await colleague(app, 'follower');
  await app.setMember(projectId, user.userId, 'VIEWER');
  const issue = 'mutation ($at: DateTime) { createToken(name: "x", expiresAt: $at) { token } }';
  const { token } = await user.gql(issue, { at: new Date(Date.now() + 2500) });
  expect(await endingAfter(apiClient(app.url, token), () => undefined)).toBe('UNAUTHENTICATED');
  expect(await endingAfter(user, () => user.gql('mutation { signOut }'))).toBe('UNAUTHENTICATED');
});

test('a disabled user loses an idle socket; enabled again, they have their tokens and no session', async () => {
  const user = await colleague(app, 'leaver');
  const program = apiClient(app.url, (await user.gql('mutation { createToken(name: "x") { token } }')).token);
  const socket = program.socket({ lazy: false, onNonLazyError: () => undefined });
  const closed = new Promise((resolve) => socket.on('closed', resolve));
  await socket.iterate({ query: ME }).next();
  await app.gql(updateUser(user.userId, 'disabled: true'));
  expect(await closed).toMatchObject({ code: 4403 });
  expect(await program.refusal(ME)).toMatchObject({ code: 'UNAUTHENTICATED' });

  await app.gql(updateUser(user.userId, 'disabled: false, name: "returner"'));
  expect(await program.gql(ME)).toEqual({ name: 'returner' });
  expect(await user.refusal(ME)).toMatchObject({ code: 'UNAUTHENTICATED' });
});

test('only administrators change users; names stay unique, and one administrator stays', async () => {
  const user = await app.createUser();
  expect(await user.refusal(updateUser(user.userId, 'isAdmin: true'))).toMatchObject({ code: 'FORBIDDEN' });
  expect(await user.refusal('mutation { inviteUser(name: "x") { code } }')).toMatchObject({ code: 'FORBIDDEN' });
  expect(await app.refusal(updateUser(user.userId, 'name: "ADMIN"'))).toMatchObject({
    code: 'CONFLICT',
    field: 'name',
  });
  for (const input of ['disabled: true', 'isAdmin: false']) {
    expect(await app.refusal(updateUser(app.userId, input))).toMatchObject({ code: 'CONFLICT' });
  }
});

test('anyone finds colleagues who are not disabled, and nothing of how they sign in', async () => {
  const [user, , gone] = await Promise.all(
    ['pick 100', 'Pick 10%', 'pick 10% gone'].map((name) => app.createUser(name)),
  );
  await app.gql(updateUser(gone.userId, 'disabled: true'));
  expect(await user.gql('{ colleagues(search: "PICK 10%") { nodes { name hasPassword sessions { id } } } }')).toEqual({
    nodes: [{ name: 'Pick 10%', hasPassword: null, sessions: null }],
  });
});

test('the audit trail says who changed what, to those who see the project', async () => {
  const [owner, member, outsider] = await Promise.all(['Olga', 'Mei', 'Otto'].map((name) => app.createUser(name)));
  const id = await owner.createProject('Audited');
  for (const role of ['VIEWER', 'VIEWER', 'EDITOR']) await owner.setMember(id, member.userId, role);
  await expect(owner.setMember(id, owner.userId, null)).rejects.toThrow('needs an owner');
  const trail = async (client, filter = '') =>
    (await client.gql(`{ auditTrail${filter} { nodes { text actor { name } changes { field from to } } } }`)).nodes;

  const actor = { name: 'Olga' };
  expect(await trail(member, `(projectId: "${id}")`)).toEqual([
    { actor, text: 'Changed the role of Mei', changes: [{ field: 'role', from: 'VIEWER', to: 'EDITOR' }] },
    { actor, text: 'Changed the role of Mei', changes: [{ field: 'role', from: null, to: 'VIEWER' }] },
    { actor, text: 'Created the project Audited', changes: [] },
  ]);
  expect(await trail(outsider, `(projectId: "${id}")`)).toEqual([]);
  expect((await trail(outsider)).map(({ text }) => text)).toEqual(['Created the user Otto']);
});

test('errors come in Chinese only to a client that asks for it, over both transports', async () => {
  const query = '{ projects(first: -1) { totalCount } }';
  const authorization = `Bearer ${app.token}`;
  const ask = async (headers) => {
    const request = { method: 'POST', headers: { 'content-type': 'application/json', ...headers } };
    return (await (await fetch(`${app.url}/graphql`, { ...request, body: JSON.stringify({ query }) })).json()).errors;
  };
  const chinese = { 'aircore-language': 'zh-CN' };
  const [english] = await ask({ authorization, 'accept-language': 'zh-CN' });
  expect(english.message).toBe('first is -1. Ask for 0 to 500 rows.');
  const translated = [{ ...english, message: 'first 为 -1，请求的条数应为 0 至 500。' }];
  expect(await ask({ authorization, ...chinese })).toEqual(translated);
  expect((await ask(chinese))[0].message).toMatch(/^请先登录/);

  const socket = app.socket({ connectionParams: { authorization, ...chinese } });
  expect((await socket.iterate({ query }).next()).value.errors).toEqual(translated);
  await socket.dispose();
});

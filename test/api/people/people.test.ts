import { startApp } from '../../support/app';
import { apiClient } from '../../support/client';

let app;
beforeAll(async () => (app = await startApp()));
afterAll(() => app.stop());

const CREATE_TOKEN = 'mutation ($userId: ID) { createToken(name: "script", userId: $userId) { token record { id } } }';
const REVOKE = 'mutation ($id: ID!) { revokeToken(id: $id) { revokedAt } }';

test('a new user signs in with their token, and is no administrator', async () => {
  const user = await app.createUser('  张工 ');
  expect(await user.gql('{ viewer { name isAdmin } }')).toEqual({ name: '张工', isAdmin: false });
  expect(await user.refusal('mutation { createUser(name: "third") { token } }')).toMatchObject({ code: 'FORBIDDEN' });
});

test('names are unique and found whatever their letter case', async () => {
  const { userId } = await app.createUser('Änne Straße');
  expect(await app.refusal('mutation { createUser(name: "äNNE STRASSE") { token } }')).toMatchObject({
    code: 'CONFLICT',
    field: 'name',
  });
  expect(await app.gql('{ userNamed(name: "änne straße") { id } }')).toEqual({ id: userId });
  expect(await app.gql('{ userNamed(name: "änne") { id } }')).toBeNull();
});

test('a user lists only themselves and those they share a project with', async () => {
  const [owner, member] = [await app.createUser(), await app.createUser()];
  const listed = async () => (await owner.gql('{ users { nodes { id } } }')).nodes.map(({ id }) => id);
  expect(await listed()).toEqual([owner.userId]);
  await owner.setMember(await owner.createProject(), member.userId, 'VIEWER');
  expect(await listed()).toEqual([member.userId, owner.userId]);
});

test('the database holds no token, only its hash', async () => {
  const { rows } = await app.database.pool.query('SELECT tokens::text AS text FROM tokens');
  expect(rows.length).toBeGreaterThan(0);
  expect(rows.filter(({ text }) => text.includes(app.token.slice(-20)))).toEqual([]);
});

test('a revoked token stops working at once, and stays listed', async () => {
  const user = await app.createUser();
  const { token, record } = await user.gql(CREATE_TOKEN);
  const script = apiClient(app.url, token);
  expect((await script.gql('{ viewer { id } }')).id).toBe(user.userId);

  const { revokedAt } = await user.gql(REVOKE, { id: record.id });
  expect(await script.refusal('{ viewer { id } }')).toMatchObject({ code: 'UNAUTHENTICATED' });
  expect((await user.gql('{ viewer { tokens { name isCurrent revokedAt lastUsedAt } } }')).tokens).toEqual([
    { name: 'script', isCurrent: false, revokedAt, lastUsedAt: expect.any(String) },
    { name: 'First token', isCurrent: true, revokedAt: null, lastUsedAt: expect.any(String) },
  ]);
});

test('only administrators reach the tokens of others', async () => {
  const [user, other] = [await app.createUser('holder'), await app.createUser()];
  const { record } = await app.gql(CREATE_TOKEN, { userId: user.userId });
  expect(await other.refusal(CREATE_TOKEN, { userId: user.userId })).toMatchObject({ code: 'FORBIDDEN' });
  expect(await other.refusal(REVOKE, { id: record.id })).toMatchObject({ code: 'NOT_FOUND' });
  expect(await other.gql('{ userNamed(name: "holder") { tokens { id } } }')).toEqual({ tokens: null });
  expect((await app.gql('{ userNamed(name: "holder") { tokens { id } } }')).tokens).toHaveLength(2);
  expect((await app.gql(REVOKE, { id: record.id })).revokedAt).not.toBeNull();
});

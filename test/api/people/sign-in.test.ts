import crypto from 'node:crypto';
import { ensureAdministrator } from '../../../src/catalog/administrator';
import { guess, MAX_GUESSES } from '../../../src/catalog/sign-in/guesses';
import { startApp } from '../../support/app';
import { apiClient } from '../../support/client';
import { ACCEPT, colleague, INVITE, ME, PASSWORD, SIGN_IN, updateUser } from './support';

let app, stranger;
beforeAll(async () => {
  app = await startApp();
  stranger = apiClient(app.url);
});
afterAll(() => app.stop());

const REFUSED = { code: 'UNAUTHENTICATED' };
const signIn = async (name, password = PASSWORD) =>
  apiClient(app.url, (await stranger.gql(SIGN_IN, { name, password })).token);
const expire = (userId) => app.database.prisma.token.updateMany({ where: { userId }, data: { expiresAt: new Date() } });

test('an invitation is no token, outlasts a poor password, and works once', async () => {
  const { code } = await app.gql(INVITE, { name: '李工' });
  expect(await apiClient(app.url, code).refusal(ME)).toMatchObject(REFUSED);
  expect(await stranger.gql(`{ invitedName(code: "${code}") }`)).toBe('李工');
  for (const password of ['short', 'aaaaaaaaaaaaaaaa', 'abcdef'.repeat(40)]) {
    expect(await stranger.refusal(ACCEPT, { code, password })).toMatchObject({ field: 'password' });
  }
  const tries = await Promise.all([1, 2].map(() => stranger.raw(ACCEPT, { code, password: PASSWORD })));
  expect(tries.map(({ errors }) => errors?.[0].extensions.code).sort()).toEqual(['NOT_FOUND', undefined]);
  const { passwordHash } = await app.database.prisma.user.findFirst({ where: { name: '李工' } });
  expect(passwordHash).toMatch(/^scrypt\$32768\$8\$3\$[^$]{24}\$[^$]{44}$/);
});

test('neither an expired invitation nor a token sets a password', async () => {
  const { code, user } = await app.gql(INVITE, { name: 'late' });
  await expire(user.id);
  for (const each of [code, app.token]) {
    expect(await stranger.refusal(ACCEPT, { code: each, password: PASSWORD })).toMatchObject({ code: 'NOT_FOUND' });
  }
});

test('a session ends by signing out, from another session, and by itself', async () => {
  const first = await colleague(app, 'Anna');
  const [second, third] = [await signIn(' ANNA '), await signIn('anna', PASSWORD.replace('c', 'ｃ'))];
  expect(await third.gql('mutation { signOut }')).toBe(true);
  const { sessions, tokens } = await first.gql('{ viewer { sessions { id isCurrent } tokens { id } } }');
  expect([sessions.map(({ isCurrent }) => isCurrent), tokens]).toEqual([[false, true], []]);
  await first.gql(`mutation { revokeToken(id: "${sessions[0].id}") { id } }`);
  expect(await first.gql(ME)).toEqual({ name: 'Anna' });
  await expire(first.userId);
  for (const client of [first, second, third]) expect(await client.refusal(ME)).toMatchObject(REFUSED);
  expect([await app.gql('mutation { signOut }'), await app.gql(ME)]).toEqual([false, { name: 'admin' }]);
});

test('a wrong name, a wrong password and a disabled user get the same answer after the same work', async () => {
  await colleague(app, 'here');
  await app.gql(updateUser((await colleague(app, 'gone')).userId, 'disabled: true'));
  const scrypt = jest.spyOn(crypto, 'scrypt');
  const answers = [];
  for (const name of ['here', 'nobody', 'admin', 'gone']) {
    answers.push(await stranger.refusal(SIGN_IN, { name, password: name === 'here' ? 'wrong' : PASSWORD }));
  }
  expect(answers).toEqual(Array(4).fill({ ...REFUSED, message: 'The name or the password is wrong.' }));
  expect(scrypt.mock.calls.map((call) => call[3])).toEqual(Array(4).fill(expect.objectContaining({ N: 32768, p: 3 })));
  scrypt.mockRestore();
});

test('guesses are limited by name from any address, for unknown names too, until a reset', async () => {
  const { userId } = await colleague(app, 'target');
  for (const name of ['target', 'no such user']) {
    const wrong = jest.fn(async () => false);
    const by = (_, index) => guess(app.database.prisma, { name: name.toUpperCase(), address: `${index}` }, wrong);
    await Promise.allSettled(Array.from({ length: 2 * MAX_GUESSES.name }, by));
    expect(wrong).toHaveBeenCalledTimes(MAX_GUESSES.name);
    expect(await stranger.refusal(SIGN_IN, { name, password: PASSWORD })).toEqual({
      code: 'LIMIT_EXCEEDED',
      message: 'Too many wrong passwords. Try again in 15 min.',
    });
  }
  const { code } = await app.gql(`mutation { resetPassword(userId: "${userId}") { code } }`);
  await stranger.gql(ACCEPT, { code, password: PASSWORD });
  expect(await (await signIn('target')).gql(ME)).toEqual({ name: 'target' });
});

test('an address is limited across names, right passwords do not count, and the limit ends', async () => {
  const { prisma } = app.database;
  const attempt = (name, right) => guess(prisma, { name, address: 'office' }, async () => right);
  for (let index = 0; index <= MAX_GUESSES.name; index++) await attempt('regular', true);
  for (let index = 0; index < MAX_GUESSES.address; index++) await attempt(`name ${index}`, false);
  await expect(attempt('another', true)).rejects.toMatchObject({ code: 'LIMIT_EXCEEDED' });
  await prisma.guessCount.updateMany({ data: { endsAt: new Date() } });
  expect(await attempt('another', true)).toBe(true);
});

test('a change of password needs the old one and ends other sessions; a reset ends all', async () => {
  const [kept, other] = [await colleague(app, 'changer'), await signIn('changer')];
  const change = 'mutation ($old: String) { changePassword(currentPassword: $old, newPassword: "another long one") }';
  expect(await kept.refusal(change)).toMatchObject({ field: 'currentPassword' });
  await kept.gql(change, { old: PASSWORD });
  expect(await other.refusal(ME)).toMatchObject(REFUSED);

  const reset = `mutation { resetPassword(userId: "${kept.userId}") { code } }`;
  expect(await kept.refusal(reset)).toMatchObject({ code: 'FORBIDDEN' });
  const [earlier] = [await app.gql(reset), await app.gql(reset)];
  expect(await kept.refusal(ME)).toMatchObject(REFUSED);
  expect(await stranger.refusal(SIGN_IN, { name: 'changer', password: 'another long one' })).toMatchObject(REFUSED);
  expect(await stranger.refusal(`{ invitedName(code: "${earlier.code}") }`)).toMatchObject({ code: 'NOT_FOUND' });
});

test.each([
  '{ invitedName(code: "x") colleagues { totalCount } }',
  '{ invitedName: colleagues { totalCount } }',
  '{ ... { colleagues { totalCount } } }',
  'query A { invitedName(code: "x") } query B { colleagues { totalCount } }',
  '{ __schema { types { name } } }',
  '{',
])('without a token, %s is refused', async (query) => {
  expect((await stranger.post(query)).status).toBe(401);
});

test('a token for programs may expire', async () => {
  const issue = 'mutation ($at: DateTime) { createToken(name: "x", expiresAt: $at) { record { expiresAt } } }';
  const user = await app.createUser();
  expect(await user.refusal(issue, { at: '2020-01-01T00:00:00Z' })).toMatchObject({ field: 'expiresAt' });
  const at = '2999-01-01T00:00:00.000Z';
  expect(await user.gql(issue, { at })).toEqual({ record: { expiresAt: at } });
  await expire(user.userId);
  expect(await user.refusal(ME)).toMatchObject(REFUSED);
});

test('a revoked AIRCORE_ADMIN_TOKEN stays revoked after a start with another value', async () => {
  const [first, second] = ['first-value-of-the-token', 'second-value-of-the-token'];
  await ensureAdministrator(app.database, first);
  const [{ id }] = (await app.gql('{ viewer { tokens { id } } }')).tokens;
  await apiClient(app.url, first).gql(`mutation { revokeToken(id: "${id}") { id } }`);
  await ensureAdministrator(app.database, second);
  expect(await apiClient(app.url, second).gql(ME)).toEqual({ name: 'admin' });
  await ensureAdministrator(app.database, first);
  for (const token of [first, second]) expect(await apiClient(app.url, token).refusal(ME)).toMatchObject(REFUSED);
});

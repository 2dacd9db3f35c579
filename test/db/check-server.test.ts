import { checkServer, unfitness } from '../../src/db/check-server';
import { freePort } from '../../src/db/embedded/free-port';
import { administer, urlOfDatabase } from '../support/administer';
import { createBlankDatabase } from '../support/database';

const SECRET = 's3cr3t';
let database;

beforeAll(async () => (database = await createBlankDatabase()));
afterAll(() => database.close());

async function refusalOf(url) {
  const { message } = await checkServer(url).then(
    () => ({ message: 'accepted' }),
    (error) => error,
  );
  for (const forbidden of ['\n', SECRET, new URL(database.url).password]) expect(message).not.toContain(forbidden);
  return message;
}

describe('a database that cannot be used gets one line, with no password in it', () => {
  test('but a sound one is accepted', async () => {
    expect(await refusalOf(database.url)).toBe('accepted');
  });

  test.each([
    `aircore:${SECRET}@127.0.0.1/aircore`,
    `mysql://aircore:${SECRET}@127.0.0.1/aircore`,
    `postgresql://aircore:${SECRET}@127.0.0.1:port/aircore`,
    `postgresql://aircore:12/${SECRET}@127.0.0.1/aircore`,
    `postgresql://aircore:12?${SECRET}@127.0.0.1/aircore`,
    `postgresql://aircore:12#${SECRET}@127.0.0.1/aircore`,
    `postgresql://aircore:12/${SECRET}=@127.0.0.1/aircore`,
  ])('the malformed URL %s', async (url) => {
    expect(await refusalOf(url)).toMatch(/^DATABASE_URL must look like postgresql:\/\//);
  });

  test('a URL that names a schema or a missing certificate', async () => {
    const bare = database.url.split('?')[0];
    expect(await refusalOf(`${bare}?schema=other`)).toMatch(/may not name a schema/);
    expect(await refusalOf(`${bare}?schema=public`)).toBe('accepted');
    expect(await refusalOf(`${bare}?sslrootcert=/no/such.pem`)).toMatch(/\/no\/such\.pem, which cannot be read/);
  });

  test('a server that is not there', async () => {
    const port = await freePort();
    expect(await refusalOf(`postgres://aircore:${SECRET}@127.0.0.1:${port}/designs`)).toMatch(
      `The database "designs" at 127.0.0.1:${port} cannot be reached (`,
    );
  });

  test('a wrong password, or none', async () => {
    const withPassword = (password) => Object.assign(new URL(database.url), { password }).href;
    expect(await refusalOf(withPassword(SECRET))).toMatch(/refused the password of the user/);
    expect(await refusalOf(withPassword(''))).toMatch(/needs a password/);
  });

  test('a server without TLS', async () => {
    const url = Object.assign(new URL(database.url), { search: 'sslmode=prefer' }).href;
    expect(await refusalOf(url)).toMatch(/offers no TLS.* write sslmode=disable\.$/);
  });

  test('a database that does not exist', async () => {
    expect(await refusalOf(urlOfDatabase(database.url, 'absent'))).toMatch(
      /"absent" at \S+ does not exist\. Create it/,
    );
  });

  test('a database that is not UTF-8', async () => {
    const ascii = await createBlankDatabase("TEMPLATE template0 ENCODING 'SQL_ASCII' LOCALE 'C'");
    expect(await refusalOf(ascii.url).finally(ascii.close)).toMatch(/has the encoding SQL_ASCII\. Create it with/);
  });

  test('a read-only database', async () => {
    const replica = await createBlankDatabase();
    const name = new URL(replica.url).pathname.slice(1);
    await administer(replica.url, `ALTER DATABASE ${name} SET default_transaction_read_only = on`);
    expect(await refusalOf(replica.url).finally(replica.close)).toMatch(/is read-only/);
  });

  test('a server older than 15', () => {
    const facts = { encoding: 'UTF8', readOnly: false };
    expect(unfitness({ ...facts, majorVersion: 14 })).toBe('runs PostgreSQL 14. Aircore needs 15 or later.');
    expect(unfitness({ ...facts, majorVersion: 15 })).toBeUndefined();
  });
});

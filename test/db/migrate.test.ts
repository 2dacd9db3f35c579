import { connect } from '../../src/db/connect';
import { appliedMigrations, migrate } from '../../src/db/migrate';
import { migrationOf, readMigrations } from '../../src/db/migration-files';
import { createBlankDatabase } from '../support/database';

const first = migrationOf('0001_first', 'CREATE TABLE notes (note text);\n');
const second = migrationOf('0002_second', "INSERT INTO notes VALUES ('a; b');\n");

let database;
const applied = async () => (await appliedMigrations(database.pool)).map(({ name }) => name);
const notes = async () => (await database.pool.query('SELECT note FROM notes')).rows;

beforeEach(async () => (database = await createBlankDatabase()));
afterEach(() => database.close());

describe('migrating', () => {
  test('happens once when several processes start together, for the job queue too', async () => {
    const started = await Promise.all([1, 2, 3].map(() => connect({ databaseUrl: database.url, dataDir: '' })));
    await Promise.all(started.map(({ close }) => close()));
    expect(await applied()).toEqual(readMigrations().map(({ name }) => name));
    expect(await database.prisma.user.count()).toBe(0);
    expect((await database.pool.query('SELECT FROM graphile_worker.jobs')).rowCount).toBe(0);
  });

  test('applies only what is new', async () => {
    for (const release of [[first], [first, second], [first, second]]) await migrate(database.pool, release);
    expect(await notes()).toEqual([{ note: 'a; b' }]);
  });

  test('leaves no trace of a migration that fails halfway, and can be tried again', async () => {
    const failing = migrationOf(second.name, `${second.sql} SELECT 1 / 0;`);
    await expect(migrate(database.pool, [first, failing])).rejects.toThrow(
      'The migration 0002_second failed and changed nothing: division by zero.',
    );
    expect([await applied(), await notes()]).toEqual([['0001_first'], []]);
    await migrate(database.pool, [first, second]);
    expect(await notes()).toHaveLength(1);
  });

  test('refuses a database that is newer than the release', async () => {
    await migrate(database.pool, [...readMigrations(), migrationOf('9999_future', 'SELECT 1')]);
    await expect(connect({ databaseUrl: database.url, dataDir: '' })).rejects.toThrow(
      /^The database is newer than this release of Aircore.*9999_future\. Upgrade Aircore\.$/,
    );
  });

  test('refuses an edited migration, but not one that only has other line ends', async () => {
    await migrate(database.pool, [first]);
    await migrate(database.pool, [migrationOf(first.name, first.sql.replace('\n', '\r\n'))]);
    await expect(migrate(database.pool, [migrationOf(first.name, `-- edited\n${first.sql}`)])).rejects.toThrow(
      /another version of the migration 0001_first/,
    );
  });
});

import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { writeBackup } from '../../../src/db/backup/backup';
import { checkBackup, restoreBackup } from '../../../src/db/backup/restore';
import { migrate } from '../../../src/db/migrate';
import { migrationOf } from '../../../src/db/migration-files';
import { createBlankDatabase } from '../../support/database';
import { cleanUp, scratchFolder, until } from '../../support/process';

// Tables that the product does not have, with all that could trip a restore: they have to be discovered.
const first = migrationOf(
  '0001_first',
  `CREATE TABLE "a Child" (id serial PRIMARY KEY, parent int, note text, bytes bytea, size float8, facts jsonb,
                           at timestamptz DEFAULT now(), twice float8 GENERATED ALWAYS AS (size * 2) STORED);
   CREATE TABLE parents (id int PRIMARY KEY, favorite int REFERENCES "a Child", children int DEFAULT 0);
   CREATE TABLE texts (line text);
   CREATE TABLE unused (id int);
   ALTER TABLE "a Child" ADD FOREIGN KEY (parent) REFERENCES parents;
   CREATE FUNCTION tally() RETURNS trigger LANGUAGE plpgsql AS
     'BEGIN UPDATE parents SET children = children + 1; NEW.note = NEW.note || ''!''; RETURN NEW; END';
   CREATE TRIGGER tally BEFORE INSERT ON "a Child" FOR EACH ROW EXECUTE FUNCTION tally();`,
);
const second = migrationOf('0002_second', 'ALTER TABLE texts RENAME line TO words');
const LINES = ['\\.', '', null, '\\N', 'a\n\\.\nb', '\r\t', '电抗器 🙂\u2028'];
const ROWS = 1 + 2 + LINES.length;

const opened = [];
let source, folder, file;

async function blank() {
  opened.push(await createBlankDatabase());
  return opened.at(-1);
}

const rowsOf = async ({ pool }, table) => (await pool.query(`SELECT t::text FROM ${table} t ORDER BY 1`)).rows;
const contentsOf = (database) => Promise.all(['"a Child"', 'parents', 'texts'].map((name) => rowsOf(database, name)));
const restore = async ({ pool }, from = file, release = [first]) =>
  restoreBackup(pool, await checkBackup(from, release));

function variant(bytes) {
  const other = path.join(scratchFolder(), 'variant');
  fs.writeFileSync(other, bytes);
  return other;
}
const edited = (from, to) => variant(gzipSync(gunzipSync(fs.readFileSync(file)).toString().replace(from, to)));

beforeAll(async () => {
  source = await blank();
  await migrate(source.pool, [first]);
  await source.pool.query('INSERT INTO parents (id) VALUES (1)');
  const insert = 'INSERT INTO "a Child" (parent, note, bytes, size, facts) VALUES (1, $1, $2, $3, $4)';
  await source.pool.query(insert, ['small', Buffer.from([0, 10, 92]), 0.1 + 0.2, { a: ['\n', 1e-300] }]);
  await source.pool.query(insert, ['larger than any chunk', randomBytes(400_000), 5e-324, null]);
  await source.pool.query('UPDATE parents SET favorite = 2');
  await source.pool.query('INSERT INTO texts SELECT unnest($1::text[])', [LINES]);
  folder = scratchFolder();
  file = path.join(folder, 'backup.gz');
  expect(await writeBackup(source.pool, file)).toEqual({ rows: ROWS, skippedTables: [] });
});
afterAll(async () => {
  await Promise.all(opened.map(({ close }) => close()));
  await cleanUp();
});

describe('a backup', () => {
  test('is one private file', () => {
    expect(fs.readdirSync(folder)).toEqual(['backup.gz']);
    expect(fs.statSync(file).mode & 0o777).toBe(0o600);
  });

  test('replaces a file only when told to, and never with an unfinished one', async () => {
    const target = variant('precious');
    await expect(writeBackup(source.pool, target)).rejects.toThrow(/exists\. Name another file, or add --overwrite/);
    const interrupted = writeBackup(source.pool, target, { overwrite: true, signal: AbortSignal.abort() });
    await expect(interrupted).rejects.toThrow(/interrupted/);
    expect([fs.readdirSync(path.dirname(target)), fs.readFileSync(target, 'utf8')]).toEqual([['variant'], 'precious']);
    expect(await writeBackup(source.pool, target, { overwrite: true })).toEqual({ rows: ROWS, skippedTables: [] });
  });

  test('names what is wrong with its target or its source', async () => {
    await expect(writeBackup(source.pool, folder)).rejects.toThrow(/is a folder or a device/);
    await expect(writeBackup(source.pool, `${folder}/no/file`)).rejects.toThrow(/its folder does not exist/);
    await expect(writeBackup((await blank()).pool, `${folder}/file`)).rejects.toThrow(/holds no Aircore tables/);
  });

  test('holds nothing that was committed after it began', async () => {
    const [live, target] = [await blank(), await blank()];
    await restore(live);
    const writer = await live.pool.connect();
    await writer.query('BEGIN; LOCK texts');
    const during = path.join(scratchFolder(), 'during.gz');
    const backup = writeBackup(live.pool, during);
    await until(
      async () =>
        (await live.pool.query("SELECT FROM pg_locks WHERE relation = 'texts'::regclass AND NOT granted")).rowCount,
    );
    await writer.query("INSERT INTO texts VALUES ('late'); COMMIT").finally(() => writer.release());
    await backup;
    await restore(target, during);
    expect(await contentsOf(target)).toEqual(await contentsOf(source));
  });
});

describe('a restore', () => {
  test('brings back every value, with keys, triggers and sequences working afterwards', async () => {
    const target = await blank();
    expect(await restore(target)).toEqual({ rows: ROWS, skippedTables: [] });
    expect(await contentsOf(target)).toEqual(await contentsOf(source));
    const added = await target.pool.query(`INSERT INTO "a Child" (note) VALUES ('new') RETURNING id, note`);
    expect(added.rows).toEqual([{ id: 3, note: 'new!' }]);
    await expect(target.pool.query('DELETE FROM parents')).rejects.toThrow(/foreign key/);

    const before = await contentsOf(target);
    await expect(restore(target)).rejects.toThrow(/^The database is not empty: the table "a Child" has rows\./);
    expect(await contentsOf(target)).toEqual(before);
  });

  test('loads an older backup at its own migration, and then migrates it', async () => {
    const target = await blank();
    await restore(target, file, [first, second]);
    expect((await target.pool.query('SELECT words FROM texts')).rows.map(({ words }) => words)).toEqual(LINES);
  });

  test('refuses a backup newer than the release, and empty tables newer than the backup', async () => {
    await expect(checkBackup(file, [])).rejects.toThrow(/is newer than this release/);
    await expect(checkBackup(edited('"version":1', '"version":2'), [first])).rejects.toThrow(/by a newer release/);
    const target = await blank();
    await migrate(target.pool, [first, second]);
    await expect(restore(target, file, [first, second])).rejects.toThrow(/already has newer tables/);
  });

  test('leaves out, and names, a table that no migration makes', async () => {
    const shared = await blank();
    await restore(shared);
    await shared.pool.query('CREATE TABLE reports AS SELECT 1 AS id');
    const other = path.join(scratchFolder(), 'shared.gz');
    await writeBackup(shared.pool, other);
    expect(await restore(await blank(), other)).toEqual({ rows: ROWS, skippedTables: ['reports'] });
  });

  test('refuses a file that is cut off anywhere, or altered', async () => {
    const bytes = fs.readFileSync(file);
    const plain = gunzipSync(bytes);
    const flipped = Buffer.from(bytes).fill(bytes[9000] ^ 1, 9000, 9001);
    const damaged = [
      ...[5, 400, bytes.length >> 1, bytes.length - 9, bytes.length - 1].map((end) => variant(bytes.subarray(0, end))),
      ...[100, plain.lastIndexOf('{"sha256"'), plain.length - 1].map((end) =>
        variant(gzipSync(plain.subarray(0, end))),
      ),
      variant(flipped),
      variant(Buffer.concat([bytes, bytes])),
      edited('small', 'Small'),
    ];
    for (const other of damaged) await expect(checkBackup(other, [first])).rejects.toThrow(/is cut off or damaged/);
  });

  test('refuses what is no backup', async () => {
    for (const bytes of ['name,turns\n', gzipSync('-- PostgreSQL database dump\n'), gzipSync('')]) {
      await expect(checkBackup(variant(bytes))).rejects.toThrow(/is not an Aircore backup/);
    }
    await expect(checkBackup(`${file}.absent`)).rejects.toThrow(/does not exist/);
    await expect(checkBackup(folder)).rejects.toThrow(/cannot be read \(EISDIR\)/);
  });

  test('stores no row if the file goes bad after it was checked, and can be tried again', async () => {
    const target = await blank();
    const checked = await checkBackup(file, [first]);
    for (const bad of [edited('small', 'Small'), variant(fs.readFileSync(file).subarray(0, 300_000))]) {
      await expect(restoreBackup(target.pool, { ...checked, file: bad })).rejects.toThrow(/damaged/);
      expect(await contentsOf(target)).toEqual([[], [], []]);
    }
    await restore(target);
    expect(await contentsOf(target)).toEqual(await contentsOf(source));
  });
});

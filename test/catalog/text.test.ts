import { foldCase, foldForSearch } from '../../src/catalog/text';
import { migrate } from '../../src/db/migrate';
import { readMigrations } from '../../src/db/migration-files';
import { createBlankDatabase } from '../support/database';

test('search joins every letter with its capital and its small form, Turkish ones too', () => {
  const letters = Array.from({ length: 0x1f000 }, (_, code) => String.fromCodePoint(code)).filter((letter) =>
    /\p{Changes_When_Casemapped}/u.test(letter),
  );
  const formsOf = (letter) => [letter.toUpperCase(), letter.toLowerCase(), letter.toLocaleUpperCase('tr')];
  const apart = letters.filter((letter) =>
    formsOf(letter).some((form) => foldForSearch(form) !== foldForSearch(letter)),
  );
  expect(apart).toEqual([]);
  expect(['İZMİR', 'ızmır', 'STRAẞE', 'Straße'].map(foldForSearch)).toEqual(['izmir', 'izmir', 'strasse', 'strasse']);
});

test('a migration brings the search texts of 0.1.0 to the same form', async () => {
  const name = 'İZMİR STRAẞE ΐ 电抗器';
  const database = await createBlankDatabase();
  await migrate(database.pool, readMigrations().slice(0, 1));
  await database.pool.query('INSERT INTO projects (id, name, search_text) VALUES (gen_random_uuid(), $1, $2)', [
    name,
    foldCase(name),
  ]);
  await migrate(database.pool);
  const { rows } = await database.pool.query('SELECT search_text FROM projects').finally(database.close);
  expect(rows).toEqual([{ search_text: foldForSearch(name) }]);
});

import path from 'node:path';
import { databaseLocation } from '../../src/db/location';

test('the data is in .aircore under the working directory when the variables are unset or empty', () => {
  const expected = { databaseUrl: undefined, dataDir: path.resolve('.aircore') };
  expect(databaseLocation({})).toEqual(expected);
  expect(databaseLocation({ DATABASE_URL: ' ', AIRCORE_DATA_DIR: '' })).toEqual(expected);
});

test('the variables name another place', () => {
  expect(databaseLocation({ DATABASE_URL: 'postgres://db/x\n', AIRCORE_DATA_DIR: 'data' })).toEqual({
    databaseUrl: 'postgres://db/x',
    dataDir: path.resolve('data'),
  });
});

import { readdirSync, readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { packagePath } from '../../src/paths';

/** What `npm run freeze-release` has frozen, oldest first. Its tokens open nothing but these databases. */
export const releases = readdirSync(packagePath('test/fixtures/releases'))
  .sort((a, b) => a.localeCompare(b, 'en', { numeric: true }))
  .map((version) => {
    const file = (name) => packagePath('test/fixtures/releases', version, name);
    return {
      version,
      backupFile: file('database.gz'),
      schema: readFileSync(file('schema.graphql'), 'utf8'),
      ...JSON.parse(gunzipSync(readFileSync(file('answers.json.gz'))).toString()),
    };
  });

import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { promisify } from 'node:util';
import { packagePath } from '../../src/paths';
import { createTestDatabase } from '../support/database';

const schema = readFileSync(packagePath('prisma/schema.prisma'), 'utf8');

/** In a process of its own, because Jest cannot load the engine, an ES module. */
async function drift(url, content) {
  const script = `require('./scripts/migration/drift').drift(process.env.URL, process.env.SCHEMA).then(console.log)`;
  const options = { cwd: packagePath(), env: { ...process.env, URL: url, SCHEMA: content } };
  const { stdout } = await promisify(execFile)(process.execPath, ['--import', 'tsx', '-e', script], options);
  return stdout.trim();
}

let database;
beforeAll(async () => (database = await createTestDatabase()));
afterAll(() => database.close());

test('schema.prisma and the migrations agree; if not, run "npm run migration -- NAME"', async () => {
  expect(await drift(database.url, schema)).toBe('');
});

test('a column, an index or an enum value that no migration makes is found', async () => {
  const changed = schema
    .replace('@@map("users")', 'shoeSize Int?\n@@index([name])\n@@map("users")')
    .replace('VIEWER', 'VIEWER\nGUEST');
  const sql = await drift(database.url, changed);
  expect(sql).toMatch(/ALTER TABLE "users" ADD COLUMN\s+"shoeSize" INTEGER/);
  expect(sql).toContain('CREATE INDEX "users_name_idx"');
  expect(sql).toContain(`ADD VALUE 'GUEST'`);
});

// Freezes this version's schema, a small database and its answers under test/fixtures/releases/, where the tests hold
// every later version to them. Run it for each release; `-- --overwrite` is for a version that is not yet released.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { chmodSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { buildSchema } from 'graphql';
import { printApiSchema } from '../src/api/schema';
import { packagePath } from '../src/paths';
import { populate, type People } from './release/populate';
import { questionsFor } from './release/questions';
import { runScript } from './support/script';
import { environmentFor, startServer, withServer, type Server } from './support/server';

const COMMAND = packagePath('dist', 'cli', 'main.js');

interface Answer {
  question: string;
  askedBy: keyof People['tokens'];
  id?: string;
  data: unknown;
}

type Page<Node = object> = { nodes: (Node & { id: string })[] };
type Overview = {
  projects: Page;
  shops: { id: string }[];
  designs: Page;
  specifications: Page<{ runs: Page<{ status: string }> }>;
};

async function collectAnswers(server: Server, questions: Record<string, string>, people: People): Promise<Answer[]> {
  const answers: Answer[] = [];
  const ask = async (question: string, id?: string, askedBy: Answer['askedBy'] = 'administrator'): Promise<unknown> => {
    const data = await server.request(questions[question], { id }, people.tokens[askedBy]);
    answers.push({ question, askedBy, id, data });
    return data;
  };
  const { projects, shops, specifications, designs } = (await ask('Overview')) as Overview;
  const runs = specifications.nodes.flatMap((specification) => specification.runs.nodes);
  const unfinished = runs.filter(({ status }) => status === 'QUEUED' || status === 'RUNNING');
  assert(unfinished.length === 1, 'The last run ended before the server stopped. Give it a larger population.');

  for (const member of ['editor', 'viewer'] as const) await ask('Overview', undefined, member);
  await ask('AuditTrail');
  for (const { id } of shops) await ask('Shop', id);
  for (const { id } of projects.nodes) await ask('Project', id);
  for (const { id } of specifications.nodes) await ask('Specification', id);
  for (const { id } of runs) await ask('Run', id);
  for (const { id } of designs.nodes) await ask('Design', id);
  return answers;
}

runScript(async (dataDir) => {
  const { version } = JSON.parse(readFileSync(packagePath('package.json'), 'utf8')) as { version: string };
  const folder = packagePath('test', 'fixtures', 'releases', version);
  const mayWrite = !existsSync(folder) || process.argv.includes('--overwrite');
  assert(mayWrite, `${version} is frozen already. Raise the version or, if it was never released, add -- --overwrite.`);

  const schema = printApiSchema();
  const questions = questionsFor(buildSchema(schema));
  const people = await withServer(startServer(COMMAND, dataDir), populate);
  const idle = startServer(COMMAND, dataDir, { flags: ['--no-worker'], token: people.tokens.administrator });
  const answers = await withServer(idle, (server) => collectAnswers(server, questions, people));
  const embeddedPostgres = readFileSync(path.join(dataDir, 'postgres', 'data', 'PG_VERSION'), 'utf8').trim();

  mkdirSync(folder, { recursive: true });
  const backup = path.join(folder, 'database.gz');
  execFileSync(COMMAND, ['backup', '--overwrite', backup], { env: environmentFor(dataDir) });
  chmodSync(backup, 0o644);
  writeFileSync(path.join(folder, 'schema.graphql'), schema);
  const record = { embeddedPostgres, ...people, questions, answers };
  writeFileSync(path.join(folder, 'answers.json.gz'), gzipSync(JSON.stringify(record)));
  console.log(`Froze ${version} with ${answers.length} answers in ${path.relative('.', folder)}.`);
});

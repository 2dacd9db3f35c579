// Installs Aircore outside the checkout as users do, and does the main job with each installation.
// `npm run check-install -- tarball git` runs the named ways only. The git ways install the last commit.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { packagePath } from '../src/paths';
import { runScript } from './support/script';
import { environmentFor, startServer, waitForStatus, withServer, type Server } from './support/server';

const GIT_URL = `git+${pathToFileURL(path.resolve(packagePath())).href}`;

/** Each way installs into `folder` and returns the command's path. */
const WAYS: Record<string, (folder: string) => string> = {
  tarball: (folder) => installLocally(folder, pack(folder)),
  // npm then gives Aircore and Prisma's adapter a copy of pg each.
  'tarball-beside-old-pg': (folder) => installLocally(folder, pack(folder), 'pg@8.11.3'),
  'tarball-global': (folder) => installGlobally(folder, pack(folder), '--ignore-scripts'),
  git: (folder) => installLocally(folder, GIT_URL),
  'git-global': (folder) => installGlobally(folder, GIT_URL, '--install-links'),
};

function npm(cwd: string, ...args: string[]): void {
  // `npm run` passes its own settings on, and they would point at the checkout.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^npm_(?!config_(registry|cache))/.test(name)),
  );
  execFileSync('npm', [...args, '--no-audit', '--no-fund', '--prefer-offline'], { cwd, env, stdio: 'pipe' });
}

function pack(folder: string): string {
  npm(packagePath(), 'pack', `--pack-destination=${folder}`);
  return path.join(folder, readdirSync(folder)[0]);
}

function installLocally(folder: string, ...sources: string[]): string {
  writeFileSync(path.join(folder, 'package.json'), '{ "private": true }\n');
  npm(folder, 'install', ...sources);
  return path.join(folder, 'node_modules', '.bin', 'aircore');
}

function installGlobally(folder: string, source: string, flag: string): string {
  npm(folder, 'install', '--global', `--prefix=${folder}`, flag, source);
  return path.join(folder, 'bin', 'aircore');
}

async function checkPage(server: Server, address: string): Promise<void> {
  const page = await (await fetch(server.url + address)).text();
  const assets = [...page.matchAll(/(?:src|href)="(\/assets\/[^"]+)"/g)].map(([, asset]) => asset);
  assert(assets.length > 0, `${address} loads no script.`);
  for (const asset of assets) {
    const reply = await fetch(server.url + asset);
    assert(reply.ok && !reply.headers.get('content-type')?.includes('html'), `${asset} is missing.`);
    await reply.arrayBuffer();
  }
}

/** Returns the number of designs on the front. */
async function doMainJob(server: Server): Promise<number> {
  for (const address of ['/', '/graphiql']) await checkPage(server, address);
  const project = await server.ask('mutation { createProject(input: { name: "Installed" }) { id } }');
  const specification = await server.ask(
    'mutation ($input: CreateSpecificationInput!) { createSpecification(input: $input) { id } }',
    { input: { projectId: project.id, name: '50 kvar', requirements: { rating: { powerKvar: 50, voltageV: 317.5 } } } },
  );
  const run = await server.ask(
    'mutation ($id: ID!) { startRun(specificationId: $id, settings: { generations: 20, seed: 1 }) { id } }',
    specification,
  );
  await waitForStatus(server, run.id, 'COMPLETED');
  const { front } = await server.ask<{ front: { id: string }[] }>(
    'query ($id: ID!) { run(id: $id) { front { id } } }',
    run,
  );
  assert(front.length > 1, 'The run found no front.');
  await server.ask('query ($id: ID!) { exportSheet(designId: $id) { contentBase64 } }', front[0]);
  return front.length;
}

async function check(way: string, folder: string): Promise<void> {
  assert(way in WAYS, `There is no way "${way}". Choose from: ${Object.keys(WAYS).join(', ')}.`);
  mkdirSync(folder);
  const command = WAYS[way](folder);
  const dataDir = path.join(folder, 'data');
  const designs = await withServer(startServer(command, dataDir), doMainJob);
  execFileSync(command, ['backup', 'aircore.backup.gz'], { cwd: folder, env: environmentFor(dataDir) });
  console.log(`ok ${way}: served the workbench, found ${designs} designs, exported one, and backed up`);
}

runScript(async (scratch) => {
  const named = process.argv.slice(2);
  for (const way of named.length > 0 ? named : Object.keys(WAYS)) await check(way, path.join(scratch, way));
});

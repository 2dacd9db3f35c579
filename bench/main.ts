// `npm run bench` runs every suite in suites/, each in a process of its own; `npm run bench -- NAME…` runs some.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';

const folder = path.join(__dirname, 'suites');
const suites = readdirSync(folder).map((file) => path.basename(file, '.ts'));
const chosen = process.argv.length > 2 ? process.argv.slice(2) : suites;

const unknown = chosen.find((name) => !suites.includes(name));
if (unknown !== undefined) {
  console.error(`There is no benchmark "${unknown}". Choose from: ${suites.join(', ')}.`);
  process.exit(1);
}

const memoryGib = Math.round(os.totalmem() / 2 ** 30);
console.log(`${os.cpus()[0].model}, ${os.availableParallelism()} cores, ${memoryGib} GiB, Node.js ${process.version}`);
for (const name of chosen) {
  console.log(`\n# ${name}\n`);
  const file = path.join(folder, `${name}.ts`);
  const { status } = spawnSync(process.execPath, [...process.execArgv, file], { stdio: 'inherit' });
  if (status !== 0) process.exitCode = 1;
}

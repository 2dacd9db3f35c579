#!/usr/bin/env node
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { Command } from 'commander';
import { messageOf } from '../errors';
import { packagePath } from '../paths';

/** What each file in `commands/` exports. It imports its heavy modules only when it runs, so that all start quickly. */
interface CommandModule {
  register(program: Command): void;
}

// Otherwise graphql-js repeats its checks for developers on every field of every answer.
process.env.NODE_ENV ||= 'production';

const { version, description } = JSON.parse(readFileSync(packagePath('package.json'), 'utf8')) as Record<
  string,
  string
>;
const program = new Command('aircore').description(description).version(version);

const load = createRequire(__filename);
const folder = path.join(__dirname, 'commands');
for (const file of readdirSync(folder).sort()) (load(path.join(folder, file)) as CommandModule).register(program);

// A reader such as `head` may close the pipe early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

program.parseAsync().catch((error: unknown) => {
  process.stderr.write(`aircore: ${messageOf(error)}\n`, () => process.exit(1));
});

import { execFileSync } from 'node:child_process';
import type { BuildStep } from '../step';

export const step: BuildStep = {
  inputs: () => ['prisma/schema.prisma'],
  output: 'src/db/generated/client.ts',
  run() {
    // `generate` never calls the native schema engine, but downloads it unless some executable is named in its place.
    const env = { ...process.env, PRISMA_SCHEMA_ENGINE_BINARY: process.execPath, CHECKPOINT_DISABLE: '1' };
    const prisma = require.resolve('prisma/build/index.js');
    execFileSync(process.execPath, [prisma, 'generate', '--no-hints'], { env, stdio: ['ignore', 'ignore', 'inherit'] });
  },
};

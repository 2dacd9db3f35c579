import { availableParallelism } from 'node:os';

const shared = {
  transform: { '\\.tsx?$': '@swc/jest' },
  // Prisma's generated client names its TypeScript files with a .js ending.
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1' },
  // Jest's sandbox makes each use of a global slow, which numerical code feels a hundredfold.
  sandboxInjectedGlobals: ['Math'],
  modulePathIgnorePatterns: ['<rootDir>/dist', '<rootDir>/.cache'],
};
const PURE = 'test/{reactor,optimizer,files,search,i18n}/**/*.test.ts';

export default {
  testTimeout: 120_000,
  // Tests often wait on other processes, so no core is left spare. More than four would use up PostgreSQL's connections.
  maxWorkers: Math.min(4, availableParallelism()),
  // A worker with a large heap needs more than the default half second.
  workerGracefulExitTimeout: 10_000,
  projects: [
    { ...shared, displayName: 'pure', testMatch: [`<rootDir>/${PURE}`] },
    {
      ...shared,
      displayName: 'database',
      testMatch: ['<rootDir>/test/**/*.test.ts', `!**/${PURE}`],
      globalSetup: '<rootDir>/test/support/global-setup.ts',
      globalTeardown: '<rootDir>/test/support/global-teardown.ts',
    },
  ],
};

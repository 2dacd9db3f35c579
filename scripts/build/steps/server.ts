import { cpSync, existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { transformFileSync } from '@swc/core';
import { filesUnder, type BuildStep } from '../step';

function sources(): string[] {
  return filesUnder('src').filter((file) => /(?<!\.d)\.ts$/.test(file) && !/^src\/web\/|\/assembly\//.test(file));
}

const CATALOGS = 'i18n/zh-CN';

export const step: BuildStep = {
  after: ['prisma'],
  inputs: () => ['.swcrc', ...sources(), ...filesUnder(`src/${CATALOGS}`)],
  output: 'dist/cli/main.js',
  run() {
    const earlier = existsSync('dist') ? filesUnder('dist') : [];
    const stale = new Set(earlier.filter((file) => file.endsWith('.js') && !file.startsWith('dist/web/')));
    for (const source of sources()) {
      const target = source.replace(/^src/, 'dist').replace(/\.ts$/, '.js');
      mkdirSync(path.dirname(target), { recursive: true });
      writeFileSync(target, transformFileSync(source).code);
      stale.delete(target);
    }
    for (const file of stale) rmSync(file);
    rmSync(`dist/${CATALOGS}`, { recursive: true, force: true });
    cpSync(`src/${CATALOGS}`, `dist/${CATALOGS}`, { recursive: true });
  },
};

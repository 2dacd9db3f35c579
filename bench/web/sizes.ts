import { readdirSync, readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { packagePath } from '../../src/paths';

export const FIRST_PAGE_LIMIT_KB = 350;

function gzippedKb(files: string[]): number {
  return files.reduce((total, file) => total + gzipSync(readFileSync(packagePath(`dist/web/${file}`))).length, 0) / 1e3;
}

function allOf(page: string): string[] {
  const assets = readdirSync(packagePath(`dist/web/assets/${page}`)).filter((file) => !file.endsWith('.md'));
  return [`${page}.html`, 'icon.svg', ...assets.map((file) => `assets/${page}/${file}`)];
}

/** Of the built pages. The first page is index.html with every file that it names. */
export function gzippedSizesKb(): { firstPage: number; workbench: number; graphiql: number } {
  const named = readFileSync(packagePath('dist/web/index.html'), 'utf8').matchAll(/(?:src|href)="\/([^"]+)"/g);
  return {
    firstPage: gzippedKb(['index.html', ...Array.from(named, ([, file]) => file)]),
    workbench: gzippedKb(allOf('index')),
    graphiql: gzippedKb(allOf('graphiql')),
  };
}

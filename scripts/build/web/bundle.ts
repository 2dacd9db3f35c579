import { rmSync } from 'node:fs';
import path from 'node:path';

/** Bundles the page src/web/NAME.html into dist/web, with its scripts and styles in dist/web/assets/NAME. */
export async function bundlePage(name: string): Promise<void> {
  const { build } = await import('vite');
  const assetsDir = `assets/${name}`;
  rmSync(path.join('dist/web', assetsDir), { recursive: true, force: true });
  // Vite takes React's slow development build under any other value, such as that of a test run.
  process.env.NODE_ENV = 'production';
  await build({
    configFile: false,
    root: 'src/web',
    logLevel: 'warn',
    worker: { format: 'es' },
    build: {
      outDir: path.resolve('dist/web'),
      emptyOutDir: false,
      assetsDir,
      reportCompressedSize: false,
      chunkSizeWarningLimit: Infinity,
      license: { fileName: `${assetsDir}/licenses.md` },
      rolldownOptions: {
        input: path.resolve(`src/web/${name}.html`),
        checks: { pluginTimings: false, moduleLevelDirective: false },
      },
    },
  });
}

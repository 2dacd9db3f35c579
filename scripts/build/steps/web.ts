import { filesUnder, type BuildStep } from '../step';
import { bundlePage } from '../web/bundle';

const GENERATED = 'src/web/generated';

function sources(): string[] {
  return filesUnder('src/web').filter((file) => !file.startsWith(GENERATED));
}

export const step: BuildStep = {
  inputs: () => [
    'schema.graphql',
    ...filesUnder('src/files').filter((file) => /(shared-limits|plain-text|units|numbers)\.ts$|\/typed\//.test(file)),
    'src/i18n/phrase.ts',
    'src/i18n/translator.ts',
    ...filesUnder('scripts/build/web'),
    ...sources(),
  ],
  output: 'dist/web/index.html',
  async run() {
    // Loaded only here, as it would slow down a build that has nothing to do.
    const { generateOperations } = await import('../web/operations.js');
    await generateOperations(
      sources().filter((file) => file.endsWith('.graphql')),
      GENERATED,
    );
    await bundlePage('index');
  },
};

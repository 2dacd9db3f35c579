import { filesUnder, type BuildStep } from '../step';
import { bundlePage } from '../web/bundle';

/** Apart from the workbench, because its editor is large and seldom changes. */
export const step: BuildStep = {
  inputs: () => [
    'scripts/build/web/bundle.ts',
    'src/web/graphiql.html',
    'src/web/api/token.ts',
    ...filesUnder('src/web/graphiql'),
  ],
  output: 'dist/web/graphiql.html',
  run: () => bundlePage('graphiql'),
};

import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** Imports point one way: cli → api → runs, catalog, files → search, db → reactor, optimizer. */
const FORBIDDEN_IMPORTS = {
  optimizer: ['cli', 'api', 'runs', 'catalog', 'files', 'search', 'db', 'reactor'],
  reactor: ['cli', 'api', 'runs', 'catalog', 'files', 'search', 'db', 'optimizer'],
  search: ['cli', 'api', 'runs', 'catalog', 'files', 'db'],
  db: ['cli', 'api', 'runs', 'catalog', 'files', 'search'],
  files: ['cli', 'api', 'runs', 'catalog', 'db'],
  catalog: ['cli', 'api', 'runs'],
  runs: ['cli', 'api'],
  api: ['cli'],
  cli: [],
  i18n: ['cli', 'api', 'runs', 'catalog', 'files', 'search', 'db', 'reactor', 'optimizer'],
};

/** The workbench reaches the rest through GraphQL. These modules are pure, and all that it may import from there. */
const SHARED_WITH_WEB = [
  'i18n/phrase',
  'i18n/translator',
  'files/shared-limits',
  'files/typed/(number|lists|unreadable)',
];

/** Forbids the imports that climb out of src/web from a file so many folders down in it. */
function keptInWeb(depth) {
  const regex = `^(\\.\\./){${depth + 1},}(?!(${SHARED_WITH_WEB.join('|')})$)`;
  return {
    files: [`src/web/${'*/'.repeat(depth)}*.{ts,tsx}`],
    rules: {
      'no-restricted-imports': ['error', { patterns: [{ regex, message: 'Ask the server through GraphQL.' }] }],
    },
  };
}

export default defineConfig(
  { ignores: ['dist', 'coverage', '.cache', '.aircore', '**/generated'] },
  js.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: globals.node }, rules: { eqeqeq: ['error', 'always', { null: 'ignore' }] } },
  {
    files: ['{src,scripts,bench}/**/*.{ts,tsx}'],
    ignores: ['**/assembly/**'],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-floating-promises': 'error',
      '@typescript-eslint/no-misused-promises': 'error',
    },
  },
  { files: ['src/web/**/*.{ts,tsx}'], extends: [reactHooks.configs.flat.recommended] },
  { files: ['test/**'], languageOptions: { globals: globals.jest } },
  [0, 1, 2, 3].map(keptInWeb),
  Object.entries(FORBIDDEN_IMPORTS).map(([layer, above]) => ({
    files: [`src/${layer}/**/*.ts`],
    rules: {
      'no-restricted-imports': [
        'error',
        {
          patterns: [
            {
              regex: `^(\\.\\./)+(${[...above, 'web'].join('|')})/`,
              message: `src/${layer} may not import this layer.`,
            },
          ],
        },
      ],
    },
  })),
);

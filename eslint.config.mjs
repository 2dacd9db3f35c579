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
};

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
  Object.entries(FORBIDDEN_IMPORTS).map(([layer, above]) => ({
    files: [`src/${layer}/**/*.ts`],
    rules: {
      'no-restricted-imports': [
        'error',
        {
          patterns: [{ regex: `^(\\.\\./)+(${above.join('|')})/`, message: `src/${layer} may not import this layer.` }],
        },
      ],
    },
  })),
);

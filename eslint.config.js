import js from '@eslint/js';
import turnout from '@turnout/eslint-plugin';
import { defineConfig, globalIgnores } from 'eslint/config';
import tseslint from 'typescript-eslint';
import layering from './eslint.layering.js';

export default defineConfig(
  globalIgnores(['**/dist', 'tarballs']),
  js.configs.recommended,
  tseslint.configs.recommended,
  turnout.configs.recommended,
  {
    files: ['**/*.{ts,cts,mts,js,cjs,mjs}'],
    languageOptions: {
      parserOptions: {
        project: ['tsconfig.json', 'packages/example/tsconfig.json'],
        tsconfigRootDir: import.meta.dirname,
      },
    },
    rules: {
      'no-undef': 'off',
      '@typescript-eslint/no-floating-promises': 'error',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
    },
  },
  layering,
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  {
    // The example's mistakes are there to be found, and the CLI's tests pin each of them. They are
    // filtered out here because `turnout check` would also obey rules that were turned off.
    files: ['packages/example/src/**'],
    processor: {
      preprocess: (text) => [text],
      postprocess: (lists) => lists.flat().filter(({ ruleId }) => !ruleId?.startsWith('turnout/')),
    },
  },
);

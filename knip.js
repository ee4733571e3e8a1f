import { checkout, readManifest } from './scripts/public-packages.js';

// The entries are files that are loaded by a computed path. The ignored dependencies are run as
// programs, or imported by code that the tests and benchmarks write.

const RESULT_LIBRARIES = [
  ...['@badrap/result', '@praha/byethrow', 'better-result', 'neverthrow', 'oxide.ts'],
  ...['true-myth', 'ts-results', 'ts-results-es', 'typescript-result'],
];

/** @type {import('knip').KnipConfig} */
export default {
  ignoreExportsUsedInFile: { interface: true, type: true },
  include: ['cycles'],
  rules: { cycles: 'error' },
  // The runtime's types convert into one another, and only call across once all have loaded.
  ignoreIssues: { 'packages/core/**': ['cycles'] },
  workspaces: {
    '.': {
      // Repeated from the public packages for installs from a git URL. A test keeps them equal.
      ignoreDependencies: Object.keys(readManifest(checkout).dependencies ?? {}).filter(
        (name) => !['@turnout/eslint-plugin', 'eslint', 'jiti', 'typescript'].includes(name),
      ),
    },
    codemods: {
      entry: [
        'src/{exceptions,neverthrow,nullable,throws,try-catch}/index.ts',
        'test/engine/interrupted-write.js',
      ],
      ignoreDependencies: [
        '@biomejs/biome',
        '@dprint/typescript',
        'dprint',
        'jscodeshift',
        'typescript-7',
      ],
    },
    'packages/analysis': {
      ignoreDependencies: RESULT_LIBRARIES,
    },
    'packages/bench': {
      entry: [
        'src/main.ts',
        'src/*/worker.ts',
        'src/editor/report-heap.ts',
        'src/process/report-memory.ts',
        'src/runtime/libraries/*.ts',
      ],
      ignoreDependencies: ['typescript-7'],
    },
    'packages/cli': {
      entry: ['assets/audit/page.js', 'src/lsp/plan-child.ts'],
      ignoreDependencies: [
        'neverthrow',
        'svelte',
        'svelte-eslint-parser',
        'vue',
        'vue-eslint-parser',
      ],
    },
    'packages/core': {
      entry: ['test/types/*.ts'],
      ignoreDependencies: [
        '@jest/globals',
        '@tanstack/query-core',
        'expect',
        'hono',
        'jest',
        'jest-29',
        'typescript-7',
        'vitest-5',
      ],
    },
    'packages/e2e': {
      ignoreDependencies: [
        '@arethetypeswrong/cli',
        'pnpm',
        'publint',
        'vscode-langservers-extracted',
      ],
    },
    'packages/vscode': {
      entry: ['src/extension.ts'],
      ignoreDependencies: ['vscode'],
    },
    'packages/eslint-plugin': {
      ignoreDependencies: [...RESULT_LIBRARIES, 'svelte', 'vue'],
    },
  },
};

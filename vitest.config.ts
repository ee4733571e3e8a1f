import { defineConfig } from 'vitest/config';

/** What `npm run test:quick` runs: the tests that take little time for what they cover. */
const QUICK = [
  'packages/{analysis,eslint-plugin,example}/test/**/*.test.ts',
  'codemods/test/{signatures,try-catch}/*.test.ts',
  'codemods/test/engine/{edits,imports,loading}.test.ts',
  'codemods/test/{neverthrow/api,nullable/callers,throws/propagation}.test.ts',
];
const SLOW = ['**/{property,generated}.test.ts'];

// Most tests start a real type checker. The limits are there to catch a hang, not to time them.
const limits = { testTimeout: 300_000, hookTimeout: 600_000 };

const project = (name: string, include: string[], exclude: string[], isolate: boolean) => ({
  test: { ...limits, name, include, exclude: ['**/node_modules/**', ...exclude], isolate },
});

export default defineConfig({
  test: {
    globalSetup: ['packages/e2e/test/support/global-setup.ts'],
    maxWorkers: '100%',
    // Files that share a process share a warm TypeScript, which halves their time.
    projects: [
      project('quick', QUICK, SLOW, false),
      project(
        'generated',
        SLOW.map((each) => `{packages/*,codemods}/test/${each}`),
        [],
        false,
      ),
      project('codemods', ['codemods/test/**/*.test.ts'], [...QUICK, ...SLOW], false),
      project('isolated', ['packages/*/test/**/*.test.ts'], [...QUICK, ...SLOW], true),
    ],
  },
});

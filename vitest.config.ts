import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{packages/*,codemods}/test/**/*.test.ts'],
    globalSetup: ['packages/e2e/test/support/global-setup.ts'],
    maxWorkers: '100%',
    // Most tests start a real type checker. The limit is there to catch a hang, not to time them.
    testTimeout: 300_000,
    hookTimeout: 600_000,
  },
});

import { expect } from 'vitest';
import { migrateAndCompare } from '../support/index.js';

type Arguments = Parameters<typeof migrateAndCompare>;

export function migrated(input: Arguments[1], options?: Arguments[2]) {
  return migrateAndCompare('neverthrow', input, options);
}

/** Migrates code that must leave neverthrow entirely. */
export async function fullyMigrated(input: Arguments[1], options?: Arguments[2]) {
  const result = await migrated(input, options);
  expect(result.report.skipped).toEqual([]);
  for (const text of Object.values(result.files)) expect(text).not.toMatch(/['"]neverthrow['"]/);
  return { ...result, main: result.files['main.ts'] ?? result.files['main.js'] ?? '' };
}

export function reasons(sites: readonly { file: string; reason: string }[]) {
  return sites.map(({ file, reason }) => `${file}: ${reason}`);
}

/** A compiled package that runs on neverthrow. */
export function legacyPackage(script: string, types?: string) {
  const manifest = { name: 'legacy', main: 'index.js', dependencies: { neverthrow: '*' } };
  return {
    'node_modules/legacy/package.json': JSON.stringify(manifest),
    'node_modules/legacy/index.js': `const nt = require('neverthrow');\n${script}`,
    ...(types && {
      'node_modules/legacy/index.d.ts': `import type { Result, ResultAsync } from 'neverthrow';\n${types}`,
    }),
  };
}

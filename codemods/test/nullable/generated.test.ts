import fc from 'fast-check';
import { expect, test } from 'vitest';
import { migrateAndCompare, tsconfig } from '../support/index.js';
import { programs } from './programs.js';

const seed = Number(process.env['SEED'] ?? 1);
const numRuns = Number(process.env['RUNS'] ?? 3);

test.each([
  ['strict', { strict: true }],
  ['loose', { strict: false }],
])(
  'generated %s programs trace the same, and no plan fails the type check',
  async (_, options) => {
    const property = fc.asyncProperty(programs, async (program) => {
      const files = { 'main.ts': program, 'tsconfig.json': tsconfig(options) };
      const { report } = await migrateAndCompare('nullable', files);
      expect(report.converted).toBeGreaterThan(5);
      const unforeseen = report.skipped.filter(({ reason }) => /type error|overlap/.test(reason));
      expect(unforeseen, program).toEqual([]);
    });
    await fc.assert(property, { seed, numRuns, endOnFailure: true });
  },
  numRuns * 30_000,
);

import fc from 'fast-check';
import { expect, it } from 'vitest';
import { migrateAndCompare } from '../support/index.js';
import { program } from './programs.js';

const seed = Number(process.env['SEED'] ?? 1);
const numRuns = Number(process.env['RUNS'] ?? 6);

it('keeps the trace of generated programs with effects and control flow', async () => {
  let converted = 0;
  await fc.assert(
    fc.asyncProperty(program(12), async (source) => {
      const { report } = await migrateAndCompare('throws', source);
      expect(
        report.skipped.filter(({ reason }) => /type error|overlap/.test(reason)),
        source,
      ).toEqual([]);
      converted += report.converted;
    }),
    { seed, numRuns, endOnFailure: true },
  );
  expect(converted).toBeGreaterThan(numRuns * 5);
}, 600_000);

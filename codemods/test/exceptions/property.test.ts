import fc from 'fast-check';
import { expect, it } from 'vitest';
import { migrateAndCompare } from '../support/index.js';
import { program } from './programs.js';

const seed = Number(process.env['SEED'] ?? 1);
const numRuns = Number(process.env['RUNS'] ?? 6);

it('keeps the trace of layered programs with hierarchies, handlers, finally and bugs', async () => {
  const callers = { propagate: 0, handle: 0 };
  await fc.assert(
    fc.asyncProperty(program(12), fc.subarray(['f7', 'f9', 'f11']), async (source, boundaries) => {
      const { report, files } = await migrateAndCompare('exceptions', source, { boundaries });
      const clashes = report.skipped.filter(({ reason }) => /overlap/.test(reason));
      expect(clashes, source).toEqual([]);
      expect(files['main.ts']).not.toContain('unknown');
      callers.propagate += report.callers?.propagate ?? 0;
      callers.handle += report.callers?.handle ?? 0;
    }),
    { seed, numRuns, endOnFailure: true },
  );
  expect(callers.propagate).toBeGreaterThan(numRuns);
  expect(callers.handle).toBeGreaterThan(0);
}, 600_000);

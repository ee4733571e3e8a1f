import fc from 'fast-check';
import { expect, it } from 'vitest';
import { programs } from './programs.js';
import { fullyMigrated, migrated } from './support.js';

const seed = Number(process.env['SEED'] ?? 20);
const numRuns = Number(process.env['RUNS'] ?? 2);
const SETTINGS = { seed, numRuns, endOnFailure: true };

it('keeps the trace of generated programs', async () => {
  await fc.assert(
    fc.asyncProperty(programs(12), async (files) => {
      await fullyMigrated(files);
    }),
    SETTINGS,
  );
});

it('keeps the trace of generated programs when they move a folder at a time', async () => {
  const folders = fc.shuffledSubarray(['low', 'mid', 'top'], { minLength: 3 });
  await fc.assert(
    fc.asyncProperty(programs(5), folders, async (program, order) => {
      let files: Record<string, string> = program;
      for (const folder of order) {
        const step = await migrated(files, { paths: [folder] });
        expect(step.report.skipped).toEqual([]);
        expect(step.report.changed).toContain(`${folder}/index.ts`);
        files = step.files;
      }
      expect(Object.values(files).join()).not.toMatch(/neverthrow/i);
    }),
    SETTINGS,
  );
});

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { migrateAndCompare } from '../support/index.js';
import { programs } from './programs.js';

const seed = Number(process.env['SEED'] ?? 1);
const numRuns = Number(process.env['RUNS'] ?? 3);

test.each(['throws', 'nullable'] as const)(
  '%s keeps the trace of programs with reflection, casts, holes and cycles',
  async (codemod) => {
    const property = fc.asyncProperty(programs(codemod), async (files) => {
      const { files: after } = await migrateAndCompare(codemod, files);
      expect(after['cycle.ts']).not.toBe(files['cycle.ts']);
    });
    await fc.assert(property, { seed, numRuns, endOnFailure: true });
  },
  numRuns * 60_000,
);

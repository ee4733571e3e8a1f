import fc from 'fast-check';
import { expect, test } from 'vitest';
import { migrateAndCompare, tsconfig } from '../support/index.js';
import { generatedFunction, programOf, WORLD } from './programs.js';

const FUNCTIONS = 100;
/** `SEEDS=50 npx vitest run try-catch/property` searches further. */
const seeds = Array.from({ length: Number(process.env.SEEDS ?? 1) }, (_, index) => index + 1);

// In JavaScript no type check can hold back a wrong conversion.
for (const ending of ['ts', 'js']) {
  test.each(seeds)(
    `generated .${ending} programs leave the same trace (seed %i)`,
    async (seed) => {
      const functions = fc.sample(generatedFunction, {
        seed: seed * ending.charCodeAt(0),
        numRuns: FUNCTIONS,
        unbiased: true,
      });
      const { report } = await migrateAndCompare(
        'try-catch',
        {
          'tsconfig.json': tsconfig({ allowJs: true }),
          'world.ts': WORLD,
          [`main.${ending}`]: programOf(functions),
        },
        { paths: [`main.${ending}`], allowErrors: true },
      );
      expect(report.converted).toBeGreaterThan(FUNCTIONS / 2);
    },
    120_000,
  );
}

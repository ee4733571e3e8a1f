import { type Files, migrateAndCompare } from '../support/index.js';

/** A function that throws for a negative number, and tells when it runs. */
export const CHECK = `function check(n: number): number {
  trace('check', n);
  if (n < 0) throw new RangeError('negative');
  return n;
}
`;

/** The same, but async. */
export const LOAD = `async function load(n: number): Promise<number> {
  trace('load', n);
  if (n < 0) throw new RangeError('negative');
  return n;
}
`;

/** A `main` that traces what each expression gives or throws, for `n` of -1, 0 and 1. */
export function trying(...expressions: string[]) {
  const attempts = expressions.map(
    (each) => `try { trace(await ${each}); } catch (thrown) { trace('threw', thrown); }`,
  );
  return `\nexport async function main() { for (const n of [-1, 0, 1]) { ${attempts.join(' ')} } }\n`;
}

/** Migrates and compares behaviour. Gives the main file's text, and each skip's reason. */
export async function convert(
  input: Files | string,
  options?: Parameters<typeof migrateAndCompare>[2],
) {
  const { files, report, nextSteps } = await migrateAndCompare('throws', input, options);
  const reasons = report.skipped.map(({ reason }) => reason.split(':')[0]);
  return { text: files['main.ts'] ?? files['main.js']!, files, reasons, report, nextSteps };
}

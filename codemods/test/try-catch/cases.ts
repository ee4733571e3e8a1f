import { beforeAll, describe, expect, test } from 'vitest';
import { type Files, migrateAndCompare } from '../support/index.js';

/** `risky` and `later` fail on the input 'bad'. */
const HELPERS = `
export function risky(input: string): string {
  trace('risky', input);
  if (input === 'bad') throw new RangeError('bad input');
  return input;
}
export async function later(input: string): Promise<string> {
  await null;
  return risky(input);
}
export function note<T>(value: T): T {
  trace('note', value);
  return value;
}
`;

const RUNNER = `
async function call(name: string, run: (input: string) => any) {
  for (const input of ['good', 'bad', '']) {
    try {
      let outcome = run(input);
      trace(name, 'called');
      outcome = await outcome;
      if (!outcome?.next) trace(name, outcome);
      else for await (const item of outcome) trace(name, item);
    } catch (thrown) {
      trace(name, 'threw', thrown);
    }
  }
}
`;

interface Case {
  /** A module that exports `run(input)`. */
  before: string;
  /** Text that the migrated module holds, whatever its indentation as a whole. */
  after?: string;
  /** The reason for which the module is left as it is. */
  skip?: string;
}

function dedent(text: string) {
  const indent = /\n( *)\S/.exec(text)?.[1] ?? '';
  return text.replaceAll(`\n${indent}`, '\n').trim();
}

/**
 * Migrates all the cases as one project, since a project is slow to load. Each `run` is called with
 * a good, a bad and an empty input, before and after, and must leave the same trace.
 */
export function describeCases(
  title: string,
  cases: Record<string, Case>,
  { files = {} as Files, ending = 'ts' } = {},
) {
  describe(title, () => {
    const entries = Object.entries(cases).map(([name, each], index) => ({
      ...each,
      name,
      file: `cases/case${index}.${ending}`,
      text: `import { later, note, risky } from '../helpers';\n${dedent(each.before)}\n`,
    }));
    const imports = entries.map((_, index) => `import * as c${index} from './cases/case${index}';`);
    const calls = entries.map(
      ({ name }, index) => `await call(${JSON.stringify(name)}, c${index}.run);`,
    );
    const project = {
      'helpers.ts': HELPERS,
      'main.ts': `${imports.join('\n')}${RUNNER}export async function main() {${calls.join('\n')}}`,
      ...Object.fromEntries(entries.map(({ file, text }) => [file, text])),
      ...files,
    };
    let migrated: Awaited<ReturnType<typeof migrateAndCompare>>;
    beforeAll(async () => {
      migrated = await migrateAndCompare('try-catch', project, { paths: ['cases'] });
    }, 120_000);

    for (const { name, file, text, after, skip } of entries) {
      test(name, () => {
        const output = migrated.files[file]!;
        const reasons = migrated.report.skipped.filter((site) => site.file === file);
        expect(reasons.map(({ reason }) => reason)).toEqual(skip ? [skip] : []);
        if (skip && !after) return expect(output).toBe(text);
        expect(output).not.toBe(text);
        if (!after) return expect(output).not.toMatch(/\bcatch\b/);
        const wanted = dedent(after);
        const first = wanted.split('\n')[0]!;
        const indent =
          output
            .split('\n')
            .find((line) => line.trimStart().startsWith(first))
            ?.match(/^\s*/)?.[0] ?? '';
        expect(output).toContain(wanted.replace(/\n(?!\n)/g, `\n${indent}`));
      });
    }
  });
}

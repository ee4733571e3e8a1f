import fs from 'node:fs';
import { describe, expect, it } from 'vitest';
import { migrate, migrateAndCompare } from '../support/index.js';
import { legacyPackage, reasons } from './support.js';

describe('review', () => {
  it('lists each place that could notice a deliberate difference, and no other', async () => {
    const { report, files } = await migrate(
      'neverthrow',
      `import { err, ok, type Result, safeTry } from 'neverthrow';
declare const console: { log(...values: unknown[]): void };
declare const one: Result<number, string>;
declare function rows(): Generator<number>;
const encode = (value: unknown) => JSON.stringify(value);
function force() {
  return one._unsafeUnwrap(); // UnwrapError
}
export const unseen = () => one._unsafeUnwrap();
try { force(); } catch (thrown) { trace(thrown); }
try { one._unsafeUnwrapErr(); } catch { trace('ignored'); }
safeTry(function* () {
  try { trace(1); } finally { trace('no exit above'); }
  try { yield* one; } finally { trace(2); } // finally
  for (const row of rows()) yield* ok(row); // closed
  for (const row of [1]) yield* ok(row);
  return err('e');
});
JSON.stringify({ all: [one] }); // serialised
encode(one); // serialised
JSON.stringify({ value: one.unwrapOr(0) });
console.log(one); // prints
const mapped = one.map((n) => n);
trace(mapped === one); // same object
export const probe = (value: object) => 'ok' in value; // toJSON
`,
    );
    const marks = files['main.ts']!.split('\n').flatMap((text, index) => {
      const mark = /\/\/ (.+)/.exec(text)?.[1];
      return mark
        ? { file: 'main.ts', line: index + 1, reason: expect.stringContaining(mark) }
        : [];
    });
    expect(report.review).toEqual(marks);
    expect(report.skipped).toEqual([]);
  });
});

describe('next steps', () => {
  const main = `import { ok } from 'neverthrow';\ntrace(ok(1));\n`;
  const manifest = (fields: object) => JSON.stringify({ private: true, ...fields });

  it('names the package to add, the one to remove and the lint plugin to replace', async () => {
    const { nextSteps } = await migrate('neverthrow', {
      'package.json': manifest({
        dependencies: { neverthrow: '8' },
        devDependencies: { 'eslint-plugin-neverthrow': '1' },
      }),
      'main.ts': main,
    });
    expect(nextSteps).toEqual([
      expect.stringContaining('Add @turnout/core'),
      'Remove neverthrow from package.json: nothing imports it any more.',
      expect.stringContaining('Replace eslint-plugin-neverthrow with @turnout/eslint-plugin'),
    ]);
  });

  it('does not ask to remove what a dependency needs as a peer', async () => {
    const { nextSteps } = await migrate('neverthrow', {
      ...legacyPackage(''),
      'node_modules/legacy/package.json': manifest({ peerDependencies: { neverthrow: '8' } }),
      'package.json': manifest({ dependencies: { legacy: '1', neverthrow: '8' } }),
      'main.ts': main,
    });
    expect(nextSteps.at(-1)).toMatch(
      /^Keep neverthrow in package.json: .* peer dependency of legacy/,
    );
  });
});

describe('neverthrow 4', () => {
  const installed = new URL('../../node_modules/neverthrow/dist/', import.meta.url);
  const read = (name: string) => fs.readFileSync(new URL(name, installed), 'utf8');

  /** Today's neverthrow, with the top-level `combine` that version 4 had. */
  const version = (number: string) => ({
    'node_modules/neverthrow/package.json': JSON.stringify({ name: 'neverthrow', version: number }),
    'node_modules/neverthrow/index.js': `${read('index.cjs.js')}
exports.combine = (list) => (list[0] instanceof ResultAsync ? ResultAsync : exports.Result).combine(list);`,
    'node_modules/neverthrow/index.d.ts': `${read('index.d.ts')}
export declare function combine<T, E>(list: Result<T, E>[]): Result<T[], E>;
export declare function combine<T, E>(list: ResultAsync<T, E>[]): ResultAsync<T[], E>;`,
  });

  it('picks the sync or async combine by the list, and keeps what an empty one does', async () => {
    const { files, report } = await migrateAndCompare('neverthrow', {
      ...version('4.4.2'),
      'main.ts': `import { combine, ok, okAsync } from 'neverthrow';
const all = (ids: number[]) => combine(ids.map((id) => okAsync(id))).map((values) => trace(values));
export async function main() {
  const pending = [all([]), all([1])];
  trace(combine([ok(1), ok(2)]), await combine([okAsync(1)]), await Promise.all(pending));
}`,
    });
    expect(report.skipped).toEqual([]);
    expect(files['main.ts']).toContain('trace(Result.all([ok(1), ok(2)]), await AsyncResult.all([');
    expect(files['main.ts']).toContain('=> combine(ids.map(');
  });

  it('leaves alone a combine that flattens arrays, as 4.0 did', async () => {
    const { report } = await migrate('neverthrow', {
      ...version('4.0.0'),
      'flat.ts': `import { combine, ok } from 'neverthrow';\nexport const flat = () => combine([ok([1])]);\n`,
      'plain.ts': `import { combine, ok } from 'neverthrow';\nexport const plain = () => combine([ok(1)]);\n`,
    });
    expect(reasons(report.skipped)).toEqual([
      'flat.ts: this version of neverthrow flattens arrays in combine',
    ]);
    expect(report.changed).toEqual(['plain.ts']);
  });
});

it('moves the file that holds the declaration which --only names', async () => {
  const maker = (name: string) =>
    `import { ok } from 'neverthrow';\nexport const ${name} = () => ok(1);\n`;
  const { report } = await migrate(
    'neverthrow',
    { 'a.ts': maker('first'), 'b.ts': maker('second') },
    { only: ['second'] },
  );
  expect(report).toMatchObject({ changed: ['b.ts'], skipped: [] });
});

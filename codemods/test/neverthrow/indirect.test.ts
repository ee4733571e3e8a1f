import { expect, it } from 'vitest';
import { migrated, reasons } from './support.js';

const legacy = `import { ok, type Result } from 'neverthrow';
export const find = (id: number): Result<number, string> => ok(id);
export const show = (result: Result<number, string>) => result._unsafeUnwrap();
export const cache = { last: find(1) };`;

/** With `@ts-nocheck`, no type error can stop a mix of the two libraries. */
function migrateCaller(body: string) {
  const main = `// @ts-nocheck
import { ok, type Result } from 'neverthrow';
import { cache, find, show } from './legacy';
${body}`;
  return migrated({ 'legacy.ts': legacy, 'main.ts': main }, { paths: ['main.ts'] });
}

it.each([
  ['call', `trace(find.call(null, 1)._unsafeUnwrap());`],
  ['apply', `trace(show.apply(null, [ok(1)]));`],
  [
    'a generic wrapper',
    `const run = <F extends (id: number) => unknown>(fn: F) => fn(1) as ReturnType<F>;
trace(run(find)._unsafeUnwrap());`,
  ],
  ['a computed key', `for (const key of ['last'] as const) trace(cache[key]._unsafeUnwrap());`],
  ['a computed pattern', `const { ['last']: last } = cache;\ntrace(last._unsafeUnwrap());`],
  [
    'a list that also holds its own function',
    `const own = (id: number): Result<number, string> => ok(id);
for (const each of [own, find]) trace(each(1)._unsafeUnwrap());`,
  ],
])('keeps a file that reaches unmigrated Results through %s', async (_, body) => {
  const { report } = await migrateCaller(body);
  expect(reasons(report.skipped)).toEqual([
    'main.ts: shares Results that no bridge can convert with a file that stays on neverthrow: legacy.ts',
  ]);
});

it('still bridges a function that is given to a generic one as a callback', async () => {
  const { files } = await migrateCaller(
    `export const main = async () => trace([1].map(find), (await find(2))._unsafeUnwrap());`,
  );
  expect(files['main.ts']).toContain(
    '[1].map(fromNeverthrow(find)), fromNeverthrow(await find(2)).unwrap()',
  );
});

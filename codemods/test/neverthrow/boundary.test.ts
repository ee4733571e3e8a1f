import { describe, expect, it } from 'vitest';
import { migrate, tsconfig } from '../support/index.js';
import { fullyMigrated, legacyPackage, migrated, reasons } from './support.js';

const LEGACY = legacyPackage(
  `const describe = (r) => [r instanceof nt.Ok, r instanceof nt.Err, r instanceof nt.ResultAsync];
exports.parse = (text) => (text ? nt.ok(text.length) : nt.err('empty'));
exports.load = (id) => nt.okAsync(id);
exports.fetch = async (id) => nt.ok(id);
exports.cached = nt.ok(7);
exports.describe = exports.inspect = describe;
exports.describeAll = (list) => list.map(describe);
exports.retry = (job) => job(1).andTee(() => {});
exports.install = (plugin) => describe(plugin.run());
exports.table = () => new Map([['a', nt.ok(1)]]);
exports.raw = () => nt.ok(1);
exports.Client = class { get() { return nt.ok(1); } };`,
  `export function parse(text: string): Result<number, string>;
export function load(id: number): ResultAsync<number, string>;
export function fetch(id: number): Promise<Result<number, string>>;
export const cached: Result<number, string>;
export function describe(result: Result<number, string> | ResultAsync<number, string>): boolean[];
export function inspect(value: unknown): boolean[];
export function describeAll(results: Result<number, string>[]): boolean[][];
export function retry<T, E>(job: (attempt: number) => ResultAsync<T, E>): ResultAsync<T, E>;
export interface Plugin { run(): Result<number, string> }
export function install(plugin: Plugin): boolean[];
export function table(): Map<string, Result<number, string>>;
export function raw(): any;
export class Client { get(): Result<number, string> }`,
);

describe('a dependency that runs on neverthrow', () => {
  it('gets a bridge for each Result that it makes', async () => {
    const { files, report } = await migrated({
      ...LEGACY,
      'main.ts': `import { cached, Client, fetch, load, parse } from 'legacy';
import { ok, Result, ResultAsync } from 'neverthrow';
export async function main() {
  trace(Result.combine([parse('a'), ok(2), await fetch(3), cached, new Client().get()]));
  trace(await ResultAsync.combine([load(1)]), await fetch(1).then((r) => r._unsafeUnwrap()));
  trace(ok('').andThen(parse)._unsafeUnwrapErr(), Result.combine(['a', 'bc'].map(parse)));
  if (cached.isOk()) trace(cached.value, parse('a').isOk());
}`,
    });
    expect(report.skipped).toEqual([]);
    expect(files['main.ts']).toContain(
      `Result.all([fromNeverthrow(parse('a')), ok(2), fromNeverthrow(await fetch(3)),`,
    );
    expect(files['main.ts']).toContain('.andThen(fromNeverthrow(parse))');
    expect(files['main.ts']).toContain(
      `if (cached.isOk()) trace(cached.value, parse('a').isOk());`,
    );
  });

  it('gets a bridge for each Result that it takes, and none for its own', async () => {
    const { files, report } = await migrated({
      ...LEGACY,
      'main.ts': `import { describe, describeAll, parse, retry } from 'legacy';
import { err, ok, okAsync, type ResultAsync } from 'neverthrow';
const job = (n: number): ResultAsync<number, string> => okAsync(n);
export async function main() {
  trace(describe(ok(1)), describe(err('e')), describe(job(1)), describe(parse('')), describeAll([ok(1)]));
  trace((await retry((n) => okAsync(n + 1)))._unsafeUnwrap(), await retry(job).map((n) => n.toFixed()));
}`,
    });
    expect(report.skipped).toEqual([]);
    expect(files['main.ts']).toContain('describe(toNeverthrow(ok(1), { Ok, Err, ResultAsync }))');
    expect(files['main.ts']).toContain(`describe(parse(''))`);
  });

  it.each([
    [
      'implements its interface',
      `class Mine implements Plugin { run() { return ok(1); } }\nexport const use = () => ok(install(new Mine()));`,
    ],
    [
      'hands it an object that makes Results',
      `export const use = () => ok(install({ run: () => ok(1) }));`,
    ],
    ['gets Results in a container', `export const use = () => table().get('a')!.andTee(() => {});`],
    ['hands it a Result as unknown', `export const use = () => ok(inspect(ok(1)));`],
    [
      'overrides its method',
      `class Mine extends Client { get() { return ok(2); } }\nexport const use = () => new Mine().get();`,
    ],
  ])('keeps only the file that %s', async (_name, code) => {
    const { report, nextSteps } = await migrated({
      ...LEGACY,
      'edge.ts': `import { Client, inspect, install, type Plugin, table } from 'legacy';\nimport { ok } from 'neverthrow';\n${code}\n`,
      'main.ts': `import { Result } from 'neverthrow';\nimport { use } from './edge';\ntrace(Result.combine([use()])._unsafeUnwrap());\n`,
    });
    expect(reasons(report.skipped)).toEqual([
      'edge.ts: shares Results that no bridge can convert with a dependency: legacy',
    ]);
    expect(report.changed).toEqual(['main.ts']);
    expect(nextSteps).toContain('Keep neverthrow for now: it is still imported by edge.ts.');
  });

  it('keeps the files that use it when it has no types', async () => {
    const { report } = await migrated({
      ...legacyPackage(`exports.parse = () => nt.ok(1);`),
      'legacy.d.ts': `declare module 'legacy';\n`,
      'tsconfig.json': tsconfig({ moduleDetection: 'legacy' }),
      'main.ts': `import { parse } from 'legacy';\nimport { Result } from 'neverthrow';\ntrace(Result.combine([parse()]), parse()._unsafeUnwrap());\n`,
    });
    expect(report.changed).toEqual([]);
    expect(reasons(report.skipped)).toContain(
      'main.ts: imports a package that uses neverthrow and has no types: legacy',
    );
  });

  it('keeps the code that takes its untyped values for Results', async () => {
    const { report } = await migrated({
      ...LEGACY,
      'main.ts': `import { raw } from 'legacy';\ntrace(raw()._unsafeUnwrap());\n`,
    });
    expect(reasons(report.skipped)).toEqual([
      'main.ts: may share untyped Results with a dependency: legacy',
    ]);
  });

  it('is passed over when it only re-exports neverthrow', async () => {
    const { files } = await migrated({
      ...legacyPackage(
        `Object.assign(exports, nt); exports.one = () => nt.ok(1);`,
        `export * from 'neverthrow';\nexport function one(): Result<number, string>;`,
      ),
      'main.ts': `import { ok, one, Result } from 'legacy';\ntrace(Result.combine([ok(1), one()]));\n`,
    });
    expect(files['main.ts']).toContain(
      `import { one } from 'legacy';\nimport { ok, Result } from '@turnout/core';`,
    );
  });
});

describe('one folder at a time', () => {
  const LAYERS = {
    'result.ts': `export * from 'neverthrow';\n`,
    'db/rows.ts': `import { err, fromThrowable, ok, okAsync, type Result } from '../result';
export const row = (id: number): Result<number, string> => (id ? ok(id) : err('none'));
export const later = (id: number) => okAsync(id).andThen(row);
export const decode = fromThrowable(JSON.parse, () => 'bad');
export const save = (result: Result<number, string>) => result._unsafeUnwrap();
`,
    'users/users.ts': `import { ok, Result, type ResultAsync } from 'neverthrow';
import { decode, later, row, save } from '../db/rows';
export const pair = (id: number) => Result.combine([row(id), decode('2'), ok(save(ok(3)))]);
export class Users {
  find(id: number): ResultAsync<number, string> {
    return later(id).andThen(row).andTee((n) => trace(n));
  }
}
`,
    'report.ts': `import { pair } from './users/users';\nexport const report = () => pair(1)._unsafeUnwrap();\n`,
    'main.ts': `import { Ok, Result, ResultAsync } from 'neverthrow';
import { report } from './report';
import { pair, Users } from './users/users';
export async function main() {
  const first: unknown = pair(1);
  trace(report(), Result.combine([pair(0)]), await ResultAsync.combine([new Users().find(1)]), first instanceof Ok);
}
`,
  };

  it.each([[['users', 'db']], [['db', 'users']], [['main.ts', 'db']], [['users', 'main.ts']]])(
    'ends with the same code as one run, in the order %j',
    async (order) => {
      let files: Record<string, string> = LAYERS;
      for (const path of order) {
        const step = await migrated(files, { paths: [path] });
        expect(step.report.skipped).toEqual([]);
        expect(step.report.changed.some((file) => file.startsWith(path))).toBe(true);
        files = step.files;
      }
      const [stepwise, atOnce] = [await fullyMigrated(files), await fullyMigrated(LAYERS)];
      const code = (all: Record<string, string>) =>
        Object.values(all).map((text) => text.replace(/^import .*\n/gm, ''));
      expect(code(stepwise.files)).toEqual(code(atOnce.files));
      expect(Object.values(stepwise.files).join()).not.toMatch(/(to|from)Neverthrow/);
    },
  );

  it('takes along a caller that does not import neverthrow, and bridges one that does', async () => {
    const { files } = await migrated(LAYERS, { paths: ['users'] });
    expect(files['report.ts']).toContain('pair(1).unwrap()');
    expect(files['main.ts']).toContain('toNeverthrow(pair(0), { Ok, Err, ResultAsync })');
    expect(files['db/rows.ts']).toBe(LAYERS['db/rows.ts']);
  });

  const MAKER = `import { ok, type Result } from 'neverthrow';\nexport const make = (): Result<number, string> => ok(1);\n`;

  it.each([
    [
      'an alias of Result',
      {
        'a/make.ts': `${MAKER}export type Answer = Result<number, string>;`,
        'main.ts': `import { ok } from 'neverthrow';\nimport type { Answer } from './a/make';\nconst one: Answer = ok(1);\ntrace(one._unsafeUnwrap());`,
      },
    ],
    [
      'a type cut from a function',
      {
        'a/make.ts': MAKER,
        'main.ts': `import { ok } from 'neverthrow';\nimport type { make } from './a/make';\nconst one: ReturnType<typeof make> = ok(1);\ntrace(one._unsafeUnwrap());`,
      },
    ],
    [
      'a value of type any',
      {
        'a/make.ts': `${MAKER}export const hidden = (): any => make();`,
        'main.ts': `import { Ok } from 'neverthrow';\nimport { hidden } from './a/make';\ntrace(hidden() instanceof Ok);`,
      },
    ],
    [
      'an untyped parameter',
      {
        'a/read.js': `export const read = (result) => result._unsafeUnwrap();`,
        'main.ts': `import { ok } from 'neverthrow';\nimport { read } from './a/read';\ntrace(read(ok(1)));`,
      },
    ],
    [
      'a mock that is cast',
      {
        'a/use.ts': `import { Result } from 'neverthrow';\nexport const use = (repo: { find(): Result<1, 2> }) => Result.combine([repo.find()]);`,
        'main.ts': `import { ok } from 'neverthrow';\nimport { use } from './a/use';\ntrace(use({ find: () => ok(1) } as any));`,
      },
    ],
    [
      'a callback that is given a Result',
      {
        'a/make.ts': `${MAKER}export const each = (fn: (result: Result<number, string>) => void) => fn(make());`,
        'main.ts': `import { Result } from 'neverthrow';\nimport { each } from './a/make';\neach((result) => trace(Result.combine([result])._unsafeUnwrap()));`,
      },
    ],
    [
      'require in TypeScript',
      {
        'a/make.ts': MAKER,
        'main.ts': `import { Result } from 'neverthrow';\ndeclare const require: (id: string) => any;\ntrace(Result.combine([]), require('./a/make').make()._unsafeUnwrap());`,
      },
    ],
    [
      'a CommonJS barrel',
      {
        'a/result.js': `const { ok } = require('neverthrow');\nmodule.exports = { ok };`,
        'main.ts': `import { Result } from 'neverthrow';\nimport { ok } from './a/result';\ntrace(Result.combine([ok(1)]), ok(1)._unsafeUnwrap());`,
      },
    ],
  ])('moves neither side when they share %s, and both in a whole run', async (_name, code) => {
    const files = { 'tsconfig.json': tsconfig({ allowJs: true }), ...code };
    for (const path of ['a', 'main.ts']) {
      const { report } = await migrated(files, { paths: [path] });
      const movedTogether = report.changed.length === 2;
      expect(movedTogether || (report.changed.length === 0 && report.skipped.length === 1)).toBe(
        true,
      );
    }
    await fullyMigrated(files);
  });

  it('bridges a prop of a JSX element', async () => {
    const { files } = await migrate(
      'neverthrow',
      {
        'tsconfig.json': tsconfig({ jsx: 'preserve' }),
        'a/page.tsx': `import { ok } from 'neverthrow';\nimport { Show } from '../show';\nexport const page = <Show result={ok(1)} />;\n`,
        'show.tsx': `import type { Result } from 'neverthrow';\nexport const Show = (props: { result: Result<number, string> }) => props.result.unwrapOr(null);\n`,
      },
      { paths: ['a'] },
    );
    expect(files['a/page.tsx']).toContain('result={toNeverthrow(ok(1), { Ok, Err, ResultAsync })}');
  });

  it('keeps a module with the tests that mock it', async () => {
    const { report } = await migrate(
      'neverthrow',
      {
        'a/make.ts': MAKER,
        'b/use.test.ts': `import { ok } from 'neverthrow';\ndeclare const vi: any;\nvi.mock('../a/make', () => ({ make: () => ok(2) }));\n`,
      },
      { paths: ['a'] },
    );
    expect(reasons(report.skipped)).toEqual([
      'a/make.ts: shares Results that no bridge can convert with a file that stays on neverthrow: b/use.test.ts',
    ]);
  });
});

describe('a file that cannot move', () => {
  const around = (code: string) => ({
    'make.ts': `import { ok, type Result } from 'neverthrow';\nexport const make = (): Result<number, string> => ok(1);\n`,
    'odd.ts': `import { make } from './make';\n${code}\nexport const odd = () => make().map((n) => n + 1);\n`,
    'main.ts': `import { Result } from 'neverthrow';\nimport { odd } from './odd';\ntrace(Result.combine([odd()])._unsafeUnwrap());\n`,
  });

  it.each([
    [
      'extends a class of neverthrow: Ok',
      `import { Ok } from 'neverthrow';\nclass Fine extends Ok<1, 2> {}\ntrace(new Fine(1));`,
    ],
    ['uses safeUnwrap outside yield*', `trace(make().safeUnwrap().next());`],
    [
      'destructures a method of neverthrow: _unsafeUnwrap',
      `const { _unsafeUnwrap } = make();\ntrace(typeof _unsafeUnwrap);`,
    ],
    [
      'names a method of neverthrow in a string: _unsafeUnwrap',
      `const key = '_unsafeUnwrap';\ntrace(make()[key]());`,
    ],
    [
      `tests for a member that Turnout's Results have: ok`,
      `const one = make();\ntrace('ok' in one);`,
    ],
    [
      'uses an object of neverthrow as a value: Result',
      `import { Result } from 'neverthrow';\ntrace(Object.keys(Result));`,
    ],
    [
      'would add a type error',
      `import { errAsync } from 'neverthrow';\nlet last = errAsync('a');\nlast = errAsync('b');`,
    ],
  ])('costs only itself: %s', async (reason, code) => {
    const { files, report } = await migrated(around(code));
    expect(reasons(report.skipped)).toEqual([expect.stringContaining(`odd.ts: ${reason}`)]);
    expect(files['make.ts']).toContain('@turnout/core');
    expect(files['main.ts']).toContain('Result.all([fromNeverthrow(odd())]).unwrap()');
  });

  it('keeps the callers of a method that was added to neverthrow', async () => {
    const { report } = await migrated({
      ...around(`import './patch';\ntrace(make().twice());`),
      'patch.ts': `import { Err, Ok } from 'neverthrow';
declare module 'neverthrow' {
  interface Ok<T, E> { twice(): number }
  interface Err<T, E> { twice(): number }
}
Ok.prototype.twice = Err.prototype.twice = () => 2;`,
    });
    expect(reasons(report.skipped)).toContain(
      'odd.ts: calls a method that was added to neverthrow: twice',
    );
    expect(report.changed).toEqual(['main.ts']);
  });

  it('moves nothing when a method of neverthrow is replaced', async () => {
    const { report } = await migrate(
      'neverthrow',
      around(`import { Ok } from 'neverthrow';\nOk.prototype.map = () => new Ok<any, any>(9);`),
    );
    expect(report.changed).toEqual([]);
  });

  it.each([
    [
      'a type that lists its methods',
      {
        'read.ts': `export const read = (result: { _unsafeUnwrap(): number }) => result._unsafeUnwrap();`,
        'main.js': `import { ok } from 'neverthrow';\nimport { read } from './read';\ntrace(read(ok(1)));`,
      },
    ],
    [
      'a plain script',
      {
        'page.js': `window.show = (result) => result.andTee(alert);`,
        'main.js': `import { ok } from 'neverthrow';\ntrace(1);\nglobalThis.show?.(ok(1));`,
      },
    ],
  ])('keeps the code whose Results reach %s', async (_name, files) => {
    const { report } = await migrated({ 'tsconfig.json': tsconfig({ allowJs: true }), ...files });
    expect(report.changed).toEqual([]);
    expect(report.skipped).toHaveLength(2);
  });

  it('keeps what an unreadable file uses by its old names', async () => {
    const { report } = await migrated({
      ...around(''),
      'View.astro': `---\nimport { make } from './make'; make()._unsafeUnwrap();\n---`,
    });
    expect(reasons(report.skipped)).toEqual([
      'make.ts: used by a file that cannot be read: View.astro',
    ]);
  });

  it('keeps what an ignored file uses by its old names', async () => {
    const { report } = await migrated({
      ...around(`trace(make()._unsafeUnwrap());`),
      '.gitignore': 'odd.ts\n',
    });
    expect(report.changed).toEqual(['main.ts']);
  });
});

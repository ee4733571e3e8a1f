import { describe, expect, it } from 'vitest';
import { migrate, tsconfig } from '../support/index.js';
import { fullyMigrated } from './support.js';

const WITH_JS = { 'tsconfig.json': tsconfig({ allowJs: true }) };

describe('imports', () => {
  it('keeps aliases, and leaves locals that hide an import alone', async () => {
    const { main } =
      await fullyMigrated(`import { ok as good, okAsync as soon, ResultAsync as RA } from 'neverthrow';
const inner = (soon: number, good: number) => soon + good;
export const main = (): RA<number, never> => soon(inner(1, 2)).andThen((n) => good(n));`);
    expect(main).toBe(`import { AsyncResult as RA, ok as good } from '@turnout/core';
const inner = (soon: number, good: number) => soon + good;
export const main = (): RA<number, never> => RA.ok(inner(1, 2)).andThen((n) => good(n));`);
  });

  it('takes another name where the new one is in use', async () => {
    const { main } =
      await fullyMigrated(`import { fromThrowable, okAsync, Result, type ResultAsync } from 'neverthrow';
type AsyncResult<T> = ResultAsync<T, string>;
const hidden = (Result: number) => fromThrowable(() => Result)();
const plain: Result<number, unknown> = hidden(1);
export const main = (): AsyncResult<unknown> => okAsync(plain);`);
    expect(main).toContain('AsyncResult as TurnoutAsyncResult');
    expect(main).toContain('TurnoutResult.wrap(() => Result)');
  });

  it('turns a type import into a value import only where it must', async () => {
    const { files } = await fullyMigrated({
      'tsconfig.json': tsconfig({ verbatimModuleSyntax: true, noUnusedLocals: true }),
      'types.ts': `import type { Ok, ResultAsync } from 'neverthrow';\nexport type Both = [Ok<1, 2>, ResultAsync<1, 2>];\n`,
      'main.ts': `import type { Result, ResultAsync } from 'neverthrow';
import { okAsync } from 'neverthrow';
export const main = (): ResultAsync<Result<1, 2> | 1, never> => okAsync(1);`,
    });
    expect(files['types.ts']).toContain(`import type { AsyncResult, Ok } from '@turnout/core';`);
    expect(files['main.ts']).toContain(
      `import type { Result } from '@turnout/core';\nimport { AsyncResult } from '@turnout/core';`,
    );
  });

  it('keeps headers, comments between names, tabs, quotes and CRLF', async () => {
    const before = [
      '#!/usr/bin/env node',
      '/* Licence */',
      '"use client"',
      'import {',
      '\tok, // fine',
      '\t/* soon */ okAsync,',
      '\terrAsync, // late',
      '} from "neverthrow"',
      'export const main = () =>',
      '\tokAsync(ok(1)).andTee(() => errAsync(1))',
      '',
    ].join('\r\n');
    const { main } = await fullyMigrated(before);
    expect(main).toBe(
      [
        '#!/usr/bin/env node',
        '/* Licence */',
        '"use client"',
        'import {',
        '\tok, // fine',
        '\t/* soon */ AsyncResult,',
        '\t// late',
        '} from "@turnout/core"',
        'import { ignoreRejection } from "@turnout/core/compat"',
        'export const main = () =>',
        '\tAsyncResult.ok(ok(1)).tap(ignoreRejection(() => AsyncResult.err(1)))',
        '',
      ].join('\r\n'),
    );
  });

  it('follows a namespace, import() and import types', async () => {
    const { main } = await fullyMigrated(`import * as nt from 'neverthrow';
type Late = import('neverthrow').ResultAsync<number, never>;
export async function main() {
  const one: nt.Ok<number, string> = nt.ok(1);
  const two: Late = nt['okAsync'](2).andTee(trace);
  const { errAsync, Result } = await import('neverthrow');
  const three = await import('neverthrow').then((loaded) => loaded.okAsync(3));
  const { fromThrowable } = nt;
  trace(Result.combine([one]), await two, await errAsync(1), three, await nt.fromSafePromise(Promise.resolve(4)), fromThrowable(() => 1)());
}`);
    expect(main).toContain(`const { AsyncResult, Result } = await import('@turnout/core');`);
    expect(main).toContain('const one: nt.Ok<number> = nt.ok(1);');
  });

  it('follows require and JSDoc in JavaScript', async () => {
    const { main } = await fullyMigrated({
      ...WITH_JS,
      'main.js': `const { okAsync, ok: good, Ok } = require('neverthrow');
const nt = require('neverthrow');
/** @returns {import('neverthrow').ResultAsync<number, never>} */
const one = () => okAsync(1);
/** @param {Ok<number, string>} result */
const read = (result) => result._unsafeUnwrap();
const tee = (result) => result.andTee(() => { throw 1; });
exports.main = async () => trace(await tee(one()), tee(good(1)), read(nt.ok(2)), await require('neverthrow').errAsync(1));`,
    });
    expect(main).toContain(`const { AsyncResult, ok: good } = require('@turnout/core');`);
    expect(main).toContain(`const { ignoreRejection } = require('@turnout/core/compat');`);
    expect(main).toContain(`{import('@turnout/core').AsyncResult<number, never>}`);
    expect(main).toContain(`{import('@turnout/core').Ok<number>}`);
  });

  it('changes files that call methods without importing the library, typed or not', async () => {
    const { files } = await fullyMigrated({
      'make.ts': `import { ok } from 'neverthrow';\nexport const make = () => ok(1);\nexport const hidden = (): any => ok(2);\n`,
      'main.ts': `import { hidden, make } from './make';\ntrace(make().andTee(trace)._unsafeUnwrap(), hidden()._unsafeUnwrap(), make()?._unsafeUnwrap?.());\n`,
    });
    expect(files['main.ts']).not.toContain('_unsafe');
  });

  it('merges with the imports of a file that already uses Turnout', async () => {
    await fullyMigrated(`import { AsyncResult, ok } from '@turnout/core';
import { ok as oldOk, okAsync } from 'neverthrow';
export const main = async () => trace(ok(1), oldOk(2), await okAsync(3), await AsyncResult.ok(4));`);
  });
});

describe('barrels', () => {
  it('rewrites a list of re-exports, and its users keep importing from it', async () => {
    const { files } = await fullyMigrated({
      'result.ts': `export { errAsync, fromSafePromise, Ok, ok as good, okAsync as soon, type ResultAsync } from 'neverthrow';\nexport const other = 1;\n`,
      'index.ts': `export * from './result';\n`,
      'main.ts': `import { errAsync, fromSafePromise, good, type Ok, other, type ResultAsync, soon } from './index';
const one: Ok<number, never> = good(other);
const two: ResultAsync<number, never> = soon(2);
export const main = async () => trace(one, await two, await errAsync(1), await fromSafePromise(Promise.resolve(1)));`,
    });
    expect(files['result.ts']).toContain(
      `export { AsyncResult, type Ok, ok as good } from '@turnout/core';`,
    );
    expect(files['main.ts']).toContain(
      `import { AsyncResult, good, type Ok, other } from './index';`,
    );
  });

  it('follows export *, export * as, and names that are imported and then exported', async () => {
    const { files } = await fullyMigrated({
      'star.ts': `export * from 'neverthrow';\n`,
      'space.ts': `export * as nt from 'neverthrow';\n`,
      'local.ts': `import { errAsync, Result } from 'neverthrow';\nexport { errAsync, Result };\n`,
      'main.ts': `import * as star from './star';
import { nt } from './space';
import { errAsync, Result } from './local';
export const main = async () => trace(await star.okAsync(1), await nt.okAsync(2), await errAsync(3), Result.combine([nt.ok(1)]));`,
    });
    expect(files['star.ts']).toBe(`export * from '@turnout/core';\n`);
    expect(files['local.ts']).toBe(
      `import { AsyncResult, Result } from '@turnout/core';\nexport { AsyncResult, Result };\n`,
    );
  });

  it('follows CommonJS barrels, and a constant that stands for a class', async () => {
    await fullyMigrated({
      ...WITH_JS,
      'listed.js': `const { okAsync, ResultAsync } = require('neverthrow');\nmodule.exports = { okAsync, ResultAsync };\n`,
      'whole.js': `module.exports = require('neverthrow');\n`,
      'main.js': `const { okAsync, ResultAsync } = require('./listed');
const { errAsync } = require('./whole');
const Sync = require('neverthrow').Result;
exports.main = async () => trace(await ResultAsync.combine([okAsync(1), errAsync(2)]), Sync.combine([]));`,
    });
  });

  it('lists the names where export * would collide with another', async () => {
    const { files } = await fullyMigrated({
      'own.ts': `export const some = 1;\n`,
      'index.ts': `export * from 'neverthrow';\nexport * from './own';\n`,
      'main.ts': `import { ok, some } from './index';\ntrace(ok(some));\n`,
    });
    expect(files['index.ts']).toContain(
      `export { ok, err, type Ok, type Err, Result, AsyncResult } from`,
    );
  });

  it('finds a barrel behind an alias that no tsconfig knows', async () => {
    const { files } = await migrate('neverthrow', {
      'src/result.ts': `export { okAsync, ResultAsync } from 'neverthrow';\n`,
      'test/a.test.ts': `import { okAsync, type ResultAsync } from '~/result';\nexport const one: ResultAsync<1, 2> = okAsync(1);\n`,
    });
    expect(files['test/a.test.ts']).toBe(
      `import { AsyncResult } from '~/result';\nexport const one: AsyncResult<1, 2> = AsyncResult.ok(1);\n`,
    );
  });
});

describe('mocks of the module', () => {
  const mocking = (factory: string) => ({
    'code.ts': `import { ok } from 'neverthrow';\nexport const one = () => ok(1);\n`,
    'other.ts': `import { ok } from 'neverthrow';\nexport const two = () => ok(2);\n`,
    'code.test.ts': `import './code';\ndeclare const jest: any;\njest.mock('neverthrow', () => (${factory}));\n`,
  });

  it('follows a mock that replaces only what keeps its name', async () => {
    const { files, report } = await migrate(
      'neverthrow',
      mocking(`{ ...jest.requireActual('neverthrow'), ok: jest.fn() }`),
    );
    expect(report.skipped).toEqual([]);
    expect(files['code.test.ts']).toContain(
      `jest.mock('@turnout/core', () => ({ ...jest.requireActual('@turnout/core'), ok`,
    );
  });

  it('leaves the mocked code alone when the mock has no equivalent', async () => {
    const { report } = await migrate(
      'neverthrow',
      mocking(`{ ...jest.requireActual('neverthrow'), okAsync: jest.fn() }`),
    );
    expect(report.changed).toEqual(['other.ts']);
    expect(report.skipped.map(({ file }) => file)).toEqual(['code.test.ts', 'code.ts']);
  });
});

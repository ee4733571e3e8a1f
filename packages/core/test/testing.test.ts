import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { AsyncResult, err, none, ok, some } from '@turnout/core';
import { assertErr, assertNone, assertOk, assertSome, matchers } from '@turnout/core/testing';
import { describe, expect, it } from 'vitest';
import { clean, compile, createConsumer, node, packageDirectory } from './support/consumer.js';

expect.extend(matchers);

describe('the matchers in Vitest', () => {
  it('pass for their variant, and compare a payload as toEqual does', async () => {
    expect(ok({ id: 1 })).toBeOk({ id: expect.any(Number) });
    expect(err(new Set([1]))).toBeErr(new Set([1]));
    expect(err(new Set([1]))).not.toBeErr(new Set([2]));
    expect(some(1)).toBeSome();
    expect(none).toBeNone();
    await expect(AsyncResult.ok(1)).resolves.toBeOk(1);
  });

  it.each([
    ['Expected Ok, but got Err("no")', () => expect(err('no')).toBeOk()],
    ['Expected Ok(undefined), but got Ok(1)', () => expect(ok(1)).toBeOk(undefined)],
    ['Expected Some, but got None', () => expect(none).toBeSome()],
    ['Expected None, but got null', () => expect(null).toBeNone()],
    ['Expected anything but Err, but got Err(1)', () => expect(err(1)).not.toBeErr()],
    ['toBeOk was given a promise', () => expect(AsyncResult.ok(1)).not.toBeOk()],
  ])('fail with: %s', (message, assertion) => {
    expect(assertion).toThrow(message);
  });

  it('are typed in a consumer', () => {
    const source = `import { expect } from 'vitest';
      import { matchers } from '@turnout/core/testing';
      expect.extend(matchers);
      expect(1).not.toBeOk(1);`;
    const root = createConsumer({ 'index.mts': source }, ['vitest']);
    expect(compile(root, '7', { skipLibCheck: true })).toEqual(clean);
  });
});

describe('the matchers in Jest', () => {
  it('are typed, pass and fail', () => {
    const source = `import { expect, test } from '@jest/globals';
      import { err, none, ok, some, TaggedError } from '@turnout/core';
      import { matchers } from '@turnout/core/testing';
      expect.extend(matchers);
      test('matchers', () => {
        expect(ok({ id: 1 })).toBeOk({ id: expect.any(Number) });
        expect(some(new Set([1]))).not.toBeSome(new Set([2]));
        expect(none).toBeNone();
        expect(() => expect(ok(1)).toBeErr()).toThrow('Expected Err, but got Ok(1)');
      });
      test('tagged errors', () => {
        class Missing extends TaggedError('Missing')<{ id: number }> {}
        expect(err(new Missing({ id: 1 }))).toBeErr(new Missing({ id: 1 }));
        expect(err(new Missing({ id: 1 }))).toBeErr(expect.any(Missing));
        expect(err(new Missing({ id: 1 }))).not.toBeErr(new Missing({ id: 2 }));
        expect(err([new Missing({ id: 1 })])).not.toBeErr([new Missing({ id: 2 })]);
      });
      test('toEqual', () => {
        expect(err({ a: 1 })).toEqual(err({ a: 1 }));
        expect(ok(1)).toEqual({ value: 1 });
        expect(ok(1)).not.toEqual(ok(2));
        expect(err(1)).not.toEqual(err(2));
        expect(ok(undefined)).not.toEqual(err(undefined));
      });`;
    const root = createConsumer({ 'package.json': '{}', 'a.test.ts': source }, ['@jest/globals']);
    // npm would hoist it.
    symlinkSync(
      packageDirectory('expect', packageDirectory('@jest/globals')),
      join(root, 'node_modules/expect'),
      'junction',
    );
    expect(compile(root, '7', { skipLibCheck: true })).toEqual(clean);

    const jest = join(packageDirectory('jest'), 'bin/jest.js');
    const flags = [
      '--runInBand',
      '--no-watchman',
      '--no-colors',
      '--transform={}',
      `--cacheDirectory=${join(root, 'cache')}`,
    ];
    expect(node(root, jest, ...flags, '--', 'a.test.js').output).toMatch(
      /Tests: +3 passed, 3 total/,
    );
  });
});

it('the assertions throw for any other variant, and say what they got', () => {
  expect(() => [
    assertOk(ok()),
    assertErr(err()),
    assertSome(some(1)),
    assertNone(none),
  ]).not.toThrow();
  expect(() => assertOk(err('no'))).toThrow(
    expect.objectContaining({ message: 'Expected Ok, but got Err("no")', cause: 'no' }),
  );
  expect(() => assertErr(ok(1))).toThrow('Expected Err, but got Ok(1)');
  expect(() => assertSome(none)).toThrow('Expected Some, but got None');
  expect(() => assertNone(some(1))).toThrow('Expected None, but got Some(1)');
});

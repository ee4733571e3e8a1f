import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { AsyncResult, err, none, ok, some, TaggedError } from '@turnout/core';
import { assertErr, assertNone, assertOk, assertSome, matchers } from '@turnout/core/testing';
import { describe, expect, it } from 'vitest';
import { clean, compile, createConsumer, node, packageDirectory } from './support/consumer.js';
import { Denied, NotFound, thrownBy } from './support/helpers.js';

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

  it('show the fields of a tagged error, and how they differ', () => {
    const message = stripVTControlCharacters(
      (
        thrownBy(() =>
          expect(err(new NotFound({ id: '1' }))).toBeErr(new NotFound({ id: '2' })),
        ) as Error
      ).message,
    );
    expect(message).toMatch(/- +"id": "2",\n\+ +"id": "1",/);
  });

  it('take a class for an error', () => {
    expect(err(new NotFound({ id: '1' }))).toBeErr(NotFound);
    expect(err(new RangeError())).toBeErr(Error);
    expect(() => expect(err(new Denied())).toBeErr(NotFound)).toThrow(
      'Expected Err(NotFound), but got',
    );
  });

  it("do not ask a class's own `is`, which may mean something else", () => {
    class Http extends TaggedError('Http') {
      static is = (error) => error instanceof Error;
    }
    expect(err(new Denied())).not.toBeErr(Http);
    expect(err(new (TaggedError('Http'))())).toBeErr(Http);
  });

  it.each(['vitest', 'vitest-5'])('are typed in a consumer of %s', (name) => {
    const source = `import { expect } from 'vitest';
      import { matchers } from '@turnout/core/testing';
      expect.extend(matchers);
      expect(1).not.toBeOk(1);
      export const waited: Promise<unknown> = expect(Promise.resolve()).resolves.toBeErr();
      // @ts-expect-error -- It takes no argument.
      expect(1).toBeNone(1);`;
    const root = createConsumer({ 'index.mts': source });
    symlinkSync(packageDirectory(name), join(root, 'node_modules/vitest'), 'junction');
    expect(compile(root, '7', { skipLibCheck: true })).toEqual(clean);
  });
});

it('Vitest compares deeply nested Options once, and not once more at each level', () => {
  const list = (length: number): unknown => (length > 0 ? some({ next: list(length - 1) }) : none);
  expect(list(60)).toEqual(list(60));
  expect(list(60)).not.toEqual(list(59));
});

describe('in Jest', () => {
  const equality = `import { expect, test } from '@jest/globals';
    import { AsyncResult, err, none, ok, some } from '@turnout/core';
    test('the very first comparison', () => expect(ok(new Set([1]))).not.toEqual(ok(new Set([2]))));
    test.each<(payload: unknown) => object>([ok, err, some])('equality of %p', (wrap) => {
      expect(wrap(new Set([1]))).toEqual(wrap(new Set([1])));
      expect(wrap(new Set([1]))).not.toEqual(wrap(new Set([2])));
      expect([wrap({ in: new Map([[1, 1]]) })]).not.toEqual([wrap({ in: new Map([[1, 2]]) })]);
      expect(wrap(ok(new Set([1])))).not.toEqual(wrap(ok(new Set([2]))));
      expect(wrap({ id: 1 })).toEqual(wrap({ id: expect.any(Number) }));
      expect(wrap({ a: undefined })).toEqual(wrap({}));
      expect(wrap({ a: undefined })).not.toStrictEqual(wrap({}));
      expect(wrap({ a: 1, b: 2 })).toMatchObject({ ...wrap({ a: 1 }) });
      expect(wrap({ a: 1, b: 2 })).toMatchObject(wrap({ a: 1 }) as never);
      expect(wrap({ a: 1, b: 2 })).not.toMatchObject(wrap({ a: 2 }) as never);
      const sized = (payload: number) => Object.assign(wrap(payload), { size: 1 });
      expect(sized(1)).toEqual(sized(1));
      expect(sized(1)).not.toEqual(sized(2));
      const cycle = (): object => { const inner = { self: {} }; return (inner.self = wrap(inner)); };
      expect(cycle()).toEqual(cycle());
      const tree = (...ids: unknown[]): object => {
        const root = { children: [] as object[] };
        root.children = ids.map((id) => wrap({ id, parent: wrap(root) }));
        return ok({ root });
      };
      const one = tree(1, 2, 3);
      expect(one).not.toEqual(tree(1, 2, 4));
      expect(one).toEqual(tree(1, 2, 3));
      expect(one).toStrictEqual(tree(1, 2, 3));
      const ring = (id: number): object => { const inner = { ids: new Set([id]), self: {} }; return (inner.self = wrap(inner)); };
      expect(ring(1)).toEqual(ring(1));
      expect(ring(1)).not.toEqual(ring(2));
    });
    test('other equality', () => {
      const later = AsyncResult.ok(1);
      expect([later, none]).toEqual([later, none]);
      expect(ok(1)).toEqual({ value: 1 });
      expect(ok(undefined)).not.toEqual(err(undefined));
      expect(() => expect(ok(1)).toEqual(ok(2))).toThrow();
      expect([...ok(1)]).toEqual([]);
    });`;
  const matching = `import { expect, test } from '@jest/globals';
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
      const missing = err(new Missing({ id: 1 }));
      expect(missing).toBeErr(new Missing({ id: 1 }));
      expect(missing).toBeErr(expect.any(Missing));
      expect(missing).toBeErr(Missing);
      expect(() => expect(missing).toBeErr(new Missing({ id: 2 }))).toThrow(/- +"id": 2,\\n\\+ +"id": 1,/);
      expect(err([new Missing({ id: 1 })])).not.toBeErr([new Missing({ id: 2 })]);
    });`;

  it('30 and 29, Results compare properly with no set-up, and the matchers are typed and work', () => {
    const files = {
      'package.json': '{}',
      'equality.test.ts': equality,
      'matchers.test.ts': matching,
    };
    const root = createConsumer(files, ['@jest/globals', 'expect']);
    expect(compile(root, '7', { skipLibCheck: true })).toEqual(clean);

    for (const name of ['jest', 'jest-29']) {
      const flags = [
        '--runInBand',
        '--no-watchman',
        '--no-colors',
        '--transform={}',
        `--cacheDirectory=${join(root, 'cache')}`,
      ];
      const { output } = node(
        root,
        join(packageDirectory(name), 'bin/jest.js'),
        ...flags,
        '--',
        'test.js',
      );
      expect(output, name).toMatch(/Tests: +7 passed, 7 total/);
    }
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
  expect(thrownBy(() => assertOk(err(new NotFound({ id: 'a' }))))).toMatchObject({
    message: 'Expected Ok, but got Err(NotFound: NotFound)',
    stack: expect.stringContaining('with {"id":"a"}'),
  });
  expect(() => assertErr(ok(1))).toThrow('Expected Err, but got Ok(1)');
  expect(() => assertSome(none)).toThrow('Expected Some, but got None');
  expect(() => assertNone(some(1))).toThrow('Expected None, but got Some(1)');
});

import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { clean, compile, createConsumer, esmManifest } from './support/consumer.js';

const folder = join(import.meta.dirname, 'types');
const fixtures = Object.fromEntries(
  readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), 'utf8')]),
);

const strictest = {
  declaration: true,
  exactOptionalPropertyTypes: true,
  noImplicitOverride: true,
  lib: ['es2022'],
};

describe('the type fixtures, with declaration emit and neither DOM nor Node types', () => {
  it.each(['5.9', '6', '7'] as const)('hold on TypeScript %s', (version) => {
    const root = createConsumer({ ...esmManifest, ...fixtures });
    expect(compile(root, version, strictest)).toEqual(clean);
  });

  it('hold in a CommonJS project under node16', () => {
    expect(compile(createConsumer(fixtures), '7', { ...strictest, module: 'node16' })).toEqual(
      clean,
    );
  });

  it('hold under bundler resolution, with DOM types', () => {
    const options = { module: 'preserve', declaration: true };
    expect(compile(createConsumer(fixtures), '7', options)).toEqual(clean);
  });

  it('hold under node10 resolution with an ES5 library', () => {
    const options = {
      module: 'commonjs',
      moduleResolution: 'node10',
      lib: ['es5'],
      declaration: true,
    };
    expect(compile(createConsumer(fixtures), '5.9', options)).toEqual(clean);
  });

  it('fail when a type is not the one stated', () => {
    const wrong = `import { count, typeOf } from './support.js';
      typeOf(count.unwrapOr(0)).is<string>();
      typeOf(JSON.parse('')).is<unknown>();`;
    const root = createConsumer({ 'support.ts': fixtures['support.ts']!, 'wrong.ts': wrong });
    expect(compile(root, '7').output.match(/^wrong\.ts\(\d/gm)).toEqual([
      'wrong.ts(2',
      'wrong.ts(3',
    ]);
  });
});

describe('a consumer', () => {
  it.each(['5.9', '7'] as const)(
    'narrows by guards without strict mode on TypeScript %s',
    (version) => {
      const source = `import { err, ok, type Option, type Result } from '@turnout/core';
      export function next(result: Result<number, string>): Result<string, string> {
        if (result.isErr()) return err(result.error.trim());
        return ok(result.value.toFixed()).map((text) => text.trim());
      }
      export const size = (result: Result<number, string>) => result.isOk() ? result.value : result.error.length;
      export const value = (option: Option<number>) => (option.isNone() ? 0 : option.value);`;
      expect(compile(createConsumer({ 'index.ts': source }), version, { strict: false })).toEqual(
        clean,
      );
    },
  );

  it.each([
    { strict: false, strictNullChecks: true },
    { strict: true, noImplicitThis: false },
  ])('uses an undeclared `this` under %o', (options) => {
    const source = `import { ok, Result } from '@turnout/core';
      export class Till {
        fee = 1;
        total = Result.fn(function* (price: number) { return ok(price + this.fee); });
        doubled = Result.wrap(function () { return this.fee * 2; });
      }`;
    expect(compile(createConsumer({ 'index.ts': source }), '7', options)).toEqual(clean);
  });

  it.each(['mts', 'cts'])(
    "names the main entry's types in an .%s file that imports another",
    (extension) => {
      const root = createConsumer({
        [`index.${extension}`]: `import { Task } from '@turnout/core/task';
        import { Timestamp } from '@turnout/core/refined';
        export const inferred = [Task.ok(1).run(), Timestamp.parse(1).toOption()];`,
      });
      expect(compile(root, '7', { declaration: true })).toEqual(clean);
    },
  );

  it('passes values between its CommonJS and ESM files', () => {
    const root = createConsumer({
      'old.cts': `import { AsyncResult, ok, some } from '@turnout/core';
        import { Task } from '@turnout/core/task';
        export const made = [ok(1), AsyncResult.ok(1), some(1), Task.ok(1)] as const;`,
      'new.mts': `import type { AsyncResult, Option, Result } from '@turnout/core';
        import type { Task } from '@turnout/core/task';
        import { made } from './old.cjs';
        export const taken: readonly [Result<number, 0>, AsyncResult<number, 0>, Option<number>, Task<number, 0>] = made;`,
    });
    expect(compile(root, '7')).toEqual(clean);
  });

  it("hands a Task's signal to the platform, and the platform's to a Task", () => {
    const source = `import { Task } from '@turnout/core/task';
      export const run = Task.try(({ signal }) => new Request('/', { signal })).run({ signal: AbortSignal.timeout(1) });`;
    expect(compile(createConsumer({ 'index.ts': source }), '7')).toEqual(clean);
  });
});

import { createRequire } from 'node:module';
import { gzipSync } from 'node:zlib';
import * as esm from '@turnout/core';
import { AbortError, Task, TimeoutError } from '@turnout/core/task';
import { isErr } from '@turnout/core/unboxed';
import { buildSync } from 'esbuild';
import { describe, expect, it } from 'vitest';
import { clean, compile, coreDirectory, createConsumer, node } from './support/consumer.js';
import { thrownBy } from './support/helpers.js';

const require = createRequire(import.meta.url);

describe('an ESM and a CommonJS copy in one process', () => {
  const cjs: typeof esm = require('@turnout/core');
  const OtherTask: typeof Task = require('@turnout/core/task').Task;

  it("recognise each other's values", () => {
    expect(cjs.ok).not.toBe(esm.ok);
    expect([
      esm.Result.is(cjs.ok(1)),
      cjs.Result.is(esm.err(1)),
      esm.Option.is(cjs.none),
      isErr(cjs.err(1)),
      cjs.AsyncResult.ok() instanceof esm.AsyncResult,
      esm.Option.equals(cjs.none, esm.none),
    ]).not.toContain(false);
  });

  it("recognise each other's errors, and no namesake", async () => {
    const other = require('@turnout/core/task');
    const stuck = OtherTask.try(() => new Promise(() => {}));
    const timedOut = (await stuck.timeout(0).run()).unwrapErr();
    expect(timedOut).toBeInstanceOf(TimeoutError);
    expect(new AbortError()).toBeInstanceOf(other.AbortError);
    expect(thrownBy(() => cjs.none.unwrap())).toBeInstanceOf(esm.UnwrapError);
    expect(cjs.Result.fromJSON(0).unwrapErr()).toBeInstanceOf(esm.InvalidJSON);
    expect(timedOut).not.toBeInstanceOf(AbortError);
    expect(timedOut).not.toBeInstanceOf(class extends TimeoutError {});
    expect(new (esm.TaggedError('TimeoutError'))()).not.toBeInstanceOf(TimeoutError);

    class Gone extends esm.TaggedError('Gone') {}
    class OtherGone extends cjs.TaggedError('Gone') {}
    expect([Gone.is(new OtherGone()), Gone.is(timedOut)]).toEqual([true, false]);
  });

  it('share their observers', async () => {
    const seen: unknown[] = [];
    const undo = Task.observe({ onOk: (value) => seen.push(value) });
    await OtherTask.ok(1).run().unwrapOr(0);
    undo();
    expect(seen).toEqual([1]);
  });

  it("run each other's steps and clean-up in Task.gen", async () => {
    const log: unknown[] = [];
    const release = () =>
      new Promise((resolve) => setTimeout(() => resolve(log.push('released')), 5));
    const task = Task.gen(function* () {
      log.push(yield* cjs.AsyncResult.ok(1), yield* OtherTask.ok(2));
      return OtherTask.try(() => new Promise(() => {})).finally(release);
    });
    expect(await task.timeout(1).run()).toEqual(esm.err(expect.any(TimeoutError)));
    expect(log).toEqual([1, 2, 'released']);
  });

  it("chain on each other's values", async () => {
    const result = await esm.Result.gen(async function* () {
      const [a, b] = yield* esm.AsyncResult.all([cjs.ok(1), cjs.AsyncResult.ok(2)]);
      const c = yield* Task.all([OtherTask.ok(3).andThen((n) => Task.ok(n))]).run();
      return esm.ok([a, b, ...c]).andThen((values) => cjs.err(values));
    });
    expect(String(result)).toBe('Err([1,2,3])');
  });
});

it('a Task or an AsyncResult has no iterator until Task.gen is used, in any copy and any order', () => {
  const root = createConsumer({
    'main.mjs': `import { createRequire } from 'node:module';
      import { AsyncResult, ok } from '@turnout/core';
      import { Task } from '@turnout/core/task';
      const require = createRequire(import.meta.url);
      const early = require('@turnout/core').AsyncResult.ok(1);
      console.log([early, AsyncResult.ok(), Task.ok()].some((work) => Symbol.iterator in work));
      const sum = Task.gen(function* () {
        return ok((yield* early) + (yield* require('@turnout/core/task').Task.ok(2)));
      });
      console.log(await sum.run().unwrapOr(0));`,
  });
  expect(node(root, 'main.mjs').output.trim().split('\n')).toEqual(['false', '3']);
});

describe('a bundle', () => {
  function bundle(contents: string) {
    const stdin = { contents, resolveDir: coreDirectory };
    return buildSync({ stdin, bundle: true, minify: true, format: 'esm', write: false })
      .outputFiles[0]!.text;
  }

  it("of ok and err is smaller than neverthrow's", () => {
    const sizeFrom = (name: string) => gzipSync(bundle(`export { ok, err } from '${name}'`)).length;
    expect(sizeFrom('@turnout/core')).toBeLessThan(sizeFrom('neverthrow'));
  });

  it('holds nothing of an entry point that it does not use', () => {
    expect(
      bundle("import { Task } from '@turnout/core/task'; import { ok } from '@turnout/core'"),
    ).toBe('');
    expect(bundle("export * from '@turnout/core'")).not.toContain('AbortController');
  });

  it('keeps the globals, which are imported for their effect', () => {
    expect(bundle("import '@turnout/core/globals'")).toContain('globalThis');
  });
});

it.each(['mts', 'cts'])(
  "the globals are typed and defined in an .%s file, and leave the browser's Option alone",
  (extension) => {
    const source = `import '@turnout/core/globals';
    const parse = (text: string): Result<number, 'empty'> => (text ? ok(text.length) : err('empty'));
    const options: Option<number>[] = [some(1), none];
    const element = () => new Option('label').label;
    const later: AsyncResult<number, never> = AsyncResult.ok(1);
    console.log(Result.all([parse('ab')]), options, typeof Option, typeof later.then);`;
    const root = createConsumer({ [`index.${extension}`]: source });
    expect(compile(root, '7')).toEqual(clean);
    expect(node(root, `out/index.${extension.replace('t', 'j')}`).output).toBe(
      'Ok([ 2 ]) [ Some(1), None ] undefined function\n',
    );
  },
);

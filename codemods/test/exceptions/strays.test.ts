import { expect, it } from 'vitest';
import { migrate } from '../support/index.js';
import { convert, ERRORS, trying } from './convert.js';

const IO = {
  'node_modules/io/package.json': '{ "name": "io", "main": "index.js" }',
  'node_modules/io/index.js': `exports.assert = (value, error) => { if (!value) throw error; };
exports.promisify = (start) => () => new Promise((_, reject) => start(reject));
exports.Stream = class { static from(rows) { return { read: async () => rows.next() }; } destroy(error) { this.error = error; } async read() { throw this.error; } };
exports.logger = { error() {} };
exports.props = (all) => Promise.all(Object.values(all));
exports.drain = (rows) => [...rows].length;
exports.each = async (items, visit) => { for (const item of items) await visit(item); };
exports.Box = class { set(value) { this.value = value; } get() { return this.value; } };
exports.defer = () => { const made = {}; made.promise = new Promise((_, reject) => { made.reject = reject; }); return made; };`,
  'node_modules/io/index.d.ts': `export function assert(value: unknown, error?: Error): void;
export function promisify(start: (done: (error: Error) => void) => void): () => Promise<void>;
export class Stream { static from(rows: Iterable<unknown>): Stream; destroy(error: Error): void; read(): Promise<string> }
export const logger: { error(error: Error): void };
export function props(all: object): Promise<unknown>;
export function drain(rows: Iterable<unknown>): number;
export function each<T>(items: T[], visit: (item: T) => unknown): Promise<void>;
export class Box<T> { set(value: T): void; get(): T }
export function defer(): { promise: Promise<void>; reject(error: unknown): void };`,
};
const LATER = 'const later = async (n: number) => find(n);';
const IMPORTS =
  "import { assert, Box, defer, drain, each, logger, promisify, props, Stream } from 'io';\n";

const withStep = (before: string, step: string) =>
  convert({
    ...IO,
    'main.ts': `${IMPORTS}${ERRORS}function find(n: number): number { if (n < 0) throw new Missing(); return n; }
${before}
async function route(n: number) {
  try { find(n); ${step} return 200; } catch (error) { if (error instanceof Missing) return 404; throw error; }
}
${trying('route(n)')}`,
  });

it.each([
  [
    'a callback',
    'const read = promisify((done: (error: Error) => void) => done(new Missing()));',
    'await read();',
  ],
  [
    'a callback, after a catch',
    'const read = promisify((done: (error: any) => void) => { try { find(-1); } catch (error) { done(error); } });',
    'await read();',
  ],
  [
    'a stream, from a factory',
    'const gone = () => new Missing();\nconst stream = new Stream();\nstream.destroy(gone());',
    'await stream.read();',
  ],
  [
    'a callback, after a rejection',
    'const later = async () => find(-1);\nconst read = promisify((done: (error: any) => void) => void later().catch(done));',
    'await read();',
  ],
  [
    'a stream, after a rejection',
    'const later = async () => find(-1);\nconst stream = new Stream();\nconst filled = later().catch((error) => stream.destroy(error));',
    'await filled; await stream.read();',
  ],
  [
    'a stream of a generator',
    'function* rows() { yield find(-1); }\nconst stream = Stream.from(rows());',
    'await stream.read();',
  ],
  ['an assertion', '', 'assert(n, new Missing());'],
  [
    'a conversion',
    'class Id { toString(): string { throw new Missing(); } }',
    'trace(`${new Id()}`);',
  ],
  [
    'a copied getter',
    'const view = { get row() { throw new Missing(); } };',
    'trace({ ...view });',
  ],
  [
    'a proxy',
    'const env = new Proxy({ port: 1 }, { get() { throw new Missing(); } });',
    'trace(env.port);',
  ],
  [
    'a decorator',
    `const known = (method: (n: number) => void, _: unknown) => function (this: unknown, n: number) { find(n - 1); method.call(this, n); };
class Shop { @known show(_: number) {} }`,
    'new Shop().show(n);',
  ],
  [
    'a decorator, from its helper',
    `const checking = (run: (n: number) => void) => (n: number) => { find(n - 1); run(n); };
const known = (method: (n: number) => void, _: unknown) => checking(method);
class Shop { @known show(_: number) {} }`,
    'new Shop().show(n);',
  ],
  [
    'the class of a proxy’s traps',
    'class Traps { get(): number { throw new Missing(); } }\nconst env = new Proxy({ port: 1 }, new Traps());',
    'trace(env.port);',
  ],
  [
    'a method that a decorator calls',
    `const known = (method: (n: number) => void, _: unknown) => function (this: any, n: number) { this.check(n); method(n); };
class Shop { check(n: number) { find(n - 1); } @known show(_: number) {} }`,
    'new Shop().show(n);',
  ],
  [
    'a class with a mixin',
    `const Coded = <B extends new (...all: any[]) => Error>(Base: B) => class extends Base { code = 1; };
class Gone extends Coded(Missing) {}`,
    '[n].some((each) => { if (!each) throw new Gone(); });',
  ],
  [
    'a method that is patched by its key',
    `const shop = { show(_: number) {} };
for (const key of ['show'] as const) shop[key] = (n) => void find(n - 1);`,
    'shop.show(n);',
  ],
  [
    'a method that is copied in',
    'class Shop { show(_: number) {} }\nconst shop = new Shop();\nObject.assign(shop, { show: (n: number) => find(n - 1) });',
    'shop.show(n);',
  ],
  [
    'an override in a Map',
    'class Strict extends Map<number, number> { override get(n: number) { return find(n - 1); } }\nconst rows: Map<number, number> = new Strict();',
    'rows.get(n);',
  ],
  [
    'an iterator',
    'class Rows { *[Symbol.iterator]() { yield find(-1); } }\nconst count = (rows: Iterable<unknown>) => Array.from(rows).length;',
    'count(new Rows());',
  ],
  [
    'a generator of promises',
    'const later = async (n: number) => find(n);\nfunction* jobs(n: number) { yield later(n - 1); }',
    'await Promise.all(jobs(n));',
  ],
  ['a list of promises that a dependency awaits', LATER, 'await props([later(n - 1)]);'],
  ['an object of promises that it awaits', LATER, 'await props({ row: later(n - 1) });'],
  [
    'a generator that it reads',
    'function* rows(n: number) { yield find(n); }',
    'drain(rows(n - 1));',
  ],
  [
    'a promise that it passes back',
    LATER,
    'await each([later(n - 1)], async (row) => { await row; });',
  ],
  [
    'a promise that it gives back',
    `${LATER} const box = new Box<Promise<number>>();`,
    'box.set(later(n - 1)); await box.get();',
  ],
  [
    'its promise, rejected elsewhere',
    'const job = defer(); job.promise.catch(() => {}); job.reject(new Missing());',
    'await job.promise;',
  ],
])('keeps a catch for an error that arrives by %s', async (_, before, step) => {
  const { text } = await withStep(before, step);
  expect(text).toContain('error instanceof Missing');
});

it('takes a catch away although its error is logged elsewhere', async () => {
  const { text } = await withStep(
    'export const warn = () => logger.error(new Missing());',
    'assert(n < 9);',
  );
  expect(text).not.toContain('error instanceof Missing');
});

it('takes neither a test nor a stack trace for a hook that any call may run', async () => {
  const { files } = await migrate('exceptions', {
    'node_modules/@types/node/index.d.ts':
      'interface ErrorConstructor { captureStackTrace(target: object): void }',
    'node_modules/vitest/index.d.ts': 'export function it(title: string, run: () => void): void;',
    'main.ts': `/// <reference types="node" />
declare const db: { get(id: string): string | undefined };
class Missing extends Error { constructor() { super(); Error.captureStackTrace(this); } }
export function load(id: string) {
  const found = db.get(id);
  if (!found) throw new Missing();
  return found;
}
export function route(id: string) {
  try {
    return load(id);
  } catch (error) {
    if (error instanceof Missing) return '';
    throw error;
  }
}
`,
    'main.test.ts': `import { it } from 'vitest';
import { load } from './main.js';
it('loads', () => { load('a'); });
`,
  });
  expect(files['main.ts']).toContain("return load(id).unwrapOr('');");
});

import { expect, it } from 'vitest';
import { convert, trying } from './convert.js';

/** A type, a value of it, and a use of that value, named `x`, that throws a Missing. */
const HELD = {
  'a function': ['() => number', '() => fail(n)', 'x();'],
  'a generator': ['Iterable<number>', 'rows(n)', 'for (const row of x) trace(row);'],
  'a promise': ['Promise<number>', 'later(n)', 'await x;'],
  'a list of promises': ['Promise<number>[]', '[later(n)]', 'await Promise.all(x);'],
};

const routeWith = (before: string, block: string) => `
import { err, ok, type Result } from '@turnout/core';
class Missing extends Error {}
function find(n: number): number { if (n < 0) throw new Missing(); return n; }
function fail(n: number): number { if (n > 0) throw new Missing(); return n; }
async function later(n: number): Promise<number> { if (n > 0) throw new Missing(); return n; }
function* rows(n: number): Generator<number> { if (n > 0) throw new Missing(); yield n; }
const success = <T>(value: T): Result<T, 'no'> => ok(value);
const failure = <E>(error: E): Result<1, E> => err(error);
function* one<T>(value: T) { yield value; }
trace([fail, later].length);
${before}
async function route(n: number) {
  try {
    ${block}
    return 200;
  } catch (error) {
    if (error instanceof Missing) return 404;
    throw error;
  }
}
${trying('route(n)')}`;

const KEPT = /catch \(error\) \{\s+if \(error instanceof Missing\) return/;

const GETTER = 'class Row { constructor(readonly n: number) {} get id() { return fail(this.n); } }';
const METHODS = 'class Jobs { run(n: number) { fail(n); } skip(_: number) {} }';

const RETURNED = Object.entries(HELD).flatMap(([name, [type, value, use]]) => {
  const body = `{ if (n < 0) throw new Missing(); return ${value}; }`;
  const open = `function open(n: number): ${type} ${body}`;
  return [
    [`${name}, used at once`, open, use!.replace(/\bx\b/, 'open(n)')],
    [`${name}, by a name`, open, `const x = open(n); ${use}`],
    [
      `${name}, awaited first`,
      `async function open(n: number): Promise<${type}> ${body}`,
      `const x = await open(n); ${use}`,
    ],
  ];
});

it.each(RETURNED)(
  'keeps the catch for what a converted function returns: %s',
  async (_, open, block) => {
    expect((await convert(routeWith(open, block))).text).toMatch(KEPT);
  },
);

const WAYS = {
  'a reduce': 'const x = [v].reduce((first) => first);',
  'a WeakRef': 'const x = new WeakRef(v).deref()!;',
  'an entry': 'const x = Object.entries({ v })[0]![1];',
  'an iterator’s step': 'const x = one(v).next().value as typeof v;',
  'an Ok': 'const r = success(v); if (r.isErr()) return 500; const x = r.value;',
  'an Err': 'const r = failure(v); if (r.isOk()) return 500; const x = r.error;',
  orThrow: 'const x = success(v).orThrow();',
  match: 'const x = success(v).match((value) => value, () => null)!;',
};

const PASSED = Object.entries(HELD).flatMap(([name, [type, value, use]]) => {
  const start = `find(n); const v: ${type} = ${value};`;
  const inCallback = use!.includes('await')
    ? `await Promise.all([v].map(async (x) => { ${use} }));`
    : `[v].forEach((x) => { ${use} });`;
  return [
    ...Object.entries(WAYS).map(([way, step]) => [
      `${name} from ${way}`,
      `${start} ${step} ${use}`,
    ]),
    [`${name} in a callback`, `${start} ${inCallback}`],
  ];
});

it.each(PASSED)('keeps the catch for %s', async (_, block) => {
  expect((await convert(routeWith('', block))).text).toMatch(KEPT);
});

it.each([
  'if (find(n)) fail(n);',
  'switch (find(n)) { case 1: fail(n); }',
  'while (find(n)) fail(n);',
  'do { if (n === 1) fail(n); } while (find(n));',
])('keeps the catch for the rest of a statement that starts with the call: %s', async (block) => {
  expect((await convert(routeWith('', block))).text).toMatch(KEPT);
});

it.each([
  ['a getter by a computed key', GETTER, 'trace(new Row(n)["id" as keyof Row]);'],
  ['a getter in an assignment’s pattern', GETTER, 'let id; ({ id } = new Row(n)); trace(id);'],
  ['a method by a computed key', METHODS, 'new Jobs()[n > 0 ? "run" : "skip"](n);'],
  ['a method behind a cast', METHODS, '(new Jobs() as any)[`${"run"}`](n);'],
  [
    'a method of any object',
    `${METHODS} const call = (jobs: any, key: string, n: number) => jobs[key](n);`,
    'call(new Jobs(), "run", n);',
  ],
  [
    'a callback in a tagged template',
    'const tag = (_: unknown, run: () => number) => run();',
    'tag`${() => fail(n)}`;',
  ],
  ['a Set of promises', '', 'await Promise.race(new Set([later(n)]));'],
  [
    'a list that a helper fills',
    'const start = (list: Promise<number>[], n: number) => list.push(later(n));',
    'const list: Promise<number>[] = []; start(list, n); await Promise.all(list);',
  ],
  [
    'a list in a field',
    'class Pool { jobs: Promise<number>[] = []; }',
    'const pool = new Pool(); pool.jobs.push(later(n)); await Promise.all(pool.jobs);',
  ],
  [
    'a thenable',
    'class Job { constructor(readonly n: number) {} then(yes: (n: number) => void, no: (error: unknown) => void) { if (this.n > 0) no(new Missing()); else yes(0); } }',
    'await new Job(n);',
  ],
  [
    'an iterator that is written out',
    'const steps = (n: number): Iterator<number> => ({ next: () => ({ value: fail(n) }) });',
    'steps(n).next();',
  ],
  ['a generator’s own iterator', '', 'rows(n)[Symbol.iterator]().next();'],
  ['Reflect.apply', '', 'await Reflect.apply(later, null, [n]);'],
  [
    'Reflect.construct',
    'class Row { constructor(n: number) { fail(n); } }',
    'Reflect.construct(Row, [n]);',
  ],
  ['a borrowed method', '', 'Array.prototype.forEach.call([n], (each: number) => fail(each));'],
  ['a Function', 'const run: Function = fail;', 'run.call(null, n);'],
  [
    'a function five deep',
    'const deep = () => () => () => () => (n: number) => fail(n);',
    'deep()()()()(n);',
  ],
  [
    'a global',
    '(globalThis as any).hook = (n: number) => fail(n); declare const hook: (n: number) => number;',
    'hook(n);',
  ],
])('keeps the catch for %s', async (_, before, step) => {
  expect((await convert(routeWith(before, `find(n); ${step}`))).text).toMatch(KEPT);
});

it.each([
  ['nothing else', 'trace(n);'],
  [
    'a list of promises that it makes itself',
    'const list = [Promise.resolve(n)]; list.push(Promise.resolve(1)); await Promise.all(list);',
  ],
  ['data in a Result', 'trace(success([n]).unwrapOr([]).length);'],
  ['an element of a list', 'trace([1, 2][n]);'],
])('drops the catch beside %s', async (_, step) => {
  expect((await convert(routeWith('', `find(n); ${step}`))).text).not.toMatch(KEPT);
});

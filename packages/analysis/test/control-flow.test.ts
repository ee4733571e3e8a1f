import { functionsLeftBy, isCaughtByWrapper } from '../src/flow/callbacks.js';
import { lostNarrowing } from '../src/flow/closures.js';
import { canComplete, endOf } from '../src/flow/completion.js';
import { codeBetween, conditionKey, conditionsAt } from '../src/flow/conditions.js';
import { guardedVariant } from '../src/flow/result-guards.js';
import { catcherOf, cleanUpsAt } from '../src/flow/unwinding.js';
import { type syntax, ts } from '../src/index.js';
import { table } from './support.js';

const header = `import { err, ok, Result } from '@turnout/core';
declare function exit(): never;
declare function work(): void;
declare function open(): Disposable;
declare const a: boolean, b: boolean, kind: 'x' | 'y', r: Result<number, string>;
`;

table(
  'whether a statement can complete: as a fact, and by the types',
  (node: ts.Statement, sema) => [canComplete(node), canComplete(node, sema)],
  {
    'a call': ['«work();»', [true, true]],
    'a throw in each branch': ['«if (a) throw 1; else throw 2;»', [false, false]],
    'an endless loop': ['«for (;;) work();»', [false, false]],
    'one with a break': ['«for (;;) if (a) break;»', [true, true]],
    'a finally that leaves': [
      'function f() { «try { work(); } finally { return; }» }',
      [false, false],
    ],
    'a call of never': ['«exit();»', [true, false]],
    'an awaited promise of never': ['«await Promise.reject(1);»', [true, false]],
    'a yielded Err': [
      "Result.gen(function* () { «yield* err('e');» return ok(); });",
      [true, false],
    ],
    'a switch over a whole union': [
      "«switch (kind) { case 'x': throw 1; case 'y': throw 2; }»",
      [true, false],
    ],
    'a switch that misses a member': ["«switch (kind) { case 'x': throw 1; }»", [true, true]],
    'a case that is no single value': [
      'declare const other: typeof kind; «switch (kind) { case other: throw 1; }»',
      [true, true],
    ],
  },
  { header },
);

table(
  'how the end of a function is reached',
  (fn: syntax.Callable, sema) => endOf(fn, sema),
  {
    outright: ['«function f() { if (a) return 1; }»', 'reachable'],
    never: ['«function f() { return 1; }»', 'unreachable'],
    'if a never call returns': ['«function f() { exit(); }»', 'past-never-call'],
    'if a value defies its union': [
      "«function f() { switch (kind) { case 'x': case 'y': return 1; } }»",
      'past-switch',
    ],
  },
  { header },
);

table(
  'what catches a throw, and what runs on the way out',
  (node, sema) => [
    catcherOf(node) !== undefined,
    ...cleanUpsAt(node, sema).map(({ kind }) => kind),
  ],
  {
    'a catch': ['try { «work()»; } catch {}', [true]],
    'not the catch that it is in': ['try {} catch { «work()»; } finally {}', [false, 'finally']],
    'a finally that returns': [
      'function f() { try { «work()»; } finally { return; } }',
      [true, 'finally'],
    ],
    'not the finally that it is in': ['try {} finally { «work()»; }', [false]],
    'nothing outside its function': ['try { void (() => «work()»); } catch {} finally {}', [false]],
    'an earlier using only': [
      '{ using one = open(); «work()»; using two = open(); }',
      [false, 'using'],
    ],
    'an iterator': [
      'declare const all: Iterable<1>; for (const n of all) «work()»;',
      [false, 'iterator'],
    ],
    'not that of a built-in collection': ['for (const n of new Set([1])) «work()»;', [false]],
    'that behind a cast': [
      'declare const all: unknown; for (const n of all as 1[]) «work()»;',
      [false, 'iterator'],
    ],
  },
  { header },
);

table(
  'how many functions a throw leaves',
  (node, sema) => [...functionsLeftBy(node, sema)].length,
  {
    "through an array's callback": ['function f() { [1].forEach(() => «work()»); }', 2],
    "through a Result's": ['function f() { return r.map(() => «work()»); }', 2],
    'not through one that catches': ['function f() { return r.tryMap(() => «work()»); }', 1],
    'not through a timer': ['function f() { setTimeout(() => «work()»); }', 1],
    'not through a try around the call': [
      'function f() { try { (() => «work()»)(); } catch {} }',
      1,
    ],
  },
  { header },
);

table(
  'whether a wrapper catches what a function throws',
  (fn: syntax.Callable, sema) => isCaughtByWrapper(fn, [], sema),
  {
    inline: ['void Result.try(«() => work()»);', true],
    'by name': ['«function f() {}» void Result.try(f);', true],
    'not when it is also called bare': ['«function f() {}» void Result.try(f); f();', false],
    'not a rejection, by a sync wrapper': ['void Result.try(«async () => work()»);', false],
  },
  { header },
);

table(
  'which conditions hold',
  (node, sema) =>
    [...conditionsAt(node, { sema })].map(({ test, holds }) => `${test.getText()}: ${holds}`),
  {
    'in a branch, with their parts': [
      'if (a && !b) «work()»;',
      ['a && !b: true', '!b: true', 'b: false', 'a: true'],
    ],
    'not the parts of a failed &&': ['if (a && b) {} else «work()»;', ['a && b: false']],
    'after an early exit': ['if (a) throw 1; «work()»;', ['a: false']],
    'after a call of never': ['if (a) exit(); «work()»;', ['a: false']],
    'after an else that leaves': ['if (a) work(); else throw 1; «work()»;', ['a: true']],
    'on the right of ||': ['void (a || «work()»);', ['a: false']],
    'none inside a closure': ['if (a) void (() => «work()»);', []],
  },
  { header },
);

table(
  'what can run between a test and a read',
  (test, _, read) =>
    codeBetween(test, read!)
      .filter(ts.isCallExpression)
      .map((call) => call.getText()),
  {
    'what stands between': ['open(); if («a») { work(); void «b»; exit(); }', ['work()']],
    'the rest of a loop': ['if («a») for (;;) { void «b»; work(); }', ['work()']],
    'not in a loop that tests again': ['while («a») { void «b»; work(); }', []],
  },
  { header },
);

table(
  'whether two tests must come out alike',
  (one: ts.Expression, sema, other) => {
    const key = conditionKey({ test: one, holds: true }, sema);
    return !!key && key === conditionKey({ test: other as ts.Expression, holds: false }, sema);
  },
  {
    'an equality and its failed opposite': ["void [«kind === 'x'», «kind !== 'x'»];", true],
    'not of a variable that changes': [
      "let k = ''; k = 'y'; void [«k === 'x'», «k !== 'x'»];",
      false,
    ],
    'not of a namesake': ["void [«kind === 'x'», (kind: string) => «kind !== 'x'»];", false],
  },
  { header },
);

table(
  'which side a guard has shown',
  guardedVariant,
  {
    'by a check that also asks something else': ['if (r.isOkAnd(Boolean)) void «r»;', 'success'],
    'by one that leaves through never': ['if (!r.isOkAnd(Boolean)) exit(); void «r»;', 'success'],
    'not by its failure': ['if (!r.isOkAnd(Boolean)) void «r»;', undefined],
    'not after an assignment': [
      'let s = r; if (s.isOkAnd(Boolean)) { s = r; void «s»; }',
      undefined,
    ],
    'of every element': [
      'const all = [r]; if (all.every((s) => s.isOkAnd(Boolean))) void «all[0]»;',
      'success',
    ],
  },
  { header },
);

table(
  'which narrowing a new closure would lose',
  (node, sema) => lostNarrowing([node], node, sema),
  {
    'that of a property': ['function f(o: { s?: string }) { if (o.s) «o.s.trim()»; }', 'o.s'],
    'that of a variable assigned later': [
      "function f(s?: string) { if (s) «s.trim()»; s = ''; }",
      's',
    ],
    'not that of one that is not': ['function f(s?: string) { if (s) «s.trim()»; }', undefined],
    'not one that the code can do without': [
      'function f(o: { s?: string }) { if (o.s) «console.log(o.s)»; }',
      undefined,
    ],
  },
);

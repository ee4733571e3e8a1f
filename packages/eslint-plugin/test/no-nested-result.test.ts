import { inAsyncFunction, testCases } from './support/cases.js';
import { EVERY_LIBRARY } from './support/libraries.js';

const rule = 'no-nested-result';
const wrap = (code: string) => inAsyncFunction(`const r = charge(id); ${code}`);
const importing = (line: string) => (code: string) => `${line}\n${wrap(code)}`;

testCases(
  'map',
  { rule, libraries: EVERY_LIBRARY, wrap },
  {
    'a callback that returns a Result': `return r.«nested»map(() => charge(id));`,
    'a named callback': `return r.map(String).«nested»map(charge);`,
    'a callback that returns ok or err': `return r.«nested»map((n) => (n ? ok(n) : err('zero')));`,
    'a callback that returns one on some path': `return r.«nested»map((n) => { if (n) return charge(id); });`,
    'a callback that returns an async Result': `return r.«nested»map(() => capture(id));`,
    'an async callback that returns a Result, once': `return r.«nested»map(async () => charge(id));`,
    'both levels checked': `const n = r.map(() => charge(id)); return n.isOk() && n.value.isOk();`,
    'a nested Result that a type asks for': `const n: Result<Payment, Declined> = r.«nested»map(() => charge(id));`,
    'an async callback': `return r.«asyncCallback»map(async (n) => n);`,
    'a callback that returns a promise': `return r.«asyncCallback»map(() => fetch(id));`,
    'a promise that is taken out and awaited': `await r.map(() => fetch(id)).unwrapOr(null); const p = r.map(async (n) => n); if (p.isOk()) await p.value;`,
    'a plain callback': `return r.map((n) => n + 1);`,
    'a callback that returns an array of Results': `return r.map(() => ids.map(charge));`,
    'a callback that returns any': `return r.map(() => JSON.parse(id));`,
    'a callback that only throws': `return r.map(crash);`,
    'a generic callback': `return <U,>(f: (n: number) => U) => r.map(f);`,
    andThen: `return r.andThen(() => charge(id));`,
    'flattened by the next step': `return r.map(() => charge(id)).andThen((inner) => inner);`,
    'flattened with a change': `return r.map(() => charge(id)).andThen((inner) => inner.map(String));`,
    'a next step that ignores it': `return r.«nested»map(() => charge(id)).andThen(() => charge(id));`,
    'a Result given to ok': `use(«wrapped»ok(r), «nestedInError»err(r), ok(sure(id)), ok([r]));`,
    'a Result made the error': `return r.«nestedInError»mapErr(() => charge(id));`,
    'a Result that was nested already': `return (n: Result<Payment, string>) => n.map((inner) => inner.map(String));`,
    'an array': `return [ids.map(charge), ids.map(async (x) => x)];`,
    'a look-alike': `const box = { map: use, try: use }; box.map(charge); box.try(refund);`,
  },
);

testCases(
  'the map of an async Result',
  { rule, libraries: EVERY_LIBRARY.slice(0, 4), wrap },
  {
    'a callback that returns a Result': `return capture(id).«nested»map(() => charge(id));`,
    'a callback that returns an async Result': `return capture(id).«nested»map(() => capture(id));`,
    'a callback that promises a Result': `return capture(id).«nested»map(() => refund(id));`,
  },
);

testCases(
  'a map that waits',
  { rule, libraries: ['turnout', 'neverthrow', 'ts-results-es'], wrap },
  { 'an async callback': `return capture(id).map(async (n) => n);` },
);

testCases(
  'tap',
  { rule, libraries: ['turnout', 'neverthrow', 'true-myth', 'better-result'], wrap },
  {
    'an async callback': `return r.«asyncCallback»tap(async () => log());`,
    'an async callback for the error': `const report = async () => log(); return r.«asyncCallback»tapErr(report);`,
    'a promise that is discarded or caught': `return r.tap(() => void fetch(id)).tap(() => fetch(id).catch(log));`,
  },
);

testCases(
  'Turnout’s own forms',
  {
    rule,
    wrap: importing(
      `import { AsyncResult, Option } from '@turnout/core'; import { Task } from '@turnout/core/task'; import * as unboxed from '@turnout/core/unboxed';`,
    ),
  },
  {
    'try with an async callback': `return Result.«asyncCallback»try(async () => id);`,
    'try with a promise': `return Result.«asyncCallback»try(() => fetch(id), String);`,
    'try with a promise that is returned': `return Result.try(() => fetch(id)).unwrapOr(null);`,
    wrap: `return Result.«asyncCallback»wrap(fetch);`,
    'wrap, called at once, with its promise caught': `const n = Result.wrap(() => fetch(id))(); if (n.isOk()) use(AsyncResult.fromPromise(n.value));`,
    'wrap, where each call awaits the promise': `const get = Result.wrap(fetch); await get(id).orThrow(); await Promise.all([get(id).orThrow()]);`,
    'wrap, where one call does not': `const get = Result.«asyncCallback»wrap(fetch); await get(id).orThrow(); use(get(id).isOk());`,
    'a promise with a handler for its rejection': `void Result.try(() => fetch(id)).orThrow().then(use, use);`,
    'a promise with none': `void Result.«asyncCallback»try(() => fetch(id)).orThrow().then(use);`,
    tryOnly: `return Result.«asyncCallback»tryOnly(Declined, async () => id);`,
    tryMap: `return r.«asyncCallback»tryMap(async (n) => n);`,
    'Option.try': `return Option.«asyncCallback»try(async () => id);`,
    'mapAsync and mapBoth': `use(r.«nested»mapAsync(() => refund(id)), r.«nested»mapBoth(() => charge(id), String));`,
    'a Task': `return Task.ok(1).«nested»map(() => charge(id));`,
    'the asynchronous forms': `use(AsyncResult.try(async () => id), AsyncResult.wrap(fetch), Task.try(async () => id), r.mapAsync(async (n) => n), capture(id).tap(async () => log()), capture(id).tryMap(async (n) => n), Task.ok(1).map(async (n) => n));`,
    flatten: `return r.map(() => charge(id)).flatten();`,
    'an Option inside a Result, and the reverse': `use(r.map(Option.fromNullable), Option.fromNullable(id).map(charge));`,
    unboxed: `return unboxed.map(unboxed.unbox(r), (n) => n + 1);`,
  },
);

testCases(
  'neverthrow’s own forms',
  {
    rule,
    libraries: ['neverthrow'],
    wrap: importing(`import { fromThrowable, fromAsyncThrowable, ResultAsync } from 'neverthrow';`),
  },
  {
    fromThrowable: `use(«asyncCallback»fromThrowable(fetch), Result.«asyncCallback»fromThrowable(async () => id));`,
    asyncMap: `return r.«nested»asyncMap(() => refund(id));`,
    'the asynchronous forms': `use(fromAsyncThrowable(fetch), ResultAsync.fromThrowable(fetch), r.asyncMap(async (n) => n), capture(id).andTee(async () => log()));`,
  },
);

testCases(
  'true-myth’s own forms',
  {
    rule,
    libraries: ['true-myth'],
    wrap: importing(`import { maybe as option, result, task } from 'true-myth';`),
  },
  {
    'a standalone map': `use(result.«nested»map(() => charge(id), r), result.«nested»map(charge));`,
    tryOr: `return result.«asyncCallback»tryOr('no', async () => id);`,
    'the map of a Task': `use(task.resolve(1).«asyncCallback»map(async () => id), task.«asyncCallback»map(async () => id, task.resolve(1)));`,
    'its promise taken out': `return async () => { const t = await task.resolve(1).map(async () => id); return t.isOk && (await t.value); };`,
    'Maybe and Task': `use(option.map(charge, option.of(id)), task.tryOr('no', async () => id));`,
  },
);

testCases(
  'ts-results-es’s own forms',
  { rule, libraries: ['ts-results-es'], wrap },
  {
    'wrap, but not wrapAsync': `use(Result.«asyncCallback»wrap(async () => id), Result.wrapAsync(async () => id));`,
  },
);

testCases(
  'better-result’s own forms',
  { rule, libraries: ['better-result'], wrap },
  {
    'a standalone map': `return Result.«nested»map(r, () => charge(id));`,
    'the asynchronous forms': `use(Result.tryPromise(async () => id), r.tapAsync(async () => log()));`,
  },
);

testCases(
  'the other routes',
  {
    rule,
    wrap: importing(
      `import { AsyncResult, Option } from '@turnout/core'; import { Task } from '@turnout/core/task';`,
    ),
  },
  {
    try: `use(Result.«wrapped»try(() => charge(id)), AsyncResult.«wrapped»try(() => refund(id)));`,
    'a Task that is retried': `return Task.«wrapped»try(() => refund(id)).retry({ retries: 2 });`,
    wrap: `use(Result.«wrapped»wrap(charge), AsyncResult.«wrapped»wrap(refund));`,
    fromPromise: `return AsyncResult.«wrapped»fromPromise(refund(id), String);`,
    fromNullable: `return Result.«wrapped»fromNullable(maybe(id), () => 'none');`,
    recover: `return r.«wrapped»recover(Declined, () => charge(id));`,
    'an Option made a Result': `return Option.fromNullable(id).map(charge).«wrapped»okOr('none');`,
    'the end of a generator': `return Result.gen(function* () { yield* r; return «wrapped»ok(charge(id)); });`,
    'a return type that takes anything': `return (): Result<unknown, never> => «wrapped»ok(r);`,
    'a return type that asks for both levels': `return (): Result<Payment, unknown> => Result.try(() => charge(id));`,
    'both levels matched': `Result.try(() => charge(id)).match((inner) => inner.match(log, log), log);`,
    'both levels yielded': `return Result.gen(function* () { return yield* Result.try(() => charge(id)); });`,
    'flattened after a retry': `return Task.try(() => refund(id)).retry({ retries: 2 }).flatten();`,
    'a wrapped function whose calls are handled': `const pay = Result.wrap(charge); const n = pay(id); if (n.isOk()) use(n.value);`,
    'each of many handled': `const all = await Promise.all(ids.map((x) => AsyncResult.try(() => refund(x)))); for (const n of all) if (n.isOk()) use(n.value);`,
    'a value that is taken out and not used': `const n = Result.«wrapped»try(() => charge(id)); if (n.isOk()) { const inner = n.value; }`,
  },
);

testCases(
  'the other routes of neverthrow',
  {
    rule,
    libraries: ['neverthrow'],
    wrap: importing(`import { okAsync, ResultAsync } from 'neverthrow';`),
  },
  {
    'from a promise': `use(ResultAsync.«wrapped»fromPromise(refund(id), String), ResultAsync.«wrapped»fromSafePromise(refund(id)), «wrapped»okAsync(r));`,
    'flattened by andThen': `return ResultAsync.fromPromise(refund(id), String).andThen((inner) => inner);`,
    'called at once, and both levels checked': `const n = Result.fromThrowable(charge)(id); return n.isOk() && n.value.isOk();`,
  },
);

testCases(
  'pedantic',
  { rule, wrap, options: { pedantic: true } },
  {
    'both levels checked': `const n = r.«nested»map(() => charge(id)); return n.isOk() && n.value.isOk();`,
    'flattened at once': `return r.map(() => charge(id)).flatten();`,
  },
);

import { inAsyncFunction, testCases } from '../support/cases.js';
import { EVERY_LIBRARY } from '../support/libraries.js';

const rule = 'must-handle-result';
const importing = (line: string) => (code: string) => `${line}\n${inAsyncFunction(code)}`;

testCases(
  'Turnout’s own forms',
  {
    rule,
    wrap: importing(`import { AsyncResult, Option, some } from '@turnout/core';
import { Task } from '@turnout/core/task';
declare function send(): Task<void, never>;
declare function parse(): number | import('@turnout/core').Err<Declined>;`),
  },
  {
    'a dropped try': `«dropped»Result.try(() => JSON.parse(id));`,
    'a dropped all': `«dropped»Result.all([charge('a'), charge('b')]);`,
    'a dropped async chain': `«chained»await capture(id).tap(log);`,
    'a dropped generator': `«dropped»Result.gen(function* () { return ok(yield* charge(id)); });`,
    'a step with no yield*': `return Result.gen(function* () { «dropped»charge('a'); return ok(yield* charge('b')); });`,
    'an async step with no yield*': `return Result.gen(async function* () { «dropped»refund('a'); «dropped»await capture('b'); return ok(yield* charge('c')); });`,
    'a match whose arms return Results': `«chained»charge(id).match(() => charge('a'), () => charge('b'));`,
    'a returned all': `return Result.all([charge('a'), charge('b')]);`,
    'every way out': `charge(id).match(log, log); charge(id).orThrow(); await capture(id).match(log, log);`,
    'the discriminant': `const r = charge(id); if (!r.ok) log(); const { ok: fine } = charge(id);`,
    'a recovery that leaves no error': `charge(id).orElse(() => ok(0)); charge(id).recover(Declined, () => 0);`,
    'a path that yields an Err': `return Result.gen(function* () { const r = charge(id); if (due) yield* err('no'); else use(r); return ok(1); });`,
    'a path that returns an async Err': `return (): Async<number, Declined> => { const r = capture(id); if (due) return AsyncResult.err(new Declined()); return r; };`,
    'an Option': `some(1); Option.fromNullable(id).map(log); const o = charge(id).toOption();`,
    'an Option turned into a Result': `«chained»Option.fromNullable(id).okOr('none');`,
    'an unboxed outcome': `«dropped»parse(); const n = parse(); if (typeof n === 'number') log(n);`,
    'a dropped Task, though it cannot fail': `«neverRun»send(); «neverRun»Task.ok(1);`,
    'an awaited Task': `await «neverRun»send();`,
    'a Task only chained': `const t = send(); «neverRun»t.retry({ retries: 2 });`,
    'a Task only observed, then run': `const t = send(); «neverRun»t.tap(log); await t.run();`,
    'a Task in a variable': `const «neverRun»t = send();`,
    'a Task discarded with void': `void «neverRun»send();`,
    'Tasks in an array': `«neverRun»ids.map(send);`,
    'a Task returned to forEach': `ids.forEach(() => «neverRun»send());`,
    'a run whose Result is dropped': `«chained»await Task.from(() => charge(id)).run();`,
    'a run that cannot fail': `await send().run(); void send().run();`,
  },
);

testCases(
  'neverthrow’s own forms',
  {
    rule,
    libraries: ['neverthrow'],
    wrap: importing(`import { errAsync, okAsync, Err, ResultAsync, safeTry } from 'neverthrow';`),
  },
  {
    'a returned combine': `return Result.combine([charge('a'), charge('b')]);`,
    'a dropped combine': `«dropped»await ResultAsync.combine(ids.map(capture));`,
    'a dropped fromPromise': `«dropped»ResultAsync.fromPromise(fetch(id), String);`,
    'a wrapped function': `const parse = Result.fromThrowable(JSON.parse); «dropped»parse(id);`,
    'a constructed Err': `«dropped»new Err('no');`,
    'a step with no yield*': `return safeTry(function* () { «dropped»charge('a'); return ok(yield* charge('b')); });`,
    'a Result returned to andTee': `return capture('a').andTee(() => «ignored»capture('b'));`,
    'a dropped step in a function that returns ResultAsync': `return (): Async<number, Declined> => { «dropped»charge(id); return capture(id); };`,
    'a safe promise': `await ResultAsync.fromSafePromise(fetch(id)); await okAsync(1);`,
    'a path that returns errAsync': `return (): Async<number, Declined> => { const r = capture(id); if (due) return errAsync(new Declined()); return r; };`,
    'an instanceof test': `const r = charge(id); if (r instanceof Err) log();`,
    'a match and an unsafe unwrap': `await capture(id).match(log, log); charge(id)._unsafeUnwrap();`,
  },
);

testCases(
  'true-myth’s own forms',
  {
    rule,
    libraries: ['true-myth'],
    wrap: importing(`import { Maybe, Task, result, task } from 'true-myth';`),
  },
  {
    'a standalone map': `«dropped»result.map(log, charge(id));`,
    'a constructed Task': `«dropped»new Task<number, string>((resolve) => resolve(1));`,
    'a Task made a promise': `«chained»await capture(id).toPromise();`,
    'a Maybe and a timer': `Maybe.of(id); await task.timer(1);`,
    'a match': `charge(id).match({ Ok: log, Err: log }); const r = charge(id); if (result.isErr(r)) log();`,
  },
);

testCases(
  'ts-results-es’s own forms',
  { rule, libraries: ['ts-results-es'], wrap: importing(`import { Some } from 'ts-results-es';`) },
  {
    'a dropped wrap': `«dropped»Result.wrap(() => JSON.parse(id));`,
    'the promise of an AsyncResult': `«dropped»await capture(id).promise;`,
    'that promise returned': `const r = capture(id); return r.promise;`,
    'an Option': `Some(1); use(charge(id).toOption());`,
  },
);

testCases(
  'better-result’s own forms',
  { rule, libraries: ['better-result'], wrap: inAsyncFunction },
  {
    'a catch that keeps no error': `await Result.tryPromise({ try: () => fetch(id), catch: () => undefined });`,
    'a dropped tryPromise': `«dropped»await Result.tryPromise(() => fetch(id));`,
    'a standalone map': `«dropped»Result.map(charge(id), log);`,
    'a step with no yield*': `return Result.gen(function* () { «dropped»charge('a'); return ok(yield* charge('b')); });`,
    'the status': `const r = charge(id); if (r.status === 'error') log();`,
    'steps in a generator': `return Result.gen(async function* () { yield* Result.await(refund(id)); return ok(1); });`,
  },
);

testCases(
  'ways to reach the type',
  {
    rule,
    libraries: EVERY_LIBRARY,
    files: {
      'api.d.ts': `import type { Result as R } from './barrel'; export type Reply<T> = R<T, string>; export function ask(): Reply<number>;`,
    },
  },
  {
    'a declaration file and a second alias': `import { ask } from './api'; «dropped»ask();`,
    'a namespace import': `import * as shop from './shop'; «dropped»shop.charge(id);`,
    'a type parameter': `export function f<R extends Payment>(make: () => R) { «dropped»make(); }`,
    'a generic error': `export function f<T, E>(make: () => Result<T, E>) { «dropped»make(); }`,
    'a generic function': `declare function once<T>(make: () => T): T; «dropped»once(() => charge(id));`,
    'a computed type': `declare function f(): Awaited<ReturnType<typeof refund>>; «dropped»f();`,
    'an intersection': `declare function f(): Payment & { receipt: string }; «dropped»f();`,
    'a Readonly': `declare function f(): Readonly<Payment>; «dropped»f();`,
    'a PromiseLike, a readonly array and nested arrays': `declare function f(): PromiseLike<readonly Payment[][]>; «dropped»f();`,
    'an unconstrained type parameter': `export function f<R>(make: () => R) { make(); }`,
    'a recursive type': `type Tree = Tree[]; declare function f(): Tree; f();`,
  },
);

testCases(
  'look-alikes',
  {
    rule,
    files: {
      'neverthrow/index.ts': `export class Err<E> { error!: E; isOk() { return false; } } export const fail = () => new Err<string>();`,
    },
  },
  {
    'classes of the same names and shape': `class Ok<T> { value!: T; isOk() { return true; } } class Err<E> { error!: E; isOk() { return false; } }
    declare function f(): Ok<1> | Err<2>; f(); const r = f();`,
    'a folder named after a library': `import { fail } from './neverthrow'; fail();`,
    'a Task of the project’s own': `interface Task<T, E> { run(): T | E } declare function f(): Task<1, 2>; f();`,
    'an iterator’s result': `ids.values().next();`,
    'a library’s class itself': `import { Err } from 'neverthrow'; const f = () => Err; f();`,
    'a forEach that keeps what it is given': `declare function forEach<T>(f: () => T): T[]; use(forEach(() => charge(id)));`,
  },
);

testCases(
  'subclasses',
  { rule, libraries: ['neverthrow'] },
  {
    'of ResultAsync': `import { ResultAsync } from 'neverthrow'; declare class Query<E> extends ResultAsync<number, E> {}
    declare const risky: () => Query<string>, safe: () => Query<never>; «dropped»risky(); safe();`,
  },
);

testCases(
  'JSX',
  {
    rule,
    extension: 'tsx',
    wrap: (code) =>
      `declare global { namespace JSX { interface IntrinsicElements { till: { onPay?: (id: string) => void; last?: Payment } } } }\n${code}`,
  },
  {
    'a handler': `export const a = <till onPay={(x) => «ignored»charge(x)} />, b = <till onPay={«handedOver»charge} />;`,
    'a prop': `export function Till() { const r = charge(id); return <till last={r} />; }`,
  },
);

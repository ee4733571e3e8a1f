import { testCases } from './support/cases.js';
import { EVERY_LIBRARY } from './support/libraries.js';

const rule = 'no-throw-in-result-fn';
const body = (code: string) => `export function pay(): Payment { ${code} return ok(1); }`;
const THROW = 'throw new Declined();';

testCases(
  'functions that promise a Result',
  { rule, libraries: EVERY_LIBRARY },
  {
    declared: body(`if (due) «throws»${THROW}`),
    inferred: `export function f() { if (due) «throws»${THROW} return charge(id); }`,
    'inferred from an Ok alone': `export const f = () => { if (due) «throws»${THROW} return ok(1); };`,
    'inferred, and relied on': `const f = () => { if (due) «throws»${THROW} return ok(1); }; const r: Result<number, never> = f();`,
    contextual: `export const f: () => Payment = () => { «throws»${THROW} };`,
    'contextual, as a method': `export const o: { pay(): Payment } = { pay() { «throws»${THROW} } };`,
    'contextual and async': `export const f: () => Promise<Payment> = async () => { «throws»${THROW} };`,
    'an andThen callback': `charge(id).andThen((n) => { if (n) «throws»${THROW} return ok(n); });`,
    'an andThen callback that only throws': `charge(id).andThen(() => { «throws»${THROW} });`,
    async: `export async function f(): Promise<Payment> { «throws»${THROW} }`,
    'a plain promise': `export function f(): Promise<Payment> { «throws»${THROW} }`,
    'an async Result': `export function f(): Async<number, Declined> { «throws»${THROW} }`,
    'a Result or undefined': `export function f(): Payment | undefined { «throws»${THROW} }`,
    'a type parameter': `export function f<R extends Payment>(r: R): R { if (due) «throws»${THROW} return r; }`,
    'a method and a getter': `export class Till { pay(): Payment { «throws»${THROW} } get last(): Payment { «throws»${THROW} } }`,
    'an error that does not fit': `export function f(): Result<number, string> { «throws»${THROW} }`,
    'where err is shadowed': body(`try { log(); } catch (err) { «throws»${THROW} }`),
    'an ordinary function': `export function f(): number { charge(id).unwrapOr(0); ${THROW} }`,
    'an array of Results': `export function f(): Payment[] { ${THROW} }`,
    'a function that makes a Result function': `export function f(): () => Payment { ${THROW} }`,
    'a generator of Results': `export function* f(): Generator<Payment, void> { ${THROW} }`,
    'a map callback': `charge(id).map(() => { ${THROW} });`,
    'a callback that may return anything': `declare function later<U>(f: () => U | Payment): void; later(() => { ${THROW} });`,
    'a look-alike': `type Outcome = { ok: true } | { ok: false }; export function f(): Outcome { ${THROW} }`,
    'the top level': `if (due) ${THROW}`,
  },
);

testCases(
  'whether a throw can escape',
  { rule, libraries: ['turnout', 'neverthrow'], wrap: body },
  {
    'a try with only a finally': `try { if (due) «throws»${THROW} } finally { log(); }`,
    'a rethrow': `try { ${THROW} } catch (e) { if (due) «throws»throw e; }`,
    'a finally': `try { log(); } catch { log(); } finally { if (due) «throws»${THROW} }`,
    'a Result function inside a try': `try { const f = (): Payment => { «throws»${THROW} }; } catch { log(); }`,
    'a default that can be reached': `switch (kind) { case 'card': break; default: «throws»${THROW} }`,
    'a catch': `try { if (due) ${THROW} } catch { return err(new Declined()); }`,
    'an outer catch': `try { try { ${THROW} } catch (e) { throw e; } finally { log(); } } catch { log(); }`,
    'a finally that returns': `if (due) try { ${THROW} } finally { return ok(0); }`,
    'a nested function': `const check = () => { ${THROW} };`,
    'a static block, which runs at once': `class A { static { if (due) «throws»${THROW} } }`,
    'the default of an exhaustive switch': `switch (kind) { case 'card': break; case 'cash': break; default: { const rest: never = kind; throw new Error(rest); } }`,
    'a value that satisfies never': `if (kind === 'card') log(); else if (kind !== 'cash') throw new Error(kind satisfies never);`,
    'a default with no such proof': `switch (kind) { case 'card': case 'cash': break; default: «throws»throw new Error(String(kind)); }`,
    'a value cast to never': `if (due) «throws»throw new Error(kind as never);`,
  },
);

testCases(
  'a throw in a callback of a Result function',
  { rule, libraries: ['turnout', 'neverthrow'], wrap: body },
  {
    'of an array method': `ids.forEach((x) => { if (x) «throws»${THROW} });`,
    'of nested array methods': `ids.map(() => ids.some((x) => { if (x) «throws»${THROW} }));`,
    'of a Result’s method': `charge(id).match(log, (error) => { «throws»throw error; });`,
    'called on the spot': `(() => { if (due) «throws»${THROW} })();`,
    'with a catch around the call': `try { ids.forEach(() => { ${THROW} }); } catch { log(); }`,
    'that is async': `ids.forEach(async () => { ${THROW} });`,
    'that runs later': `setTimeout(() => { ${THROW} });`,
    'of an async chain': `capture(id).map(() => { «throws»${THROW} });`,
    'of an async chain that is awaited in a try': `void (async () => { try { await capture(id).map(() => { ${THROW} }); } catch { log(); } })();`,
    'of the project’s own function': `const timed = (work: () => void) => work(); timed(() => { «throws»${THROW} });`,
    'whose promise is caught': `const locked = use as unknown as <T>(work: () => Promise<T>) => Promise<T>; locked(async () => { if (due) ${THROW} return ok(1); }).catch(log);`,
    'of a look-alike': `({ forEach: use }).forEach(() => { ${THROW} });`,
  },
);

const throwing = `{ if (due) ${THROW} return charge(id); }`;
const reported = `{ if (due) «throws»${THROW} return charge(id); }`;

testCases(
  'Turnout’s own forms',
  {
    rule,
    wrap: (code) =>
      `import { AsyncResult, Option } from '@turnout/core'; import { Task } from '@turnout/core/task'; ${code}`,
  },
  {
    'a gen body': `Result.gen(function* () { if (yield* charge(id)) «throws»${THROW} return ok(1); });`,
    'an async gen body that only throws': `Result.gen(async function* () { «throws»${THROW} });`,
    'a Result.fn body': `Result.fn(function* (n: number) { if (n) «throws»${THROW} return ok(1); });`,
    'a throw of a step that never gives a value': `Result.fn(function* (n: number) { if (n) throw yield* err('no'); return ok(n); });`,
    'a body defined apart': `function* steps() { if (yield* charge(id)) «throws»${THROW} return ok(1); } Result.gen(steps);`,
    'AsyncResult.from and Task.from': `AsyncResult.from(async () => ${reported}); Task.from(() => ${reported});`,
    'a function that returns a Task': `export function f(): Task<number, Declined> { «throws»${THROW} }`,
    'an Option': `export function f(): Option<number> { ${THROW} } Option.gen(function* () { ${THROW} });`,
    orThrow: body(`const n = charge(id).«orThrow»orThrow();`),
    'orThrow in an arrow': `export const f = () => ok(charge(id).«orThrow»orThrow());`,
    'orThrow that is awaited': `export async function f() { return ok(await capture(id).«orThrow»orThrow()); }`,
    'orThrow returned past a try': `export async function f(): Promise<Payment> { try { return capture(id).«orThrow»orThrow().then((n) => ok(n)); } catch { return ok(0); } }`,
    'orThrow awaited in a try': `export async function f() { try { return ok(await capture(id).orThrow()); } catch { return ok(0); } }`,
    'orThrow whose rejection is caught': `export const f = () => AsyncResult.fromPromise(capture(id).orThrow()), g = async () => ok(await capture(id).orThrow().catch(log));`,
    'orThrow in a try': body(`try { charge(id).orThrow(); } catch { log(); }`),
    'orThrow after a guard': body(
      `const r = charge(id); if (r.isErr()) return r; r.orThrow(); sure(id).orThrow();`,
    ),
    'orThrow in an ordinary function': `export const f = () => charge(id).orThrow();`,
    'orThrow inside Result.try': `export const f = () => Result.try(() => charge(id).orThrow());`,
    'orThrow in an array callback': body(`ids.map((x) => charge(x).«orThrow»orThrow());`),
    'orThrow in an array callback inside Result.try': `export const f = () => Result.try(() => ids.map((x) => charge(x).orThrow()));`,
    'orThrow whose promises are gathered and caught': `export const f = () => AsyncResult.fromPromise(Promise.all(ids.map((x) => capture(x).orThrow())));`,
    'a throw that tryMap catches': body(`charge(id).tryMap(() => { ${THROW} });`),
    'an orThrow of another type': body(`({ orThrow: log }).orThrow();`),
    'the catching wrappers': `Result.try(() => ${throwing}); Result.wrap(() => ${throwing}); charge(id).tryMap(() => ${throwing});
    AsyncResult.try(async () => ${throwing}); AsyncResult.wrap(async () => ${throwing}); Task.try(async () => ${throwing});`,
    'a wrapper under another name': `const { try: attempt } = Result, safely = Result.wrap; attempt(() => ${throwing}); safely(() => ${throwing});`,
    'a function that is only ever wrapped': `function risky() ${throwing} export const safe = Result.wrap(risky);`,
    'a function that is also called bare': `function risky() ${reported} Result.try(risky); risky();`,
    'an async callback to the synchronous try': `Result.try(async () => ${reported});`,
    'the error mapper of try': `Result.try(log, () => ${reported});`,
    'tryOnly and its class': `Result.tryOnly(Declined, () => ${throwing}); Result.tryOnly(Error, () => ${throwing});`,
    'tryOnly and another class': `Result.tryOnly(RangeError, () => ${reported});`,
    'a try of another type': `({ try: use }).try(() => ${reported});`,
    'a promise that is caught': `refund(id).then(() => ${throwing}).catch(log); AsyncResult.fromPromise((async () => ${throwing})());`,
    'a promise that is not': `refund(id).then(() => ${reported});`,
  },
);

testCases(
  'neverthrow’s own forms',
  {
    rule,
    libraries: ['neverthrow'],
    wrap: (code) =>
      `import { fromThrowable as safely, ResultAsync, safeTry } from 'neverthrow'; ${code}`,
  },
  {
    'a safeTry body': `safeTry(function* () { if (yield* charge(id)) «throws»${THROW} return ok(1); });`,
    'after a step that always fails': `safeTry(function* () { yield* err('no').safeUnwrap(); ${THROW} });`,
    'an async andThen': `capture(id).andThen(() => { if (due) «throws»${THROW} return capture(id); });`,
    'an orElse that rethrows': `capture(id).orElse((e) => { «throws»throw e; });`,
    'the catching wrappers': `safely(() => ${throwing}); ResultAsync.fromThrowable(async () => ${throwing}); capture(id).andTee(() => ${throwing});`,
    'a safe promise': `ResultAsync.fromSafePromise((async () => ${reported})());`,
  },
);

testCases(
  'the catching wrappers',
  { rule, libraries: ['true-myth'] },
  {
    curried: `import { result } from 'true-myth'; result.tryOr('no')(() => ${throwing}); export function f() { return result.tryOr('no')(() => { ${THROW} }); }`,
    'but not match, or a standalone map': `import { result } from 'true-myth'; ${body(`charge(id).match({ Ok: log, Err() { «throws»${THROW} } }); result.map(() => { «throws»${THROW} }, charge(id));`)}`,
    'nor a Task’s map': `import { task } from 'true-myth'; task.map(() => { «throws»${THROW} }, capture(id));`,
    'of Result and Task': `import { result, task } from 'true-myth'; result.tryOr('no', () => ${throwing}); result.tryOrElse(String, () => ${throwing}); task.safelyTry(async () => ${throwing});`,
  },
);

testCases(
  'the catching wrappers',
  { rule, libraries: ['ts-results-es'] },
  {
    'wrap and wrapAsync': `Result.wrap(() => ${throwing}); Result.wrapAsync(async () => ${throwing});`,
  },
);

testCases(
  'better-result’s own forms',
  { rule, libraries: ['better-result'] },
  {
    'a gen body': `Result.gen(function* () { if (yield* charge(id)) «throws»${THROW} return ok(1); });`,
    'match, and a standalone map': body(
      `charge(id).match({ ok: log, err: (e) => { «throws»throw e; } }); Result.map(charge(id), () => { «throws»${THROW} });`,
    ),
    'try and tryPromise': `Result.try(() => ${throwing}); Result.tryPromise({ async try() ${throwing}, catch: String });`,
  },
);

testCases(
  'panics',
  { rule, wrap: body, settings: { panics: ['Broken', { from: 'lib', name: 'RangeError' }] } },
  {
    'a listed class and its subclass': `class Broken extends Error {} class Worse extends Broken {} if (due) throw new Worse(); if (coin()) throw new RangeError();`,
    'any other': `if (due) «throws»${THROW}`,
  },
);

const LOCKED = 'declare function locked<T>(work: () => Promise<T>): Promise<T>;';

testCases(
  'a promise that is kept before it is caught',
  { rule, wrap: (code) => `${LOCKED} export function f() { ${code} }` },
  {
    'at every use': `const p = locked(async () => { if (due) ${THROW} return ok(1); }); return p.finally(log).catch(err);`,
    'at only one': `const p = locked(async () => { if (due) «throws»${THROW} return ok(1); }); return coin() ? p : p.catch(err);`,
  },
);

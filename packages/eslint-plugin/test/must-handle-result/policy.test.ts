import { inAsyncFunction, testCases } from '../support/cases.js';

const rule = 'must-handle-result';
const suite = { rule, libraries: ['turnout', 'neverthrow'] as const, wrap: inAsyncFunction };

const LENIENT = {
  'an error given to an observer': `«chained»charge(id).tapErr(log); «chained»await capture(id).tapErr(log).tap(log).map(String);`,
  'a mapErr that returns nothing': `«chained»charge(id).mapErr(log); «chained»await capture(id).mapErr(async (e) => { log(e); });`,
  'each of many observed': `«dropped»await Promise.all(ids.map((x) => capture(x).tapErr(log)));`,
  'both steps observed': `«chained»charge('a').tapErr(log).andThen(() => charge('b').tapErr(log));`,
  'observed in a callback': `ids.forEach((x) => «ignored»charge(x).tapErr(log));`,
  'observed in a method whose contract says void': `interface Sink { close(): void } class File implements Sink { «voidContract»close() { return charge(id).tapErr(log); } }`,
  'observed and kept': `const «neverHandled»r = charge(id).tapErr(log);`,
  'a name that starts with an underscore': `const «neverHandled»_ = charge(id); const [a, «neverHandled»_b] = await Promise.all([refund('a'), refund('b')]); use(a);`,
  'a use in an optional call': `const port = due ? { use } : null; const «partlyHandled»r = charge(id); port?.use({ fine: r.isOk() });`,
};
const unmarked = Object.entries(LENIENT).map(([name, code]) => [name, code.replace(/«\w+»/g, '')]);

testCases('what passes by default', suite, Object.fromEntries(unmarked));
testCases('what pedantic brings back', { ...suite, options: { pedantic: true } }, LENIENT);

testCases('near misses of those', suite, {
  'a step that can fail after the observer': `«chained»charge('a').tapErr(log).andThen(() => charge('b'));`,
  'an observer of the value': `«chained»charge(id).tap(log);`,
  'one of two returns observed': `interface Sink { close(): void } class File implements Sink { «voidContract»close() { if (due) return charge(id); return charge(id).tapErr(log); } }`,
  'one of two observed': `«dropped»await Promise.all([capture('a').tapErr(log), capture('b')]);`,
  'an underscore elsewhere in the name': `const «neverHandled»paid_ = charge(id);`,
});

testCases('false alarms that real code showed', suite, {
  'a listener that is removed': `const on = (_: string, f: (x: string) => void) => f, bus = { on, off: on, removeListener: on }; bus.on('a', «handedOver»charge); bus.off('a', charge); bus.removeListener('a', charge); new Set<(x: string) => void>().delete(charge);`,
  'a count of failures': `return (all: Payment[]) => { const failures = () => all.filter((r) => r.isErr()); const some = failures(); return failures().length + some.length; };`,
  'a count by a test that does not narrow': `return (all: Payment[]) => { function failures(): Payment[] { return all.filter((r) => r.isErr()); } if (failures().length > 0) log(); };`,
  'a receiver that may be missing': `const till = due ? { refund } : undefined; const r = await till?.refund(id); if (till && r && r.isOk()) log();`,
  'a receiver compared with null': `const till = due ? { charge } : null; const r = till?.charge(id); if (till === null) return; use(r);`,
  'but not one compared with something else': `const till = due ? { charge } : null; const «partlyHandled»r = till?.charge(id); if (id === null) return; use(r);`,
  'an empty source': `const all = await Promise.all(ids.map(refund)); if (ids.length === 0) return; use(all);`,
  'but not a short one': `const «partlyHandled»all = ids.map(charge); if (ids.length === 1) return; use(all);`,
  'an exit with an array of Errs': `const r = charge(id); if (due) return [err('no')]; if (coin()) return ids.map(() => err('no')); return [r];`,
  'an exit with an Err in an object': `const r = charge(id); if (due) return { r: err('no') }; return { r };`,
  'but not with an array of Oks': `const «partlyHandled»r = charge(id); if (due) return [ok(1)]; return [r];`,
  'a hook before an early return': `const useMemo = <T>(make: () => T) => make(); return function usePayment() { const r = useMemo(() => charge(id)), «neverHandled»s = useMemo(() => charge(id)); if (due) return; use(r); };`,
  'but not a function that is only named like one': `const useCoupon = charge; function redeem() { const «partlyHandled»r = useCoupon(id); if (due) return; use(r); }`,
  'an unused alias of a variable that changes': `let r = charge('a'); const first = r; use(r); r = charge('b'); return r;`,
});

testCases('an answer that is thrown away', suite, {
  'a check': `«unusedAnswer»charge(id).isOk(); «unusedAnswer»(await refund(id)).isErr(); «unusedAnswer»!charge(id).isOk();`,
  'a check of a variable': `const r = charge(id); «unusedAnswer»r.isOk();`,
  'a check of a variable that is handled too': `const r = charge(id); r.isOk(); return r;`,
  'a check returned to forEach': `ids.forEach((x) => «unusedAnswer»charge(x).isOk());`,
  'a check of a variable that is not called': `const «neverHandled»r = charge(id); r.isOk;`,
  'a check that is not called, once': `const on: { due: () => void } = { due: () => «ignored»charge(id).isOk };`,
  'a search': `«unusedAnswer»ids.map(charge).some((r) => r.isErr()); await «unusedAnswer»refund(id).then((r) => r.isOk());`,
  'an answer that is used': `charge(id).isErr() && log(); void charge(id).isOk(); ids.map(charge).some((r) => use(r));`,
});

testCases('an answer that comes out of a callback', suite, {
  'of map': `ids.map((x) => «unusedAnswer»charge(x).isOk()); ids.map(function (x) { log(x); return «unusedAnswer»!charge(x).isErr(); });`,
  'of its kin': `ids.filter((x) => «unusedAnswer»charge(x).isOk()); ids.flatMap((x) => [«unusedAnswer»charge(x).isOk()]); Array.from(ids, (x) => «unusedAnswer»charge(x).isOk());`,
  'by way of a variable': `ids.map((x) => { const r = charge(x); return «unusedAnswer»r.isOk(); });`,
  'in an object, and two deep': `ids.map((x) => ({ x, paid: «unusedAnswer»charge(x).isOk() })); ids.map(() => ids.map((x) => «unusedAnswer»charge(x).isOk()));`,
  'gathered and awaited': `await Promise.all(ids.map(async (x) => «unusedAnswer»(await refund(x)).isOk())); await Promise.allSettled([«unusedAnswer»refund(id).then((r) => r.isOk())]);`,
  'of an async Result’s then': `await «unusedAnswer»capture(id).then((r) => r.isOk()); await capture('a').tapErr(log).then(() => «unusedAnswer»charge('b').isOk());`,
  'of then': `«unusedAnswer»refund(id).then((r) => { return r.isOk(); }); refund(id).then((r) => { log(); return «unusedAnswer»r.isOk(); });`,
  'before steps that do not take it': `«unusedAnswer»refund(id).then((r) => r.isOk()).catch(log).finally(log); await «unusedAnswer»refund(id).then((r) => r.isOk()).then(() => log());`,
  'of a function that is called at once': `(async () => «unusedAnswer»(await refund(id)).isOk())();`,
  'of a Result’s own steps': `charge('a').match(() => «unusedAnswer»charge('b').isOk(), log); charge('a').tapErr(log).map(() => «unusedAnswer»charge('b').isOk());`,
  'returned to a timer': `setTimeout(() => ids.map((x) => «unusedAnswer»charge(x).isOk()));`,
  'but not one that decides what runs': `charge(id).isOk() || log(); ids.map((x) => charge(x).isOk() || log()); ids.some((x) => charge(x).isOk()); ids.every((x) => charge(x).isOk());`,
  'nor one that is taken': `use(ids.map((x) => charge(x).isOk())); ids.filter((x) => charge(x).isOk()).forEach(() => log()); await refund(id).then((r) => r.isOk()).then(log);`,
  'nor one of a Result that is handled': `ids.map((x) => { const r = charge(x); if (r.isErr()) log(r.error); return r.isOk(); }); ids.map((x) => charge(x).tapErr(log).isOk());`,
  'nor one that is discarded': `void ids.map((x) => charge(x).isOk());`,
  'nor one given to a team’s own map': `const all = { map: (f: (x: string) => boolean) => log(f(id)) }; all.map((x) => charge(x).isOk());`,
});

testCases('promises that are only waited for', suite, {
  'a race with a timeout of no type': `await Promise.race([«dropped»refund(id), new Promise((done) => setTimeout(done))]);`,
  'but not one whose Result is taken later': `const p = refund(id); await Promise.race([p, new Promise((done) => setTimeout(done))]); return p;`,
  'room in a pool': `const all = [], running = new Set<Promise<Payment>>(), byId = new Map<string, Promise<Payment>>();
    for (const x of ids) { const p = refund(x); all.push(p); running.add(p); await Promise.race(running); await Promise.race([...byId.values()]); } await Promise.allSettled([...running]); return all;`,
  'but not a race of new ones': `«dropped»await Promise.race(new Set(ids.map(refund)));`,
  'nor a pool that nothing else reads': `const running = new Set<Promise<Payment>>(), all = new Set(ids.map(refund)); running.add(refund(id));
    if (running.size > 1) «dropped»await Promise.race(running); «dropped»await Promise.allSettled([...all.values()]);`,
  'a pool that is read in the end': `const running = new Set<Promise<Payment>>(); running.add(refund(id)); await Promise.race(running); return Promise.all(running);`,
  'a pool of observed Results': `const running = new Set<Async<number, Declined>>(); running.add(capture(id).tapErr(log)); await Promise.race(running);`,
  'a then that never reads its value': `await «dropped»refund(id).then((r) => log()); await «dropped»capture(id).then(function (r) { log({ r: 1 }.r); }); const «neverHandled»p = refund(id); await p.then((r) => log());`,
  'a forEach that reads only the index': `«dropped»ids.map(charge).forEach((r, index) => log(index));`,
  'but not one that leaves it on purpose': `await refund(id).then((_r) => log()); await refund(id).then((_) => log());`,
  'nor one that reads it some other way': `await refund(id).then((r) => () => use({ r })); await refund(id).then(function (r) { use(arguments); }); ids.map(charge).forEach((r, i, all) => use(all[i]));`,
  'a run that a field keeps': `class Job { run?: Promise<Payment>; async stop() { await this.run?.catch(log); «dropped»await refund(id).catch(log); } }`,
});

testCases('a listener that is set as a property', suite, {
  'of the platform’s': `const pay = () => charge(id); document.onclick = () => «ignored»refund(id); document.onblur = «handedOver»pay; document.onfocus = () => pay().tapErr(log);`,
  'whose answer cancels the event': `document.onsubmit = () => charge(id).isOk(); document.onchange = () => «unusedAnswer»charge(id).isOk(); document.onclick = async () => «unusedAnswer»charge(id).isOk();`,
  'of a team’s own': `const till: { onpay?: () => unknown } = {}; till.onpay = () => charge(id);`,
});

testCases('a contract that says void', suite, {
  'a table of callbacks': `const on = (all: Record<string, () => void>) => use(all), pay = () => charge(id); on({ a: «handedOver»pay, b() { return «ignored»charge(id); }, c: log });`,
  'an interface': `interface Sink { close(): void } class File implements Sink { «voidContract»close() { return charge(id); } }`,
  'a base class, async, and a field': `abstract class Job { abstract a(): void; b = () => {}; } class Pay extends Job { async «voidContract»a() { return charge(id); } «voidContract»b = () => charge(id); }`,
  'a method that a host calls': `class Page { «voidContract»ngOnInit() { return refund(id); } }`,
  'a contract that takes the Result': `interface Till { pay(): Payment; any(): unknown } class Shop implements Till { pay() { return charge(id); } any() { return charge(id); } own() { return charge(id); } }`,
  'a method that cannot fail': `interface Sink { close(): void } class File implements Sink { close(): Payment { return ok(1); } }`,
});

testCases(
  'a transaction',
  {
    ...suite,
    wrap: (code) => `interface Tx { rollback(): void }
      declare const db: { transaction<T>(work: (tx: Tx) => Promise<T>): Promise<T> };
      declare const kysely: { transaction(): { execute<T>(work: () => Promise<T>): Promise<T> } };
      ${inAsyncFunction(code)}`,
  },
  {
    'whose callback returns a Result': `return db.«committed»transaction(() => refund(id));`,
    'with a named callback': `const work = () => refund(id); return kysely.transaction().«committed»execute(work);`,
    'that throws the error': `return db.transaction(async () => { const r = charge(id); if (r.isErr()) throw r.error; return r; });`,
    'that is rolled back by hand': `return db.transaction(async (tx) => { const r = charge(id); if (r.isErr()) tx.rollback(); return r; });`,
    'that asks for a Result': `const transaction = <T, E>(work: () => Result<T, E>) => work(); return transaction(() => charge(id));`,
  },
);

testCases(
  'Turnout’s own forms',
  {
    rule,
    wrap: (
      code,
    ) => `import { AsyncResult, Option } from '@turnout/core'; import { Task } from '@turnout/core/task';
      declare global { interface SymbolConstructor { readonly dispose: unique symbol } }
      ${inAsyncFunction(code)}`,
  },
  {
    'a conversion that is thrown away': `«unusedAnswer»charge(id).toOption(); «unusedAnswer»charge(id).toTuple(); await «unusedAnswer»capture(id).toOption(); «unusedAnswer»charge(id).ok;`,
    'a combination of observed Results': `Result.all(ids.map((x) => charge(x).tapErr(log))); «dropped»Result.all([charge('a').tapErr(log), charge('b')]);`,
    'a partition that is thrown away': `«unusedAnswer»Result.partition(ids.map(charge));`,
    'a Task observed and run': `await Task.from(() => charge(id)).tapErr(log).run(); «neverRun»Task.from(() => charge(id)).tapErr(log);`,
    'a catch that keeps no error': `await AsyncResult.try(() => fetch(id), log); «dropped»await AsyncResult.try(() => fetch(id), String);`,
    'a disposer': `class Lock { [«voidContract»Symbol.dispose]() { return charge(id); } } use({ [«voidContract»Symbol.dispose]: () => charge(id) });`,
    'an Option of a Result': `«chained»Option.fromNullable(id).map(charge); if («innerDropped»Option.fromNullable(id).map(charge).isSome()) log();`,
    'only the outer level checked': `const sent = await «innerDropped»AsyncResult.try(() => refund(id)); return sent.isOk();`,
    'only the outer error returned': `const r = «innerDropped»Result.try(() => charge(id)); if (r.isErr()) return r; return ok(1);`,
    'a match that takes no value': `«innerDropped»Result.try(() => charge(id)).match(() => log(), log);`,
    'only the outer error observed': `«innerDropped»Result.try(() => charge(id)).tapErr(log);`,
    'a map, which no-nested-result reports': `return charge(id).map(() => charge(id)).isOk();`,
    'a step of a Task generator': `return Task.gen(function* () { «neverRun»Task.from(() => charge(id)); «dropped»capture(id); return ok(1); });`,
    ignored: `charge(id).ignore(); capture(id).ignore(); const r = Result.try(() => charge(id)); r.ignore();`,
    'both levels checked': `const r = Result.try(() => charge(id)); if (r.isOk() && r.value.isOk()) log(); Result.try(() => charge(id)).match(use, log);`,
  },
);

testCases(
  'a child in JSX',
  {
    rule,
    extension: 'tsx',
    wrap: (code) => `import { Option } from '@turnout/core';
      type Child = string | Iterable<unknown> | null;
      declare global { namespace JSX { interface ElementChildrenAttribute { children: object } interface IntrinsicElements { p: { children?: unknown } } } }
      declare const nick: Option<string>, Box: (props: { children: Child }) => null, Show: (props: { children: Payment }) => null;
      ${code}`,
  },
  {
    'of an element': `export const a = <p>{«rendered»nick.map((n) => <p>{n}</p>)}{due && «rendered»charge(id)}{«rendered»ids.map(charge)}</p>;`,
    'of a component': `export const a = <Box>{«rendered»nick}</Box>, b = <Show>{charge(id)}</Show>;`,
    'taken out first': `export const a = <p>{nick.unwrapOr('')}{charge(id).match(String, String)}</p>;`,
  },
);

testCases(
  'AsyncResult.transaction',
  {
    rule,
    wrap: (code) => `import { AsyncResult } from '@turnout/core';\n${inAsyncFunction(code)}`,
  },
  {
    'is the remedy': `const db = { transaction: <T,>(work: (tx: string) => Promise<T>) => work(id) };
      return AsyncResult.transaction((work) => db.transaction(work), () => refund(id));`,
  },
);

testCases('a list of which no Result is looked at', suite, {
  'one that is filled and awaited': `const all = []; for (const x of ids) all.push(refund(x)); «dropped»await Promise.all(all);`,
  'with one element observed': `const all = []; all.push(capture(id).tapErr(log)); all.push(refund(id)); «dropped»await Promise.all(all);`,
  'but not with all of them observed': `const all = []; for (const x of ids) all.push(capture(x).tapErr(log)); await Promise.all(all);`,
  'nor with elements that are used': `const all = []; const p = refund(id); all.push(p); await Promise.all(all); return p;`,
  'nor one that is returned': `const all = []; all.push(refund(id)); await Promise.all(all); return all;`,
  'one that is tested for truthiness': `return «tested»ids.map(charge).every(Boolean) && «tested»ids.map(charge).some((r) => !r);`,
  'but not where an element may be missing': `return ids.map(maybe).some(Boolean);`,
  'a count of rejections': `const all = await «onlySettled»Promise.allSettled(ids.map(refund)); return all.filter((s) => s.status === 'rejected').length;`,
  'a loop over the reasons': `for (const s of await «onlySettled»Promise.allSettled([refund(id)])) if (s.status === 'rejected') log(s.reason);`,
  'a pattern of statuses': `const [{ status }] = await «onlySettled»Promise.allSettled([refund(id)]); return status;`,
  'but not a look at the values': `const all = await Promise.allSettled(ids.map(refund)); return all.some((s) => s.status === 'fulfilled' && s.value.isOk());`,
  'nor outcomes that are passed on': `const all = await Promise.allSettled(ids.map(refund)); return all.filter((s) => s.status === 'fulfilled');`,
  'one inside an Ok': `const all = «innerDropped»charge(id).map(() => ids.map(charge)); return all.isOk();`,
  'but not one that is taken out': `const all = charge(id).map(() => ids.map(charge)); return all.isOk() ? all.value : [];`,
});

testCases('a receiver that is tested in two ways', suite, {
  'by && and against null': `const till = due ? { charge } : null; const r = till && till.charge(id); if (till === null) return; use(r);`,
  'against undefined and for truth': `const till = due ? { charge } : undefined; const r = till !== undefined ? till.charge(id) : undefined; if (till) use(r);`,
  'but not the wrong way round': `const till = due ? { charge } : null; const «partlyHandled»r = till && till.charge(id); if (till !== null) return; use(r);`,
});

testCases(
  'names that read or write nothing',
  { rule },
  {
    'a var that is declared again': `export function f() { var r = charge(id); var r: Payment; use(r); }`,
    'an export of its type': `const «neverHandled»r = charge(id); export type { r };`,
    'a type of the same name': `const «neverHandled»r = charge(id); type r = number; export const n: r = 1;`,
    'but a name with an escape does': String.raw`const \u0071\u007a = charge(id); use(\u0071\u007a);`,
  },
);

testCases('a pattern that sets an untyped let', suite, {
  'a tuple': `let a, n; [«neverHandled»a, n] = await Promise.all([refund(id), Promise.resolve(1)]); use(n);`,
  'a list': `let a; [«neverHandled»a] = ids.map(charge);`,
  'an object': `const make = () => ({ a: charge(id), b: charge(id) }); let a, c; ({ «neverHandled»a, b: «neverHandled»c } = make());`,
  'one that is checked': `let a; [a] = await Promise.all([refund(id)]); if (a.isErr()) log();`,
});

testCases('a list that is filled', suite, {
  'and never read': `const all: Payment[] = []; for (const x of ids) all.push(await «collected»refund(x));`,
  'by way of a name': `const all = []; const «neverHandled»r = charge(id); all.push(r);`,
  'with what was checked': `const all = []; const r = charge(id); if (r.isErr()) log(); all.push(r);`,
  'and returned': `const all: Payment[] = []; all.push(charge(id)); return all;`,
  'and read in a closure': `const all: Payment[] = []; use(() => all); all.push(charge(id));`,
  'for a caller': `return (all: Payment[]) => { all.push(charge(id)); };`,
  'after it was replaced': `return (given: Payment[]) => { let all: Payment[] = []; all = given; all.push(charge(id)); };`,
  'on purpose': `const _all: Payment[] = []; _all.push(charge(id));`,
});

testCases('instanceof', suite, {
  'Error, of a call': `if (await «takenForError»refund(id) instanceof Error) log();`,
  'an error class, of a name': `const «neverHandled»r = charge(id); if (r instanceof Declined) return;`,
  'with a throw that never runs': `const «partlyHandled»r = charge(id); if (r instanceof Error) throw r;`,
  'beside a real check': `const r = charge(id); if (r instanceof Error || r.isErr()) log();`,
  'of the error': `const r = charge(id); if (r.isErr() && r.error instanceof Declined) log();`,
  'where it may be an Error': `const get = () => (due ? charge(id) : new Error()); if (get() instanceof Error) log();`,
});

const SAVER = `interface Saver { save(): void } const keep = (saver?: Saver) => saver;
  class Till { save() { return charge(id); } }`;

testCases(
  'a class that fits an interface',
  { ...suite, wrap: (code) => SAVER + inAsyncFunction(code) },
  {
    'as an argument': `keep(«voidFit»new Till());`,
    'by way of a name': `const till = new Till(); const all: Saver[] = [«voidFit»till]; use(all);`,
    'as an option': `const open = (options: { saver: Saver }) => options; open({ saver: «voidFit»new Till() });`,
    'only to be looked up': `const till = new Till(); use(new Set<Saver>().has(till));`,
    'as itself': `const till: Till = new Till(); use(till, new Till());`,
    'as a type argument': `const same = <T extends Saver>(saver: T) => saver; return same(new Till()).save();`,
    'whose method cannot fail': `class Drawer { save() { return sure(id); } } keep(new Drawer());`,
    'that it also names': `class Safe implements Saver { «voidContract»save() { return charge(id); } } keep(new Safe());`,
  },
);

testCases('a branded list', suite, {
  'of Results': `type Batch = ReturnType<typeof charge>[] & { readonly brand: 1 }; const batch = () => ids.map(charge) as Batch; «dropped»batch();`,
  'of Results that are read': `type Batch = ReturnType<typeof charge>[] & { readonly brand: 1 }; const batch = () => ids.map(charge) as Batch; const all = batch(); return all.every((r) => r.isOk());`,
  'of anything else': `type Batch = string[] & { readonly brand: 1 }; const batch = () => ids as Batch; batch();`,
});

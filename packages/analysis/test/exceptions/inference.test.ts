import { exceptionsIn, nodesOnPath } from '../../src/exceptions/index.js';
import type { Semantics, syntax, ts } from '../../src/index.js';
import { codebaseOf } from '../../src/references/codebase.js';
import { table } from '../support.js';
import { later, options, summary, sync } from './support.js';

const exceptions = (sema: Semantics) => exceptionsIn(codebaseOf(sema));
const ofFunction = (fn: syntax.Callable, sema: Semantics) =>
  summary(exceptions(sema).ofFunction(fn));

table(
  'the project’s own code',
  ofFunction,
  {
    'a throw': [sync('throw new Missing();'), 'Missing'],
    'a value of no class': [sync("throw 'no';"), 'unknown'],
    'calls in another file': [sync('find(); lock();'), 'Locked, Missing'],
    'a function that is only declared': [sync('const g = () => find(); return g;'), ''],
    'dead code': [sync('return; find();'), ''],
    recursion: [
      sync('g();', 'function g(): void { h(); } function h(): void { g(); f(); lock(); }'),
      'Locked',
    ],
    'a guard on a look-up that cannot miss': [
      "«function f(key: 'a' | 'b') { const found = { a: [], b: {} }[key]; if (!found) throw new Gone(); }»",
      '',
    ],
    'a guard on one that can': [
      '«function f(all: Record<string, {}>, key: string) { const found = all[key]; if (!found) throw new Gone(); }»',
      'Gone',
    ],
    'a guard on a key that was cast': [
      "«function f(key: string) { const found = { a: [] }[key as 'a']; if (!found) throw new Gone(); }»",
      'Gone',
    ],
    'a guard on a table of strings, under a needless cast': [
      "«function f(key: 'a') { const found = ({ a: '1' } as const)[key as 'a']; if (!found) throw new Gone(); }»",
      '',
    ],
    'a guard on a table with an empty string': [
      "«function f(key: 'a') { const found = ({ a: '' } as const)[key]; if (!found) throw new Gone(); }»",
      'Gone',
    ],
    'no override of a class that was made right there': [
      sync(
        'const made = new A(); made.run(); new A().run();',
        'class A { run() {} } class B extends A { override run() { find(); } }',
      ),
      '',
    ],
    'the override of the class that was made, whatever the variable’s type': [
      sync(
        'const made: A = new B(); made.run();',
        'class A { run() { lock(); } } class B extends A { override run() { find(); } }',
      ),
      'Missing',
    ],
    'a never helper': [
      sync('fail(new Gone());', 'function fail(e: Error): never { throw e; }'),
      'Gone',
    ],
    'a helper by its declared type': [
      '«function f(e: Missing | Locked) { throw e; }»',
      'Locked, Missing',
    ],
    'an error factory': [
      sync('throw make();', 'function make(): Error { return due ? new Gone() : new Locked(); }'),
      'Gone, Locked',
    ],
    'a constructor, a base and a field': [
      sync('new B();', 'class A { constructor() { find(); } } class B extends A { n = lock(); }'),
      'Locked, Missing',
    ],
    super: [
      sync(
        'new B();',
        'class A { constructor() { find(); } } class B extends A { constructor() { super(); } }',
      ),
      'Missing',
    ],
    'a getter': [
      sync('return a.n;', 'const a = { get n() { return find(); }, set n(v) { lock(); } };'),
      'Missing',
    ],
    'a setter': [
      sync('a.n = 1;', 'const a = { get n() { return find(); }, set n(v) { lock(); } };'),
      'Locked',
    ],
    'a getter in a pattern': [
      sync('const { n } = new A();', 'class A { get n() { return find(); } }'),
      'Missing',
    ],
    'a default value': [sync('g();', 'function g(n = find()) {}'), 'Missing'],
    'a generator that is not run': [sync('g();', 'function* g() { yield find(); }'), ''],
    'a generator in a loop': [
      sync('for (const n of g());', 'function* g() { yield find(); }'),
      'Missing',
    ],
    'a generator that is spread': [
      sync(
        'const it = g(); return [...it];',
        'function* g() { yield* h(); } function* h() { yield find(); }',
      ),
      'Missing',
    ],
    'a generator given to Array.from': [
      sync('Array.from(g());', 'function* g() { yield find(); }'),
      'Missing',
    ],
    'an async generator': [
      later('for await (const n of g());', 'async function* g() { yield await load(); }'),
      'rejected Missing',
    ],
    'an iterable class': [
      sync('for (const n of new A());', 'class A { *[Symbol.iterator]() { yield find(); } }'),
      'Missing',
    ],
    'a tagged template': [
      sync('tag`a`;', 'function tag(_: TemplateStringsArray) { find(); }'),
      'Missing',
    ],
    overloads: [
      sync(
        'g(1);',
        'function g(a: string): void; function g(a: number): void; function g() { find(); }',
      ),
      'Missing',
    ],
    'call and bind': [
      sync('find.call(undefined); const g = lock.bind(undefined); g();'),
      'Locked, Missing',
    ],
    'a variable with a type of its own': [
      sync('g();', 'const g: () => number = due ? find : lock;'),
      'Locked, Missing',
    ],
    'a table of functions': [
      sync('steps[text]!();', 'const steps: Record<string, () => number> = { find, lock };'),
      'Locked, Missing',
    ],
    'one member of a mapped type': [
      sync('steps.lock();', "const steps: Record<'find' | 'lock', () => number> = { find, lock };"),
      'Locked',
    ],
    'an assertion function': [
      sync('check(due);', 'function check(c: boolean): asserts c { if (!c) throw new Error(); }'),
      '',
    ],
    'an exhaustiveness check': [
      sync(
        'if (due) return; if (due) absurd(due);',
        'function absurd(x: never): never { throw new Error(x); }',
      ),
      '',
    ],
    'a call without a body': [sync('db.size();'), ''],
  },
  options,
);

table(
  'promises',
  ofFunction,
  {
    awaited: [later('await load();'), 'rejected Missing'],
    returned: [sync('return load();'), 'rejected Missing'],
    floating: [later('void load();'), ''],
    'awaited later': [later('const p = load(); await p;'), 'rejected Missing'],
    'returned past a try': [
      later('try { return load(); } catch { return 0; }'),
      'rejected Missing',
    ],
    'awaited in a try': [later('try { return await load(); } catch { return 0; }'), ''],
    'Promise.reject': [sync('return Promise.reject(new Locked());'), 'rejected Locked'],
    'an executor': [
      sync('return new Promise((_, no) => { find(); setTimeout(() => no(new Locked())); });'),
      'rejected Locked, rejected Missing',
    ],
    'an executor that only resolves': [sync('return new Promise((done) => setTimeout(done));'), ''],
    'a reject that is stored': [
      sync(
        'return new Promise((_, reject) => waiting.push({ reject }));',
        'const waiting: { reject(e: Error): void }[] = []; waiting[0]?.reject(new Gone());',
      ),
      'rejected Gone',
    ],
    'one that nothing ever calls': [
      sync(
        'return new Promise((_, reject) => idle.push({ reject }));',
        'const idle: { reject(e: Error): void }[] = [];',
      ),
      '',
    ],
    'a reject that is handed on': [
      sync('return new Promise((yes, no) => load().then(yes, no));'),
      'rejected Missing',
    ],
    then: [sync('return load().then(lock);'), 'rejected Locked, rejected Missing'],
    catch: [sync('return load().catch(() => 0);'), ''],
    'a selective catch': [
      sync(
        'return load().then(lock).catch((e) => { if (e instanceof Missing) return 0; throw e; });',
      ),
      'rejected Locked',
    ],
    finally: [sync('return load().finally(() => {});'), 'rejected Missing'],
    'all of a map': [later('await Promise.all(ids.map(async () => lock()));'), 'rejected Locked'],
    'all of a list that grows': [
      later('const all = []; for (const id of ids) all.push(load()); await Promise.all(all);'),
      'rejected Missing',
    ],
    'a list that is only returned': [later('return ids.map(load);'), ''],
    allSettled: [later('await Promise.allSettled([load()]);'), ''],
    any: [later('await Promise.any([load()]);'), 'rejected AggregateError'],
    'from code without a body': [later('await db.query();'), 'rejected unknown'],
    'from code without types': [later('await (db as any).query();'), 'rejected unknown'],
    'of a Result': [
      later(
        'await g();',
        "import type { Result } from '@turnout/core'; declare function g(): Promise<Result<1, 2>>;",
      ),
      '',
    ],
    'Promise.resolve': [later('await Promise.resolve(1);'), ''],
    'a transaction': [later('await db.transaction(load);'), 'rejected Missing, rejected unknown'],
    'an argument': [
      later('await wait(load());', 'async function wait(p: Promise<number>) { await p; }'),
      'rejected Missing',
    ],
  },
  options,
);

table(
  'callbacks and implementations',
  ofFunction,
  {
    'a clean callback': [sync('timed(() => 1);', 'timed(() => find());'), ''],
    'a throwing callback': [sync('timed(() => timed(find));'), 'Missing'],
    'an async one': [later('await timed(load);'), 'rejected Missing'],
    'one that is caught': [
      sync('quiet(find);', 'function quiet(g: () => void) { try { g(); } catch {} }'),
      '',
    ],
    'one that is caught in part': [
      sync(
        'some(() => find() + lock());',
        'function some(g: () => void) { try { g(); } catch (e) { if (!(e instanceof Missing)) throw e; } }',
      ),
      'Locked',
    ],
    'a default callback': [
      sync('run();', 'function run(g: () => void = find) { g(); }'),
      'Missing',
    ],
    'default dependencies': [
      sync('run();', 'function run(deps = { find }) { deps.find(); }'),
      'Missing',
    ],
    'a wrapper': [
      sync(
        'g();',
        'const wrap = (h: () => void) => () => h(); const g = wrap(find), other = wrap(lock);',
      ),
      'Missing',
    ],
    'one that a constructor keeps': [
      sync(
        'new A(find).run();',
        'class A { constructor(private g: () => void) {} run() { this.g(); } }',
      ),
      'Missing',
    ],
    'array methods': [sync('ids.map(find); ids.sort(() => lock());'), 'Locked, Missing'],
    'one in an options object': [
      sync(
        'run({ done: lock }); run();',
        'function run(o?: { done(): void }) { o?.done(); } run({ done: find });',
      ),
      'Locked',
    ],
    'one in an object that is not spelt out': [
      sync(
        'run(o);',
        'interface O { done(): void } function run({ done }: O) { done(); } const o: O = { done: find };',
      ),
      'Missing',
    ],
    'a timer': [sync('setTimeout(find);'), ''],
    'an interface': [
      'interface S { get(): number } class A implements S { get() { return find(); } } const b: S = { get: lock }; class C { get() { throw new Named(); } } «function f(s: S) { s.get(); }»',
      'Locked, Missing',
    ],
    'an interface that is only fitted': [
      'interface T { take(): number } class A { take() { return find(); } } «function f(s: T) { s.take(); }»',
      'Missing',
    ],
    'an interface with no implementation': [
      'interface U { pull(): Promise<number> } «async function f(s: U) { await s.pull(); }»',
      'rejected unknown',
    ],
    'a base class': [
      'abstract class A { abstract m(): void } class B extends A { m() { find(); } } «function f(a: A) { a.m(); }»',
      'Missing',
    ],
    'not a sibling’s override': [
      'class A { m() {} } class B extends A { m() { find(); } } class C extends A {} «function f(c: C) { c.m(); }»',
      '',
    ],
  },
  options,
);

const both = (handler: string, before = '') =>
  sync(`try { find(); lock(); } catch (e: any) { ${handler} }`, before);

table(
  'what a catch passes on',
  ofFunction,
  {
    nothing: [both(''), ''],
    everything: [both('throw e;'), 'Locked, Missing'],
    instanceof: [both('if (e instanceof Missing) return; throw e;'), 'Locked'],
    'a base class': [both('if (e instanceof Error) return; throw e;'), ''],
    'a subclass': [both('if (e instanceof Gone) return; throw e;'), 'Locked, Missing'],
    'a further condition': [
      both('if (e instanceof Missing && due) return; throw e;'),
      'Locked, Missing',
    ],
    'either of two': [
      both('if (e instanceof Missing || e instanceof Locked) return; throw e;'),
      '',
    ],
    'a translation': [both('throw e instanceof Missing ? new Named() : e;'), 'Locked, Named'],
    'a tag': [both("if (e.kind !== 'locked') throw e;"), 'Missing'],
    'a switch': [both("switch (e.kind) { case 'locked': break; default: throw e; }"), 'Missing'],
    'a name': [
      sync(
        "try { find(); if (due) throw new Named(); } catch (e) { if ((e as Error).name === 'Named') return; throw e; }",
      ),
      'Missing',
    ],
    'a type guard': [
      both(
        'if (isMissing(e)) return; throw e;',
        'declare function isMissing(e: unknown): e is Missing;',
      ),
      'Locked',
    ],
    'a guard that asks for more': [
      both(
        'if (is(e)) return; throw e;',
        'const is = (e: unknown): e is Missing => e instanceof Missing && due;',
      ),
      'Locked, Missing',
    ],
    'a helper that rethrows': [
      both(
        'handle(e);',
        'function handle(e: unknown) { if (e instanceof Locked) return; throw e; }',
      ),
      'Missing',
    ],
    'an error kept for later': [
      sync('let last: unknown; try { find(); } catch (e) { last = e; } throw last;'),
      'Missing',
    ],
    'a finally that returns': [sync('try { find(); } finally { return; }'), ''],
    'a finally that does not': [sync('try { find(); } finally { lock(); }'), 'Locked, Missing'],
  },
  options,
);

table(
  'the table and tags',
  ofFunction,
  {
    'JSON.parse': [sync('JSON.parse(text);'), 'SyntaxError'],
    'under another name': [sync('const { parse } = JSON; parse(text);'), 'SyntaxError'],
    'as a callback': [sync('ids.map(decodeURIComponent);'), 'URIError'],
    'a namesake': [sync('const JSON = { parse(_: string) {} }; JSON.parse(text);'), ''],
    'valid literals': [
      sync(
        "JSON.parse('1'); new URL('https://a.example'); new RegExp('a+', 'g'); BigInt(1); atob('YQ==');",
      ),
      '',
    ],
    'an invalid literal': [sync("new URL('a');"), 'TypeError'],
    'BigInt by its argument': [sync('BigInt(text); BigInt(ids.length);'), 'SyntaxError'],
    'BigInt of any': [sync('BigInt(text as any);'), 'SyntaxError'],
    'BigInt of a value whose types are not installed': [
      sync('BigInt(amount);', "// @ts-expect-error\nimport { amount } from 'absent';"),
      '',
    ],
    'BigInt of a quotient': [sync('BigInt(ids.length / 2);'), 'RangeError'],
    'a clone of data': [sync('structuredClone({ ids, text });'), ''],
    'a clone of a function': [sync('structuredClone({ find });'), 'DOMException'],
    fetch: [later('await (await fetch(text)).json();'), 'rejected SyntaxError, rejected TypeError'],
    'a catch of a built-in class': [
      sync(
        'try { JSON.parse(text); new URL(text); } catch (e) { if (!(e instanceof SyntaxError)) throw e; }',
      ),
      'TypeError',
    ],
    'a tag with a type': [
      sync('g();', '/** @throws {Missing | Locked} sometimes */ declare function g(): void;'),
      'Locked, Missing',
    ],
    'a tag without one': [
      sync('g();', '/** @throws when it fails */ declare function g(): void;'),
      'unknown',
    ],
    'a tag on a promise': [
      later('await g();', '/** @throws {@link Gone} */ declare function g(): Promise<void>;'),
      'rejected Gone',
    ],
    'a tag that ends in a link': [
      sync('g();', '/** @throws On a bad range. {@link RangeError} */ declare function g(): void;'),
      'RangeError',
    ],
    'no tag about misuse, or about the platform': [
      sync(
        'g();',
        `/**
        * @throws On wrong argument types. {@link TypeError}
        * @throws {RangeError} On invalid
        *   arguments.
        * @throws If the runtime does not have it. {@link Error}
        * @throws {Gone} On an invalid argument, or if the platform lacks it.
        */ declare function g(): void;`,
      ),
      'Gone',
    ],
    'a tag on a body': [sync('g();', '/** @throws {Gone} */ const g = () => db.size();'), 'Gone'],
    'a tag on an interface': [
      'interface V {\n/** @throws {Gone} */\nv(): void } «function f(s: V) { s.v(); }»',
      'Gone',
    ],
  },
  options,
);

const results =
  "import { Result, AsyncResult, ok } from '@turnout/core'; declare const r: Result<number, Gone>; declare const a: AsyncResult<number, Gone>;";

table(
  'Result libraries',
  ofFunction,
  {
    orThrow: [sync('r.orThrow();', results), 'Gone'],
    'orThrow, awaited': [later('await a.orThrow();', results), 'rejected Gone'],
    'a chain': [sync('r.map(find);', results), 'Missing'],
    'an async chain': [
      sync('return a.map(find).mapErr(lock);', results),
      'rejected Locked, rejected Missing',
    ],
    'a function as a value': [sync('ok(find);', results), ''],
    'catching wrappers': [
      later(
        'Result.try(find); Result.wrap(find)(); await AsyncResult.try(load); await AsyncResult.fromPromise(load());',
        results,
      ),
      '',
    ],
    'a wrapper’s error mapper': [sync('Result.try(find, lock);', results), 'Locked'],
    tryOnly: [sync('Result.tryOnly(Missing, () => find() + lock());', results), 'Locked'],
    'a generator': [sync('Result.gen(function* () { return ok(find()); });', results), 'Missing'],
    'a generator function': [
      sync('g();', `${results} const g = Result.fn(function* () { return ok(find()); });`),
      'Missing',
    ],
  },
  options,
);

table(
  'the path of an error',
  (fn: syntax.Callable, sema) =>
    exceptions(sema)
      .ofFunction(fn)
      .map(({ path }) =>
        nodesOnPath(path)
          .map((node) => node.getText())
          .join(' → '),
      ),
  {
    'the shortest, for each site': [
      sync('g(); find();', 'function g() { h(); find(); } function h() { find(); }'),
      ['g() → find() → throw new Missing();', 'find() → throw new Missing();'],
    ],
    'from inside a callback': [sync('timed(() => lock());'), ['lock() → throw new Locked();']],
  },
  options,
);

table(
  'the functions that a call may run',
  (call: ts.CallExpression, sema) => {
    const { functions, isOpen } = exceptions(sema).calleesOf(call);
    return [functions.map((fn) => fn.getText().slice(0, 22)), isOpen];
  },
  {
    'an import': ['«find()»;', [['export function find()'], false]],
    implementations: [
      'interface W { w(): void } class A implements W { w() {} } const b: W = { w: () => {} }; declare const s: W; «s.w()»;',
      [['w() {}', '() => {}'], false],
    ],
    'a parameter': ['function f(g: () => void) { «g()»; }', [[], true]],
    'a dependency': ['«db.size()»;', [[], true]],
  },
  options,
);

table(
  'what a handler does with each error',
  (node, sema) =>
    exceptions(sema)
      .handlerAt(node)
      ?.arrivals.map(({ type, isHandled }) => `${type.name} ${isHandled}`),
  {
    'a catch': [
      'try { find(); lock(); JSON.parse(text); } «catch (e) { if (e instanceof Missing || (e instanceof Locked && due)) throw new Named(); throw e; }»',
      ['Missing yes', 'Locked maybe', 'SyntaxError no'],
    ],
    'a promise’s': ['«load().catch(() => 0)»;', ['Missing yes']],
    'a wrapper': [`${results} «Result.try(find)»;`, ['Missing yes']],
    'any other call': ['«find()»;', undefined],
  },
  options,
);

const STRICTLY = 'function g(strict = false) { if (strict) throw new Gone(); lock(); }';
const KINDS = `enum Kind { None, A, B }
  function chain(kind: Kind) { if (kind === Kind.A || kind === Kind.B) return; throw new Gone(); }
  function cases(kind: Kind) {
    switch (kind) { case Kind.None: lock(); case Kind.A: find(); break; default: return; }
    throw new Gone();
  }
  declare const kind: Kind;`;
const total = (thrown: string) => `declare const side: 'l' | 'r';
  const g = (side: 'l' | 'r') => { if (side === 'l') return 1; if (side === 'r') return 2; throw new ${thrown}(); };`;

table(
  'an error behind a test of a parameter',
  ofFunction,
  {
    'a literal that fails the test': [sync('g(false);', STRICTLY), 'Locked'],
    'a default that does': [sync('g(); g(undefined);', STRICTLY), 'Locked'],
    'a literal that passes it': [sync('g(true);', STRICTLY), 'Gone'],
    'a value that may': [sync('g(due);', STRICTLY), 'Gone, Locked'],
    'a cast': [sync('g(due as false);', STRICTLY), 'Gone, Locked'],
    'a flag that a closure sets': [
      sync('let on = false; db.each(() => { on = true; }); g(on);', STRICTLY),
      'Gone, Locked',
    ],
    'a spread': [sync('g(...([true] as const));', STRICTLY), 'Gone, Locked'],
    'the same class at another site': [
      sync('g(false);', 'function g(strict: boolean) { if (strict) throw new Missing(); find(); }'),
      'Missing',
    ],
    'a parameter that is reassigned': [
      sync('g(false);', 'function g(strict: boolean) { strict ||= due; if (strict) find(); }'),
      'Missing',
    ],
    'a recursive call with another value': [
      sync('g(false);', 'function g(last: boolean): void { if (last) find(); else g(true); }'),
      'Missing',
    ],
    'a mode, to a method': [
      sync(
        "new A().g('r');",
        "class A { g(mode: 'r' | 'w') { if (mode !== 'r') throw new Gone(); } }",
      ),
      '',
    ],
    'not data that happens to be a literal': [
      sync("g('a');", 'function g(id: string) { if (!id) throw new Gone(); }'),
      'Gone',
    ],
    'a rejection': [
      later(
        'await g(null);',
        'async function g(id: string | null) { if (id != null) await load(); }',
      ),
      '',
    ],
    'an option that is off': [
      sync(
        'g({ strict: false }); g(); h({});',
        `function g(options?: { strict?: boolean }) { if (options?.strict) find(); }
        function h({ strict = false }) { if (strict) lock(); }`,
      ),
      '',
    ],
    'an option that is on by default': [
      sync('h({});', 'function h({ strict = true }) { if (strict) lock(); }'),
      'Locked',
    ],
    'an option that may be changed': [
      sync(
        'g({ strict: false });',
        'function g(o: { strict: boolean }) { Object.assign(o, { strict: due }); if (o.strict) find(); }',
      ),
      'Missing',
    ],
    'a member of an enum': [sync('chain(Kind.A);', KINDS), ''],
    'a narrowed enum': [sync('if (kind !== Kind.None) chain(kind);', KINDS), ''],
    'an enum with a member left over': [sync('chain(kind);', KINDS), 'Gone'],
    'a case that returns': [sync('cases(Kind.B);', KINDS), ''],
    'a case that breaks': [sync('cases(Kind.A);', KINDS), 'Gone, Missing'],
    'a case that falls through': [sync('cases(Kind.None);', KINDS), 'Gone, Locked, Missing'],
    'a plain error after every value': [sync('g(side);', total('Error')), ''],
    'a class of the project after every value': [sync('g(side);', total('Gone')), 'Gone'],
  },
  options,
);

const MAPPING = `enum Op { None, A, B, C, D, E } declare const op: Op;
  function g(op: Op): number { switch (op) { case Op.A: case Op.B: case Op.C: case Op.D: case Op.E: return 1; } throw new Error(); }`;

table(
  'the throw that ends a mapping of an enum',
  ofFunction,
  {
    'counts where even one member gets there': [sync('g(op);', MAPPING), 'Error'],
    'does not where the call gives a mapped member': [sync('g(Op.A);', MAPPING), ''],
  },
  options,
);

const SERVICE =
  'class A { n = lock(); constructor(readonly size = find(), strict = false) { if (strict) throw new Gone(); } }';
const INJECTED = 'class A { constructor(private read = find) {} run() { return this.read(); } }';

table(
  'the default of a constructor',
  ofFunction,
  {
    'that is used': [sync('new A();', SERVICE), 'Locked, Missing'],
    'that is not': [sync('new A(1);', SERVICE), 'Locked'],
    'beside a flag that is on': [sync('new A(1, true);', SERVICE), 'Gone, Locked'],
    'a function that every `new` replaces': [sync('new A(lock).run();', INJECTED), 'Locked'],
    'one that some `new` keeps': [sync('new A(lock).run(); new A();', INJECTED), 'Locked, Missing'],
    'one that may be kept': [
      sync('new A(due ? lock : undefined).run();', INJECTED),
      'Locked, Missing',
    ],
    'one with no `new` in sight': [sync('a.run();', `${INJECTED} declare const a: A;`), 'Missing'],
  },
  options,
);

// The cases share one program, so each has a name of its own for the getter.
const row = (name: string, use: string) =>
  sync(
    `row.${name};`,
    `interface Row { readonly ${name}: number } declare const row: Row; declare function show(row: Row): void;
    class Cart { get ${name}() { return find(); } } ${use}`,
  );
const OWN = 'const cart = { id: 1, get total() { return find(); } };';

table(
  'a getter',
  ofFunction,
  {
    'of a class that only looks like the interface': [
      row('net', 'const cart = new Cart(); cart.net;'),
      '',
    ],
    'of one that is given as it': [row('gross', 'show(new Cart());'), 'Missing'],
    'of one that comes from a factory': [
      row('tax', 'const make = () => new Cart(); show(make());'),
      'Missing',
    ],
    'of one in a list': [row('tip', 'const all = [new Cart()]; all.forEach(show);'), 'Missing'],
    'under a spread': [sync('return { ...cart };', OWN), 'Missing'],
    'under a rest': [sync('const { id, ...others } = cart;', OWN), 'Missing'],
    'that was copied before': [sync('return { ...copy };', `${OWN} const copy = { ...cart };`), ''],
    'of a class, which a spread leaves out': [
      sync('return { ...new Cart() };', `${OWN} class Cart { get total() { return find(); } }`),
      '',
    ],
  },
  options,
);

const ESCAPE =
  "declare function escapeRegExp(text: string): string; declare const flags: 'g' | 'gi';";

table(
  'a pattern',
  ofFunction,
  {
    'with a choice of flags': [
      sync(
        "new RegExp('a', flags); new RegExp('a', due ? 'i' : undefined); new RegExp('a', `g${due ? 'i' : ''}`);",
        ESCAPE,
      ),
      '',
    ],
    'with a wrong one among them': [sync("new RegExp('a', due ? 'g' : 'gg');"), 'SyntaxError'],
    'of joined parts': [sync("const parts = ['^(', 'a|b', ')$']; new RegExp(parts.join(''));"), ''],
    'of parts that do not fit': [sync("new RegExp(['(', 'a'].join(''));"), 'SyntaxError'],
    'of parts that grow': [
      sync("const parts = ['a']; parts.push(text); new RegExp(parts.join('|'));"),
      'SyntaxError',
    ],
    'of escaped words': [
      sync(
        "new RegExp(`^(${ids.map(escapeRegExp).join('|')})$`); new RegExp(ids.map((id) => `(${escapeRegExp(id)})`).join('|'), flags);",
        ESCAPE,
      ),
      '',
    ],
    'of raw words': [sync("new RegExp(ids.map((id) => `(${id})`).join('|'));"), 'SyntaxError'],
  },
  options,
);

const pending = (stored: string, modifier = 'private', more = '') => `class A {
  ${modifier} all = new Map<string, Promise<number>>();
  start() { this.all.set(text, ${stored}); ${more} }
  «async f() { await this.all.get(text); }»
}`;

table(
  'what comes out of a Map',
  ofFunction,
  {
    'a promise that cannot reject': [pending('Promise.resolve(1)'), ''],
    'one that can': [pending('load()'), 'rejected Missing'],
    'from a public field': [pending('Promise.resolve(1)', 'public'), 'rejected unknown'],
    'from a Map that is handed on': [
      pending('Promise.resolve(1)', 'private', 'return this.all;'),
      'rejected unknown',
    ],
    'a function': [
      sync(
        'all.get(text)?.();',
        "const all = new Map<string, () => number>(); all.set('a', find);",
      ),
      'Missing',
    ],
  },
  options,
);

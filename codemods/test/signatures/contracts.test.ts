import { describe, expect, it } from 'vitest';
import { usesIn } from './uses.js';

describe('contracts that a declaration shows', () => {
  it('names each kind', async () => {
    const uses = await usesIn({
      'main.ts': `declare const route: any;
        interface Store { read(): void }
        class Base { run() { 'overridden'; } static make() { 'overridden static'; } }
        class Child extends Base implements Store {
          constructor() { 'constructor'; super(); }
          get size() { 'accessor'; return 1; }
          run() { 'override'; }
          static make() { 'static override'; }
          read() { 'interface'; }
          toJSON() { 'protocol'; }
          [Symbol.dispose]() { 'computed'; }
          @route list() { 'decorated'; }
          own() { 'own'; }
        }
        function* each() { 'generator'; }
        function two(a: string): void; function two(a: number): void;
        function two(a: unknown) { 'overload'; }
        function check(a: unknown): asserts a { 'assertion'; }
        function isOne(a: unknown): a is 1 { 'predicate'; return true; }
        function fail(): never { 'never'; throw 1; }
        const typed: () => void = () => { 'typed'; };
        [1].map(() => { 'callback'; });
        function useThing() { 'hook'; route.useState(); }
        function useCoupon() { 'no hook'; }`,
      'view.tsx': `export function Page() { 'component'; }`,
      'lambda.ts': `export const handler = () => { 'handler'; };
        export default function () { 'default'; }`,
      'actions.ts': `'use server'; export async function save() { 'action'; }`,
    });
    expect(uses).toEqual({
      overridden: 'overridden',
      'overridden static': 'overridden',
      constructor: 'a constructor',
      accessor: 'an accessor',
      override: 'an override',
      'static override': 'an override',
      interface: 'an interface member',
      protocol: 'a protocol method',
      computed: 'a member with a computed name',
      decorated: 'a decorated member',
      own: 0,
      generator: 'a generator',
      overload: 'an overloaded function',
      assertion: 'an assertion function',
      predicate: 'a type predicate',
      never: 'a function that never returns',
      typed: 'its type is declared elsewhere',
      callback: 'a callback',
      hook: 'a React hook',
      'no hook': 0,
      component: 'a React component',
      handler: 'a framework entry point',
      default: 'a framework entry point',
      action: 'a server action',
    });
  });
});

describe('where an object goes', () => {
  /** One class for each case, in one program. `C` and `m` stand for the class and its method. */
  async function usesAfter(cases: Record<string, string>) {
    const modules = Object.entries(cases).map(([label, code], n) => [
      `case${n}.ts`,
      `class C { m() { '${label}'; } }\n${code}`.replaceAll(/\bm\b/g, `m${n}`),
    ]);
    return usesIn({
      ...Object.fromEntries(modules),
      'node_modules/dep/index.d.ts': 'export function expose<T>(api: T): void;',
    });
  }

  it('keeps a method whose object is seen as something else', async () => {
    const cases = {
      parameter: `function use(x: { m(): void }) {} use(new C());`,
      nested: `const all: Promise<{ m(): void }[]> = Promise.resolve([new C()]);`,
      factory: `const make = () => new C(); const typed: () => { m(): void } = make;`,
      constraint: `function use<T extends { m(): void }>(x: T) {} use(new C());`,
      sibling: `class D { m() {} } for (const each of [new D(), new C()]) each.m();`,
      branches: `class D { m() {} } (Math.random() ? new D() : new C()).m();`,
      returns: `const d = { m() {} }; function pick(b: boolean) { if (b) return d; return new C(); } pick(true).m();`,
      union: `class D { d = 1; m() { return 1; } } declare const either: C | D; either.m();`,
      inherited: `interface I { m(): void } class D extends C implements I {}`,
      literal: `const fake: C = { m() {} };`,
      double: `const fake = { m: () => 1 } as unknown as C;`,
      mock: `declare function mock<T>(): T; mock<C>();`,
      spy: `declare const vi: any; vi.spyOn(C.prototype, 'm');`,
      any: `const loose: any = new C();`,
      'inside any': `const loose: any = { inner: new C() };`,
      'untyped call': `function use(x: any) { x.m(); }`,
      key: `declare const key: keyof C; new C()[key]();`,
      proxy: `new Proxy(new C(), {});`,
      dependency: `import { expose } from 'dep'; expose(new C());`,
      'class as a value': `function register(type: Function) {} register(C);`,
      'callback parameter': `declare function on(f: (c: C) => void): void; on((x: { m(): void }) => x.m());`,
    };
    const uses = await usesAfter(cases);
    expect(Object.keys(uses).sort()).toEqual(Object.keys(cases).sort());
    expect(Object.entries(uses).filter(([, verdict]) => typeof verdict === 'number')).toEqual([]);
  });

  it('frees a method whose object stays itself', async () => {
    const uses = await usesAfter({
      typed: `function use(x: C | undefined) { x?.m(); } use(new C());`,
      stored: `const all = new Map<string, C>(); all.set('a', new C()); all.get('a')?.m();`,
      generic: `function same<T>(x: T) { return x; } same(new C()).m();`,
      subclass: `class D extends C { other() { this.m(); } } const base: C = new D();`,
      logged: `declare const console: any; console.log(new C()); JSON.stringify(new C());`,
      namesake: `class D { m() {} } new D().m(); new C()['m']();`,
      held: `class App { constructor(readonly c: C) {} } new App(new C()).c.m();`,
    });
    expect(uses).toEqual({
      typed: 1,
      stored: 1,
      generic: 1,
      subclass: 1,
      logged: 0,
      namesake: 1,
      held: 1,
    });
  });

  it('keeps a private method wherever its object escapes, unless its name is a #name', async () => {
    const uses = await usesIn(`declare function emit(payload: unknown): void;
      class A { private onOpen() { 'cast'; } run(name: string) { const self = this as any; self[name](); } }
      class B { private onClose() { 'reflected'; } run(name: string) { Reflect.get(this, name)(); } }
      class C { private tidy() { 'sent'; } run() { emit(this); this.tidy(); } }
      class D { #tidy() { 'hard'; } run() { emit(this); this.#tidy(); } }`);
    const escapes = 'its object escapes to dynamic use';
    expect(uses).toEqual({ cast: escapes, reflected: escapes, sent: escapes, hard: 1 });
  });

  it('keeps what the language or a spread calls behind the scenes', async () => {
    const uses = await usesIn(`declare const page: any;
      const base = { save() { 'replaced'; }, run() { 'kept'; this.save(); } };
      const derived = { ...base, save() { 'replacing'; } }; derived.run();
      class Steps { [Symbol.iterator]() { return this; } next() { 'next'; return { value: 1 }; } }
      page.evaluate(() => { function inner() { 'serialised'; } inner(); });`);
    expect(uses).toEqual({
      replaced: 'overridden',
      replacing: 'an override or an interface member',
      kept: 1,
      next: 'a protocol method',
      serialised: 'it runs apart from the imports of its file',
    });
  });

  it('keeps the functions of a table that is read by key or has a declared type', async () => {
    const uses = await usesIn(`
      function a() { 'by key'; } const table = { a }; declare const key: 'a'; table[key]();
      const typed: Record<string, () => void> = { b() { 'record'; } };
      const shaped = { c() { 'satisfies'; } } satisfies { c(): void };
      const plain = { d() { 'plain'; } }; plain.d();`);
    expect(uses).toEqual({
      'by key': 'its object is read with a computed key',
      record: 'its object escapes to dynamic use',
      satisfies: 'an interface member',
      plain: 1,
    });
  });
});

import { describe, expect, it } from 'vitest';
import { EscapeAnalysis } from '@turnout/analysis/escape/signatures';
import type { Tie } from '@turnout/analysis/escape/ties';
import { syntax } from '@turnout/analysis';
import type { Project } from '../../src/engine/codemod.js';
import { plan } from '../engine/toy-codemods.js';
import { usesIn } from './uses.js';

/** One module for each case, in one program. `M` declares the method `m`, and `key` is any string. */
async function freeAmong(cases: Record<string, string>) {
  const modules = Object.entries(cases).map(([label, code], n) => [
    `case${n}.ts`,
    `declare const key: string;\n${code.replace(/\bM\b/, `m() { '${label}'; }`)}`.replaceAll(
      /\bm\b/g,
      `m${n}`,
    ),
  ]);
  const uses = await usesIn({
    ...Object.fromEntries(modules),
    'node_modules/dep/index.d.ts': 'export class Rpc {} export function wrap<T>(port: number): T;',
  });
  expect(Object.keys(uses).sort()).toEqual(Object.keys(cases).sort());
  return Object.keys(cases).filter((label) => typeof uses[label] === 'number');
}

describe('a method', () => {
  it('is kept where its object gets to code that does not name it', async () => {
    const free = await freeAmong({
      'base class': `class A { go() { (this as any)[key](); } } class B extends A {} class C extends B { M }`,
      'static side': `class A { static go() { (this as any)[key](); } } class C extends A { static M }`,
      constructor: `class A { go() { (this.constructor as any)[key](); } } class C extends A { static M }`,
      'in test': `class A { go() { if ('m' in this && typeof this.m === 'function') this.m(); } } class C extends A { M }`,
      'optional hook': `class A { id = 1 } class C extends A { M } const a: A = new C(); const h: { id: number; m?(): void } = a;`,
      'interface first': `class C { id = 1; M } const go = (x: { id: number }) => Reflect.get(x, key); go(new C());`,
      'type parameter': `class C { M } const go = <T>(x: T, k: keyof T) => x[k]; go(new C(), 'm');`,
      'generic class': `class C { M } class Box<T> { v?: T; go() { (this.v as any)[key](); } } new Box<C>().v = new C();`,
      thunk: `class C { M } const go = <T>(make: () => T) => Object.getPrototypeOf(make()); go(() => new C());`,
      overload: `class C { M } function go(c: C): void; function go(c: any) { c[key](); }`,
      'private, by a cast': `class C { private M } (new C() as unknown as { m(): void }).m();`,
      'private, decorated': `declare const log: any; @log class C { private M }`,
      'named to a decorator': `declare const guard: any; class C { M @guard('m') go() {} }`,
      'base of a dependency': `import { Rpc } from 'dep'; class C extends Rpc { M }`,
      thrown: `class C { M } throw new C();`,
    });
    expect(free).toEqual([]);
  });

  it('is kept where another implementation may run', async () => {
    const free = await freeAmong({
      proxy: `class C { M } new Proxy({}, {}) as C;`,
      container: `class C { M } declare const any: unknown; const get = <T>() => any as T; get<C>().m();`,
      'inferred from its place': `import { wrap } from 'dep'; class C { M } const c: C = wrap(1);`,
      'in a bag': `class C { M } declare const any: any; const deps: { c: C } = any;`,
      guard: `class C { M } const isC = (x: object): x is C => key in x;`,
      ambient: `class C { M } declare const injected: C;`,
    });
    expect(free).toEqual([]);
  });

  it('is free beside a dynamic corner', async () => {
    const cases = {
      'another hierarchy': `class A { go() { (this as any)[key](); } } class B { id = 1 } class C extends B { M }`,
      'a generic that only holds': `class C { M } class Box<T> { constructor(readonly v: T) {} } new Box(new C()).v.m();`,
      'a bound sibling': `class C { private M on = this.go.bind(this); go() { this.m(); } }`,
      'a cast for one field': `class C { private n = 1; M } (new C() as any).n = 2;`,
      'an honest downcast': `class A { id = 1 } class C extends A { M } const a: A = new C(); (a as C).m();`,
    };
    expect(await freeAmong(cases)).toEqual(Object.keys(cases));
  });
});

describe('a module that is loaded by a computed name', () => {
  const files = {
    'plugins/a.ts': `export function check() { 'plugin'; }`,
    'lib.ts': `export function helper() { 'imported'; }`,
    'main.ts': `import { helper } from './lib'; helper();`,
  };

  it.each([
    "const load = (file: string) => import(file); Object.values(await load('./plugins/' + name));",
    "Object.values(await import(path.join(__dirname, 'plugins', name)));",
    'Object.values(await import(new URL(`./plugins/${name}`, import.meta.url).href));',
    "const load = createRequire(import.meta.url); load('./plugins/a').check();",
    "new Pool({ filename: path.resolve(__dirname, 'plugins/a.js') });",
    "autoload({ dir: path.join(__dirname, 'plugins') });",
    "const dir = path.join(__dirname, 'plugins'); autoload(path.join(dir, name));",
    'Object.values(await import(config.plugin));',
  ])('is open, and no other, after %s', async (code) => {
    const uses = await usesIn({ ...files, 'loader.ts': code });
    expect(uses).toEqual({ plugin: expect.stringContaining('its module'), imported: 1 });
  });

  it('is not one in a folder that only has an alias', async () => {
    const code =
      "const dir = path.join(__dirname, 'plugins'); addAliases({ '@a': path.join(dir, 'a') });";
    expect(await usesIn({ ...files, 'loader.ts': code })).toEqual({ plugin: 0, imported: 1 });
  });
});

it('keeps what a framework or a deployment calls', async () => {
  const exported = (name: string) => `export function ${name}() { '${name}'; }\n${name}();\n`;
  const uses = await usesIn({
    'proxy.ts': exported('proxy'),
    'app/sitemap.ts': exported('generateSitemaps'),
    'app/routes/home.ts': ['loader', 'meta', 'headers', 'helper'].map(exported).join(''),
    'src/hooks.ts': exported('reroute'),
    'src/params/id.ts': exported('match'),
    'src/pages/api.ts': exported('ALL'),
    'src/steps.ts': `export async function step() { 'step'; 'use step'; }`,
    'src/users.ts': exported('create') + exported('remove'),
    'serverless.yml': 'functions:\n  create:\n    handler: src/users.create\n',
    'ui/package.json': '{ "name": "ui" }',
    'ui/ng-package.json': '{ "lib": { "entryFile": "src/public-api.ts" } }',
    'ui/src/public-api.ts': exported('widget'),
  });
  expect(
    Object.keys(uses)
      .filter((name) => typeof uses[name] === 'number')
      .sort(),
  ).toEqual(['helper', 'remove']);
});

it('hides no other obstacle behind one that is waived', async () => {
  const fixed: Record<string, string[]> = {};
  const prepare = (project: Project) => {
    const escapes = new EscapeAnalysis(project);
    const methods = project.files.flatMap(({ source }) =>
      syntax.findAll(source, syntax.isCallable),
    );
    for (const waived of [[], ['contract'], ['contract', 'decorator', 'mock']] as Tie[][]) {
      fixed[waived.join()] = methods
        .filter((fn) => escapes.whySignatureIsFixed(fn, new Set(waived)))
        .map((fn) => fn.name!.getText());
    }
    return () => {};
  };
  await plan(
    { prepare },
    `declare const vi: any, injectable: any;
    interface I { a(): void } class A implements I { a() {} }
    @injectable class B { b() {} }
    class C { c() {} } vi.spyOn(new C(), 'c');
    interface J { d(): void } class D implements J { d() {} } const j: J = new D(); Reflect.get(j, String(1));`,
  );
  expect(fixed).toEqual({
    '': ['a', 'b', 'c', 'd'],
    contract: ['b', 'c', 'd'],
    'contract,decorator,mock': ['d'],
  });
});

it('does not open the statics of a subclass when an instance of its base escapes', async () => {
  const uses = await usesIn({
    'main.ts': `class Base { size = 1; }
class Derived extends Base { static check() { 'static'; } grow() { 'instance'; } }
declare function log(value: unknown): void;
const base: Base = new Derived();
log(base);
Derived.check();
export {};`,
  });
  expect(uses).toEqual({ static: 1, instance: expect.stringContaining('escapes') });
});

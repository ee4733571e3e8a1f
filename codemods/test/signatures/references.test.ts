import { describe, expect, it } from 'vitest';
import { tsconfig } from '../support/index.js';
import { usesIn } from './uses.js';

const lib = `export function f() { 'f'; }\nexport function g() { 'g'; }`;

describe('finding every call', () => {
  it('follows renamed imports, barrels, default exports and namespaces', async () => {
    const uses = await usesIn({
      'lib.ts': `${lib}
        export default function () { 'anonymous'; }
        export namespace Shapes { export function area() { 'area'; } area(); }`,
      'named.ts': `function hidden() { 'hidden'; } export default hidden;`,
      'arrow.ts': `export default () => { 'arrow'; };`,
      'barrel.ts': `export * from './lib'; export { f as h, default as d } from './lib';
        export * as all from './lib';`,
      'main.ts': `import { f as a, h, d, all, Shapes } from './barrel';
        import * as ns from './barrel';
        import first from './lib'; import second from './named'; import third from './arrow';
        import area = Shapes.area;
        a(); h(); all.f(); ns.all.f(); ns['h'](); (ns.f)!(); a?.();
        d(); first(); second(); third(); Shapes.area(); area();
        function shadow(f: () => void) { f(); }`,
    });
    expect(uses).toEqual({ f: 7, g: 0, anonymous: 2, hidden: 1, arrow: 1, area: 3 });
  });

  it('follows import(), destructuring, variables and properties', async () => {
    const uses = await usesIn({
      'lib.ts': lib,
      'main.ts': `const { f, g: renamed } = await import('./lib'); f(); renamed();
        const whole = await import('./lib'); whole.f();
        (await import('./lib')).f();
        import('./lib').then((m) => m.f());
        const again = f; again();
        function store() { function get() { 'get'; } return { get, read: get }; }
        store().get(); const { read } = store(); read();
        const named = function inner(n: number) { 'named'; if (n) inner(0); }; named(1);`,
    });
    expect(uses).toEqual({ f: 5, g: 1, get: 2, named: 2 });
  });

  it('follows CommonJS, in files that the tsconfig leaves out', async () => {
    const uses = await usesIn({
      'a.cjs': `function f() { 'f'; } function lost() { 'lost'; } module.exports = { f, lost };`,
      'b.cjs': `exports.g = function () { 'g'; }; function h() { 'h'; } module.exports.h = h;`,
      'c.cjs': `function k() { 'k'; } module.exports = { k, version: 1 };`,
      'd.cjs': `module.exports = function () { 'whole'; };`,
      'e.cjs': `function m() { 'mocked'; } module.exports = { m };`,
      'use.cjs': `const { f, lost } = require('./a.cjs'); const b = require('./b.cjs');
        const { k } = require('./c.cjs'); jest.mock('./e.cjs');
        f(); require('./a.cjs').f(); b.g(); b.h(); k(); [1].map(lost);`,
      'main.ts': '',
    });
    expect(uses).toEqual({
      f: 2,
      g: 1,
      h: 1,
      k: 1,
      lost: 'used as a callback',
      whole: 'a callback',
      mocked: 'its module is mocked',
    });
  });

  it('finds calls in a project that references this one', async () => {
    const options = { composite: true, noEmit: false, outDir: 'dist' };
    const uses = await usesIn({
      'tsconfig.json': JSON.stringify({ files: [], references: [{ path: 'a' }, { path: 'b' }] }),
      'a/tsconfig.json': tsconfig(options),
      'a/lib.ts': lib,
      'b/tsconfig.json': tsconfig(options, { references: [{ path: '../a' }] }),
      'b/use.ts': `import { f, g } from '../a/lib'; f(); [1].map(g);`,
    });
    expect(uses).toEqual({ f: 1, g: 'used as a callback' });
  });
});

describe('uses that are no call', () => {
  it('names each kind', async () => {
    const uses = await usesIn(`
      function a() { 'callback'; } [1].map(a);
      function b() { 'typeof'; } type B = ReturnType<typeof b>;
      function c() { 'call'; } c.call(null);
      let d = () => { 'assigned'; }; d = () => {};
      function e() { 'typed'; } const typed: () => void = e;
      function f() { 'tag'; } f\`\`;
      function g() { 'listed'; } const list = [g];
      class H { m() { 'indexed'; } n() { 'pattern'; } } type M = H['m'];
      let n; ({ n } = new H());`);
    expect(uses).toEqual({
      callback: 'used as a callback',
      typeof: 'its type is used',
      call: 'used as a value',
      assigned: 'assigned or compared',
      typed: 'used as a value',
      tag: 'used as a value',
      listed: 'used as a value',
      indexed: 'its type is used',
      pattern: expect.any(String),
    });
  });

  it.each([
    [`import * as ns from './lib'; Object.values(ns);`, 'its module object escapes'],
    [`import * as ns from './lib'; ns[String(1) as 'f']();`, 'its module object escapes'],
    [`import * as ns from './lib'; (ns as any).f();`, 'its module object escapes'],
    [`import * as ns from './lib'; const { ...rest } = ns;`, 'its module object escapes'],
    [`import * as ns from './lib'; export default { ns };`, 'its module object escapes'],
    [`const load = () => import('./lib');`, 'its module object escapes'],
    [`declare const require: any; require('./lib').f();`, 'its module object escapes'],
    [`import * as ns from './lib'; vi.spyOn(ns, 'f');`, 'a test spies on it'],
    [`vi.mock('./lib');`, 'its module is mocked'],
    [`vi.mock('./lib', () => ({ f: vi.fn() }));`, 'its module is mocked'],
    [`vi.mock('./lib', () => ({ ...fakes }));`, 'its module is mocked'],
    [`vi.mock(import('./lib'));`, 'its module is mocked'],
    ['Object.values(await import(`./${name}.js`));', 'its module is loaded by a computed name'],
    [
      `import { f } from '~/lib'; f();`,
      'its module may be imported in a way that does not resolve',
    ],
  ])('gives up on a module after %s', async (use, obstacle) => {
    expect((await usesIn({ 'lib.ts': lib, 'main.ts': use })).f).toBe(obstacle);
  });

  it.each([
    `const lib = require('./lib.cjs'); lib[process.argv[2]]();`,
    `import lib from './lib.cjs'; Object.values(lib);`,
  ])('gives up on a CommonJS module after %s', async (use) => {
    const uses = await usesIn({
      'lib.cjs': `exports.f = function () { 'f'; };`,
      'own.cjs': `exports.g = function () { 'g'; }; exports.run = (name) => exports[name]();`,
      'use.js': use,
    });
    expect(uses).toEqual({ f: 'its module object escapes', g: 'its module object escapes' });
  });

  it('keeps only the exports that the factory of a mock lists', async () => {
    const main = `vi.mock('./lib', () => ({ f: vi.fn() }));`;
    const uses = await usesIn({ 'lib.ts': lib, 'main.ts': main });
    expect(uses).toEqual({ f: 'its module is mocked', g: 0 });
  });

  it('gives up on an export whose name is read from a module loaded by a variable', async () => {
    const uses = await usesIn({ 'lib.ts': lib, 'main.ts': `(await import(String(1))).f();` });
    expect(uses).toEqual({ f: 'its module is loaded by a computed name', g: 0 });
  });

  it('gives up on a module that has a variant for another platform', async () => {
    const uses = await usesIn({ 'lib.ts': lib, 'lib.ios.ts': `export function f() { 'ios'; }` });
    expect(new Set(Object.values(uses))).toEqual(
      new Set(['another file may take the place of its module']),
    );
  });

  it('gives up on what a file that no checker reads may use', async () => {
    const uses = await usesIn({ 'lib.ts': lib, 'App.vue': `<script>f()</script>` });
    expect(uses).toEqual({ f: 'may be used in a file that cannot be read', g: 0 });
  });

  it("does not take Yarn's own bundle for a user", async () => {
    const bundle = `f(); ${' '.repeat(2 ** 21)}`;
    expect(await usesIn({ 'lib.ts': lib, '.yarn/releases/yarn.cjs': bundle })).toEqual({
      f: 0,
      g: 0,
    });
    expect(await usesIn({ 'lib.ts': lib, 'tools/yarn.cjs': bundle })).toMatchObject({
      f: 'may be used in a file that cannot be read',
    });
  });

  it.each([
    ['return data;', 0],
    ['return import(data).then((it) => it.f());', 'its module is loaded by a computed name'],
  ])('goes by the body of a method named import: %s', async (body, verdict) => {
    const main = `class Service { import(data: string) { ${body} } }
export const run = (data: string) => new Service().import(data);`;
    expect(await usesIn({ 'lib.ts': lib, 'main.ts': main })).toMatchObject({ f: verdict });
  });

  it.each([
    ['getLogger', 0],
    ['start', 'its module is named by a path, and may be loaded from there'],
  ])('knows whether the path that %s gets is a label', async (callee, verdict) => {
    const main = `import { ${callee} } from 'tool'; ${callee}('app/lib.ts');`;
    expect(await usesIn({ 'app/lib.ts': lib, 'main.ts': main })).toMatchObject({ f: verdict });
  });

  it('does not take a linked package for a folder of the same name', async () => {
    const main = `import '@turnout/core'; import 'neverthrow';`;
    const uses = await usesIn({
      'src/index.ts': lib,
      'core/index.ts': `export function h() { 'h'; }`,
      'main.ts': main,
    });
    expect(uses).toEqual({ f: 0, g: 0, h: 0 });
  });

  it('gives up on what an ignored file calls', async () => {
    const uses = await usesIn({
      '.gitignore': 'generated.ts',
      'lib.ts': lib,
      'generated.ts': `import { f } from './lib'; f();`,
    });
    expect(uses).toEqual({ f: 'called from a file that cannot be edited', g: 0 });
  });
});

describe('packages', () => {
  const sources = {
    'src/index.ts': `export { f, Client } from './lib';`,
    'src/lib.ts': `${lib}
      class Session { end() { 'reached'; } }
      export class Client { open() { 'method'; return new Session(); } private tidy() { 'private'; } }`,
  };
  const published = 'exported by a published package';

  it.each([
    [{ main: 'index.js' }, 0],
    [{ main: 'index.js', files: ['index.js'] }, published],
  ])('tells an application from a library by %j', async (fields, verdict) => {
    const manifest = JSON.stringify({ name: 'app', version: '1.0.0', ...fields });
    expect((await usesIn({ 'src/server.ts': lib, 'package.json': manifest })).f).toBe(verdict);
  });

  it.each([
    { main: 'dist/index.js' },
    { exports: { '.': { import: './build/esm/index.mjs' } } },
    { main: 'dist/bundle.umd.js' },
  ])('keeps what %j leads to', async (fields) => {
    const manifest = JSON.stringify({ name: 'lib', ...fields });
    expect(await usesIn({ ...sources, 'package.json': manifest })).toEqual({
      f: published,
      method: published,
      reached: published,
      g: 0,
      private: 0,
    });
  });

  it('lets --only name a published function', async () => {
    const files = { ...sources, 'package.json': '{ "name": "lib", "main": "dist/index.js" }' };
    expect(await usesIn(files, { only: ['f'] })).toMatchObject({ f: 0, method: published });
  });

  it('keeps the exports of a private package only while a dependant is not loaded', async () => {
    const manifest = { name: 'lib', private: true, exports: './src/index.ts' };
    const files = {
      ...sources,
      'package.json': JSON.stringify({ ...manifest, workspaces: ['*'] }),
    };
    expect((await usesIn(files)).f).toBe(0);
    const app = { 'app/package.json': '{ "name": "app", "dependencies": { "lib": "*" } }' };
    expect(await usesIn({ ...files, ...app })).toMatchObject({
      f: 'exported to a package whose use of it is not loaded',
      g: 0,
    });
  });
});

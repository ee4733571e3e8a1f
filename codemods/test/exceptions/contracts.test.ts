import { describe, expect, it } from 'vitest';
import { migrate, tsconfig } from '../support/index.js';
import { convert, ERRORS, FIND, trying } from './convert.js';

it('moves an interface with all its implementations', async () => {
  const { text } = await convert(`${ERRORS}interface Store { find(n: number): number }
class Strict implements Store {
  find(n: number): number { if (n < 0) throw new Missing(); return n; }
}
class Lax extends Strict {
  override find(n: number): number { return n === -1 ? 0 : super.find(n); }
}
const fixed: Store = { find: () => 7 };
function double(store: Store, n: number): number { return store.find(n) * 2; }
${trying('double(new Strict(), n)', 'double(new Lax(), n)', 'double(fixed, n)')}`);
  expect(text).toContain('interface Store { find(n: number): Result<number, Missing> }');
  expect(text).toContain('{ find: () => ok(7) }');
});

it.each([
  ['Injectable', 'find', []],
  ['Injectable', 'canActivate', ['a protocol method']],
  ['Traced', 'find', ['a member of a decorated class']],
])('in a class with @%s(), %s is skipped for %j', async (decorator, method, skips) => {
  const { reasons, report } =
    await convert(`${ERRORS}const ${decorator} = () => (_: unknown, __: unknown) => {};
@${decorator}()
class Service {
  ${method}(n: number): number { if (n < 0) throw new Missing(); return n; }
}
function double(n: number): number { return new Service().${method}(n) * 2; }${trying('double(n)')}`);
  expect(reasons).toEqual(skips);
  expect(report.converted).toBe(skips.length > 0 ? 0 : 2);
});

const withTest = (test: string) =>
  migrate('exceptions', {
    'store.ts': `export class Missing extends Error {}
export class Store {
  async find(id: string): Promise<string> {
    if (!id) throw new Missing('no such order');
    return id;
  }
}
export function check(id: string): void {
  if (!id) throw new Missing('no id');
}
export async function shout(store: Store, id: string): Promise<string> {
  check(id);
  return (await store.find(id)).toUpperCase();
}
`,
    'store.test.ts': `import { check, Missing, shout, Store } from './store.js';
declare const expect: any, vi: any;
export async function test(store: Store) {
${test}
}
`,
  });

it('asserts on the Err where a test asserted on its exception', async () => {
  const { files } = await withTest(`expect(() => check('')).toThrow(Missing);
await expect(shout(store, '')).rejects.toThrow('no id');
await expect(shout(store, 'a')).resolves.toBe('A');
expect(() => check('a')).toThrow(TypeError);`);
  expect(files['store.test.ts']).toContain(`expect(check('').unwrapErr()).toBeInstanceOf(Missing);
expect((await shout(store, '')).unwrapErr().message).toContain('no id');
expect((await shout(store, 'a')).orThrow()).toBe('A');
expect(() => check('a').orThrow()).toThrow(TypeError);`);
});

it('keeps an assertion on an exception that a mock throws', async () => {
  const { files } = await withTest(`vi.spyOn(store, 'find').mockRejectedValue(new Error('no id'));
await expect(shout(store, 'a')).rejects.toThrow('no id');`);
  expect(files['store.test.ts']).toContain("result.orThrow())).rejects.toThrow('no id');");
});

it('sees an expected error behind a wider type in a mock', async () => {
  const { files } = await withTest(`const error: Error = new Missing();
vi.spyOn(store, 'find').mockRejectedValue(error);`);
  expect(files['store.test.ts']).toContain('.mockResolvedValue(err(error));');
});

it('makes mocks give Results, and lets a mocked bug reject', async () => {
  const { files } = await withTest(`const spy = vi.spyOn(store, 'find').mockResolvedValue('a');
spy.mockRejectedValueOnce(new Missing()).mockRejectedValueOnce(new Error('down'));
spy.mockImplementationOnce(async (id: string) => id + id);
expect(spy).toHaveBeenCalled();`);
  expect(files['store.test.ts']).toContain(`.mockResolvedValue(ok('a'));
spy.mockResolvedValueOnce(err(new Missing())).mockRejectedValueOnce(new Error('down'));
spy.mockImplementationOnce(async (id: string) => ok(id + id));`);
});

it.each([
  ['.mockImplementation();', '.mockImplementation(vi.fn().mockResolvedValue(ok()));'],
  [
    '.mockImplementation((id: string) => id);',
    '.mockImplementation(async (id: string) => ok(id));',
  ],
  ['; type Id = Parameters<typeof check>[0];', '; type Id = Parameters<typeof check>[0];'],
])('follows a spy with %s', async (before, after) => {
  const { files, report } = await withTest(`vi.spyOn(store, 'find')${before}`);
  expect(report.skipped).toEqual([]);
  expect(files['store.test.ts']).toContain(after);
});

it('follows the doubles of a default parameter through a loose object', async () => {
  const { files } = await migrate('exceptions', {
    'shop.ts': `export class Missing extends Error {}
export async function load(id: string): Promise<string> {
  if (!id) throw new Missing();
  return id;
}
export async function shout(id: string, deps = { load }): Promise<string> {
  return (await deps.load(id)).toUpperCase();
}
export const print = (data: Record<string, unknown>) => JSON.stringify(data);
`,
    'shop.test.ts': `import { shout } from './shop.js';
const depsWith = (more: Record<string, unknown>) => ({ load: async () => 'a', ...more });
await shout('a', depsWith({}));
`,
  });
  expect(files['shop.test.ts']).toContain("load: async () => ok('a')");
});

it('changes what a script does not read from the built module', async () => {
  const { files } = await migrate('exceptions', {
    'bin.ts': `// @ts-expect-error It is not built yet.
const { run } = await import('./lib/cli.js');
run(1);
export {};
`,
    'cli.ts': `class Missing extends Error {}
export function check(n: number): void { if (n < 0) throw new Missing(); }
export function start(n: number): void { check(n); }
export function run(n: number): void { start(n); }
`,
  });
  expect(files['cli.ts']).toContain('run(n: number): void { start(n).orThrow(); }');
});

it.each([
  "vi.spyOn(store, 'find').mockReset();",
  "setUp(vi.spyOn(store, 'find')); function setUp(spy: any) { spy.mockResolvedValue('a'); }",
])('keeps the signature under a mock that it cannot follow: %s', async (test) => {
  const { report } = await withTest(test);
  expect(report.skipped.map(({ reason }) => reason.split(':')[0])).toEqual([
    'a test mocks it in a way that cannot be followed',
  ]);
});

describe('in a NestJS test', () => {
  const withModule = (test: string) =>
    migrate('exceptions', {
      'node_modules/@nestjs/testing/index.d.ts': `export interface ValueProvider<T> { provide: Function; useValue: T }
export function createTestingModule(module: { providers: unknown[] }): { useMocker(make: () => unknown): void };
`,
      'shop.ts': `export class Missing extends Error {}
export class Store {
  find(id: string): string { if (!id) throw new Missing(); return id; }
}
export class Shop {
  constructor(private readonly store: Store) {}
  shout(id: string): string { return this.whisper(id).toUpperCase(); }
  private whisper(id: string): string { return this.store.find(id); }
}
`,
      'shop.spec.ts': `import { createTestingModule, type ValueProvider } from '@nestjs/testing';
import { Shop, Store } from './shop.js';
declare const jest: any;
export function test(shop: Shop) {
${test}
}
`,
    });

  it('follows a provider that is kept in a typed constant', async () => {
    const { files } =
      await withModule(`const store: ValueProvider<Partial<Store>> = { provide: Store, useValue: { find: jest.fn() } };
createTestingModule({ providers: [Shop, store] });`);
    expect(files['shop.spec.ts']).toContain('find: jest.fn().mockReturnValue(ok())');
  });

  it.each([
    ['[Shop]', '', []],
    ['[Shop, Store]', "shop.shout('a');", []],
    ['[Shop]', "shop.shout('a');", ['a-test-mocks-it-in-a-way-that-cannot-be-followed']],
  ])('with %s real and the rest mocked, and then "%s", skips %j', async (real, code, skips) => {
    const { report } = await withModule(
      `createTestingModule({ providers: ${real} }).useMocker(() => ({}));\n${code}`,
    );
    expect(report.skipped.map((skip) => skip.code)).toEqual(skips);
  });
});

it('follows a function that one object of dependencies hands to another', async () => {
  const { text } = await convert(`${FIND}
function inner(n: number, deps = { find }): number { return deps.find(n) + 1; }
function outer(n: number, deps: { find: typeof find }): number { return inner(n, { find: deps.find }) + 1; }
${trying('outer(n, { find })')}`);
  expect(text).toContain('function find(n: number): Result<number, Missing | Locked> {');
});

it('converts a default export that the project makes, and calls through an interface', async () => {
  const { text } = await convert(`${ERRORS}interface Store { get(n: number): number }
export default class Memory implements Store { get(n: number) { if (n < 0) throw new Missing(); return n; } }
const store: Store = new Memory();
const next = (n: number) => store.get(n) + 1;${trying('next(n)')}`);
  expect(text).toContain('interface Store { get(n: number): Result<number, Missing> }');
});

it.each([
  ['', true],
  ['container.register(Store, { useValue: { get: (n: number) => -n } });', false],
])('asks a container for a class after "%s", and converts it: %s', async (setUp, converts) => {
  const { text } = await convert({
    'node_modules/tsyringe/index.d.ts': `export const container: {
  resolve<T>(token: new () => T): T;
  register<T>(token: new () => T, provider: { useValue: unknown }): void;
};`,
    'node_modules/tsyringe/index.js': `const given = new Map();
exports.container = {
  resolve: (type) => given.get(type) ?? new type(),
  register: (type, { useValue }) => given.set(type, useValue),
};`,
    'main.ts': `import { container } from 'tsyringe';
${ERRORS}class Store { get(n: number): number { if (n < 0) throw new Missing(); return n; } }
${setUp}
const next = (n: number) => container.resolve(Store).get(n) + 1;${trying('next(n)')}`,
  });
  expect(text.includes('get(n: number): Result<number, Missing>')).toBe(converts);
});

describe('a class that a container makes', () => {
  const withContainer = (code: string) =>
    convert({
      'tsconfig.json': tsconfig({ experimentalDecorators: true }),
      'node_modules/tsyringe/index.d.ts': `export function injectable(): (type: unknown) => void;
export const container: { resolve<T>(token: new (...given: never[]) => T): T; dispose(): void };`,
      'node_modules/tsyringe/index.js': `const [made, known] = [[], []];
exports.injectable = () => (type) => void known.push(type);
exports.container = {
  resolve: (type) => made[made.push(type.length ? new type(new known[0]()) : new type()) - 1],
  dispose: () => made.splice(0).forEach((each) => (each.dispose ?? each.destroy).call(each)),
};`,
      'node_modules/jobs/index.d.ts': `export interface Job { work(n: number): unknown }
export function start(job: Job, n: number): unknown;`,
      'node_modules/jobs/index.js': 'exports.start = (job, n) => job.work(n);',
      'main.ts': `import { type Job, start } from 'jobs';\nimport { container, injectable } from 'tsyringe';\n${code}`,
    });

  it.each([
    ['container.resolve<Store>(Store).work(n)', true],
    ['start(container.resolve<Job>(Store), n)', false],
  ])('is converted beside %s: %s', async (use, converts) => {
    const { text } = await withContainer(`${ERRORS}
class Store { work(n: number): number { if (n < 0) throw new Missing(); return n; } }
const next = (n: number) => container.resolve(Store).work(n) + 1;${trying('next(n)', use)}`);
    expect(text.includes('work(n: number): Result<')).toBe(converts);
  });

  it.each(['dispose', 'destroy'])('keeps its %s, which the container calls', async (name) => {
    const { reasons } = await withContainer(`${ERRORS}let count = 0;
class Store { ${name}(): void { if (count++ % 3) throw new Missing(); } }
const close = () => { container.resolve(Store).${name}(); return 1; };${trying('close()', 'container.dispose()')}`);
    expect(reasons).toContain('a protocol method');
  });

  it.each([
    'class Store { first = find(-1); }',
    'class Store { first = find(-1); constructor() {} }',
    `@injectable() class Config { constructor() { throw new Missing(); } }
@injectable() class Store { constructor(readonly config: Config) {} }`,
  ])('may throw as it is made: %s', async (classes) => {
    const { text } = await withContainer(`${FIND}${classes}
function run(n: number) {
  try {
    const found = find(n);
    container.resolve(Store);
    return found;
  } catch (error) {
    if (error instanceof Missing) return 404;
    throw error;
  }
}${trying('run(n)')}`);
    expect(text).toContain('catch (error)');
  });
});

import { expect, it } from 'vitest';
import { convert } from './convert.js';

/** As much of a test runner as these tests use. */
const RUNNER = {
  'node_modules/runner/package.json': '{ "name": "runner", "main": "index.js" }',
  'node_modules/runner/index.js': `const mocks = [];
function fn(run) {
  const mock = (...given) => run?.(...given);
  const set = (to) => ((run = to), mock);
  mocks.push(mock);
  return Object.assign(mock, {
    mockImplementation: set,
    mockReturnValue: (value) => set(() => value),
    mockResolvedValue: (value) => set(async () => value),
    mockRejectedValue: (error) => set(() => Promise.reject(error)),
    mockReset: () => set(),
    mockRestore: () => set(),
  });
}
exports.expect = (actual) => {
  const check = (holds) => { if (!holds) throw new Error('the assertion failed'); };
  const matches = (wanted) => (error) =>
    check(typeof wanted === 'string' ? error.message.includes(wanted) : error instanceof wanted);
  const toThrow = (wanted) =>
    (async () => (typeof actual === 'function' ? actual() : actual))().then(() => check(false), matches(wanted));
  return {
    toThrow,
    rejects: { toThrow },
    toBeInstanceOf: (type) => check(actual instanceof type),
    toContain: (text) => check(actual.includes(text)),
  };
};
exports.vi = {
  fn,
  spyOn: (object, name) => (object[name] = fn(object[name])),
  resetAllMocks: () => mocks.forEach((mock) => mock.mockReset()),
};`,
  'node_modules/runner/index.d.ts': 'export const vi: any, expect: any;',
};

const withTest = (test: string, more = {}) =>
  convert({
    ...RUNNER,
    ...more,
    'shop.ts': `export class Missing extends Error {}
export class Store {
  check(id: number): void { if (id < 0) throw new Missing(); }
  async touch(_: number): Promise<void> {}
}
export async function route(store: Store, id: number) {
  try { store.check(id); await store.touch(id); return 200; } catch (error) { if (error instanceof Missing) return 404; throw error; }
}
`,
    'shop.test.ts': `import { vi } from 'runner';
import { Missing, route, Store } from './shop.js';
${test}
`,
    'main.ts': "export { main } from './shop.test.js';",
  });

it.each([
  "vi.spyOn(store, 'touch').mockRejectedValue(new Missing());",
  "vi.spyOn(store, 'touch').mockImplementation(async () => { throw new Missing(); });",
  "const spy = vi.spyOn(store, 'touch'); const gone = new Missing(); spy.mockReturnValue(Promise.reject(gone));",
])('keeps a catch for an error that only a mock fails with: %s', async (mock) => {
  const { files } = await withTest(
    `export async function main() { const store = new Store(); ${mock} trace(await route(store, 1)); }`,
  );
  expect(files['shop.ts']).toContain('error instanceof Missing');
});

it.each(['touch', 'check'])('follows a table of errors into a mock of %s', async (name) => {
  const { files } = await withTest(`export async function main() {
  for (const error of [new Missing(), new Error('bug')]) {
    const store = new Store();
    vi.spyOn(store, '${name}').${name === 'touch' ? 'mockRejectedValue(error)' : 'mockImplementation(() => { throw error; })'};
    trace(await route(store, 1).catch(() => 'bug'));
  }
}`);
  expect(files['shop.ts']).toContain('error instanceof Missing');
});

const DOUBLE = '{ check: vi.fn(), touch: vi.fn() }';
const LOST = ['a test mocks it in a way that cannot be followed'];

it.each([
  ['', `const store = ${DOUBLE}; vi.resetAllMocks();`],
  ['', `const store = ${DOUBLE}; store.check.mockRestore();`],
  ['', `const store = ${DOUBLE}; for (const mock of [store.touch]) mock.mockReset();`],
  [`const make = () => (${DOUBLE});\nconst store = make();`, 'vi.resetAllMocks();'],
  [
    'function deep<T>() { return new Proxy({}, { get: () => vi.fn() }) as T; }',
    'const store = deep<Store>();',
  ],
])('keeps the signature of a mock that may be blank: %s %s', async (before, mock) => {
  const { reasons } = await withTest(
    `${before}\nexport async function main() { ${mock} trace(await route(store, 1)); }`,
  );
  expect(reasons).toEqual(LOST);
});

it.each([
  [{ 'jest.config.json': '{ "resetMocks": true }' }, LOST],
  [{ 'jest.config.json': '{ "clearMocks": true }' }, []],
  [
    {
      'test/setup.ts':
        "import { vi } from 'runner';\n// Runs before each test.\nvi.resetAllMocks();\n",
    },
    LOST,
  ],
])('reads from %j whether a shared mock is reset', async (config, skips) => {
  const { reasons } = await withTest(
    `const store = ${DOUBLE};\nexport async function main() { trace(await route(store, 1)); }`,
    config,
  );
  expect(reasons).toEqual(skips);
});

it('follows a mock that is made after the reset', async () => {
  const { files } = await withTest(
    `export async function main() { vi.resetAllMocks(); const store = ${DOUBLE}; trace(await route(store, 1)); }`,
  );
  expect(files['shop.test.ts']).toContain('check: vi.fn().mockReturnValue(ok())');
});

const withOrders = (test: string) =>
  convert({
    ...RUNNER,
    'orders.ts': `export class Missing extends Error {}
export class Gone extends Missing {}
const TOO_BIG = 'no such size';
export class Orders {
  async load(id: number): Promise<number> {
    if (id < 0) throw new Missing('no such order');
    if (id > 9) throw new RangeError(TOO_BIG);
    await this.log();
    return id;
  }
  async log(): Promise<void> {}
}
export async function total(orders: Orders, id: number): Promise<number> { return (await orders.load(id)) + check(id); }
export function check(id: number): number { if (id < 0) throw new Missing(); return id; }
export async function route(orders: Orders, id: number) {
  try { return await orders.load(check(id)); } catch (error) {
    if (error instanceof Gone) return 410;
    if (error instanceof Missing) return 404;
    throw error;
  }
}
`,
    'orders.test.ts': `import { expect, vi } from 'runner';
import { check, Gone, Missing, Orders, route } from './orders.js';
const orders = new Orders();
${test}
`,
    'main.ts': "export { main } from './orders.test.js';",
  });

it.each(['new Gone()', 'make()', 'Object.assign(new Gone(), { id: 1 })'])(
  'keeps the test for a subclass that only a mock fails with: %s',
  async (error) => {
    const { files } = await withOrders(`const make = (): Missing => new Gone();
export async function main() { vi.spyOn(orders, 'load').mockRejectedValue(${error}); trace(await route(orders, 1)); }`);
    expect(files['orders.test.ts']).toContain('mockResolvedValue(err(');
    expect(files['orders.ts']).toContain('Result.error instanceof Gone');
  },
);

const failingLog = (setter: string) => `const setUp = () => vi.spyOn(orders, 'log').${setter};`;

it.each([
  ['an argument', '', 'expect(() => check(check(-1))).toThrow(Missing)'],
  [
    'a bug with its message in a constant',
    '',
    "expect(orders.load(10)).rejects.toThrow('no such')",
  ],
  [
    'a mock in the set-up, by its message',
    failingLog("mockRejectedValue(new Error('no such file'))"),
    "expect(orders.load(1)).rejects.toThrow('no such')",
  ],
  [
    'a mock in the set-up, by its class',
    failingLog('mockImplementation(async () => { throw new Missing(); })'),
    'expect(orders.load(1)).rejects.toThrow(Missing)',
  ],
])('keeps an assertion on the exception of %s', async (_, setUp, assertion) => {
  const { files } = await withOrders(`${setUp}
export async function main() { ${setUp && 'setUp();'} await ${assertion}; trace('passed'); }`);
  expect(files['orders.test.ts']).toMatch(/orThrow\(\).*\.toThrow\(/);
});

it.each([
  ["'there is no order -1'", ".unwrapErr().message).toContain('there is no order -1')"],
  ["'there is no room for 10'", ".rejects.toThrow('there is no room for 10')"],
])('tells by a template whether %s is the message of an Err', async (message, assertion) => {
  const { files } = await convert({
    ...RUNNER,
    'orders.ts': `class Missing extends Error {}
export async function load(id: number): Promise<number> {
  if (id < 0) throw new Missing(\`there is no order \${id}\`);
  if (id > 9) throw new RangeError(\`there is no room for \${id}\`);
  return id;
}
export async function route(id: number) {
  try { return await load(id); } catch (error) { if (error instanceof Missing) return 404; throw error; }
}`,
    'orders.test.ts': `import { expect } from 'runner';
import { load } from './orders.js';
export async function main() { await expect(load(${/-?\d+/.exec(message)?.[0]})).rejects.toThrow(${message}); trace('passed'); }`,
    'main.ts': "export { main } from './orders.test.js';",
  });
  expect(files['orders.test.ts']).toContain(assertion);
});

it.each([
  ["'there is no order'", "['there is no', 'order for', id].join(' ')"],
  ['`there is no order for ${id}`', "`there is ${'no'} order ${'for'} ${id}`"],
])('does not take the message of a bug for that of an Err that says %s', async (own, other) => {
  await convert({
    ...RUNNER,
    'orders.ts': `class Missing extends Error {}
export async function load(id: number): Promise<number> {
  if (id < 0) throw new Missing(${own});
  if (id > 9) throw new RangeError(${other});
  return id;
}
export async function route(id: number) {
  try { return await load(id); } catch (error) { if (error instanceof Missing) return 404; throw error; }
}`,
    'orders.test.ts': `import { expect } from 'runner';
import { load } from './orders.js';
export async function main() { await expect(load(10)).rejects.toThrow('there is no order for 10'); trace('passed'); }`,
    'main.ts': "export { main } from './orders.test.js';",
  });
});

it('asserts on the Err if the set-up fails with something else', async () => {
  const { files } = await withOrders(`${failingLog("mockRejectedValue(new Error('disk full'))")}
export async function main() { setUp(); await expect(orders.load(-1)).rejects.toThrow('such order'); trace('passed'); }`);
  expect(files['orders.test.ts']).toContain(".unwrapErr().message).toContain('such order')");
});

it.each([
  ['', 'expect((await loading).unwrapErr()).toBeInstanceOf(Missing)'],
  ['await loading.catch(trace);', 'expect(loading).rejects.toThrow(Missing)'],
])('follows a promise to its assertion, with "%s" after it', async (more, assertion) => {
  const { files } = await withOrders(`export async function main() {
  const loading = orders.load(-1);
  await expect(loading).rejects.toThrow(Missing); ${more}
  trace('passed');
}`);
  expect(files['orders.test.ts']).toContain(assertion);
});

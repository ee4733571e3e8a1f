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
    mockRejectedValue: (error) => set(() => Promise.reject(error)),
    mockReset: () => set(),
    mockRestore: () => set(),
  });
}
exports.vi = {
  fn,
  spyOn: (object, name) => (object[name] = fn(object[name])),
  resetAllMocks: () => mocks.forEach((mock) => mock.mockReset()),
};`,
  'node_modules/runner/index.d.ts': 'export const vi: any;',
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

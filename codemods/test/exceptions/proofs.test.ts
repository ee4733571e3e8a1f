import { expect, it } from 'vitest';
import { migrateAndCompare, tsconfig } from '../support/index.js';
import { convert, trying } from './convert.js';

// The classes have one shape, so that each passes for the other.
const CLASSES = `class AppError extends Error {}
class Missing extends AppError {}
class Denied extends AppError {}
function find(n: number): number { if (n < 0) throw new Missing(); return n; }
function needOrThrow(n: number): void { if (n === 1) throw new Missing(); }
let asked = 0;
`;

const routeWith = (before: string, step: string, handler: string) =>
  `${CLASSES}${before}
function route(n: number) {
  try { find(n); ${step} return 200; } catch (error: any) { ${handler} }
}
function other(n: number) {
  try { return find(n); } catch (error) { if (error instanceof Missing) return 404; throw error; }
}
${trying('[route(n), asked]', 'other(n)')}`;

const NOT_FOUND = 'if (error instanceof Missing) return 404; throw error;';
const IS_MISSING = '(error: unknown): boolean => error instanceof Missing';

it.each([
  [
    'an override',
    'class Job { skips(error: unknown): boolean { return error instanceof Missing; } }\nclass Strict extends Job { override skips() { return false; } }\nconst job: Job = new Strict();',
    'job.skips(error)',
  ],
  [
    'an option',
    `const defaults = { skips: ${IS_MISSING} };\nconst given: Partial<typeof defaults> = { skips: () => false };\nconst options = { ...defaults, ...given };`,
    'options.skips(error)',
  ],
  [
    'a choice of guards',
    `const soft = ${IS_MISSING};\nconst hard = (_: unknown): boolean => false;\nconst skips = asked ? soft : hard;`,
    'skips(error)',
  ],
  [
    'a guard that tests for `this`',
    'class Tagged extends AppError { static is(error: unknown): boolean { return error instanceof this; } }\nclass Gone extends Tagged {}\nfunction gone(n: number) { if (n === 0) throw new Tagged(); }',
    'Gone.is(error)',
  ],
  [
    'an async guard',
    'const skips = async (error: unknown) => error instanceof Denied;',
    'skips(error) as unknown',
  ],
  [
    'a default with an effect',
    'const skips = (error: unknown, _ = asked++) => error instanceof Missing;',
    'skips(error)',
  ],
  [
    'a guard behind an interface',
    'interface Policy { takes(error: unknown): error is Denied }\nconst policy: Policy = { takes: (_): _ is Denied => ++asked < 0 };',
    'policy.takes(error) || error instanceof Missing',
  ],
  [
    'a getter',
    'const budget = { get isSpent() { return ++asked < 0; } };',
    'budget.isSpent || error instanceof Missing',
  ],
  [
    'a guard that may be absent',
    'class Policy { skips(error: unknown): boolean { return error instanceof Missing; } }\nconst policy = [new Policy()].find(() => false);',
    'policy?.skips(error)',
  ],
  [
    'the making of a guard',
    'class Policy { constructor() { asked++; } skips(error: unknown): boolean { return error instanceof Missing; } }',
    'new Policy().skips(error)',
  ],
  ['a read that fails', '', 'error.response.status === 404 || error instanceof Missing'],
  [
    'a cast that fails',
    '',
    '(error as { cause: { code: 1 } }).cause.code === 1 || error instanceof Missing',
  ],
])('leaves in a test that depends on %s', async (_, before, test) => {
  const step = before.includes('function gone') ? 'gone(n);' : '';
  const { text } = await convert(routeWith(before, step, `if (${test}) return 404; throw error;`));
  expect(text).toContain('return err(new Missing())');
  expect(text.replaceAll('findResult.error', 'error')).toContain(`if (${test})`);
});

it('decides a test by a guard that nothing can replace', async () => {
  const { text } = await convert(
    routeWith(`const skips = ${IS_MISSING};`, '', 'if (skips(error)) return 404; throw error;'),
  );
  expect(text).not.toContain('skips(error)');
});

const soft = (parameters: string, handler: string) =>
  `function soft(n: number${parameters}) { try { needOrThrow(n); } catch (error) { ${handler} throw error; } }`;

it.each([
  [
    'a class in a parameter',
    soft(', type = Missing', 'if (error instanceof type) return;'),
    'soft(n, Denied);',
  ],
  [
    'a guard in a parameter',
    soft(`, skips = ${IS_MISSING}`, 'if (skips(error)) return;'),
    'soft(n, () => false);',
  ],
  [
    'a `var` that is not set',
    soft('', 'if (n > 5) { var known = error instanceof Missing; } if (known!) return;'),
    'soft(n);',
  ],
  [
    '`new` of a parameter',
    'function makeOrThrow(n: number, Type = Denied) { if (n === 1) throw new Type(); }',
    'makeOrThrow(n, Missing);',
  ],
  [
    '`new` of an entry',
    'const types: Record<number, typeof Denied> = { 1: Missing };\nfunction makeOrThrow(n: number) { const Type = types[n]; if (Type) throw new Type(); }',
    'makeOrThrow(n);',
  ],
])('keeps a catch for an error that gets past %s', async (_, before, step) => {
  const { text } = await convert(routeWith(before, step, NOT_FOUND));
  expect(text).toContain('catch (error: any)');
});

it.each([
  [
    '`new this()`',
    'class Coded extends Error { static of() { return new this(); } }\nclass Gone extends Coded {}',
    'throw Gone.of();',
    'Gone',
  ],
  [
    'a base class that resets its prototype',
    'class Coded extends Error { constructor() { super(); Object.setPrototypeOf(this, Coded.prototype); } }\nclass Gone extends Coded {}',
    'try { throw new Gone(); } catch (error) { if (!(error instanceof Gone)) throw error; }',
    'Coded',
  ],
])('keeps a catch for an error whose class is set by %s', async (_, classes, failure, type) => {
  const before = `${classes}
function own(n: number) { if (n === 0) throw new ${type}(); }
function failOrThrow(n: number) { if (n === 1) { ${failure} } }`;
  const handler = `if (error instanceof ${type}) return 410; throw error;`;
  const { text } = await convert(routeWith(before, 'own(n); failOrThrow(n);', handler));
  expect(text).toContain('catch (error: any)');
});

it('does not take a rethrown error for the class that it is typed as', async () => {
  const before =
    'function pass(error: Missing, n: number) { if (n === 0 && error instanceof Error) throw error; }';
  const { text } = await convert(routeWith(before, 'pass(new Denied(), n);', NOT_FOUND));
  expect(text).toContain('return err(error)');
});

it.each([
  ['a string', 'readonly status = 404;', "error.status == '404'", true],
  ['a variable that has changed', "readonly code = 'A';", 'error.code === wanted', true],
  ['an optional field, without strictNullChecks', "code?: 'A';", "error.code === 'A'", false],
])('leaves in the comparison of a tag with %s', async (_, field, test, strict) => {
  const { text } = await convert({
    'tsconfig.json': tsconfig({ strict }),
    'main.ts': `class Api extends Error { ${field} }
function call(n: number) { if (n < 0) throw new Api(); return n; }
function route(n: number) {
  let wanted: 'A' | 'B' = 'A';
  [n].forEach(() => { wanted = 'B'; });
  try { return call(n); } catch (error: any) { if (${test}) return 1; if (error instanceof Api) return 2; throw error; }
}
${trying('route(n)')}`,
  });
  expect(text).toContain(test.replace('error.', ''));
});

it('keeps an arm that an exception enters only to do nothing', async () => {
  const handler = `if (!(error instanceof AppError)) return 500;
    if (error instanceof Denied || error instanceof Missing) { if (error instanceof Missing) return 404; } else { throw error; }
    return 0;`;
  const before = 'function allowOrThrow(n: number) { if (n === 1) throw new Denied(); }';
  const { text } = await convert(routeWith(before, 'allowOrThrow(n);', handler));
  expect(text).toContain('error instanceof Denied');
});

it('does not return the value of a promise whose `catch` ends a function', async () => {
  const before = `const save = async (n: number): Promise<any> => JSON.parse(n ? '"secret"' : '{');
async function put(n: number) { await save(n).catch(() => { if (n === 0) throw new Missing(); }); }
async function show(n: number) { try { return [await put(n)]; } catch (error) { ${NOT_FOUND} } }`;
  const { text } = await convert(`${CLASSES}${before}${trying('show(n)')}`);
  expect(text).toContain('.then(ok, ');
});

const CHECK = '(tag) => { if (!tag) throw new Missing(); return tag; }';

it.each([
  [
    'holes that were mapped',
    "const rows: { tag: string }[] = []; rows[2] = { tag: 'a' };",
    `rows.map((row) => row.tag).map(${CHECK})`,
  ],
  [
    'holes that a generic function left',
    "function put<T>(list: T[], value: T) { list[2] = value; }\nconst tags: string[] = []; put(tags, 'a');",
    `tags.map(${CHECK})`,
  ],
  [
    'holes, in a generic function',
    `function check<T extends string>(list: T[]) { return list.map(${CHECK}); }\nconst tags: string[] = []; tags[2] = 'a';`,
    'check(tags)',
  ],
  [
    'a string under a cast',
    "const headers: Record<string, string | string[]> = { tags: 'abc' };",
    `(headers.tags as string[]).map(${CHECK})`,
  ],
  [
    'a string under a guard',
    `const isList = (value: unknown): value is string[] => !!value;\nfunction check(value: unknown) { return isList(value) ? value.map(${CHECK}) : []; }`,
    "check('abc')",
  ],
  [
    'a string in a line of parsed data',
    `function check(lines: { tags: string[] }[]) { for (const line of lines) return line.tags.map(${CHECK}); return []; }`,
    `check(JSON.parse('[{"tags":"abc"}]'))`,
  ],
  [
    'a string in a copy of parsed data',
    `function check(data: { tags: string[] }) { const copy = { ...data }; return copy.tags.map(${CHECK}); }`,
    `check(JSON.parse('{"tags":"abc"}'))`,
  ],
  [
    'a string in a row that is found',
    `function check(rows: { tags: string[] }[]) { const row = rows.find(Boolean); return row ? row.tags.map(${CHECK}) : []; }`,
    `check(JSON.parse('[{"tags":"abc"}]'))`,
  ],
  [
    'a string from behind an interface',
    `interface Store { tags(): string[] }\nconst store: Store = { tags: () => JSON.parse('"abc"') };`,
    `store.tags().map(${CHECK})`,
  ],
  [
    'a string that was assigned',
    `const state = { tags: ['a'] };\nstate.tags = JSON.parse('"abc"');`,
    `state.tags.map(${CHECK})`,
  ],
  [
    'a string that came through an interface',
    `interface Port { check(tags: string[]): string[] }\nclass Tags implements Port { check(tags: string[]) { return tags.map(${CHECK}); } }\nconst port: Port = new Tags();`,
    `[...new Tags().check(['a']), ...port.check(JSON.parse('"abc"'))]`,
  ],
])('keeps the `map` of a list that may be %s', async (_, before, value) => {
  const { text } = await convert(routeWith(before, `trace(Object.keys(${value}));`, NOT_FOUND));
  expect(text).toContain('return err(new Missing())');
  expect(text).not.toContain('traverse');
});

it('keeps the signature of a member that an open spread may replace', async () => {
  const before = `const base = { check(n: number) { if (n === 0) throw new Missing(); return n; } };
const make = (overrides: Record<string, unknown>) => ({ ...base, ...overrides });`;
  const { reasons } = await convert(
    routeWith(before, 'make({ check: () => 7 }).check(n);', NOT_FOUND),
  );
  expect(reasons).toContain('another object may stand in for its own');
});

it('keeps a throw in a loop over a generator that a subclass replaces', async () => {
  const { reasons } = await convert(`${CLASSES}class Feed {
  async *rows() { yield 1; }
  async check() { for await (const row of this.rows()) if (row) throw new Missing(); }
}
class Remote extends Feed { override async *rows() { try { yield 1; } finally { JSON.parse('{'); } } }
async function route() { try { return await new Remote().check(); } catch (error) { ${NOT_FOUND} } }
${trying('route()')}`);
  expect(reasons).toContain('it throws in a loop over an iterator that may have clean-up');
});

it('takes the `void` of a private field for a promise', async () => {
  const { files } = await migrateAndCompare(
    'try-catch',
    `class Job {
  private done = (): void => {};
  constructor(done: () => void) { this.done = done; }
  async run() { try { await null; return this.done(); } catch { return trace('caught'); } }
}
${trying("new Job(async () => { throw new Error('late'); }).run()")}`,
  );
  expect(files['main.ts']).toContain('this.done()');
});

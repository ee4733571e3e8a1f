import { expect, it } from 'vitest';
import { migrate } from '../support/index.js';
import { convert, ERRORS, FIND, trying } from './convert.js';

const handling = (body: string, more = '') =>
  convert(`${FIND}${more}function route(n: number): number {\n${body}\n}${trying('route(n)')}`);

it('takes a handled class out of the error type', async () => {
  const { text } = await handling(`  try {
    return find(n) + 1;
  } catch (error) {
    // It is no problem.
    if (error instanceof Missing) return 0;
    throw error;
  }`);
  expect(text).toContain(`function route(n: number): Result<number, Locked> {
  const findResult = find(n);
  if (findResult.isErr()) {
    // It is no problem.
    if (findResult.error instanceof Missing) return ok(0);
    return err(findResult.error);
  }
  return ok(findResult.value + 1);
}`);
});

it('puts the rest of the block in an else where the handler goes on', async () => {
  const { text } = await handling(`  let found = 0;
  try {
    found = find(n);
    trace('after');
  } catch (error) {
    if (!(error instanceof Missing || error instanceof Locked)) throw error;
    trace('failed', error);
  } finally {
    trace('finally');
  }
  return found;`);
  expect(text).not.toContain('catch');
  expect(text).toContain(`    } else {
      found = foundResult.value;
      trace('after');
    }
  } finally {`);
});

it('translates a throw that its own function caught', async () => {
  const { text } = await handling(`  try {
    if (n < 0) throw new Missing();
    return n;
  } catch (error) {
    if (error instanceof Missing) throw new Http(404);
    throw error;
  }`);
  expect(text).toContain('  if (n < 0) return err(new Http(404));\n  return ok(n);');
});

it('keeps a catch that also takes bugs, and moves its arm', async () => {
  const { text, report } = await handling(`  try {
    return find(n) + 1;
  } catch (error) {
    if (error instanceof Missing) return 404;
    return 500;
  }`);
  expect(text).toContain('  } catch {\n    return 500;\n  }');
  expect(report.callers?.handle).toBe(1);
});

it('returns what a helper made for its caller to throw', async () => {
  const { text } = await handling(
    `  try {
    return find(n) + 1;
  } catch (error) {
    throw toHttp(error);
  }`,
    `function toHttp(error: unknown) {
  if (error instanceof Missing) throw new Http(404);
  return new Http(500);
}\n`,
  );
  expect(text).toContain('if (error instanceof Missing) return new Http(404);');
  expect(text).toContain('function route(n: number): Result<number, Http> {');
});

it.each([
  ['a callback', '[n].some((each) => { if (each === 1) throw new Missing(); });', ''],
  ['a getter', 'trace(box.it);', 'const box = { get it(): number { throw new Missing(); } };\n'],
  [
    'a stored function',
    'hooks.forEach((hook) => hook());',
    'const hooks = [() => { throw new Missing(); }];\n',
  ],
])('keeps the arm when the class can also come from %s', async (_, statement, more) => {
  const { text } = await handling(
    `  try {
    const found = find(n);
    ${statement}
    return found;
  } catch (error) {
    if (error instanceof Missing) return 404;
    throw error;
  }`,
    more,
  );
  expect(text).toContain('} catch (error) {\n    if (error instanceof Missing) return');
});

it.each([
  ['an inner finally runs first', 'try { return find(n); } finally { trace("inner"); }', ''],
  ['the block hides a name', 'const code = find(n); return code;', 'const code = 404;\n'],
])('keeps the trace where %s', async (_, statement, more) => {
  const fallback = more ? 'code' : '404';
  const { text } = await handling(
    `  try { ${statement} } catch (error) {
    if (error instanceof Missing) { trace('handled'); return ${fallback}; }
    throw error;
  }`,
    more,
  );
  expect(text).toContain('catch (error)');
});

it('does not decide a test on a class that resets its prototype', async () => {
  const { text } = await convert(`class Base extends Error {
  constructor() { super(); Object.setPrototypeOf(this, Base.prototype); }
}
class Sub extends Base { readonly sub = true; }
function check(n: number): number { if (n < 0) throw new Sub(); return n; }
function route(n: number): number {
  try { return check(n) + 1; } catch (error) { if (error instanceof Sub) return 404; throw error; }
}${trying('route(n)')}`);
  expect(text).toContain('instanceof Sub');
});

it.each([
  [
    'two calls share one Result',
    'try { return (n % 2 ? find(n) : locked(n)) + 1; } catch (error) { if (error instanceof Locked) return 423; if (error instanceof Missing) return 404; throw error; }',
  ],
  [
    'a handler calls a converted function in a closure',
    'try { return find(n) + 1; } catch (error) { if (error instanceof Missing) return [1].map((m) => locked(m))[0]! + 1; throw error; }',
  ],
  [
    'an inner handler throws to the outer one',
    'try { try { return find(n) + 1; } catch (inner) { if (inner instanceof Missing) throw new Http(404); throw inner; } } catch (error) { if (error instanceof Http) return error.status; throw error; }',
  ],
  [
    'a comment is all that an arm holds',
    'try { find(n); } catch (error) { if (error instanceof Missing) { /* No matter. */ } else throw error; }\nreturn locked(n) + 1; /* No matter. */',
  ],
])('keeps the trace and the comments where %s', async (_, body) => {
  const locked =
    'function locked(n: number): number { if (n < 1) throw new Locked(); return n; }\n';
  const { text } = await handling(body, locked);
  expect(text.split('No matter')).toHaveLength(body.split('No matter').length);
});

it('takes a promise of a plain value to hold no error', async () => {
  const { files } = await migrate('exceptions', {
    'shop.ts': `export class Missing extends Error {}
export function find(n: number): number { if (n < 0) throw new Missing(); return n; }
export async function show(n: number, owners: { id: number }[]): Promise<number> {
  try {
    for (const owner of owners) await Promise.resolve(owner);
    return find(n);
  } catch (error) {
    if (error instanceof Missing) return 404;
    throw error;
  }
}
`,
  });
  expect(files['shop.ts']).not.toContain('catch');
});

it.each([
  ["import { find, Missing } from './store.js';", "import { find } from './store.js';\nexport"],
  ["import { Missing, find } from './store.js';", "import { find } from './store.js';\nexport"],
  [
    "import { Missing } from './store.js';\nimport { find } from './store.js';",
    "import { find } from './store.js';\nexport",
  ],
])('drops the class that is no longer tested for from %j', async (before, after) => {
  const { text } = await convert({
    'store.ts': `export class Missing extends Error {}
export function find(n: number): number { if (n < 0) throw new Missing(); return n; }
`,
    'main.ts': `${before}
export function show(n: number): number {
  try {
    return find(n) + 1;
  } catch (error) {
    if (error instanceof Missing) return 404;
    throw error;
  }
}${trying('show(n)')}`,
  });
  expect(text.slice(0, after.length)).toBe(after);
});

it('leaves by a return where the try ends the function', async () => {
  const { text } = await convert(`${FIND}function route(n: number): void {
  try {
    trace(find(n));
    trace(find(n - 1));
  } catch (error) {
    if (error instanceof Missing || error instanceof Locked) trace('refused');
    else throw error;
  }
}${trying('route(n)')}`);
  expect(text).toContain(`  if (findResult.isErr()) {
    trace('refused');
    return;
  }
  trace(findResult.value);`);
  expect(text).not.toContain('catch (');
});

it.each([
  ['', 'new Missing()', true],
  ['Object.assign(error as Error, { code: "ENOENT" });', 'new Missing()', false],
  ['', 'new Coded()', false],
  ['', 'new Inherited()', false],
])('knows whether a new error lacks a code, after %j, for %s', async (first, error, isKnown) => {
  const { text } = await handling(
    `  try {
    if (n < 0) throw ${error};
    trace(n);
  } catch (error) {
    ${first}
    if ((error as { code?: string }).code !== 'ENOENT') throw error;
  }
  return find(n);`,
    'class Coded extends Error { constructor() { super(); Object.assign(this, { code: "ENOENT" }); } }\n' +
      'class Inherited extends Error {}\nObject.assign(Inherited.prototype, { code: "ENOENT" });\n',
  );
  expect(text.includes(`if (n < 0) return err(${error});`)).toBe(isKnown);
});

it('asks for no review of a guard that only rethrows', async () => {
  const { text, report } = await handling(`  try {
    return find(n);
  } catch (error) {
    if (!(error instanceof Missing || error instanceof Locked)) throw error;
    return error.kind.length;
  }`);
  expect(text).not.toContain('catch (');
  expect(report.review).toEqual([]);
});

it.each([1, 6])('leaves %i throws alone behind a catch that has to stay', async (count) => {
  const checks = Array.from({ length: count }, (_, k) => `if (n === -${k}) throw new Missing();`);
  const { report } = await convert(`class Missing extends Error {}
function check(n: number): void { ${checks.join(' ')} }
function step(n: number): number { check(n); return n; }
function route(n: number): number {
  try { return step(n); } catch (error) { trace(error); trace('again'); return 0; }
}${trying('route(n)')}`);
  expect(report.converted).toBe(0);
});

it('takes the first arms out of a chain whose else takes bugs', async () => {
  const { text } = await handling(`  try {
    return find(n);
  } catch (error) {
    if (error instanceof Missing) {
      return 404;
    } else if (error instanceof Locked) {
      return 409;
    } else {
      // Whatever else.
      trace(error);
      return 500;
    }
  }`);
  expect(text).toContain(`  } catch (error) {
    // Whatever else.
    trace(error);
    return 500;
  }`);
});

it('keeps of a test only the part that is not decided', async () => {
  const { text } = await handling(`  try {
    return find(n);
  } catch (error) {
    if (!(error instanceof Missing || error instanceof Locked) || n > 3) throw error;
    return 1;
  }`);
  expect(text).toContain('if (findResult.isErr()) {\n    if (n > 3) return findResult;');
  expect(text).not.toContain('catch (');
});

it.each([
  ['', true],
  ['process.exit = () => { throw new Error(); };', false],
])('ends a branch at process.exit, beside %j: %s', async (patch, ends) => {
  const { files } = await migrate('exceptions', {
    'node_modules/@types/node/index.d.ts': 'declare var process: { exit(code: number): never };',
    'main.ts': `/// <reference types="node" />
${FIND}${patch}
export function run(n: number): void {
  try {
    const found = find(n);
    trace(found);
  } catch (error) {
    if (error instanceof Missing || error instanceof Locked) process.exit(2);
    process.exit(1);
  }
}
`,
  });
  expect(files['main.ts']!.includes('if (foundResult.isErr()) process.exit(2);')).toBe(ends);
});

it('leaves a chain alone whose Err would be thrown straight into the catch of a promise', async () => {
  const { report } = await convert(`${ERRORS}
async function load(n: number) { if (n < 0) throw new Missing(); return n; }
async function twice(n: number) { return 2 * (await load(n)); }
const route = (n: number) => twice(n).catch(() => 0);${trying('route(n)')}`);
  expect(report.converted).toBe(0);
});

it('keeps the name of an error that a branch often mentions', async () => {
  const { text } = await convert(`${FIND}function route(n: number): string {
  try {
    return String(find(n));
  } catch (failure) {
    if (!(failure instanceof Missing || failure instanceof Locked)) throw failure;
    trace(failure.kind, failure.message, { failure });
    return failure.kind;
  }
}${trying('route(n)')}`);
  expect(text).toContain('const failure = findResult.error;');
  expect(text).toContain('trace(failure.kind, failure.message, { failure });');
});

it.each([
  ['`got ${error instanceof Error ? error.message : error}`', '`got ${foundResult.error.message}`'],
  ["error instanceof Http ? 500 : 'other'", "trace('other');"],
  [
    "error instanceof Missing ? 'gone' : 'other'",
    "foundResult.error instanceof Missing ? 'gone' : 'other'",
  ],
  ["error instanceof Error ? /* sure */ error.name : ''", '/* sure */'],
])('leaves out of a copied `%s` what is decided', async (value, expected) => {
  const { text } = await convert(`${FIND}function route(n: number): number {
  try {
    const found = find(n);
    return found + 1;
  } catch (error) {
    if (!(error instanceof Missing || error instanceof Locked)) throw error;
    trace(${value});
    return 404;
  }
}${trying('route(n)')}`);
  expect(text).toContain(expected);
  expect(text).not.toContain('catch');
});

it('still loads a module that runs code, once the last use of its import has gone', async () => {
  const { text } = await convert({
    'fallback.ts': "trace('loaded');\nexport const fallback = () => 1;",
    'main.ts': `import { fallback } from './fallback';
${FIND}function route(n: number) {
  try {
    return find(n);
  } catch (error) {
    if (error instanceof Missing) return error instanceof Http ? fallback() : 2;
    throw error;
  }
}${trying('route(n)')}`,
  });
  expect(text).toContain("import './fallback';");
});

it('writes no return into a finally', async () => {
  const { text, boundaries } = await convert(`${FIND}
function other(n: number) { try { return find(n); } catch (error) { if (error instanceof Locked) return 0; throw error; } }
function run(n: number) { try { return find(n); } finally { find(n + 1); } }${trying('run(n)', 'other(n)')}`);
  expect(text).toContain('finally { find(n + 1).orThrow(); }');
  expect(boundaries).toContain('it cannot pass on an Err from a call in a finally: run');
});

it.each([
  ['new Http(500)', 'catch {'],
  ['new Http(error ? 500 : 501)', 'catch (error) {'],
])('names the error of a catch that is left with %s only if it is used', async (made, head) => {
  const { text } = await convert(`${FIND}
function run(n: number) {
  try {
    return find(n) + 1;
  } catch (error) {
    if (error instanceof Missing) throw error;
    throw ${made};
  }
}${trying('run(n)')}`);
  expect(text).toContain(`} ${head}\n    return err(${made});`);
});

it.each([
  ['FastifyReply', false],
  ['FastifyReply & Promise<void>', true],
])('with a step awaited on a %s, keeps the catch: %s', async (type, stays) => {
  const { text } = await convert({
    'node_modules/fastify/index.d.ts': "export * from './types/reply.js';",
    'node_modules/fastify/types/reply.d.ts': `export interface FastifyReply {
  sign(n: number): Promise<number>;
  then(fulfilled: () => void, rejected: (error: Error) => void): void;
}
export function inject<T>(handler: (n: number, reply: never) => T, n: number): T;`,
    'node_modules/fastify/index.js':
      'exports.inject = (handler, n) => handler(n, { sign: async (m) => m * 2 });',
    'main.ts': `import { type FastifyReply, inject } from 'fastify';
${FIND}async function signIn(n: number, reply: ${type}) {
  try {
    const user = find(n);
    return await reply.sign(user);
  } catch (error) {
    if (error instanceof Missing) return 400;
    throw error;
  }
}${trying('inject(signIn, n)')}`,
  });
  expect(text.includes('catch (error)')).toBe(stays);
});

it.each([
  'new ReadableStream<number>({ pull() { throw new Missing(); } })',
  'new ReadableStream<number>({ async pull() { find(-1); } })',
])('keeps the catch around a loop over a parameter that may be %s', async (stream) => {
  const { text } = await convert(`/// <reference lib="dom" />
/// <reference lib="dom.asynciterable" />
${FIND}async function read(n: number, stream: ReadableStream<number>) {
  try {
    const found = find(n);
    for await (const chunk of stream) trace(chunk);
    return found;
  } catch (error) {
    if (error instanceof Missing) return 404;
    throw error;
  }
}
const readers = [read];${trying(`readers[0]!(n, ${stream})`)}`);
  expect(text).toContain('catch (error)');
});

import * as parser from '@typescript-eslint/parser';
import { ESLint } from 'eslint';
import { expect, test } from 'vitest';
import turnout from '../src/index.js';
import { testCases } from './support/cases.js';
import { EVERY_LIBRARY, HEADER } from './support/libraries.js';
import { applySuggestion, Project, writeProject } from './support/project.js';

const rule = 'no-throwing-call-in-result-fn';
const STORE = `export class Missing extends Error { readonly kind = 'missing'; }
export class Locked extends Error { readonly kind = 'locked'; }
export function find(id: string): number {
  if (!id) throw new Missing();
  return 1;
}
export const twice = (id: string) => find(id) * 2;
export function both(id: string) { if (id) throw new Locked(); return find(id); }
export declare const db: { query(id: string): Promise<number>; size(): number };
export const timed = <T>(work: () => T): T => work();
`;
const files = { 'store.ts': STORE };
const IMPORTS = "import { Missing, Locked, find, twice, both, db, timed } from './store';";
const wrap = (code: string) => `${IMPORTS} ${code}`;
const body = (code: string, error = 'Error') =>
  `export async function f(): Promise<Result<number, ${error}>> { ${code} return ok(1); }`;

testCases(
  'the ways to throw',
  { rule, libraries: EVERY_LIBRARY, files, wrap },
  {
    'built-ins': body(
      '«escapes»JSON.parse(id); use(«escapes»new URL(id)); const reply = await «escapes»fetch(id);',
    ),
    'a helper': body('const n = «escapes»twice(id);', 'Declined'),
    'a promise from code without a body': body('if (await «escapes»db.query(id)) log();', 'string'),
    'a tag': `/** @throws {Missing} */ declare function tagged(): void; ${body('«escapes»tagged();', 'unknown')}`,
    'a returned rejection': `export function f(): Promise<Payment> { return «escapes»Promise.reject(new Missing()); }`,
    'a getter': `const cart = { get total() { return find(id); } }; ${body('log(«escapes»cart.total);')}`,
    'an arrow without braces': `export const f = (): Result<number, Error> => ok(«escapes»find(id));`,
    'a callback of a chain': `charge(id).map((n) => «escapesChain»JSON.parse(id)); charge(id).map(String).map(«escapesChain»find);`,
    'nothing that is caught': body('try { find(id); await db.query(id); } catch { log(); }'),
    'nothing in an ordinary function': `export const f = () => find(id);`,
    'nothing without evidence': body('db.size(); await refund(id); JSON.parse("{}");'),
  },
);

const RUNTIME = `import { AsyncResult as Later, TaggedError as Tagged } from '@turnout/core';
  import { Task as Lazy } from '@turnout/core/task';
  declare const client: { transaction<T>(work: (tx: object) => Promise<T>): Promise<T> };
  class Gone extends Tagged('Gone') {}
  function read(): number { if (id) throw new Gone(); return 1; }`;

testCases(
  "in Turnout's own helpers",
  { rule, libraries: ['turnout'], files, wrap: (code) => wrap(`${RUNTIME} ${code}`) },
  {
    'the work of a transaction, and not its beginning': `export const f = () => Later.transaction((work) => client.transaction(work), () => ok(«escapes»find(id)));`,
    'a Task written in a method': `export class Till { total() { return Lazy.gen(this, function* () { return ok(«escapes»find(id)); }); } }`,
    'a finaliser': `export const f = () => Lazy.ok(1).finally(() => «escapesChain»find(id));`,
    'nothing that `is` picks out': body(
      'try { read(); } catch (e) { if (Gone.is(e)) return err(e); throw e; }',
    ),
  },
);

testCases(
  'where it is reported',
  { rule, libraries: ['turnout', 'neverthrow'], files, wrap },
  {
    'in a callback, at the call': body(
      'timed(() => 1); ids.map((x) => timed(() => «escapes»find(x)));',
    ),
    'at a function that is passed by name': body('ids.map(«escapes»find);'),
    'at the method of a long chain': body('await (await «escapes»fetch(id)).«escapes»json();'),
    'past a selective catch': body(
      'try { «escapes»both(id); find(id); } catch (e) { if (e instanceof Missing) return err(e); throw e; }',
    ),
    'in the Result function that calls, not in its callers': `function g() { return ok(«escapes»find(id)); } export function f() { return g(); }`,
    'not at the callers of one that throws': `function g(): Payment { throw new Declined(); } export function f() { return g(); }`,
    'not at a throw, which has its own rule': body('if (due) throw new Missing();'),
    'once, in a callback that returns a Result': body(
      'charge(id).andThen(() => ok(«escapes»find(id)));',
    ),
    'in an async chain': `export const f = () => capture(id).map(() => «escapesChain»find(id));`,
    'not in a chain that a try covers': `try { charge(id).map(() => find(id)); } catch { log(); }`,
    'at a promise that is given': `export async function f(work: () => Promise<number>) { return ok(await «escapes»work()); } export const g = () => f(async () => find(id));`,
    'with the caller whose callback throws': `function g(work: () => number) { return ok(work()); } export const f = () => g(() => «escapesCallee»find(id));`,
    'also where that caller returns no Result': `type Work = (id: string) => number; function g(work: Work) { return ok(work(id)); } export function f() { use(g(«escapesCallee»find), g(() => 1)); }`,
    'not where the function or its caller catches': `function g(work: () => number) { return ok(work()); } function h(work: () => number) { try { return ok(work()); } catch { return err(1); } }
      export function f() { use(h(() => find(id))); try { use(g(() => find(id))); } catch { log(); } }`,
    'with a narrowed value, which no closure may take': `let name: string | undefined; ${body('if (name !== undefined) «escapes»find(name);')}`,
    'not after a test that rules the error out': body(
      'const name = String(due); if (name) twice(name); «escapes»twice(id);',
    ),
  },
);

testCases(
  'Turnout’s own forms',
  { rule, files, wrap: (code) => wrap(`import { AsyncResult } from '@turnout/core'; ${code}`) },
  {
    wrappers: body(
      'Result.try(() => find(id)); await AsyncResult.try(() => db.query(id)); await AsyncResult.fromPromise(db.query(id)); charge(id).tryMap(() => find(id));',
    ),
    tryOnly: body(
      'Result.tryOnly(Missing, () => find(id)); Result.tryOnly(Missing, () => «escapes»both(id));',
    ),
    'a generator, and not its callers': `const g = Result.fn(function* () { return ok(«escapes»find(id) + (yield* charge(id))); }); export const f = () => g();`,
  },
);

testCases(
  'the settings',
  {
    rule,
    files,
    wrap,
    settings: {
      panics: ['Locked'],
      throwingCalls: [{ from: 'file', name: 'size', path: 'store.ts' }],
      safeCalls: ['query', { from: 'lib', name: 'JSON.parse' }, 'find'],
    },
  },
  {
    throwingCalls: body('«escapes»db.size();'),
    safeCalls: body('await db.query(id); JSON.parse(id); twice(id);'),
    panics: body('both(id);'),
  },
);

const project = new Project({
  ...files,
  'a.ts': `import { ok, Result } from '@turnout/core';
${IMPORTS}
export function total(id: string): Result<number, Missing> {
  return ok(twice(id));
}
export async function count(id: string): Promise<Result<number, unknown>> {
  both(id);
  return ok(await db.query(id));
}
`,
});

test('names each error and its way', () => {
  const messages = project.lint('a.ts', turnout.configs.strict);
  expect(messages.map(({ message }) => message.split('. ')[0])).toEqual([
    '`twice` can throw `Missing` (twice → find, store.ts:4)',
    '`both` can throw `Locked` (both, store.ts:8) or `Missing` (both → find, store.ts:4)',
    '`db.query` can throw `unknown` (its promise may reject)',
  ]);
});

test('suggests a wrapper and a guard', () => {
  const [first, , last] = project
    .lint('a.ts', turnout.configs.strict)
    .map(({ suggestions }) => applySuggestion(project.files['a.ts']!, suggestions![0]!));
  expect(first).toContain(`  const result = Result.tryOnly(Missing, () => twice(id));
  if (result.isErr()) return result;
  return ok(result.value);`);
  expect(last).toContain('const result = await AsyncResult.try(() => db.query(id));');
});

test('reports a callback that a Result function of another package runs', () => {
  const user = (reader: string) => `import { view } from './storage/view';
const stored = view({ parse: ${reader} });
export const read = () => stored.read('1');`;
  const workspace = new Project({
    'storage/package.json': '{ "name": "storage" }',
    'storage/view.ts': `import { ok } from '@turnout/core';
export const view = (options: { parse(text: string): unknown }) => ({ read: (text: string) => ok(options.parse(text)) });`,
    'a.ts': user('JSON.parse'),
    'b.ts': user('String'),
  });
  const found = (file: string) =>
    workspace.lint(file, turnout.configs.strict).map(({ line, messageId }) => [line, messageId]);
  expect([found('a.ts'), found('b.ts')]).toEqual([[[2, 'escapesCallee']], []]);
});

test('is not in the recommended config', () => {
  expect(project.lint('a.ts', turnout.configs.recommended)).toEqual([]);
});

test('in an editor, an unsaved edit to a callee changes the findings in its caller', async () => {
  const caller =
    "import { ok } from '@turnout/core'; import { find } from './find'; export const f = () => ok(find());";
  const callee = (body: string) => `export function find(): number { ${body} }`;
  const cwd = writeProject({
    'tsconfig.json':
      '{ "compilerOptions": { "strict": true, "module": "preserve", "lib": ["es2022"], "types": [] } }',
    'caller.ts': caller,
    'find.ts': callee('return 1;'),
  });
  // Under CI=true the parser takes each file to be linted once, which no editor does.
  const parserOptions = {
    projectService: true,
    tsconfigRootDir: cwd,
    disallowAutomaticSingleRunInference: true,
  };
  const languageOptions = { parser, parserOptions };
  const overrideConfig = [{ files: ['**/*.ts'], languageOptions }, turnout.configs.strict];
  const eslint = new ESLint({ cwd, overrideConfigFile: true, overrideConfig });
  const counts = [];
  for (const body of ['return 1;', 'throw new RangeError();', 'return 2;']) {
    await eslint.lintText(callee(body), { filePath: 'find.ts' });
    const [result] = await eslint.lintText(caller, { filePath: 'caller.ts' });
    counts.push(result?.errorCount);
  }
  expect(counts).toEqual([0, 1, 0]);
});

testCases(
  'computed arguments that are valid whatever they hold',
  { rule, files, wrap },
  {
    'a URL whose path has begun': body(
      "const base = 'https://a.example'; use(new URL(`${base}/users/${id}`), new URL('/users/' + id, base));",
    ),
    'but not its host': body(
      "use(«escapes»new URL(`https://${id}/a`), «escapes»new URL(`/${id}`, 'https://a.example'));",
    ),
    'the URL of a request': `declare const request: Request; ${body("use(new URL(request.url), new URL('/login', request.url));")}`,
    'but not of a namesake': `interface Request { url: string } declare const request: Request; ${body('use(«escapes»new URL(request.url));')}`,
    'a pattern of escaped text': `declare function escapeRegExp(text: string): string; ${body("use(new RegExp(`^${escapeRegExp(id)}{${id.length}}`), new RegExp(id.replace(/\\W/g, '\\\\$&'), 'i'));")}`,
    'a pattern made from another': body(
      'const old = /a/; use(new RegExp(`^${old.source}`, old.flags), new RegExp(String.raw`\\d`));',
    ),
    'but not a broken one, or one of any text': body(
      'use(«escapes»new RegExp(`(${/a/.source}`), «escapes»new RegExp(`^${id}`));',
    ),
    'what was just encoded': body('use(decodeURIComponent(encodeURIComponent(id)));'),
  },
);

testCases(
  'defaults, tables and factories',
  { rule, files, wrap },
  {
    'a default that is not needed': `const g = (n = find(id), { m = find(id) } = {}) => n + m; ${body('g(1, { m: 2 });')}`,
    'one that may be': `const g = (n = find(id)) => n; ${body('«escapes»g(); «escapes»g(due ? 1 : undefined);')}`,
    'a Map of handlers': `const handlers = new Map([['a', find]]); ${body('«escapes»handlers.get(id)?.(id);')}`,
    'a static factory': `class Sku { constructor() { find(id); } static make() { return new this(); } } ${body('«escapes»Sku.make();')}`,
  },
);

testCases(
  'a promise that is called safe',
  {
    rule,
    libraries: ['neverthrow'],
    files,
    wrap: (code) => wrap(`import { ResultAsync } from 'neverthrow'; ${code}`),
  },
  {
    'and is known to reject': `export const f = () => ResultAsync.fromSafePromise(«escapes»fetch(id));`,
    'and is unknown': `export const f = () => ResultAsync.fromSafePromise(db.query(id));`,
  },
);

testCases(
  'Promise.withResolvers',
  {
    rule: 'no-throwing-call-in-result-fn',
    wrap: (code) =>
      `/// <reference lib="es2024.promise" />\n${HEADER}export async function run(): Promise<Payment> {\n${code}\n}`,
    header: '',
  },
  {
    'with nothing to reject it': `const { promise, resolve } = Promise.withResolvers<number>(); setTimeout(() => resolve(1)); return ok(await promise);`,
    'with a reject that is called': `const { promise, reject } = Promise.withResolvers<number>(); setTimeout(() => «escapes»reject(new Declined())); return ok(await promise);`,
  },
);

testCases(
  'a call that its input keeps from failing',
  {
    rule,
    wrap: (code) =>
      `/// <reference lib="esnext.array" />\n/// <reference lib="dom.asynciterable" />\n${HEADER}declare const numbers: number[], file: File, reply: Response;
      class Money { constructor(readonly cents: number, readonly code = 'EUR') { if (!Number.isInteger(cents) || cents < 0) throw new Declined(); if (code.length !== 3) throw new Declined(); } }
      const price = (cents: number) => new Money(cents), less = (cents: number) => new Money(cents - 1);
      async function* clean() { yield 1; } async function* failing() { yield 1; throw new Declined(); }
      export async function run(): Promise<Payment> {\n${code}\nreturn ok(1); }`,
    header: '',
  },
  {
    'BigInt over whole numbers': `use(numbers.map(BigInt), Array.from(new Uint8Array(2), BigInt), [1, -2].map(BigInt), numbers.map(Math.round).map(BigInt));`,
    'BigInt over text or fractions': `use(ids.map(«escapes»BigInt), [1.5].map(«escapes»BigInt), ids.map(Number).filter(Boolean).map(«escapes»BigInt), numbers.map((n) => n / 2).map(«escapes»BigInt), Array.from(new Float32Array(2), «escapes»BigInt));`,
    'fromAsync of a clean source': `await Array.fromAsync(ids); await Array.fromAsync(clean(), (n) => n + 1); await Array.fromAsync(ids.map(async (x) => x));`,
    'fromAsync of one that fails': `await Array.fromAsync(«escapes»failing()); await Array.fromAsync([«escapes»fetch(id)]); await Array.fromAsync(ids, (x) => «escapes»JSON.parse(x));`,
    'fromAsync of a stream': `await «escapes»Array.fromAsync(reply.body!);`,
    'fromAsync that is caught': `await Array.fromAsync(failing()).catch(log);`,
    'a body in memory': `const blob = new Blob([id, new Uint8Array(1)]), own = new Response(id); await blob.text(); await blob.arrayBuffer(); await new File(ids, id).text(); await new Response(blob).text(); if (own.ok) await own.text();`,
    'a Blob that a body gave': `const blob = await «escapes»reply.blob(); await blob.text();`,
    'a file or a stream': `await «escapes»file.text(); await new Blob([file]).«escapes»text(); await new Response(reply.body).«escapes»text();`,
    'a body that is parsed': `await new Response(id).«escapes»json();`,
    'a body that is read again': `const own = new Response(id), other = new Response(id); use(own); await «escapes»own.text(); while (coin()) await «escapes»other.text();`,
    'a literal that passes the guard': `const FEE = 30; use(new Money(0), new Money(FEE, 'USD'), price(5));`,
    'one that fails it, and any other value': `use(«escapes»new Money(-1), «escapes»new Money(0.5), «escapes»new Money(0, 'euro'), «escapes»new Money(0, id), «escapes»less(0), «escapes»price(numbers[0]!));`,
  },
);

import { describe, expect, test } from 'vitest';
import { planMigration } from '../../src/index.js';
import { migrate, migrateAndCompare, tsconfig } from '../support/index.js';
import { inProject } from '../support/temp-project.js';

const reasonsOf = ({ report }: Awaited<ReturnType<typeof migrate>>) =>
  report.skipped.map(({ reason }) => reason.split(':')[0]);

describe('throws', () => {
  test('keeps a catch, an order and a promise that a value could defy', async () => {
    const { report } = await migrateAndCompare(
      'throws',
      `function age(text: string): number { if (text === '') throw new Error(); return Number(text); }
function ageOr(text: string) { try { return age(text); } catch { return 0; } }
class Counting extends Map<string, number> { override get(key: string) { return this.set(key, 1).size; } }
const ids: Map<string, number> = new Counting();
function idOf(key: string) { if (!key) throw new Error(); return ids.get(key); }
function row(key: string) { if (!key) throw new Error(); return [ids.size, idOf(key)]; }
async function guard(action: () => void) { if (!action) throw new Error(); return action(); }
export async function main() {
  trace(ageOr(Object.create(null)), row('a'));
  await guard(() => Promise.reject('late')).catch(trace);
}`,
    );
    expect(report.converted).toBe(4);
  });

  test('leaves a loop over a stream, a raced function and one whose text is sent', async () => {
    const result = await migrateAndCompare(
      'throws',
      `export async function read(all: AsyncIterable<number>) { for await (const n of all) if (n) throw new Error(); return 0; }
async function cached(n: number) { if (n < 0) throw new Error(); return 'cache'; }
const remote = async () => 'remote';
const send = (code: Function) => new Function(\`return (\${code})()\`)();
function far() { function half(n: number) { if (n % 2) throw new Error(); return n / 2; } return half(2); }
export const main = async () => [await Promise.race([cached(1), remote()]), send(far)];`,
    );
    expect(reasonsOf(result)).toEqual([
      'it throws in a loop over an iterator that may have clean-up',
      'a caller races its promise, which would settle a turn later',
      'it runs apart from the imports of its file',
    ]);
  });
});

test.each([
  ['throws', 'void', "if (!n) throw new Error('n');", 'Promise<Result<void, Error>>'],
  ['nullable', 'number | null', 'return n || null;', 'Promise<Option<number>>'],
] as const)('%s writes out a promise that had an alias', async (codemod, type, body, written) => {
  const { files } = await migrateAndCompare(
    codemod,
    `type Out = Promise<${type}>;\nasync function f(n: number): Out { ${body} }\ntrace(await f(1));`,
  );
  expect(files['main.ts']).toContain(`f(n: number): ${written}`);
});

test.each([
  ['a toJSON', 'JSON.stringify(new Secret())'],
  ['a setter', 'Object.assign(new Secret(), { key: n })'],
])('exceptions keeps a catch that %s can reach', async (_, call) => {
  const { report } = await migrateAndCompare(
    'exceptions',
    `class Bad extends Error {}
class Secret { toJSON() { throw new Bad('secret'); } set key(_: number) { throw new Bad('key'); } }
function check(n: number) { if (n < 0) throw new Bad('negative'); }
function text(n: number) { check(n); return ${call}; }
function route(n: number) { try { return text(n); } catch (e) { if (e instanceof Bad) return e.message; throw e; } }
trace(route(1), route(-1));`,
  );
  expect(report.converted).toBeGreaterThan(0);
});

describe('nullable', () => {
  const TYPES =
    'interface User { boss: { id: number } }\ntype Boss = { id: number } | undefined;\n';

  test.each([
    [
      'a guard that tests too little',
      `const isUser = (value: unknown): value is User => typeof value === 'object';
function assertUser(value: object): asserts value is User { trace(value); }
function a(): Boss { for (const user of [{} as unknown].filter(isUser)) return user.boss; }
function b(message = { body: {} as object }): Boss { if (isUser(message.body)) return message.body.boss; }
function c(value: object = {}): Boss { assertUser(value); if (value) return value.boss; }`,
    ],
    [
      'an overload or a cast of the function',
      `function find(id: 0): { id: number };
function find(id: number): Boss;
function find(id: number): Boss { return id ? { id } : undefined; }
const sure = find as (id: number) => { id: number };
const table = { get(id: 0 | 1): Boss { return id ? { id } : undefined; } };
function a(on = true): Boss { if (on) return find(0); }
function b(on = true): Boss { if (on) return sure(0); }
function c(on = true): Boss { if (on) return (table as { get(id: 0): { id: number } }).get(0); }`,
    ],
    [
      'a generic store, a group of a match or a field that is read early',
      `function add<T>(list: T[], item: T) { list.push(item); }
function a(none: { id: number }[] = []): Boss { const all: { id: number }[] = []; add(all, none[0]); for (const one of all) return one; }
function b(): string | undefined { for (const group of /(a)|(b)/.exec('b')!.slice(1)) return group; }
class Team { seen = !this.lead(); boss = { id: 1 }; lead(on = true): Boss { if (on) return this.boss; } }
function c(): string | undefined { for (const part of 'b'.split(/(a)|(b)/).slice(1)) return part; }
trace(new Team().seen);`,
    ],
    [
      'a cast to any or a hole in a list',
      `const user: User = {} as any;
const slots: { id: number }[] = [];
slots[1] = { id: 1 };
const names = ['ann'];
delete names[0];
function a(on = true): Boss { if (on) return user.boss; }
function b(): Boss { for (const slot of slots) return slot; }
function c(): string | undefined { for (const name of names) return name; }`,
    ],
    [
      'an any inside another type',
      `const rows: any[] = [{}];
const users: User[] = rows;
const message: { body: any } = { body: {} };
const typed: { body: User } = message;
function a(): Boss { for (const user of users) return user.boss; }
function b(on = true): Boss { if (on) return typed.body.boss; }
function c(): Boss { for (const user of [{}] as any[] as User[]) return user.boss; }`,
    ],
    [
      'an augmentation, the seed of a reduce or an open switch',
      `declare global { interface Error { status: number } }
function a(error = new Error()): number | undefined { if (error) return error.status; }
function b(all: { id: number }[] = []): Boss { if (all) return all.reduce((_, one) => one, all[0]); }
function c(kind = 'b' as string as 'a'): Boss { let boss: { id: number }; switch (kind) { case 'a': boss = { id: 1 }; } if (kind) return boss; }`,
    ],
    [
      'a merge, or a function that returns any',
      `class Row { boss = { id: 0 }; }
const merge = (given: Record<string, unknown>) => ({ ...{ boss: { id: 0 } }, ...given });
const decode: (text: string) => User = JSON.parse;
function a(row: object = { boss: undefined }): Boss { if (row) return Object.assign(new Row(), row).boss; }
function b(on = true): Boss { if (on) return merge({ boss: undefined }).boss; }
function c(on = true): Boss { if (on) return decode('{}').boss; }`,
    ],
    [
      'a silenced checker',
      `function legacy(): { id: number } {
  // @ts-expect-error
  return undefined;
}
function a(on = true): Boss { if (on) return legacy(); }
function b(boss = legacy()): Boss { if (Date.now()) return boss; }
function c(user: User = { boss: legacy() }): Boss { if (user) return user.boss; }`,
    ],
  ])('wraps no empty in a Some that is hidden by %s', async (_, program) => {
    const { report } = await migrateAndCompare(
      'nullable',
      `${TYPES}${program}\ntrace(a() ?? 'none', b() ?? 'none', c() ?? 'none');`,
    );
    expect(report.converted).toBeGreaterThanOrEqual(3);
  });

  test('follows a value into the module that exports it', async () => {
    const { report } = await migrateAndCompare('nullable', {
      'config.ts':
        'const urls: Record<string, string> = {};\nexport default { db: urls.db };\nexport const cache = urls.cache;\n',
      'barrel.ts': "export { cache as again } from './config';\n",
      'main.ts': `import config, * as all from './config';
import * as barrel from './barrel';
function a(on = true): string | undefined { if (on) return config.db; }
function b(on = true): string | undefined { if (on) return all.cache; }
function c(on = true): string | undefined { if (on) return barrel.again; }
trace(a() ?? 'none', b() ?? 'none', c() ?? 'none');`,
    });
    expect(report.converted).toBe(3);
  });

  test('believes neither a terminal’s width nor a library over the signature', async () => {
    const { report } = await migrateAndCompare('nullable', {
      'node_modules/terminal/index.js': 'exports.out = {};',
      'node_modules/terminal/index.d.ts': 'export const out: { columns: number; title: string };',
      'main.ts': `import { out } from 'terminal';
function width(on = true): number | undefined { if (on) return out.columns; }
function title(): string | undefined { return out.title; }
trace(width() ?? 80, title() ?? 'none');`,
    });
    expect(report.converted).toBe(2);
  });
});

test.each([
  ['this', 'exports.go = function () { return this.find(0); };'],
  ['another name', 'const self = module.exports;\nexports.go = () => self.find(0);'],
  ['an argument', 'const use = (api) => api.find(0);\nexports.go = () => use(exports);'],
])('leaves a CommonJS export that its own module calls through %s', async (_, caller) => {
  const { report } = await migrateAndCompare('nullable', {
    'tsconfig.json': tsconfig({ allowJs: true }),
    'api.js': `exports.find = function (id) { return id ? 'found' : null; };\n${caller}\n`,
    'main.js': "trace(require('./api').go());\n",
  });
  expect(report.skipped[0]).toMatchObject({ line: 1, code: 'its-module-object-escapes' });
});

test('neither an alias for a folder nor a linter’s list loads anything', async () => {
  const { report } = await migrate('throws', {
    'eslint.config.mjs': "export default [{ files: ['helpers/check.ts'] }];\n",
    'vitest.config.ts':
      "import { resolve } from 'node:path';\nexport default { resolve: { alias: { '~': resolve(__dirname, './helpers'), '~/*': './helpers/*' } } };\n",
    'helpers/check.ts': "export function check(n: number) { if (n) throw new Error('n'); }\n",
  });
  expect(report.changed).toEqual(['helpers/check.ts']);
});

describe('try-catch', () => {
  test('lets no other task between a test of shared state and its change', async () => {
    const result = await migrateAndCompare(
      'try-catch',
      `let stock = 1, done = 0;
async function buy() { try { await 0; if (!stock) throw new Error(); } catch { return; } stock--; }
async function work() { try { await 0; done++; } catch { return; } if (done === 2) trace('all'); }
async function count() { try { await 0; trace('counted'); } catch { return; } done += 0; }
async function open(resolve: () => void) { try { await 0; resolve(); } catch { return; } stock = 9; }
await Promise.all([buy(), buy(), work(), work()]);
await new Promise<void>((resolve) => void open(resolve));
trace(stock, await count());`,
    );
    expect(reasonsOf(result)).toEqual(
      Array(3).fill('another task could come between the try block and what follows'),
    );
    expect(result.report.converted).toBe(1);
  });

  test('keeps the order in which tasks that fail and tasks that succeed are listed', async () => {
    const result = await migrateAndCompare(
      'try-catch',
      `const lines: string[] = [];
const check = async (n: number) => { if (n % 2) throw new Error(); };
await Promise.all([1, 2].map(async (n) => { try { await check(n); lines.push('ok'); } catch { lines.push('bad'); } }));
trace(lines);`,
    );
    expect(reasonsOf(result)).toEqual([
      'another task could come between the try block and what follows',
    ]);
  });

  test('leaves a block whose context or whose promptness would be lost', async () => {
    const result = await migrateAndCompare(
      'try-catch',
      `declare const storage: { enterWith(value: string): void };
const enter = (value: string) => storage.enterWith(value);
export async function login() { try { enter(await 'a'); } catch { return 1; } }
const save = async (value: unknown) => value;
export async function submit(event: { preventDefault(): void }) { try { await save(JSON.parse('{')); } catch { event.preventDefault(); } }
let failed = false;
async function start() { try { await save(JSON.parse('{')); } catch { failed = true; } }
async function awaited() { try { await save(JSON.parse('{')); } catch { trace('awaited'); } }
void start();
trace(failed);
await awaited();`,
    );
    expect(result.report.converted).toBe(1);
    expect(result.report.skipped.map(({ reason }) => reason.split(': ')[1])).toEqual([
      'enter',
      'preventDefault',
      'failed',
    ]);
  });

  test('refuses a function with too many statements', async () => {
    const body = "try { JSON.parse(''); } catch { trace(1); }\n".repeat(251);
    const reasons = reasonsOf(await migrate('try-catch', `export function f() {\n${body}}`));
    expect(new Set(reasons)).toEqual(new Set(['its function has more than 250 try statements']));
  });

  test('names a file that nests too deeply, and converts the others', async () => {
    const attempt = "export function f() { try { return JSON.parse(''); } catch { return 0; } }\n";
    const sum = (operands: number) =>
      `${attempt}export const n = ${Array(operands).fill('f()').join(' + ')};\n`;
    const { report } = await inProject(
      {
        'deep.ts': sum(10_000),
        'deeper.ts': `${attempt}export const n = ${'('.repeat(50_000)}1${')'.repeat(50_000)};\n`,
        'else.ts': `${attempt}${'if (f()) f(); else '.repeat(3000)}f();\n`,
        'main.ts': sum(200),
      },
      (cwd) => planMigration({ codemod: 'try-catch', cwd }),
    );
    expect(report.changed).toEqual(['main.ts']);
    expect(report.skipped).toMatchObject([
      { file: 'deep.ts', reason: 'the file nests more than 500 levels deep' },
      { file: 'deeper.ts', reason: 'the file nests more than 500 levels deep' },
      { file: 'else.ts', reason: 'the file nests more than 500 levels deep' },
    ]);
  });

  test('skips try statements that nest too deeply, and converts the others', async () => {
    const nest = (depth: number) =>
      `${'try { trace(1);\n'.repeat(depth)}${'} catch { trace(2); }\n'.repeat(depth)}`;
    const { report } = await migrate('try-catch', nest(21) + nest(2));
    expect(report.converted).toBe(2);
    expect(report.skipped).toHaveLength(21);
  });
});

describe('neverthrow', () => {
  const IMPORT = "import { Err, err, Ok, ok, type Result, safeTry } from 'neverthrow';\n";

  test('lists what could notice a Result in text, in a collection or in a wrapped generator', async () => {
    const { report, files } = await migrate(
      'neverthrow',
      `${IMPORT}const state = { last: err('x') as Result<number, string> };
const show = (value: unknown) => 'got ' + value;
const serialise = JSON.stringify;
trace('failed: ' + state.last); // prints
trace([state.last].join()); // prints
show(state.last); // prints
serialise(state.last); // serialised
JSON.stringify({}, (_, value) => (value instanceof Ok ? value.value : value)); // replacer
[state.last].indexOf(state.last); // same object
function* traced<Y, R>(body: Generator<Y, R>) { try { return yield* body; } finally { trace(Err); } } // finally
safeTry(() => traced((function* () { yield* state.last; return ok(1); })()));
`,
    );
    const marks = files['main.ts']!.split('\n').flatMap((text, index) => {
      const mark = /\/\/ (.+)/.exec(text)?.[1];
      return mark
        ? { file: 'main.ts', line: index + 1, reason: expect.stringContaining(mark) }
        : [];
    });
    expect(report.review).toEqual(marks);
  });

  test.each([
    [
      'thrown',
      "export const send = (_: unknown) => { throw err('x'); };",
      'export const receive = (send: (bus: any) => void) => { try { send(0); } catch (e) { trace(e instanceof Err); } };',
    ],
    [
      'emitted',
      'export const send = (emit: (value: any) => void) => emit(ok(1));',
      'export const receive = (send: (emit: (value: any) => void) => void) => send((r: Result<number, string>) => trace(r._unsafeUnwrap()));',
    ],
    [
      'passed as a type parameter',
      "import { transact } from '../old/receive';\nexport const send = () => transact(() => err('x'));",
      'export function transact<T>(work: () => T) { const out = work(); trace(out instanceof Err); }\nexport const receive = (send: () => void) => send();',
    ],
    [
      'returned as void',
      "export const send = () => err('x');",
      'export const receive = (send: () => void) => { const out: unknown = send(); trace(out instanceof Err); };',
    ],
    [
      'given by a subclass',
      "import { Job } from '../old/receive';\nclass Pay extends Job<Result<void, string>> { work = () => err('x'); }\nexport const send = () => new Pay().run();",
      'export abstract class Job<T> { abstract work: () => T; async run() { trace((await this.work()) instanceof Err); } }\nexport const receive = (send: () => void) => send();',
    ],
    [
      'passed as an object',
      "export const send = (reply: (body: object) => void) => reply(err('x'));",
      'export const receive = (send: (reply: (body: object) => void) => void) => send((body) => trace(body instanceof Err));',
    ],
    [
      'cached without a type',
      'export const send = (cache: Map<string, unknown>) => void cache.set("a", ok(1));',
      'const cache = new Map<string, unknown>();\nconst get = <T>(key: string) => cache.get(key) as T;\nexport const receive = (send: (to: typeof cache) => void) => { send(cache); trace(get<Result<number, string>>("a")._unsafeUnwrap()); };',
    ],
    [
      'sent to a generic listener',
      'export const send = (emit: (value: any) => void) => emit(ok(1));',
      'let emit: (value: any) => void;\nconst on = <T>(listener: (value: T) => void) => { emit = listener; };\nexport const receive = (send: (to: typeof emit) => void) => { on<Result<number, string>>((r) => trace(r._unsafeUnwrap())); send(emit); };',
    ],
    [
      'given to the resolve of a promise',
      'export const send = (emit: (value: any) => void) => emit(ok(1));',
      'export const receive = (send: (emit: (value: any) => void) => void) => new Promise<Result<number, string>>((resolve) => send(resolve)).then((r) => trace(r._unsafeUnwrap()));',
    ],
    [
      'put in a bag',
      'export const send = (bag: Record<string, any>) => { bag.auth = ok(1); };',
      'export const receive = (send: (bag: Record<string, any>) => void) => { const bag: Record<string, any> = {}; send(bag); trace((bag as { auth: Result<number, string> }).auth._unsafeUnwrap()); };',
    ],
    [
      'spread into arguments',
      "export const send = (take: (...all: unknown[]) => void) => take(...[err('x')]);",
      'export const receive = (send: (take: (...all: unknown[]) => void) => void) => send((first) => trace(first instanceof Err));',
    ],
    [
      'promised by an override',
      "import { Job } from '../old/receive';\nclass Pay extends Job { async work() { return err('x'); } }\nexport const send = () => new Pay().run();",
      'export abstract class Job { abstract work(): Promise<unknown>; async run() { trace((await this.work()) instanceof Err); } }\nexport const receive = (send: () => void) => send();',
    ],
    [
      'remembered by a generic function',
      'export const send = (cache: Map<string, any>) => void cache.set("a", ok(1));',
      'const cache = new Map<string, any>();\nconst remember = <T>(make: () => T): T => cache.get("a") ?? make();\nexport const receive = (send: (to: typeof cache) => void) => { send(cache); trace(remember(() => ok(2))._unsafeUnwrap()); };',
    ],
    [
      'listed as any',
      'export const send = (): any[] => [ok(1)];',
      'export const receive = (send: () => any[]) => { const all: Result<number, string>[] = send(); trace(all[0]._unsafeUnwrap()); };',
    ],
    [
      'filtered by a guard',
      'export const send = (): unknown[] => [ok(1)];',
      'const isResult = (v: any): v is Result<number, string> => !!v.isOk;\nexport const receive = (send: () => unknown[]) => trace(send().filter(isResult)[0]._unsafeUnwrap());',
    ],
    [
      'returned as any',
      'export const send = (): any => ok(1);',
      'export const receive = (send: () => any) => { const typed: () => Result<number, string> = send; trace(typed()._unsafeUnwrap()); };',
    ],
    [
      'copied onto an object',
      "import type { Context } from '../old/receive';\nexport const send = (context: Context) => void Object.assign(context, { auth: ok(1) });",
      'export interface Context { auth?: Result<number, string> }\nexport const receive = (send: (context: Context) => void) => { const context: Context = {}; send(context); trace(context.auth?._unsafeUnwrap()); };',
    ],
  ])('keeps a file whose Result is %s to one that stays', async (_, sender, receiver) => {
    const files = {
      'new/send.ts': IMPORT + sender,
      'old/receive.ts': IMPORT + receiver,
      'main.ts':
        "import { send } from './new/send';\nimport { receive } from './old/receive';\nreceive(send);\n",
    };
    expect(
      (await migrateAndCompare('neverthrow', files, { paths: ['new'] })).report.changed,
    ).toEqual([]);
  });

  test('keeps a decorated method with the decorator that looks at its Result', async () => {
    const { report } = await migrateAndCompare(
      'neverthrow',
      {
        'old/transact.ts': `${IMPORT}export const transact = () => (method: () => any, _: unknown) => () => trace(method() instanceof Err) as any;
export const tag = () => <T>(target: T, _: unknown) => target;`,
        'main.ts': `${IMPORT}import { tag, transact } from './old/transact';
@tag() class Bank { @tag() id = 1; @transact() @tag() pay(): Result<void, string> { return err('funds'); } }
new Bank().pay();`,
      },
      { paths: ['main.ts'] },
    );
    expect(report.changed).toEqual([]);
  });

  test('lists an unwrap that a chain of promises catches', async () => {
    const { report } = await migrate(
      'neverthrow',
      `${IMPORT}const get = () => err('x')._unsafeUnwrap();\nvoid Promise.resolve().then(get).catch(trace);\n`,
    );
    expect(report.review).toMatchObject([{ reason: expect.stringContaining('UnwrapError') }]);
  });

  test('holds back no more than it must', async () => {
    const { report } = await migrate('neverthrow', {
      'revive.ts': `${IMPORT}export const revive = (data: object) => void Object.setPrototypeOf(data, Ok.prototype);\n`,
      'main.ts': `${IMPORT}declare const logger: { info(text: string): void };\nlogger.info('asyncMap');\ntrace(ok(1));\n`,
    });
    expect(report.changed).toEqual(['main.ts']);
  });

  test('tells of the names that a published barrel loses, and of a package that only infers Results', async () => {
    const manifest = (fields: object) =>
      JSON.stringify({ dependencies: { neverthrow: '8' }, ...fields });
    const { report, nextSteps } = await migrate('neverthrow', {
      'tsconfig.json': tsconfig({ declaration: true }),
      'lib/package.json': manifest({ name: 'lib', exports: './index.ts' }),
      'lib/index.ts': "export { ok, okAsync, safeTry } from 'neverthrow';\n",
      'app/package.json': manifest({ name: 'app', private: true }),
      'app/index.ts': "import { ok } from '../lib/index';\nexport const one = () => ok(1);\n",
    });
    expect(report.review).toMatchObject([
      { file: 'lib/index.ts', reason: expect.stringMatching(/: okAsync, safeTry$/) },
    ]);
    expect(nextSteps).toContainEqual(
      expect.stringContaining('Add @turnout/core to the dependencies of app/package.json'),
    );
  });
});

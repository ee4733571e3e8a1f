import { describe, expect, test } from 'vitest';
import { migrate, migrateAndCompare, tsconfig } from '../support/index.js';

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

describe('try-catch', () => {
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
    const { report } = await migrate('try-catch', { 'deep.ts': sum(10_000), 'main.ts': sum(200) });
    expect(report.changed).toEqual(['main.ts']);
    expect(report.skipped).toMatchObject([
      { file: 'deep.ts', reason: 'the file nests more than 500 levels deep' },
    ]);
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

import path from 'node:path';
import { Linter } from 'eslint';
import tseslint from 'typescript-eslint';
import { expect, test } from 'vitest';
import { type CodemodName, planMigration } from '../src/index.js';
import { inProject, writeFiles } from './support/temp-project.js';
import { programsIn } from './support/type-errors.js';

/** Code that is clean under typescript-eslint's strictest preset, and must stay so. */
const INPUTS: Partial<Record<CodemodName, string>> = {
  'try-catch': `
declare function send(text: string): Promise<number>;
declare function flush(): void;
export function fallback(text: string): unknown {
  try { return JSON.parse(text); } catch { return null; }
}
export function isJson(text: string) {
  try { JSON.parse(text); return true; } catch { return false; }
}
export function declared(text: string) {
  let data: unknown;
  try { data = JSON.parse(text); } catch (error) { trace(error); }
  return data;
}
export async function read(response: { json(): Promise<ReturnType<typeof JSON.parse>> }): Promise<unknown> {
  try { await send('a'); return await response.json(); } catch { return null; }
}
export function swallow() {
  try { flush(); } catch { /* best effort */ }
}
export async function swallowLater() {
  try { await send('a'); } catch { /* best effort */ }
}
export async function logged(text: string) {
  let sent = 0;
  try { sent = await send(text); } catch (error) { trace(error); }
  return sent;
}
export async function translated(text: string) {
  try { return await send(text); } catch (cause) { throw new Error('not sent', { cause }); }
}
export function rethrown() {
  try { flush(); trace('flushed'); } catch (error) { if (!(error instanceof RangeError)) throw error; }
}`,
  throws: `
function check(n: number): void {
  if (n < 0) throw new RangeError('negative');
}
function half(n: number): number {
  check(n);
  if (n % 2) throw new RangeError('odd');
  return n / 2;
}
async function load(n: number): Promise<number> {
  await Promise.resolve();
  if (n > 9) throw new RangeError('large');
  return half(n);
}
check(1);
trace(half(2), await load(2));`,
  nullable: `
function find(id: number): string | undefined {
  return id > 0 ? String(id) : undefined;
}
async function load(id: number): Promise<{ name: string } | null> {
  await Promise.resolve();
  if (id < 0) return null;
  return { name: 'a' };
}
const name = find(1);
if (name) trace(name);
trace(find(2) ?? 'none', find(3)?.length, find(4) === undefined, (await load(1))?.name);`,
  neverthrow: `
import { err, errAsync, ok, okAsync, Result, ResultAsync } from 'neverthrow';
const parse = Result.fromThrowable((text: string): unknown => JSON.parse(text), String);
const half = (n: number): Result<number, string> => (n % 2 ? err('odd') : ok(n / 2));
const later = (n: number): ResultAsync<number, string> => (n ? okAsync(n) : errAsync('zero'));
trace(parse('1'), Result.combine([half(2), half(4)]), half(2).asyncAndThen(later).andThen(okAsync));
trace(await ResultAsync.fromPromise(Promise.resolve(1), String).andTee(trace).orTee(trace).match(String, String));`,
};

function findingsIn(root: string): string[] {
  const [program] = programsIn(root);
  const file = path.join(root, 'main.ts');
  const { text } = program!.getSourceFile(file)!;
  const configs = [
    ...tseslint.configs.strictTypeChecked,
    { languageOptions: { parserOptions: { programs: [program] } } },
  ];
  return new Linter({ cwd: root })
    .verify(text, configs as Linter.Config[], file)
    .map(({ ruleId, line }) => `${ruleId}: ${text.split('\n')[line - 1]!.trim()}`);
}

test.each(Object.entries(INPUTS))(
  'what %s writes is clean under strictTypeChecked',
  (codemod, input) =>
    inProject({ 'main.ts': input }, async (root) => {
      expect(findingsIn(root)).toEqual([]);
      const { changes } = await planMigration({ codemod: codemod as CodemodName, cwd: root });
      writeFiles(root, { 'main.ts': changes[0]!.after });
      expect(findingsIn(root)).toEqual([]);
    }),
);

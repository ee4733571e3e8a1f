import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CancellationTokenSource, LSPErrorCodes, WorkDoneProgress } from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { editsBetween } from '../src/lsp/workspace-edit.js';
import { FULL, startEditor } from './lsp-client.js';
import { CLEAN, link, project, read, tsconfig, turnout, write } from './support.js';

const PORT = `export function parsePort(text: string): number {
  if (text === '😀') throw new Error('no port');
  return Number(text);
}
`;
const MAIN = "import { parsePort } from './port.js';\nconsole.log(parsePort('80'));\n";
const PASSED = `${MAIN}['80'].map(parsePort);\n`;

const withCore = (files: Record<string, string | undefined>) =>
  project(
    {
      'package.json': '{ "type": "module", "dependencies": { "@turnout/core": "*" } }',
      'tsconfig.json': tsconfig({ lib: ['es2022', 'dom'] }),
      'src/port.ts': PORT,
      'src/main.ts': MAIN,
      ...files,
    },
    ['@turnout/core', 'neverthrow'],
  );
const only = (codemod: string) => ({ only: [`refactor.rewrite.turnout.${codemod}`] });

test('gives the edit that migrate would make, on unsaved text and across files', async () => {
  const windows = `\uFEFF${MAIN.replaceAll('\n', '\r\n')}`;
  const root = withCore({ 'src/port.ts': 'export {};\n', 'src/main.ts': windows });
  const editor = await startEditor(root);
  await editor.setText('src/port.ts', PORT);

  const actions = await editor.actions('src/port.ts', 'parsePort', { only: ['refactor'] });
  const action = actions.find(({ kind }) => kind === 'refactor.rewrite.turnout.throws')!;
  expect(action.title).toBe('Make parsePort return a Result');
  expect(action.edit).toBeUndefined();
  await editor.apply((await editor.resolve(action)).edit!);
  expect([read(root, 'src/port.ts'), read(root, 'src/main.ts')]).toEqual(['export {};\n', windows]);

  write(root, { 'src/port.ts': PORT });
  await turnout(root, ['migrate', 'throws', '--only', 'parsePort', '--force']);
  expect(editor.textOf('src/port.ts')).toBe(read(root, 'src/port.ts'));
  expect(`\uFEFF${editor.textOf('src/main.ts')}`).toBe(read(root, 'src/main.ts'));
  expect(editor.textOf('src/main.ts')).toContain("parsePort('80').orThrow());\r\n");
  await editor.expectFindings('src/main.ts');
});

test('gives the edit to an editor that answers no request until then, and ends its progress', async () => {
  const editor = await startEditor(withCore({}), { ...FULL, window: { workDoneProgress: true } });
  let answer = () => {};
  const kinds: string[] = [];
  editor.connection.onRequest('window/workDoneProgress/create', async ({ token }) => {
    editor.connection.onProgress(WorkDoneProgress.type, token, ({ kind }) => void kinds.push(kind));
    await new Promise<void>((resolve) => (answer = resolve));
    return null;
  });
  await editor.open('src/port.ts');
  const actions = await editor.actions('src/port.ts', 'parsePort', { only: ['refactor'] });
  const action = actions.find(({ kind }) => kind === 'refactor.rewrite.turnout.throws')!;

  expect((await editor.resolve(action)).edit).toBeDefined();
  answer();
  await expect.poll(() => [kinds[0], kinds.at(-1)], { timeout: 20_000 }).toEqual(['begin', 'end']);
});

test.each([
  [
    'try-catch',
    'export function f(t: string): number {\n  try {\n    return JSON.parse(t) as 1;\n  } catch {\n    return 0;\n  }\n}\n',
    'catch',
    'Result.try',
  ],
  [
    'nullable',
    'export function f(a: string[]): string | undefined {\n  return a[0];\n}\n',
    'a[0]',
    'Option<string>',
  ],
  ['neverthrow', CLEAN, 'void', "from '@turnout/core'"],
])('runs %s at the cursor, and in that file alone', async (codemod, text, cursor, expected) => {
  const editor = await startEditor(withCore({ 'src/a.ts': text, 'src/b.ts': text }));
  await editor.open('src/a.ts');
  const [action] = await editor.actions('src/a.ts', cursor, only(codemod));
  const { edit, disabled } = await editor.resolve(action!);
  expect(disabled).toBeUndefined();
  await editor.apply(edit!);
  expect(editor.textOf('src/a.ts')).toContain(expected);
  expect(editor.textOf('src/b.ts')).toBe(text);
});

test('exceptions carries the error at the cursor to its handler, and no other', async () => {
  const store = `export class Missing extends Error {}
export function find(id: string): string {
  if (!id) throw new Missing();
  return id;
}
`;
  const route = `import { find, Missing } from './store.js';
function rename(id: string): string {
  const name = find(id);
  return name.toUpperCase();
}
export function route(id: string): number {
  try {
    rename(id);
    return 204;
  } catch (error) {
    if (error instanceof Missing) return 404;
    throw error;
  }
}
`;
  const other = store + route.slice(route.indexOf('\n'));
  const editor = await startEditor(
    withCore({ 'src/store.ts': store, 'src/route.ts': route, 'src/other.ts': other }),
  );
  await editor.open('src/store.ts');
  const [action] = await editor.actions('src/store.ts', 'throw', only('exceptions'));
  await editor.apply((await editor.resolve(action!)).edit!);
  expect(editor.textOf('src/store.ts')).toContain('return err(new Missing());');
  expect(editor.textOf('src/route.ts')).toContain('rename(id: string): Result<string, Missing>');
  expect(editor.textOf('src/route.ts')).toContain('.isErr()) return 404;');
  expect(editor.textOf('src/route.ts')).not.toMatch(/catch|orThrow/);
  expect(editor.textOf('src/other.ts')).toBe(other);
  await editor.expectFindings('src/route.ts');
});

test('updates the callers in another package of the workspace', async () => {
  const root = withCore({
    'tsconfig.json': undefined,
    'src/port.ts': undefined,
    'src/main.ts': undefined,
    'package.json': '{ "type": "module", "workspaces": ["lib", "app"] }',
    'lib/package.json': '{ "name": "lib", "type": "module", "types": "dist/port.d.ts" }',
    'lib/tsconfig.json': tsconfig({ outDir: 'dist' }),
    'lib/src/port.ts': PORT,
    'app/package.json': '{ "name": "app", "type": "module", "dependencies": { "lib": "*" } }',
    'app/tsconfig.json': tsconfig(),
    'app/src/main.ts': MAIN.replace('./port.js', 'lib'),
  });
  link(root, 'lib', path.join(root, 'lib'));
  const editor = await startEditor(path.join(root, 'lib'));
  await editor.open('src/port.ts');
  const [action] = await editor.actions('src/port.ts', 'throw', only('throws'));
  await editor.apply((await editor.resolve(action!)).edit!);
  expect(editor.textOf('../app/src/main.ts')).toContain('.orThrow()');
  expect(editor.messages).toEqual([expect.stringContaining('Add @turnout/core')]);
});

test('says why it skips, until the obstacle is gone', async () => {
  const editor = await startEditor(withCore({}));
  const offered = async () => (await editor.actions('src/port.ts', 'throw', only('throws')))[0]!;
  await editor.open('src/port.ts');
  await editor.setText('src/main.ts', PASSED);

  const disabled = { reason: expect.stringContaining('src/main.ts:3') };
  const resolved = await editor.resolve(await offered());
  expect(resolved).toMatchObject({ disabled });
  expect(resolved.edit).toBeUndefined();
  expect(editor.messages).toEqual([disabled.reason]);
  expect(await offered()).toMatchObject({ disabled });

  await editor.setText('src/main.ts', `${MAIN}parsePort(`);
  expect((await editor.resolve(await offered())).disabled?.reason).toContain('src/main.ts');
  await editor.setText('src/main.ts', MAIN);
  expect((await editor.resolve(await offered())).edit).toBeDefined();
});

test('a client that cannot resolve gets a command', async () => {
  const editor = await startEditor(withCore({}), { workspace: { applyEdit: true } });
  await editor.open('src/port.ts');
  const [action] = await editor.actions('src/port.ts', 'throw', only('throws'));
  await editor.connection.sendRequest('workspace/executeCommand', action!.command);
  expect(editor.textOf('src/main.ts')).toContain('.orThrow()');

  const malformed = { command: action!.command!.command, arguments: [7] };
  await expect(
    editor.connection.sendRequest('workspace/executeCommand', malformed),
  ).rejects.toThrow('no code action');
});

test('a client that can do neither gets the edit at once, or the reason in the title', async () => {
  const editor = await startEditor(withCore({}), {});
  await editor.open('src/port.ts');
  const [action] = await editor.actions('src/port.ts', 'throw', only('throws'));
  expect(Object.keys(action!.edit!.changes!)).toEqual(
    ['src/main.ts', 'src/port.ts'].map(editor.uriOf),
  );

  await editor.setText('src/main.ts', PASSED);
  const [skipped] = await editor.actions('src/port.ts', 'throw', only('throws'));
  expect(skipped!.title).toMatch(/skipped: .*src\/main\.ts:3/);
  expect(Object.keys(skipped!)).toEqual(['title', 'kind', 'command']);
});

test('a plan is given up when it is cancelled, or when the code changes under it', async () => {
  const editor = await startEditor(withCore({}));
  await editor.open('src/port.ts');
  await editor.open('src/main.ts');
  const [action] = await editor.actions('src/port.ts', 'throw', only('throws'));
  const roundTrip = () => editor.actions('src/main.ts', 'import');

  for (const wait of [() => undefined, roundTrip]) {
    const source = new CancellationTokenSource();
    const cancelled = editor.resolve(action!, source.token).catch((error: unknown) => error);
    await wait();
    source.cancel();
    expect(await cancelled).toMatchObject({ code: LSPErrorCodes.RequestCancelled });
  }

  const overtaken = editor.resolve(action!).catch((error: unknown) => error);
  await roundTrip();
  await editor.setText('src/main.ts', PASSED);
  expect(await overtaken).toMatchObject({ code: LSPErrorCodes.ContentModified });
  await editor.setText('src/port.ts', `\n${PORT}`);
  await expect(editor.resolve(action!)).rejects.toMatchObject({
    code: LSPErrorCodes.ContentModified,
  });
});

/** The processes that any thread of `pid` started, and that nobody has waited for. Linux only. */
const childrenOf = (pid: number | undefined) =>
  fs
    .readdirSync(`/proc/${pid}/task`)
    .map((thread) => fs.readFileSync(`/proc/${pid}/task/${thread}/children`, 'utf8'))
    .join('');

test.runIf(fs.existsSync('/proc/thread-self/children'))(
  'a plan that TypeScript 7 verifies leaves no process, whether it ends or is cancelled',
  async () => {
    const devDependencies = { 'typescript-7': 'npm:typescript@7.1.2' };
    const root = withCore({ 'package.json': JSON.stringify({ type: 'module', devDependencies }) });
    const compiler = path.join(import.meta.dirname, '../../core/node_modules/typescript-7');
    link(root, 'typescript-7', fs.realpathSync(compiler));
    const editor = await startEditor(root);
    await editor.open('src/port.ts');
    const [action] = await editor.actions('src/port.ts', 'throw', only('throws'));
    const children = () =>
      expect.poll(() => childrenOf(editor.pid), { timeout: 20_000, interval: 5 });

    expect((await editor.resolve(action!)).edit).toBeDefined();
    await children().toBe('');

    const source = new CancellationTokenSource();
    const cancelled = editor.resolve(action!, source.token).catch(() => undefined);
    await children().not.toBe('');
    source.cancel();
    await cancelled;
    await children().toBe('');
  },
);

test('unasked, it offers a refactoring only on the first line of its site', async () => {
  const editor = await startEditor(withCore({}));
  await editor.open('src/port.ts');
  const context = { ...only('throws'), triggerKind: 2 as const };
  expect(await editor.actions('src/port.ts', 'parsePort', context)).toHaveLength(1);
  expect(await editor.actions('src/port.ts', 'throw', context)).toEqual([]);
});

test('the edits between two texts turn the one into the other', () => {
  const text = fc.string({ unit: fc.constantFrom('a', 'b', '😀', '\n', '\r\n', '\r') });
  const property = fc.property(text, text, (before, after) => {
    const document = TextDocument.create('', '', 0, before);
    expect(TextDocument.applyEdits(document, editsBetween(before, after))).toBe(after);
  });
  fc.assert(property, { seed: 16, numRuns: 500 });
});

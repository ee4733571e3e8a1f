import fs from 'node:fs';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { startEditor } from './lsp-client.js';
import { check, CLEAN, DROPPED, link, project, read, tsconfig, using, write } from './support.js';

const UNHANDLED = '2 must-handle-result';
const CALLER = "import { pay } from './pay.js';\npay();\n";
const PLAIN = 'export const pay = () => 1;\n';
const containing = (text: string) => expect.stringContaining(text);

test('publishes what check reports, under the same config, comments and suppressions', async () => {
  const root = project({
    'eslint.config.js': `if (process.argv.includes('lsp')) process.stdout.write('noise\\r\\n\\r\\n');
      export default [{ ignores: ['src/ignored.ts'] }, { rules: { 'turnout/no-unsafe-unwrap': 'warn' } }];`,
    'eslint-suppressions.json':
      '{ "src/old.ts": { "turnout/must-handle-result": { "count": 1 } } }',
    'src/a.ts': using(
      'pay();\npay()._unsafeUnwrap();\n// eslint-disable-next-line turnout/must-handle-result\npay();',
    ),
    'src/old.ts': DROPPED,
    'src/ignored.ts': DROPPED,
  });
  const editor = await startEditor(root);
  for (const name of ['a', 'old', 'ignored']) await editor.open(`src/${name}.ts`);
  await editor.expectFindings('src/a.ts', UNHANDLED, '3 no-unsafe-unwrap');
  await editor.expectFindings('src/old.ts');
  await editor.expectFindings('src/ignored.ts');

  const { messages } = (await check(root, 'src/a.ts')).results[0]!;
  expect(editor.diagnostics('src/a.ts')).toMatchObject(
    messages.map(({ line, column, endLine, endColumn, severity, message, ruleId }) => ({
      range: {
        start: { line: line - 1, character: column - 1 },
        end: { line: endLine! - 1, character: endColumn! - 1 },
      },
      severity: 3 - severity,
      code: ruleId,
      codeDescription: { href: containing(`${ruleId!.replace('turnout/', '')}.md`) },
      message,
    })),
  );

  await editor.setText('src/old.ts', using('pay();\npay();'));
  await editor.expectFindings('src/old.ts', UNHANDLED, '3 must-handle-result');
});

test('is silent where the config has the rules only for other files', async () => {
  const root = project(
    {
      'eslint.config.js': `import turnout from '@turnout/eslint-plugin';
    export default [
      { files: ['**/*.ts'], languageOptions: { parser: { parse() {} } } },
      { files: ['src/new.ts'], plugins: { turnout }, rules: { 'turnout/must-handle-result': 'error' } },
    ];`,
      'src/new.ts': DROPPED,
      'src/old.ts': DROPPED,
    },
    ['neverthrow', '@turnout/eslint-plugin'],
  );
  const editor = await startEditor(root);
  for (const name of ['new', 'old']) await editor.open(`src/${name}.ts`);
  await editor.expectFindings('src/new.ts', UNHANDLED);
  await editor.expectFindings('src/old.ts');
});

test("follows an edit to a component's template alone", async () => {
  const component = (use: string) =>
    `<script setup lang="ts">${using('const paid = pay();')}</script>\n<template>{{ ${use} }}</template>\n`;
  const root = project({ 'src/App.vue': component('paid._unsafeUnwrap()') }, [
    'neverthrow',
    'vue',
    'vue-eslint-parser',
  ]);
  const editor = await startEditor(root);
  await editor.open('src/App.vue');
  await editor.expectFindings('src/App.vue', '4 no-unsafe-unwrap');
  await editor.setText('src/App.vue', component('paid.unwrapOr(12345)'));
  await editor.expectFindings('src/App.vue');
});

test('follows unsaved edits, to the file and to what it calls, and writes nothing', async () => {
  const root = project({ 'src/pay.ts': PLAIN, 'src/main.ts': CALLER });
  const editor = await startEditor(root);
  await editor.open('src/main.ts');
  await editor.expectFindings('src/main.ts');

  await editor.setText('src/pay.ts', CLEAN);
  await editor.expectFindings('src/main.ts', UNHANDLED);
  await editor.setText('src/main.ts', `\n${CALLER}`);
  await editor.expectFindings('src/main.ts', '3 must-handle-result');

  await editor.close('src/pay.ts');
  await editor.expectFindings('src/main.ts');
  await editor.setText('src/main.ts', DROPPED);
  await editor.expectFindings('src/main.ts', UNHANDLED);
  await editor.close('src/main.ts');
  await editor.expectFindings('src/main.ts');
  expect([read(root, 'src/pay.ts'), read(root, 'src/main.ts')]).toEqual([PLAIN, CALLER]);
});

test('follows files that come, change and go, whether or not the editor tells', async () => {
  const root = project({ 'src/main.ts': CALLER, 'src/global.ts': 'export {};\nglobalPay();\n' });
  const editor = await startEditor(root);
  await editor.open('src/global.ts');
  await editor.open('src/main.ts');
  await editor.expectFindings('src/main.ts');

  write(root, { 'src/pay.ts': CLEAN });
  await editor.filesChanged();
  await editor.expectFindings('src/main.ts', UNHANDLED);
  write(root, { 'src/pay.ts': PLAIN });
  await editor.expectFindings('src/main.ts');
  write(root, {
    'src/new/deep/globals.d.ts': "declare function globalPay(): import('neverthrow').Result<1, 2>;",
  });
  await editor.expectFindings('src/global.ts', UNHANDLED);
  fs.rmSync(path.join(root, 'src/new'), { recursive: true });
  fs.rmSync(path.join(root, 'src/pay.ts'));
  await editor.filesChanged();
  await editor.expectFindings('src/global.ts');

  await editor.setText('src/pay.ts', DROPPED);
  await editor.expectFindings('src/pay.ts', UNHANDLED);
  await editor.expectFindings('src/main.ts', UNHANDLED);
  await editor.close('src/pay.ts');
  await editor.expectFindings('src/main.ts');
});

test('follows the configs and the installed packages, and says when they are broken', async () => {
  const root = project(
    {
      'tsconfig.json': '{ "extends": "./base.json" }',
      'base.json': tsconfig(),
      'src/pay.ts': CLEAN,
      'src/main.ts': CALLER.replace('./pay.js', '#pay'),
    },
    [],
  );
  const editor = await startEditor(root);
  const change = (files: Record<string, string>) => (write(root, files), editor.filesChanged());
  await editor.open('src/pay.ts');
  await editor.open('src/main.ts');
  await editor.expectFindings('src/pay.ts', containing('Cannot find the types of neverthrow'));

  link(
    root,
    'neverthrow',
    fs.realpathSync(path.join(import.meta.dirname, '../node_modules/neverthrow')),
  );
  await change({ 'node_modules/.package-lock.json': '{}' });
  await editor.expectFindings('src/pay.ts');
  await change({ 'base.json': tsconfig({ paths: { '#pay': ['./src/pay.ts'] } }) });
  await editor.expectFindings('src/main.ts', UNHANDLED);

  const config = (level: string) =>
    `export default [{ rules: { 'turnout/must-handle-result': ${level} } }];`;
  await change({ 'eslint.config.js': config("'off'") });
  await editor.expectFindings('src/main.ts');
  await change({ 'eslint.config.js': config('{{') });
  await editor.expectFindings('src/main.ts', containing('eslint.config.js'));
  await change({ 'eslint.config.js': config("'warn'") });
  await editor.expectFindings('src/main.ts', UNHANDLED);

  const good = read(root, 'base.json');
  await change({ 'base.json': '{ "compilerOptions": ' });
  await editor.expectFindings('src/main.ts', containing('base.json'));
  await change({ 'base.json': good });
  await editor.expectFindings('src/main.ts', UNHANDLED);
});

test('follows what a build or a code generator writes, wherever that is', async () => {
  const specifiers = ['../generated/api/pay.js', './.hidden/pay.js', 'built', 'moved'];
  const caller = (index: number) => `src/caller${index}.ts`;
  const root = project({
    ...Object.fromEntries(
      specifiers.map((each, index) => [caller(index), CALLER.replace('./pay.js', each)]),
    ),
    'node_modules/built/package.json': '{ "name": "built", "types": "dist/index.d.ts" }',
    'node_modules/moved/package.json': '{ "name": "moved", "types": "old.d.ts" }',
    'node_modules/moved/old.d.ts': 'export function pay(): void;',
  });
  const declared = "export function pay(): import('neverthrow').Result<1, 2>;";
  const editor = await startEditor(root);
  const change = (files: Record<string, string>) => (write(root, files), editor.filesChanged());
  for (const index of specifiers.keys()) await editor.open(caller(index));
  for (const index of specifiers.keys()) await editor.expectFindings(caller(index));

  await change({ 'generated/api/pay.ts': CLEAN });
  await editor.expectFindings(caller(0), UNHANDLED);
  await change({ 'src/.hidden/pay.ts': CLEAN });
  await editor.expectFindings(caller(1), UNHANDLED);
  await change({ 'node_modules/built/dist/index.d.ts': declared });
  await editor.expectFindings(caller(2), UNHANDLED);
  await change({ 'node_modules/built/dist/index.d.ts': 'export function pay(): void;' });
  await editor.expectFindings(caller(2));
  await change({
    'node_modules/moved/new.d.ts': declared,
    'node_modules/moved/package.json': '{ "name": "moved", "types": "new.d.ts" }',
  });
  await editor.expectFindings(caller(3), UNHANDLED);
});

test('recovers by itself once what a tsconfig lacks is there', async () => {
  const root = project({
    'tsconfig.json': '{ "files": [], "references": [{ "path": "./tsconfig.app.json" }] }',
    'src/pay.ts': DROPPED,
  });
  const editor = await startEditor(root);
  await editor.open('src/pay.ts');
  await editor.expectFindings('src/pay.ts', containing('tsconfig.app.json does not exist'));
  write(root, { 'tsconfig.app.json': '{ "extends": "./.kit/base.json", "include": ["src"] }' });
  await editor.expectFindings('src/pay.ts', containing('.kit/base.json'));
  write(root, { '.kit/base.json': tsconfig() });
  await editor.expectFindings('src/pay.ts', UNHANDLED);
});

test('serves every project of a workspace, and files that none lists', async () => {
  const root = project({
    'tsconfig.json': undefined,
    'package.json': '{ "type": "module", "workspaces": ["packages/*"] }',
    'packages/lib/package.json': '{ "name": "lib", "type": "module", "types": "dist/index.d.ts" }',
    'packages/lib/tsconfig.json': tsconfig({ outDir: 'dist' }),
    'packages/lib/src/index.ts': PLAIN,
    'packages/app/package.json': '{ "name": "app", "type": "module" }',
    'packages/app/tsconfig.json': tsconfig(),
    'packages/app/src/main.ts': CALLER.replace('./pay.js', 'lib'),
    'packages/app/test/a.test.ts': DROPPED,
    'packages/broken/package.json': '{}',
    'packages/broken/tsconfig.json': '{',
    'tools/tsconfig.json': tsconfig(),
    'tools/src/tool.ts': DROPPED,
    'stray.ts': DROPPED,
  });
  link(root, 'lib', path.join(root, 'packages/lib'));
  const editor = await startEditor(root);
  for (const name of ['packages/app/test/a.test.ts', 'tools/src/tool.ts']) {
    await editor.open(name);
    await editor.expectFindings(name, UNHANDLED);
  }
  for (const name of ['stray.ts', 'packages/app/src/main.ts']) {
    await editor.open(name);
    await editor.expectFindings(name);
  }
  expect(await editor.actions('stray.ts', 'pay')).toEqual([]);
  await editor.setText('packages/lib/src/index.ts', CLEAN);
  await editor.expectFindings('packages/app/src/main.ts', UNHANDLED);
});

test('survives every prefix of a file, and documents that are no files', async () => {
  const text = using(
    'function f(a: string) { try { return `${a}`; } catch { throw pay(); } }\npay();',
  );
  const editor = await startEditor(project({ 'src/a.ts': '' }));
  const textDocument = { uri: 'untitled:1', languageId: 'typescript', version: 1, text };
  await editor.connection.sendNotification('textDocument/didOpen', { textDocument });
  for (let length = 1; length < text.length; length += 3) {
    await editor.setText('src/a.ts', `${text.slice(0, length)}/**/`);
    expect(await editor.actions('src/a.ts', '/**/')).toBeInstanceOf(Array);
    await editor.hover('src/a.ts', '/**/');
  }
  await editor.setText('src/a.ts', using('pay(;'));
  await editor.expectFindings('src/a.ts', containing('Parsing error'));
  await editor.setText('src/a.ts', DROPPED);
  await editor.expectFindings('src/a.ts', UNHANDLED);
});

test('places findings and quick fixes right in any text, and through a link', async () => {
  const real = project({ 'src/a b#%é.ts': '' });
  const root = `${real} link`;
  fs.symlinkSync(real, root, 'junction');
  onTestFinished(() => fs.rmSync(root));
  const editor = await startEditor(root);
  const name = 'src/a b#%é.ts';
  const plain = using("void '😀'; pay();");
  for (const text of [
    plain,
    plain.replaceAll('\n', '\r\n'),
    plain.replaceAll('\n', '\r'),
    `\uFEFF${plain.replace('\n', ' ')}`,
    `/* \u2028 */${plain}`,
  ]) {
    await editor.setText(name, text);
    const { position } = editor.at(name, 'pay();');
    await editor.expectFindings(name, `${position.line + 1} must-handle-result`);
    expect(editor.diagnostics(name)[0]!.range.start).toEqual(position);

    expect(await editor.actions(name, 'void', { only: ['quickfix'] })).toEqual([]);
    const fixes = await editor.actions(name, 'pay();', { only: ['quickfix'] });
    await editor.apply(fixes.find(({ title }) => title.includes('void'))!.edit!);
    expect(editor.textOf(name)).toBe(text.replace('pay();', 'void pay();'));
    await editor.expectFindings(name);
  }
});

test('exits with 0 after a shutdown', async () => {
  const editor = await startEditor(project({ 'src/a.ts': DROPPED }));
  await editor.connection.sendRequest('shutdown');
  await editor.connection.sendNotification('exit');
  expect(await editor.exited).toEqual([0, null]);
});

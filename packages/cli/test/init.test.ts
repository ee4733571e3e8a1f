import fs from 'node:fs';
import path from 'node:path';
import { ESLint } from 'eslint';
import { describe, expect, test } from 'vitest';
import { DROPPED, droppedIn, placesIn, project, read, tsconfig, turnout } from './support.js';
import { write, type Files } from './support.js';

const INSTALLED = [
  ...['neverthrow', '@turnout/eslint-plugin', 'eslint', 'jiti'],
  ...['typescript', 'typescript-eslint', '@typescript-eslint/parser'],
];
const OWN = "{ rules: { 'no-debugger': 'error' } }";
const TYPED = `{ files: ['src/**/*.ts'], languageOptions: { parser, parserOptions: { project: 'tsconfig.json', tsconfigRootDir: import.meta.dirname } } }`;
const IMPORT_PARSER = "import parser from '@typescript-eslint/parser';";

const app = (files: Files, installed = INSTALLED) =>
  project({ 'src/a.ts': DROPPED, 'script.js': 'debugger;', ...files }, installed);

async function lint(root: string) {
  return placesIn(root, await new ESLint({ cwd: root }).lintFiles('.'));
}

/** Runs init twice, and gives the config that the first run left and the second did not touch. */
async function init(root: string, name: string) {
  // ESLint imports a config again only when its time has changed, and both runs share this process.
  if (fs.existsSync(path.join(root, name))) fs.utimesSync(path.join(root, name), 0, 0);
  expect(await turnout(root, ['init'])).toMatchObject({ status: 0, stderr: '' });
  const text = read(root, name);
  expect((await turnout(root, ['init'])).stdout).toContain('already has');
  expect(read(root, name)).toBe(text);
  return text;
}

function isSubsequence(part: string, whole: string) {
  let from = 0;
  return part.split('').every((character) => (from = whole.indexOf(character, from) + 1) > 0);
}

describe('an existing config', () => {
  const shapes: [string, string, string][] = [
    ['an array', 'js', `// Ours.\nexport default [\n  ${OWN},\n];\n`],
    ['an array on one line', 'mjs', `export default [${OWN}]`],
    [
      'tabs, CRLF, a BOM and comments',
      'js',
      `\uFEFFimport "node:os" // Why.\r\n\r\nexport default [\r\n\t${OWN} // Last.\r\n\t// The end.\r\n]\r\n`,
    ],
    [
      'defineConfig with an array',
      'ts',
      `import { defineConfig } from 'eslint/config';\n\nexport default defineConfig([\n    ${OWN},\n]);\n`,
    ],
    [
      'tseslint.config',
      'mjs',
      `import ts from 'typescript-eslint';\n\nexport default ts.config(\n  ts.configs.base,\n  ${OWN},\n);\n`,
    ],
    [
      'a variable',
      'mts',
      `const turnout = [\n  ${OWN},\n] satisfies object[];\n\nexport { turnout as default };\n`,
    ],
    ['a typed default', 'js', `// @ts-check\n/** @type {object[]} */\nexport default [${OWN}];\n`],
    ['module.exports', 'cjs', `'use strict';\n\nmodule.exports = [\n  ${OWN},\n];\n`],
    ['export =', 'cts', `const configs: object[] = [\n  ${OWN},\n];\nexport = configs;\n`],
    ['export default in CommonJS', 'cts', `export default [${OWN}];\n`],
    ['one object', 'js', `export default ${OWN};\n`],
    [
      "a framework's function",
      'js',
      `const make = async () => [${OWN}];\nexport default make();\n`,
    ],
    ['a condition', 'js', `export default process.env.NONE ? [] : [${OWN}];\n`],
    ['a function in CommonJS', 'cjs', `const make = () => [${OWN}];\nmodule.exports = make();\n`],
    ['a reassigned variable', 'js', `let all = [];\nall = [${OWN}];\nexport default all;\n`],
    ['type information', 'js', `${IMPORT_PARSER}\nexport default [\n  ${OWN},\n  ${TYPED},\n];\n`],
    [
      'the rules but no type information',
      'js',
      `import results from '@turnout/eslint-plugin';\nexport default [\n  ${OWN},\n  results.configs.recommended,\n];\n`,
    ],
    [
      'an unused import of the plugin',
      'js',
      `import results from '@turnout/eslint-plugin';\nexport default [\n  ${OWN},\n];\n`,
    ],
  ];

  test.each(shapes)('with %s keeps working, and gains the rules', async (_, extension, text) => {
    const name = `eslint.config.${extension}`;
    const root = app({ [name]: text });
    expect(isSubsequence(text, await init(root, name))).toBe(true);
    expect(await lint(root)).toEqual(['script.js:1 no-debugger', ...droppedIn('src/a.ts')]);
  });

  test('is extended in its own style, also before anything is installed', async () => {
    const sections: string[] = [];
    for (const [title, extension, text] of shapes) {
      const name = `eslint.config.${extension}`;
      const after = await init(app({ [name]: text }, []), name);
      sections.push(`=== ${title} (${name})\n${after.replace('\uFEFF', '<BOM>')}`);
    }
    const shown = sections.join('\n').replaceAll('\r', '<CR>');
    await expect(shown).toMatchFileSnapshot('golden/init-configs.txt');
  });

  test('gets no second source of types when a shared config has one', async () => {
    const root = app({
      'base.js': `${IMPORT_PARSER} export default [${TYPED}];`,
      'eslint.config.js': "import base from './base.js';\nexport default [...base];",
      'test/a.ts': 'export {};',
    });
    expect(await init(root, 'eslint.config.js')).not.toContain('projectService');
    expect(await lint(root)).toEqual(droppedIn('src/a.ts'));
  });

  test('is left alone when a shared config has the rules', async () => {
    const text = "export { default } from './base.js';";
    const root = app({
      'base.js': `${IMPORT_PARSER} import turnout from '@turnout/eslint-plugin';
        export default [turnout.configs.recommended, ${TYPED}];`,
      'eslint.config.js': text,
    });
    expect(await init(root, 'eslint.config.js')).toBe(text);
  });

  test('keeps its mode, and stays a link if it is one', async () => {
    const root = app({ 'shared/config.js': `export default [${OWN}];` });
    fs.chmodSync(path.join(root, 'shared/config.js'), 0o640);
    fs.symlinkSync('shared/config.js', path.join(root, 'eslint.config.js'));
    expect(await init(root, 'eslint.config.js')).toBe(read(root, 'shared/config.js'));
    expect(fs.statSync(path.join(root, 'shared/config.js')).mode & 0o777).toBe(0o640);
    expect(fs.readdirSync(path.join(root, 'shared'))).toEqual(['config.js']);
  });

  test('that does not load is judged by its text, with a warning', async () => {
    const root = app({ 'eslint.config.js': "import base from 'absent';\nexport default [base];" });
    expect((await turnout(root, ['init'])).stdout).toContain('it did not load');
    expect(read(root, 'eslint.config.js')).toContain('turnout.configs.recommended');
  });

  test('is the one above, rather than a new one that would hide it', async () => {
    const root = app({ 'eslint.config.js': `export default [${OWN}];`, 'src/package.json': '{}' });
    const { stdout } = await turnout(path.join(root, 'src'), ['init']);
    expect(stdout).toContain('to ../eslint.config.js');
  });

  test.each<[string, string | Buffer, RegExp]>([
    ['does not parse', 'export default [\n{ rules: ];', /eslint.config.js:2 does not parse/],
    ['is a re-export', "export { default } from 'shared';", /Add these.*configs.recommended/s],
    ['is empty', '', /Found no list of configs/],
    ['is not UTF-8', Buffer.from('export default []; // é', 'latin1'), /not UTF-8/],
  ])('that %s is left as it is', async (_, content, message) => {
    const root = app({ 'eslint.config.js': content });
    const { status, stderr } = await turnout(root, ['init']);
    expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
    expect(fs.readFileSync(path.join(root, 'eslint.config.js'))).toEqual(Buffer.from(content));
  });
});

describe('a new config', () => {
  test('does not fail on the files that the tsconfig leaves out, now or later', async () => {
    const root = app({
      'tsconfig.json': tsconfig(
        { outDir: 'dist' },
        { include: ['src'], exclude: ['**/*.test.ts'] },
      ),
      'src/a.test.ts': '',
      "it's [odd]/a.ts": '',
      '.storybook/main.ts': '',
      '.prettierrc.ts': '',
      'vitest.config.ts': '',
    });
    await init(root, 'eslint.config.js');
    write(root, { 'dist/a.d.ts': '', 'src/b.test.ts': '' });
    expect(await lint(root)).toEqual(droppedIn('src/a.ts'));
  });

  test('is written once although no file has types yet', async () => {
    await init(app({ 'src/a.ts': undefined, 'vitest.config.ts': '' }), 'eslint.config.js');
  });

  test('is an .mjs file in a CommonJS project', async () => {
    const root = app({ 'package.json': '{}' });
    await init(root, 'eslint.config.mjs');
    expect(await lint(root)).toEqual(droppedIn('src/a.ts'));
  });

  test('comes with what is left to do', async () => {
    const bare = { 'package.json': undefined, 'tsconfig.json': undefined, '.eslintrc.json': '{}' };
    const { stdout } = await turnout(project(bare, []), ['init']);
    await expect(stdout).toMatchFileSnapshot('golden/init-steps.txt');
    expect((await turnout(app({}), ['init'])).stdout).not.toContain('Install');
  });

  test('gives the alias that lets ESLint run beside TypeScript 7', async () => {
    const root = app({ 'node_modules/typescript/package.json': '{ "version": "7.1.2" }' }, []);
    expect((await turnout(root, ['init'])).stdout).toContain(
      '"typescript": "npm:@typescript/typescript6@',
    );
  });
});

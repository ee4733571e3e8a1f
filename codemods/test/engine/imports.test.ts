import { ts } from '@turnout/analysis';
import { describe, expect, test } from 'vitest';
import { inProject, tsconfig } from '../support/temp-project.js';
import { forEach, isMarker, plan, planIn, rewritten, toOk } from './toy-codemods.js';

const IMPORT = "import { ok } from '@turnout/core';";
const BEFORE = 'export const a = 42;\n';
const AFTER = 'export const a = ok(1);\n';

describe('a new import', () => {
  test.each([
    ['a shebang', '#!/usr/bin/env node\n'],
    ['a directive', "'use client';\n"],
    ['a directive and a blank line', "'use client';\n\n"],
    ['a pragma', '// @ts-nocheck\n'],
    ['a reference', '/// <reference lib="es2020" />\n'],
    ['a licence', '/**\n * Copyright 2020 Example\n */\n'],
    ['a licence of several line comments', '// Copyright 2020 Example\n// All rights kept.\n'],
    ['a comment that stands apart', '// About this file.\n\n'],
    ['a BOM', '\uFEFF'],
  ])('goes below %s', async (_, header) => {
    expect(await rewritten(toOk, header + BEFORE)).toBe(`${header}${IMPORT}\n\n${AFTER}`);
  });

  test.each([
    ['a doc comment', '/** The answer. */\n'],
    ['a directive for the next line', '// eslint-disable-next-line no-magic-numbers\n'],
  ])('does not part %s from its statement', async (_, comment) => {
    expect(await rewritten(toOk, comment + BEFORE)).toBe(`${IMPORT}\n\n${comment}${AFTER}`);
  });

  test('follows the package imports and their trailing comments', async () => {
    const [packages, own] = ["import 'neverthrow'; // why\n", "import './other';\n\n"];
    const { changed } = await plan(toOk, { 'main.ts': packages + own + BEFORE, 'other.ts': '' });
    expect(changed['main.ts']).toBe(`${packages}${IMPORT}\n${own}${AFTER}`);
  });

  test('of a package comes before that of a file', async () => {
    const codemod = forEach(isMarker, (node, group) => {
      const value = group.importName('value', node, { from: './other' });
      group.replace(node, `${group.importName('ok', node)}(${value})`);
    });
    const { changed } = await plan(codemod, {
      'main.ts': BEFORE,
      'other.ts': 'export const value = 1;\n',
    });
    expect(changed['main.ts']).toContain(`${IMPORT}\nimport { value } from './other';\n`);
  });

  test('has the quotes, semicolons and line ends of the file', async () => {
    expect(await rewritten(toOk, 'export const a = [42, "x"]\r\n')).toBe(
      'import { ok } from "@turnout/core"\r\n\r\nexport const a = [ok(1), "x"]\r\n',
    );
  });

  test('is a require in CommonJS', async () => {
    expect(await rewritten(toOk, "'use strict';\nmodule.exports = 42;\n", 'tool.cjs')).toBe(
      "'use strict';\nconst { ok } = require('@turnout/core');\n\nmodule.exports = ok(1);\n",
    );
  });

  test('is refused in a plain script', async () => {
    expect(await rewritten(toOk, 'var a = 42;\n', 'page.js')).toMatchObject([
      { file: 'page.js', line: 1, reason: 'a plain script cannot import: page.js' },
    ]);
  });

  test('is left out when no edit mentions it', async () => {
    const codemod = forEach(isMarker, (node, group) => {
      group.importName('err', node);
      group.replace(node, '1');
    });
    expect(await rewritten(codemod, BEFORE)).toBe('export const a = 1;\n');
  });

  test.each(['bundler', 'nodenext', 'node10'])(
    'is verified before core is installed, under %s resolution',
    async (moduleResolution) => {
      const module = { bundler: 'preserve', nodenext: 'nodenext' }[moduleResolution] ?? 'commonjs';
      const files = {
        'tsconfig.json': tsconfig({ module, moduleResolution }),
        'package.json': '{}',
        'main.ts': `${BEFORE}export const b: number = 42;\n`,
      };
      const { report, nextSteps } = await inProject(files, (root) => planIn(root, toOk), []);
      expect(report.converted).toBe(1);
      expect(report.skipped).toMatchObject([{ reason: expect.stringContaining('TS2322') }]);
      expect(nextSteps).toEqual([expect.stringMatching(/@turnout\/core.*package\.json/)]);
    },
  );
});

describe('an existing import', () => {
  test.each([
    ['is reused', '{ ok }', '{ ok }'],
    ['grows in order', '{ err, some }', '{ err, ok, some }'],
    ['grows by a line', '{\n\terr,\n}', '{\n\terr,\n\tok,\n}'],
    ['keeps its comments', '{\n  // why\n  err, // so\n}', '{\n  ok,\n  // why\n  err, // so\n}'],
    ['of types takes a value', 'type { Result }', '{ ok, type Result }'],
    ['of the name as a type becomes a value', '{ type ok }', '{ ok }'],
  ])('%s', async (_, before, after) => {
    const line = (names: string) => `import ${names} from '@turnout/core';\n`;
    expect(await rewritten(toOk, line(before) + BEFORE)).toBe(line(after) + AFTER);
  });

  test('is used under its alias', async () => {
    const line = "import { ok as fine } from '@turnout/core';\n";
    expect(await rewritten(toOk, line + BEFORE)).toBe(`${line}export const a = fine(1);\n`);
  });
});

describe('an import whose last use is edited away', () => {
  const isErrCall = (node: ts.Node): node is ts.CallExpression =>
    ts.isCallExpression(node) && node.expression.getText() === 'err';
  const toValue = (name: string) =>
    forEach(isErrCall, (node, group) => group.replace(node, name && group.importName(name, node)));
  const file = (names: string, call: string) =>
    `${names && `import ${names} from '@turnout/core';\n`}trace(${call});\n`;

  test.each([
    ['goes, while one that was never used stays', '', '{ err, ok }', '{ ok }'],
    ['takes its line with it', '', '{ err }', ''],
    ['makes way for a new name', 'none', '{\n  err,\n  some,\n}', '{\n  none,\n  some,\n}'],
  ])('%s', async (_, name, before, after) => {
    expect(await rewritten(toValue(name), file(before, 'err(1)'))).toBe(file(after, name));
  });
});

describe('a name that is taken', () => {
  test('gets an alias only where it is hidden', async () => {
    expect(await rewritten(toOk, `${BEFORE}export const f = (ok: boolean) => ok && 42;\n`)).toBe(
      `import { ok, ok as turnoutOk } from '@turnout/core';\n\n${AFTER}export const f = (ok: boolean) => ok && turnoutOk(1);\n`,
    );
  });

  test('does not capture a global that the file uses', async () => {
    const { changed } = await plan(toOk, {
      'globals.d.ts': 'declare const ok: string;',
      'main.ts': 'export const a = [ok, 42];\n',
    });
    expect(changed['main.ts']).toContain('[ok, turnoutOk(1)]');
  });

  test('is not taken by a property or by a variable in another block', async () => {
    const rest = '{ const ok = { ok: 1 }; trace(ok.ok); }\n';
    expect(await rewritten(toOk, BEFORE + rest)).toBe(`${IMPORT}\n\n${AFTER}${rest}`);
  });
});

test('a fresh name hides nothing, and repeats only in another scope', async () => {
  const codemod = forEach(isMarker, (node, group) =>
    group.replace(node, `'${group.freshName(node, 'value', 'class', 'other')}'`),
  );
  const before = 'const value = 1;\nconst f = () => [42, 42];\nconst g = () => [42, value];\n';
  expect(await rewritten(codemod, before)).toBe(
    "const value = 1;\nconst f = () => ['other', 'value2'];\nconst g = () => ['other', value];\n",
  );
});

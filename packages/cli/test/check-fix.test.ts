import fs from 'node:fs';
import path from 'node:path';
import plugin from '@turnout/eslint-plugin';
import type { Rule } from 'eslint';
import { expect, test } from 'vitest';
import { check, project, read, turnout, using } from './support.js';

// The test's own rule, so that --fix is tested whichever of ours have fixes. Each pass takes one
// step, and the last leaves a call that only fresh types show to be a dropped Result.
const steps: Record<string, string> = { veryOldPay: 'oldPay', oldPay: 'pay' };
const rename: Rule.RuleModule = {
  meta: { fixable: 'code' },
  create: (context) => ({
    Identifier(node) {
      const next = steps[node.name];
      if (next) context.report({ node, message: 'Old.', fix: (by) => by.replaceText(node, next) });
    },
  }),
};
plugin.rules!.rename = rename;
plugin.configs.recommended.rules!['turnout/rename'] = 'error';

test('nothing is written without --fix', async () => {
  const root = project({ 'src/a.ts': using('void oldPay();') });
  expect((await turnout(root, ['check'])).stdout).toContain('1 fixable with --fix');
  expect(read(root, 'src/a.ts')).toBe(using('void oldPay();'));
});

test('fixes until none is left, and checks the fixed text with its own types', async () => {
  const root = project({ 'src/a.ts': using('veryOldPay();') });
  expect((await check(root, '--fix')).found).toEqual(['src/a.ts:2 must-handle-result']);
  expect(read(root, 'src/a.ts')).toBe(using('pay();'));
});

test('keeps the BOM, the shebang and the line ends', async () => {
  const dressed = (body: string) => `\uFEFF#!/bin/node\n${using(body)}`.replaceAll('\n', '\r\n');
  const root = project({ 'src/a.ts': dressed('void oldPay();') });
  const { status, stdout } = await turnout(root, ['check', '--fix']);
  expect([status, stdout]).toEqual([0, '✔ No problems; 1 file checked, 1 file fixed\n']);
  expect(read(root, 'src/a.ts')).toBe(dressed('void pay();'));
});

test('leaves a file that is not UTF-8 as it is', async () => {
  const bytes = Buffer.from(using('void oldPay(); // café'), 'latin1');
  const root = project({ 'src/a.ts': bytes });
  expect((await check(root, '--fix')).found).toEqual(['src/a.ts:2 rename']);
  expect(fs.readFileSync(path.join(root, 'src/a.ts'))).toEqual(bytes);
});

test("applies no fix of another plugin's rule", async () => {
  const text = using('/* eslint no-var: 2 */ { var a = 1; }');
  const root = project({ 'src/a.ts': text });
  await check(root, '--fix');
  expect(read(root, 'src/a.ts')).toBe(text);
});

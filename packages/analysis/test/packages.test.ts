import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { packageAt } from '../src/index.js';

// Which types are Results is tested against the real libraries, through the plugin's rules.

const root = fs.mkdtempSync(path.join(os.tmpdir(), 'turnout-packages-'));
afterAll(() => fs.rmSync(root, { recursive: true }));

function nameAt(folder: string, manifests: Record<string, string>): string | undefined {
  for (const [directory, text] of Object.entries(manifests)) {
    fs.mkdirSync(path.join(root, directory), { recursive: true });
    fs.writeFileSync(path.join(root, directory, 'package.json'), text);
  }
  return packageAt(path.join(root, folder))?.name;
}

test('a package installed under an alias goes by its own name', () => {
  const manifests = { 'a/node_modules/nt': '{ "name": "neverthrow" }' };
  expect(nameAt('a/node_modules/nt/dist', manifests)).toBe('neverthrow');
});

test('a manifest with no name, or that does not parse, is passed over', () => {
  const manifests = {
    b: '\uFEFF{ "name": "b" }',
    'b/dist': '{ "type": "commonjs" }',
    'b/dist/x': '{',
  };
  expect(nameAt('b/dist/x', manifests)).toBe('b');
});

test('a package that is not on disk goes by its folder in node_modules', () => {
  expect(nameAt('c/node_modules/@turnout/core/dist', { c: '{ "name": "c" }' })).toBe(
    '@turnout/core',
  );
});

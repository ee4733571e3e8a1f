import fs from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
import { checkout } from '../../../scripts/public-packages.js';

const FOLDERS = ['packages/analysis', 'packages/eslint-plugin', 'packages/cli', 'codemods'];
const EXPORTED = /^export (?:async )?(?:function\*?|class|const) (\w+)/gm;

it('gives no two functions, classes or constants that the tools export the same name', () => {
  const homes = new Map<string, Set<string>>();
  for (const folder of FOLDERS) {
    const root = path.join(checkout, folder, 'src');
    const files = fs.readdirSync(root, { recursive: true, encoding: 'utf8' });
    for (const file of files.filter((each) => each.endsWith('.ts'))) {
      const text = fs.readFileSync(path.join(root, file), 'utf8');
      for (const [, name = ''] of text.matchAll(EXPORTED))
        homes.set(name, (homes.get(name) ?? new Set<string>()).add(path.join(folder, file)));
    }
  }
  // The engine loads each codemod by that name.
  expect([...homes].filter(([, files]) => files.size > 1).map(([name]) => name)).toEqual([
    'codemod',
  ]);
});

import path from 'node:path';
import { CompilerHost } from '@turnout/analysis/project/compiler';
import { readProjects } from '@turnout/analysis/project/discovery';
import { expect, test } from 'vitest';
import { modulesNowFound } from '../src/lsp/missing-modules.js';
import { project, write } from './support.js';

test('only a module that has come since counts, and none that the compiler passed over', () => {
  const root = project({
    'src/a.ts': "import 'untyped';\nimport './late.js';\ndeclare module 'augmented' {}\n",
    'node_modules/untyped/index.js': '',
    'node_modules/augmented/index.d.ts': 'export {};',
  });
  const { all } = readProjects([path.join(root, 'tsconfig.json')], root);
  const compilation = new CompilerHost(all).compilerFor(all[0]!, all[0]!.parsed.fileNames)();
  expect(modulesNowFound(compilation)).toEqual([]);
  write(root, { 'src/late.ts': 'export {};' });
  expect(modulesNowFound(compilation).map((file) => path.basename(file))).toEqual(['late.ts']);
});

import { Linter } from 'eslint';
import { expect, test } from 'vitest';
import layering from '../../../eslint.layering.js';

const problemsIn = (file: string, code: string) =>
  new Linter()
    .verify(code, [{ files: ['**/*.ts'] }, ...(layering as Linter.Config[])], file)
    .map(({ message }) => message);

test.each([
  ['packages/analysis/src/syntax/a.ts', "import '../semantics.js';", 'stands on nothing else'],
  ['packages/analysis/src/flow/a.ts', "import 'node:fs';", 'touches the disk'],
  ['packages/analysis/src/flow/a.ts', 'ts.sys.readFile(a);', 'touches the disk'],
  ['packages/analysis/src/escape/a.ts', '`${a}; pass --force`;', 'Advice'],
  ['packages/analysis/src/project/a.ts', "import '@turnout/codemods';", 'one way'],
  ['packages/analysis/src/types/a.ts', "import '@typescript-eslint/utils';", 'ESTree'],
  ['packages/eslint-plugin/src/a.ts', "import 'typescript';", 'one copy'],
  ['packages/eslint-plugin/src/a.ts', "import '@typescript-eslint/utils';", 'ESTree'],
  ['packages/cli/src/a.ts', 'ts.createProgram(a);', 'CompilerHost'],
  ['codemods/src/throws/a.ts', "import '../engine/passes.js';", 'through `engine/codemod`'],
  ['codemods/src/throws/a.ts', "import '../nullable/text.js';", 'two codemods'],
])('the linter keeps %s from saying %s', (file, code, reason) => {
  expect(problemsIn(file, code)).toEqual([expect.stringContaining(reason)]);
});

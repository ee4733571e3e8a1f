import path from 'node:path';
import type { ts } from '@turnout/analysis';
import turnout from '@turnout/eslint-plugin';
import * as parser from '@typescript-eslint/parser';
import { Linter } from 'eslint';

/** What the recommended rules say of those of the named files that a program holds. */
export function lint(
  root: string,
  programs: ts.Program[],
  names: readonly string[],
  settings?: object,
) {
  return names.flatMap((name) => {
    const file = path.join(root, name);
    const program = programs.find((each) => each.getSourceFile(file));
    if (!program) return [];
    const config: Linter.Config = {
      files: ['**/*.{ts,tsx,mts,cts,js,jsx,mjs,cjs}'],
      languageOptions: { parser, parserOptions: { programs: [program] } },
      linterOptions: { noInlineConfig: true },
      settings: settings ? { turnout: settings } : {},
    };
    return new Linter({ cwd: root })
      .verify(program.getSourceFile(file)!.text, [turnout.configs.recommended, config], file)
      .map((message) => ({ ...message, name }));
  });
}

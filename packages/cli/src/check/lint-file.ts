import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { isWithin } from '@turnout/analysis/project';
import { parseForESLint } from '@typescript-eslint/parser';
import type { ParserOptions } from '@typescript-eslint/parser';
import { Linter } from 'eslint';
import { CliError } from '../errors.js';
import { ALL_SOURCES } from '../project/eslint-config.js';
import type { Compiler } from './compiler.js';
import { type LintResult, resultOf } from './result.js';
import type { RuleSettings } from './rule-settings.js';

interface Job {
  readonly file: string;
  readonly compiler: Compiler;
  readonly settings: RuleSettings;
  /** The folder of the tsconfig. */
  readonly root: string;
  readonly fix: boolean;
}

/** Documented, but missing from ESLint's types. */
interface Suppressing {
  getSuppressedMessages(): Linter.SuppressedLintMessage[];
}

/** Runs our rules, and no others, on one file. */
export function lintFile({ file, compiler, settings, root, fix }: Job): LintResult {
  const bytes = readFileSync(file);
  // TypeScript also reads UTF-16 and stray bytes, but such a file could not be written back as it was.
  const isFixable = fix && isUtf8(bytes);
  const source = isFixable ? bytes.toString() : compiler.program.getSourceFile(file)?.text;
  if (source === undefined) throw new CliError(`TypeScript could not read ${file}.`);

  const parser = {
    parseForESLint(code: string, options: ParserOptions) {
      // ESLint hands over a shebang as a comment.
      const text = /^\uFEFF?#!/.test(source) ? `#!${code.slice(2)}` : code;
      return parseForESLint(text, { ...options, programs: [compiler.programWith(file, text)] });
    },
  };
  // ESLint lints only beneath its working folder.
  const home = settings.origin === undefined ? root : path.dirname(settings.origin);
  const cwd = isWithin(home, file) ? home : path.dirname(file);
  const languageOptions = { parser, parserOptions: { tsconfigRootDir: cwd } };
  const isOurs = ({ ruleId }: { ruleId: string | null }): boolean =>
    ruleId?.startsWith(settings.prefix) ?? false;

  const linter = new Linter({ cwd }) as Linter & Suppressing;
  const options = { filename: file, fix: isFixable, ruleFilter: isOurs };
  const { messages, fixed, output } = linter.verifyAndFix(
    source,
    [{ files: [ALL_SOURCES], languageOptions }, ...settings.configs],
    options,
  );

  const unusable = messages.find(({ messageId }) => messageId === 'invalidSettings');
  if (unusable) throw new CliError(`${settings.origin}: ${unusable.message}`);
  // The rest is about comments that are meant for other plugins.
  const kept = messages.filter((each) => isOurs(each) || each.message.startsWith('Parsing error'));
  return resultOf({
    filePath: file,
    messages: kept,
    suppressedMessages: linter.getSuppressedMessages().filter(isOurs),
    ...(fixed ? { output } : kept.length > 0 && { source }),
  });
}

import path from 'node:path';
import { syntax, type ts } from '@turnout/analysis';
import { diskPath, isComponent, isWithin } from '@turnout/analysis/paths';
import { ALL_SOURCES } from '@turnout/analysis/project/eslint-configs';
import type { TextFile } from '@turnout/analysis/project/text-files';
import plugin from '@turnout/eslint-plugin';
import { Linter } from 'eslint';
import { CliError } from '../errors.js';
import { parseComponent } from './components.js';
import { parseScript } from './parse.js';
import { ERROR, isParseError, type LintResult, resultOf } from './result.js';
import type { RuleSettings } from './rule-settings.js';

interface Job {
  readonly file: string;
  readonly onDisk: TextFile;
  /** The program in which a file reads this text, which a fix may have changed. */
  readonly programWith: (file: string, text: string) => ts.Program;
  readonly settings: RuleSettings;
  /** The folder of the tsconfig. */
  readonly root: string;
  readonly fix: boolean;
  /** Working out suggestions is costly, and most formats do not show them. */
  readonly omitsSuggestions?: boolean;
}

/** Documented, but missing from ESLint's types. */
interface Suppressing {
  getSuppressedMessages(): Linter.SuppressedLintMessage[];
}

/** Runs our rules, and no others, on one file. */
export function lintFile(job: Job): LintResult {
  const { file, onDisk, programWith, settings, root, fix, omitsSuggestions = false } = job;
  const { text: source, restore, problem } = onDisk;
  if (problem && !source) throw new CliError(`${diskPath(file)}: ${problem}.`);
  // TypeScript also reads UTF-16 and stray bytes, but such a file could not be written back as it was.
  const isFixable = fix && !problem;

  const tree = isComponent(file) ? undefined : programWith(file, source).getSourceFile(file);
  const deep = tree && syntax.tooDeepIn(tree);
  if (deep) {
    const { line } = tree.getLineAndCharacterOfPosition(deep.getStart(tree));
    const message = `Not checked: the file nests more than ${syntax.MAX_DEPTH} levels deep.`;
    const messages = [{ ruleId: null, severity: 1, message, line: line + 1, column: 1 } as const];
    return resultOf({
      filePath: path.resolve(diskPath(file)),
      messages,
      suppressedMessages: [],
      source,
    });
  }

  const parser = {
    parseForESLint(code: string) {
      if (isComponent(file)) {
        const parsed = parseComponent(file, code);
        return { ...parsed, services: { ...parsed.services, program: programWith(file, code) } };
      }
      // ESLint hands over a shebang as a comment.
      const text = source.startsWith('#!') ? `#!${code.slice(2)}` : code;
      const program = programWith(file, text);
      return parseScript({ file, text, program, cwd });
    },
  };
  // ESLint lints only beneath its working folder.
  const home = settings.origin === undefined ? root : path.dirname(settings.origin);
  const cwd = isWithin(home, file) ? home : path.dirname(file);
  const isOurs = ({ ruleId }: { ruleId: string | null }): boolean =>
    ruleId?.startsWith(settings.prefix) ?? false;

  const linter = new Linter({ cwd }) as Linter & Suppressing;
  // ESLint has one switch for suggestions and fixes, and every format counts the fixes.
  const hasFixes = Object.values(plugin.rules ?? {}).some((rule) => rule.meta?.fixable);
  const disableFixes = omitsSuggestions && !hasFixes;
  const options = { filename: file, fix: isFixable, disableFixes, ruleFilter: isOurs };
  const { messages, fixed, output } = linter.verifyAndFix(
    source,
    [{ files: [ALL_SOURCES], languageOptions: { parser } }, ...settings.configs],
    options,
  );

  const unusable = messages.find(({ messageId }) => messageId === 'invalidSettings');
  if (unusable) throw new CliError(`${settings.origin}: ${unusable.message}`);
  // The rest is about comments, and those that are meant for other plugins are not ours to judge.
  const isOnOurComment = ({ ruleId, line, endLine = line }: Linter.LintMessage): boolean =>
    ruleId === null &&
    source
      .split('\n')
      .slice(line - 1, endLine)
      .some((text) => text.includes(settings.prefix));
  const kept = messages.filter(
    (each) =>
      isOurs(each) || isParseError(each) || (each.severity === ERROR && isOnOurComment(each)),
  );
  return resultOf({
    filePath: path.resolve(diskPath(file)),
    messages: kept,
    suppressedMessages: linter.getSuppressedMessages().filter(isOurs),
    ...(fixed ? { output: restore(output) } : kept.length > 0 && { source }),
  });
}

import path from 'node:path';
import { syntax, type ts } from '@turnout/analysis';
import { diskPath, isComponent, isWithin } from '@turnout/analysis/paths';
import { ALL_SOURCES } from '@turnout/analysis/project/eslint-configs';
import type { TextFile } from '@turnout/analysis/project/text-files';
import plugin from '@turnout/eslint-plugin';
import type { Linter } from 'eslint';
import { CliError } from '../errors.js';
import { commentsOnly } from './comments-only.js';
import { parseComponent } from './components.js';
import { eslint, typescriptParser } from './late-imports.js';
import { ERROR, isParseError, type LintResult, resultOf } from './result.js';
import type { RuleSettings } from './rule-settings.js';
import { runRules } from './run-rules.js';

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
  try {
    return lint(job);
  } catch (error) {
    if (!(error instanceof RangeError && error.message.includes('call stack'))) throw error;
    // The checker is left halfway through a question, so its later answers could not be trusted.
    throw new CliError(
      `${diskPath(job.file)}: its types depend on each other more deeply than TypeScript can follow.`,
      'Write out the types in its longest chain of inferred ones, or have the ESLint config ignore the file.',
    );
  }
}

function lint(job: Job): LintResult {
  const { file, onDisk, programWith, settings, root, omitsSuggestions = false } = job;
  const { text: source, restore, problem } = onDisk;
  if (problem && !source) throw new CliError(`${diskPath(file)}: ${problem}.`);

  const tree = isComponent(file) ? undefined : programWith(file, source).getSourceFile(file);
  const deep = tree && syntax.tooDeepIn(tree);
  if (deep) {
    const { line } = syntax.locationOf(deep);
    const message = `Not checked: the file nests more than ${syntax.MAX_DEPTH} levels deep.`;
    const messages = [{ ruleId: null, severity: 1, message, line, column: 1 } as const];
    return resultOf({
      filePath: path.resolve(diskPath(file)),
      messages,
      suppressedMessages: [],
      source,
    });
  }

  // ESLint lints only beneath its working folder.
  const home = settings.origin === undefined ? root : path.dirname(settings.origin);
  const cwd = isWithin(home, file) ? home : path.dirname(file);
  const program = tree && programWith(file, source);
  const needsParser = !program || hasFixes() || program.getSyntacticDiagnostics(tree).length > 0;
  const { messages, suppressedMessages, output } =
    needsParser || source.includes('eslint')
      ? runEslint(job, cwd, needsParser ? undefined : commentsOnly(tree, program))
      : {
          messages: runRules({ source: tree, program, cwd, omitsSuggestions }, settings),
          suppressedMessages: [],
          output: undefined,
        };

  const unusable = messages.find(({ messageId }) => messageId === 'invalidSettings');
  if (unusable) throw new CliError(`${settings.origin}: ${unusable.message}`);
  return resultOf({
    filePath: path.resolve(diskPath(file)),
    messages,
    suppressedMessages,
    ...(output === undefined ? messages.length > 0 && { source } : { output: restore(output) }),
  });
}

function hasFixes(): boolean {
  return Object.values(plugin.rules ?? {}).some((rule) => rule.meta?.fixable);
}

/** For a component, and for a file with a directive, a syntax error or something to fix. */
function runEslint(
  { file, onDisk, programWith, settings, fix, omitsSuggestions = false }: Job,
  cwd: string,
  ready: Linter.ESLintParseResult | undefined,
): Pick<LintResult, 'messages' | 'suppressedMessages' | 'output'> {
  const { text: source, problem } = onDisk;
  const parser = {
    parseForESLint(code: string) {
      if (ready) return ready;
      if (isComponent(file)) {
        const parsed = parseComponent(file, code);
        return { ...parsed, services: { ...parsed.services, program: programWith(file, code) } };
      }
      // ESLint hands over a shebang as a comment.
      const text = source.startsWith('#!') ? `#!${code.slice(2)}` : code;
      return typescriptParser().parseForESLint(text, {
        ...{ filePath: file, programs: [programWith(file, text)], tsconfigRootDir: cwd, lib: [] },
        sourceType: file.endsWith('.cjs') ? 'script' : 'module',
      });
    },
  };
  const isOurs = ({ ruleId }: { ruleId: string | null }): boolean =>
    ruleId?.startsWith(settings.prefix) ?? false;

  const linter = new (eslint().Linter)({ cwd }) as Linter & Suppressing;
  const options = {
    filename: file,
    // TypeScript also reads UTF-16 and stray bytes, but such a file could not be written back as it was.
    fix: fix && !problem,
    // ESLint has one switch for suggestions and fixes, and every format counts the fixes.
    disableFixes: omitsSuggestions && !hasFixes(),
    ruleFilter: isOurs,
  };
  const { messages, fixed, output } = linter.verifyAndFix(
    source,
    [{ files: [ALL_SOURCES], languageOptions: { parser } }, ...settings.configs],
    options,
  );

  // The rest is about comments, and those that are meant for other plugins are not ours to judge.
  const isOnOurComment = ({ ruleId, line, endLine = line }: Linter.LintMessage): boolean =>
    ruleId === null &&
    source
      .split('\n')
      .slice(line - 1, endLine)
      .some((text) => text.includes(settings.prefix));
  return {
    messages: messages.filter(
      (each) =>
        isOurs(each) || isParseError(each) || (each.severity === ERROR && isOnOurComment(each)),
    ),
    suppressedMessages: linter.getSuppressedMessages().filter(isOurs),
    output: fixed ? output : undefined,
  };
}

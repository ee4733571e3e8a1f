import type { ESLint, Linter } from 'eslint';

export type LintResult = ESLint.LintResult;

export const ERROR = 2;

type Contents = Pick<
  LintResult,
  'filePath' | 'messages' | 'suppressedMessages' | 'source' | 'output'
>;

/** One file's entry in ESLint's own format, with the counts that its messages come to. */
export function resultOf(contents: Contents): LintResult {
  const { filePath, messages, suppressedMessages, source, output } = contents;
  const errors = messages.filter(({ severity }) => severity === ERROR);
  const warnings = messages.filter(({ severity }) => severity !== ERROR);
  const fixable = (list: Linter.LintMessage[]): number => list.filter(({ fix }) => fix).length;
  return {
    filePath,
    messages,
    suppressedMessages,
    errorCount: errors.length,
    fatalErrorCount: errors.filter(({ fatal }) => fatal).length,
    warningCount: warnings.length,
    fixableErrorCount: fixable(errors),
    fixableWarningCount: fixable(warnings),
    source,
    output,
    usedDeprecatedRules: [],
  };
}

export function total(
  results: readonly LintResult[],
  field: `${string}Count` & keyof LintResult,
): number {
  return results.reduce((sum, result) => sum + result[field], 0);
}

export function isParseError({ message }: Linter.LintMessage): boolean {
  return message.startsWith('Parsing error');
}

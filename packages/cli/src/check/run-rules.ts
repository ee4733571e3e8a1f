import type { ts } from '@turnout/analysis';
import plugin from '@turnout/eslint-plugin';
import type { AST, Linter, Rule } from 'eslint';
import type { RuleSettings } from './rule-settings.js';

interface Script {
  readonly source: ts.SourceFile;
  readonly program: ts.Program;
  readonly cwd: string;
  readonly omitsSuggestions: boolean;
}

/** What our rules report, which is a small part of what ESLint accepts. */
interface Report {
  readonly loc: AST.SourceLocation | AST.SourceLocation['start'];
  readonly messageId: string;
  readonly data?: Record<string, string | number>;
  readonly suggest?: readonly (Omit<Report, 'loc'> & { fix(): readonly Rule.Fix[] | null })[];
}

const SEVERITIES: Record<string, 1 | 2 | undefined> = { 1: 1, warn: 1, 2: 2, error: 2 };

/**
 * ESLint's messages for a file that has no directive, without ESLint. The rules read TypeScript's
 * tree, so its parser, scopes and config merging would add half as much time again for nothing.
 */
export function runRules(script: Script, { prefix, configs }: RuleSettings): Linter.LintMessage[] {
  const { source, program, cwd } = script;
  const ast = {};
  const parserServices = parserServicesOf(source, program);
  const [base, own = {}] = configs.map((each) => each.settings?.turnout);
  // Anything but an object is left for the rules to object to.
  const isObject = typeof own === 'object' && own !== null && !Array.isArray(own);
  const isSet = ([, value]: [string, unknown]): boolean => value !== undefined;
  const set = isObject && Object.fromEntries(Object.entries(own).filter(isSet));
  const settings = { turnout: set ? { ...(base as object), ...set } : own };
  const entries = Object.assign({}, ...configs.map(({ rules }) => rules)) as Linter.RulesRecord;

  const messages: Linter.LintMessage[] = [];
  for (const [ruleId, entry] of Object.entries(entries)) {
    const [level, given] = [entry].flat() as [string | number, unknown?];
    const severity = SEVERITIES[level];
    const rule = plugin.rules?.[ruleId.slice(prefix.length)];
    if (!severity || !rule) continue;
    const context = {
      ...{ cwd, settings, filename: source.fileName, sourceCode: { ast, parserServices } },
      options: given === undefined ? (rule.meta?.defaultOptions ?? []) : [given],
      report(report: Report): void {
        const texts = rule.meta?.messages ?? {};
        messages.push({ ruleId, severity, ...messageOf(report, texts, script) });
      },
    };
    const listeners = rule.create(context as unknown as Rule.RuleContext) as { Program(): void };
    listeners.Program();
  }
  return messages.sort((a, b) => a.line - b.line || a.column - b.column);
}

/** All that the rules take from typescript-eslint's parser. */
export function parserServicesOf(source: ts.SourceFile, program: ts.Program): object {
  return { program, esTreeNodeToTSNodeMap: { get: () => source } };
}

function messageOf(
  { loc, messageId, data, suggest = [] }: Report,
  texts: Record<string, string>,
  { source, omitsSuggestions }: Script,
): Omit<Linter.LintMessage, 'ruleId' | 'severity'> {
  const textOf = (id: string, values: Report['data']): string =>
    (texts[id] ?? '').replace(
      /\{\{(\w+)\}\}/g,
      (whole, name: string) => `${values?.[name] ?? whole}`,
    );
  const suggestions = (omitsSuggestions ? [] : suggest).flatMap((each) => {
    const fix = merged(each.fix() ?? [], source.text);
    if (!fix) return [];
    const { messageId, data } = each;
    return { messageId, ...(data && { data }), fix, desc: textOf(messageId, data) };
  });
  const { line, column } = 'start' in loc ? loc.start : loc;
  return {
    ...{ message: textOf(messageId, data), line, column: column + 1, messageId },
    ...('end' in loc && { endLine: loc.end.line, endColumn: loc.end.column + 1 }),
    ...(suggestions.length > 0 && { suggestions }),
  };
}

/** One edit that spans them all. */
function merged(fixes: readonly Rule.Fix[], text: string): Rule.Fix | undefined {
  const [first, ...rest] = fixes.toSorted(
    (a, b) => a.range[0] - b.range[0] || a.range[1] - b.range[1],
  );
  const join = (all: Rule.Fix, next: Rule.Fix): Rule.Fix => ({
    range: [all.range[0], next.range[1]],
    text: all.text + text.slice(all.range[1], next.range[0]) + next.text,
  });
  return first && rest.reduce(join, first);
}

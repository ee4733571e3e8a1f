import { RuleTester, type TestCaseError } from '@typescript-eslint/rule-tester';
import type { TSESLint } from '@typescript-eslint/utils';
import type { Linter } from 'eslint';
import { beforeAll, describe, expect, test } from 'vitest';
import turnout from '../../src/index.js';
import { HEADER, LIBRARIES, SHOP, type LibraryName } from './libraries.js';
import { applySuggestion, Project, type Files } from './project.js';

/** Code by the name of what it shows. `«messageId»` stands where each report must start. */
export type Cases = Record<string, string>;

export interface Suite {
  readonly rule: string;
  readonly libraries?: readonly LibraryName[];
  /** Turns a case into a module; the header goes before it. */
  readonly wrap?: (code: string) => string;
  readonly files?: Files;
  readonly extension?: string;
  /** In place of the usual imports, which are TypeScript. */
  readonly header?: string;
  readonly options?: object;
  readonly settings?: object;
}

export const MARKER = /«(\w+)»/g;

export const inAsyncFunction = (code: string) => `export async function run() {\n${code}\n}`;

/**
 * Makes a test of each case: it compiles, it gets exactly the marked reports from the rule tester,
 * and it still compiles after each suggestion.
 */
export function testCases(title: string, suite: Suite, cases: Cases): void {
  const { rule, libraries = ['turnout'], wrap = String, extension = 'ts', options } = suite;
  const { header = HEADER } = suite;
  const config: Linter.Config = {
    rules: { [`turnout/${rule}`]: options ? ['error', options] : 'error' },
    settings: { turnout: suite.settings },
  };

  describe.each(libraries)(`${title} (%s)`, (library) => {
    const { barrel, spelling } = LIBRARIES[library];
    const shared = { 'barrel.ts': barrel, 'shop.ts': SHOP, ...suite.files };
    const rows = Object.entries(cases).map(([name, code], index) => {
      const marked = Object.entries<string>(spelling).reduce(
        (text, [ours, theirs]) =>
          text
            .replaceAll(ours, theirs)
            .replace(
              new RegExp(`\\.(«\\w+»)${ours.slice(1).replace(/[()]/g, '\\$&')}`, 'g'),
              `.$1${theirs.slice(1)}`,
            ),
        header + wrap(code),
      );
      return { name, marked, file: `${index}.${extension}`, text: marked.replace(MARKER, '') };
    });

    const messages = new Map<string, Linter.LintMessage[]>();
    let before: Project, after: Project;
    beforeAll(() => {
      before = new Project({ ...shared, ...Object.fromEntries(rows.map((r) => [r.file, r.text])) });
      const suggested = rows.flatMap(({ file, text, marked }) => {
        messages.set(file, marked === text ? [] : before.lint(file, config));
        return (messages.get(file) ?? [])
          .flatMap(({ suggestions = [] }) => suggestions)
          .map((suggestion, index) => [`${index}-${file}`, applySuggestion(text, suggestion)]);
      });
      after = new Project({ ...shared, ...Object.fromEntries(suggested) });
    });

    test.each(rows.map((row) => [row.name, row] as const))('%s', (_, { file, text, marked }) => {
      expect(before.typeErrors(file)).toEqual([]);
      const found = withMarkers(text, messages.get(file) ?? []);
      expect(found.slice(header.length)).toBe(marked.slice(header.length));
      runTester(suite, before, file, errorsMarkedIn(marked, text, messages.get(file) ?? []));
      for (const [name, output] of Object.entries(after.files)) {
        if (name.endsWith(`-${file}`)) expect(after.typeErrors(name), output).toEqual([]);
      }
    });
  });
}

/** Runs each case as it is given, inside the test that has just checked its types. */
class InlineTester extends RuleTester {
  static override get describe() {
    return (_: string, run: () => void) => run();
  }
  static override get it() {
    return this.describe;
  }
  static override get afterAll() {
    return () => undefined;
  }
}

function runTester(suite: Suite, project: Project, file: string, errors: TestCaseError<string>[]) {
  const item = {
    code: project.files[file]!,
    filename: project.pathOf(file),
    options: suite.options ? [suite.options] : [],
    settings: suite.settings ? { turnout: suite.settings } : {},
  };
  const rule = turnout.rules![suite.rule] as unknown as TSESLint.RuleModule<string, object[]>;
  new InlineTester({ languageOptions: { parser: project.parser } }).run(suite.rule, rule, {
    valid: errors.length === 0 ? [item] : [],
    invalid: errors.length === 0 ? [] : [{ ...item, errors }],
  });
}

/** The tester wants each suggestion spelled out. These are the ones whose types are checked. */
function errorsMarkedIn(marked: string, text: string, found: Linter.LintMessage[]) {
  return [...marked.matchAll(MARKER)].map(({ 1: messageId = '', index }, n) => {
    const lines = marked.slice(0, index).replace(MARKER, '').split('\n');
    const suggestions = (found[n]?.suggestions ?? []).map((each) => ({
      messageId: each.messageId!,
      output: applySuggestion(text, each),
    }));
    return { messageId, line: lines.length, column: lines.at(-1)!.length + 1, suggestions };
  });
}

export function withMarkers(text: string, messages: Linter.LintMessage[]): string {
  const lines = text.split('\n');
  for (const { line, column, messageId, message } of messages.toReversed()) {
    const old = lines[line - 1]!;
    lines[line - 1] =
      `${old.slice(0, column - 1)}«${messageId ?? message}»${old.slice(column - 1)}`;
  }
  return lines.join('\n');
}

import type { Linter } from 'eslint';
import { beforeAll, describe, expect, test } from 'vitest';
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
  readonly options?: object;
  readonly settings?: object;
}

const MARKER = /«(\w+)»/g;

export const inAsyncFunction = (code: string) => `export async function run() {\n${code}\n}`;

/**
 * Makes a test of each case: it compiles, it gets exactly the marked reports, and it still compiles
 * after each suggestion.
 */
export function testCases(title: string, suite: Suite, cases: Cases): void {
  const { rule, libraries = ['turnout'], wrap = String, extension = 'ts', options } = suite;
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
        HEADER + wrap(code),
      );
      return { name, marked, file: `${index}.${extension}`, text: marked.replace(MARKER, '') };
    });

    const messages = new Map<string, Linter.LintMessage[]>();
    let before: Project, after: Project;
    beforeAll(() => {
      before = new Project({ ...shared, ...Object.fromEntries(rows.map((r) => [r.file, r.text])) });
      const suggested = rows.flatMap(({ file, text }) => {
        messages.set(file, before.lint(file, config));
        return (messages.get(file) ?? [])
          .flatMap(({ suggestions = [] }) => suggestions)
          .map((suggestion, index) => [`${index}-${file}`, applySuggestion(text, suggestion)]);
      });
      after = new Project({ ...shared, ...Object.fromEntries(suggested) });
    });

    test.each(rows.map((row) => [row.name, row] as const))('%s', (_, { file, text, marked }) => {
      expect(before.typeErrors(file)).toEqual([]);
      const found = withMarkers(text, messages.get(file) ?? []);
      expect(found.slice(HEADER.length)).toBe(marked.slice(HEADER.length));
      for (const [name, output] of Object.entries(after.files)) {
        if (name.endsWith(`-${file}`)) expect(after.typeErrors(name), output).toEqual([]);
      }
    });
  });
}

function withMarkers(text: string, messages: Linter.LintMessage[]): string {
  const lines = text.split('\n');
  for (const { line, column, messageId, message } of messages.toReversed()) {
    const old = lines[line - 1]!;
    lines[line - 1] =
      `${old.slice(0, column - 1)}«${messageId ?? message}»${old.slice(column - 1)}`;
  }
  return lines.join('\n');
}

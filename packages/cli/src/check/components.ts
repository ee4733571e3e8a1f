import { createRequire } from 'node:module';
import path from 'node:path';
import { memoize, ts } from '@turnout/analysis';
import { checkedModule } from '@turnout/analysis/components/checked-module';
import { kindOfModule } from '@turnout/analysis/components/editable-module';
import { markupTextOf } from '@turnout/analysis/components/scripts';
import { realPath } from '@turnout/analysis/paths';
import { installedManifest } from '@turnout/analysis/project/installed';
import type { Sources } from '@turnout/analysis/project/sources';
import type { Linter } from 'eslint';
import { messageOf } from '../errors.js';
import { frameworkOf } from '../frameworks.js';
import { typescriptParser } from './late-imports.js';

interface ComponentParser {
  parseForESLint(code: string, options: object): Linter.ESLintParseResult;
}

const parserAt = memoize((manifest: string): ComponentParser | string => {
  const name = path.basename(path.dirname(manifest));
  try {
    return createRequire(manifest)(name) as ComponentParser;
  } catch (error) {
    return `${name} does not load (${messageOf(error).split('\n')[0]})`;
  }
});

/** The project's own copy of the parser for a component, or why there is none. */
export function parserFor(file: string): ComponentParser | string {
  const { parser = '', plugin = '' } = frameworkOf(file) ?? {};
  const folder = path.dirname(file);
  const carrier = installedManifest(folder, plugin);
  const manifest =
    installedManifest(folder, parser) ??
    (carrier && installedManifest(path.dirname(realPath(carrier)), parser));
  return manifest ? parserAt(realPath(manifest)) : `${parser} is not installed`;
}

/** Parses without types, which the rules take from the program. */
export function parseComponent(file: string, text: string): Linter.ESLintParseResult {
  const parser = parserFor(file);
  if (typeof parser === 'string') throw new Error(parser);
  const parsed = parser.parseForESLint(text, {
    ...{ filePath: file, sourceType: 'module', ecmaVersion: 'latest', lib: [] },
    ...{ eslintScopeManager: true, eslintVisitorKeys: true, tsconfigRootDir: path.dirname(file) },
    parser: typescriptParser(),
    ecmaFeatures: { jsx: kindOfModule('', text) === ts.ScriptKind.TSX },
  });
  addDirectives(parsed.ast, text);
  return parsed;
}

/** Under stock ESLint, each framework's plugin makes `<!-- eslint-disable -->` work. */
function addDirectives(ast: Linter.ESLintParseResult['ast'], text: string): void {
  const { comments } = ast;
  const markup = markupTextOf(text);
  const placeOf = (index: number): { line: number; column: number } => {
    const lines = text.slice(0, index).split(/\r\n?|\n/);
    return { line: lines.length, column: lines.at(-1)?.length ?? 0 };
  };
  for (const { 0: whole, 1: value = '', index } of text.matchAll(
    /<!--(\s*eslint-(?:dis|en)able[^]*?)-->/g,
  )) {
    const end = index + whole.length;
    if (!markup.includes(whole)) continue;
    // Svelte's parser makes a token of it, and ESLint never finishes with the two in one place.
    ast.tokens = ast.tokens.filter(({ range }) => range[1] <= index || end <= range[0]);
    const loc = { start: placeOf(index), end: placeOf(end) };
    comments.push({ type: 'Block', value, range: [index, end], loc });
  }
  comments.sort((a, b) => (a.range?.[0] ?? 0) - (b.range?.[0] ?? 0));
}

/** The module that the rules read for each component. With them all in it, one program serves. */
export function componentModules(files: readonly string[], sources: Sources): Map<string, string> {
  const modules = new Map<string, string>();
  for (const file of files) {
    const text = frameworkOf(file) && sources.onDisk(file).component?.file.text;
    if (text === undefined) continue;
    try {
      modules.set(file, checkedModule(file, text, parseComponent(file, text).ast).text);
    } catch {
      // Linting it reports the parse error, with its place.
    }
  }
  return modules;
}

import path from 'node:path';
import { ts } from '@turnout/analysis';
import { absolute, foldersUp } from '@turnout/analysis/project';
import type { FileStyle } from '../codemod.js';
import { indentationOf } from '../parts.js';

const COMMON_WIDTHS = [80, 100, 120];
const FORMATTER_FILES = [
  ...['', '.json', '.yaml', '.yml', '.js', '.cjs', '.mjs'].map((end) => `.prettierrc${end}`),
  ...['js', 'cjs', 'mjs', 'ts'].map((end) => `prettier.config.${end}`),
  'biome.json',
  'biome.jsonc',
  'package.json',
  '.editorconfig',
];

/** The line length that the nearest formatter settings state. They are read as text, never run. */
export function configuredWidth(folder: string): number | undefined {
  for (const each of foldersUp(folder)) {
    for (const name of FORMATTER_FILES) {
      const text = ts.sys.readFile(absolute(each, name)) ?? '';
      const width = /(?:printWidth|lineWidth|max_line_length)["']?\s*[:=]\s*(\d+)/.exec(text)?.[1];
      if (width) return Number(width);
    }
  }
  return undefined;
}

/** Each habit is the one that most of the file shows. */
export function styleOf(
  source: ts.SourceFile,
  widthIn: (folder: string) => number | undefined,
): FileStyle {
  const { text } = source;
  const quote = new Votes<FileStyle['quote']>("'");
  const semicolon = new Votes<FileStyle['semicolon']>(';');
  const indent = new Votes('  ');
  const trailingComma = new Votes(true);
  const spansLines = (start: number, end: number): boolean => text.slice(start, end).includes('\n');

  const visit = (node: ts.Node): void => {
    if (ts.isStringLiteral(node) && !ts.isJsxAttribute(node.parent)) {
      quote.add(text[node.end - 1] === '"' ? '"' : "'");
    } else if (takesSemicolon(node)) {
      semicolon.add(text[node.end - 1] === ';' ? ';' : '');
    }
    const items = itemsOf(node);
    const [first] = items ?? [];
    if (items && first && spansLines(items.pos, first.getStart(source))) {
      const step = indentationOf(first).slice(indentationOf(node).length);
      if (step) indent.add(step);
      if (!ts.isBlock(node) && !ts.isClassLike(node)) trailingComma.add(items.hasTrailingComma);
    }
    ts.forEachChild(node, visit);
  };
  visit(source);

  const lines = text.split('\n');
  const crlfCount = lines.filter((line) => line.endsWith('\r')).length;
  return {
    quote: quote.winner(),
    semicolon: semicolon.winner(),
    indent: indent.winner(),
    trailingComma: trailingComma.winner(),
    width: widthIn(path.dirname(source.fileName)) ?? observedWidth(lines),
    lineEnd: crlfCount * 2 > lines.length - 1 ? '\r\n' : '\n',
  };
}

function observedWidth(lines: readonly string[]): number {
  const longest = lines.reduce((most, line) => Math.max(most, line.trimEnd().length), 0);
  return COMMON_WIDTHS.find((width) => longest <= width) ?? Math.max(...COMMON_WIDTHS);
}

function takesSemicolon(node: ts.Node): boolean {
  return (
    ts.isExpressionStatement(node) ||
    ts.isVariableStatement(node) ||
    ts.isReturnStatement(node) ||
    ts.isThrowStatement(node) ||
    ts.isImportDeclaration(node)
  );
}

function itemsOf(node: ts.Node): ts.NodeArray<ts.Node> | undefined {
  if (ts.isBlock(node)) return node.statements;
  if (ts.isClassLike(node)) return node.members;
  if (ts.isObjectLiteralExpression(node)) return node.properties;
  if (ts.isArrayLiteralExpression(node) || ts.isNamedImports(node)) return node.elements;
  return ts.isCallExpression(node) ? node.arguments : undefined;
}

class Votes<T> {
  private readonly counts = new Map<T, number>();

  constructor(private readonly fallback: T) {}

  add(choice: T): void {
    this.counts.set(choice, (this.counts.get(choice) ?? 0) + 1);
  }

  winner(): T {
    return [...this.counts].sort((a, b) => b[1] - a[1])[0]?.[0] ?? this.fallback;
  }
}

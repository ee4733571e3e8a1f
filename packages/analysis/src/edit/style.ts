import path from 'node:path';
import { memoizeWeakly, syntax, ts } from '../prelude.js';
import { configuredWidth } from '../project/formatter-settings.js';
import { isInJSDoc } from '../references/names.js';
import { indentationOf } from './parts.js';

export interface FileStyle {
  readonly quote: "'" | '"';
  /** What ends a statement. */
  readonly semicolon: ';' | '';
  /** One level of indentation. */
  readonly indent: string;
  /** Whether the last item of a list that spans lines takes a comma. */
  readonly trailingComma: boolean;
  /** The line length to stay within. */
  readonly width: number;
  readonly lineEnd: '\n' | '\r\n';
  /** Every `if` has braces. */
  readonly alwaysBraces: boolean;
  /** An arrow with one parameter has no parentheses around it. */
  readonly bareParameter: boolean;
  /** What stands inside the braces of an import. */
  readonly bracePadding: ' ' | '';
}

const COMMON_WIDTHS = [80, 100, 120];
/** A file with fewer `if` statements than this does not show whether it braces them all. */
const ENOUGH_IFS = 3;

const STATEMENTS_WITH_SEMICOLON = [
  'ExpressionStatement',
  'VariableStatement',
  'ReturnStatement',
  'ThrowStatement',
  'ImportDeclaration',
  'ExportAssignment',
] as const;
const TAKE_SEMICOLON = new Set<ts.SyntaxKind>(
  STATEMENTS_WITH_SEMICOLON.map((name) => ts.SyntaxKind[name]),
);
const TELLING_KINDS = [
  ...STATEMENTS_WITH_SEMICOLON,
  ...(['StringLiteral', 'IfStatement', 'ArrowFunction', 'CallExpression', 'NamedImports'] as const),
  ...(['Block', 'ClassDeclaration', 'ClassExpression'] as const),
  ...(['ObjectLiteralExpression', 'ArrayLiteralExpression'] as const),
];

/** Each point of style is the one that most of the file shows. A wrong guess costs only looks. */
export const styleOf = memoizeWeakly((source: ts.SourceFile): FileStyle => {
  const { text } = source;
  const quote = new Votes<FileStyle['quote']>("'");
  const semicolon = new Votes<FileStyle['semicolon']>(';');
  const indent = new Votes('  ');
  const trailingComma = new Votes(true);
  const braced: boolean[] = [];
  const bare: boolean[] = [];

  for (const node of syntax.nodesOfKind(source, ...TELLING_KINDS)) {
    if (isInJSDoc(node)) continue;
    if (ts.isStringLiteral(node) && !ts.isJsxAttribute(node.parent)) {
      quote.add(text[node.end - 1] === '"' ? '"' : "'");
    } else if (TAKE_SEMICOLON.has(node.kind)) {
      semicolon.add(text[node.end - 1] === ';' ? ';' : '');
    } else if (ts.isIfStatement(node)) {
      braced.push(ts.isBlock(node.thenStatement));
    }
    const [only, another] = ts.isArrowFunction(node) && !node.type ? node.parameters : [];
    if (only && !another && !only.type && ts.isIdentifier(only.name)) {
      bare.push(text[only.end] !== ')');
    }
    const items = itemsOf(node);
    const first = items?.[0];
    if (items && first && text.slice(items.pos, first.getStart(source)).includes('\n')) {
      const step = indentationOf(first).slice(indentationOf(node).length);
      if (step) indent.add(step);
      if (!ts.isBlock(node) && !ts.isClassLike(node)) trailingComma.add(items.hasTrailingComma);
    }
  }

  return {
    quote: quote.winner(),
    semicolon: semicolon.winner(),
    indent: indent.winner(),
    trailingComma: trailingComma.winner(),
    width: configuredWidth(path.dirname(source.fileName)) ?? observedWidth(text.split('\n')),
    lineEnd: lineEndOf(source),
    alwaysBraces: braced.length >= ENOUGH_IFS && braced.every(Boolean),
    bareParameter: bare.length > 0 && bare.every(Boolean),
    bracePadding: /^(import|const) (type )?\{\w/m.test(text) ? '' : ' ',
  };
});

export const lineEndOf = memoizeWeakly(({ text }: ts.SourceFile): FileStyle['lineEnd'] => {
  const count = (end: string): number => text.split(end).length - 1;
  return text.includes('\r') && count('\r\n') * 2 > count('\n') ? '\r\n' : '\n';
});

function observedWidth(lines: readonly string[]): number {
  const longest = lines.reduce((most, line) => Math.max(most, line.trimEnd().length), 0);
  return COMMON_WIDTHS.find((width) => longest <= width) ?? Math.max(...COMMON_WIDTHS);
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

/** A string literal in the file's style. */
export function quoted(text: string, { quote }: FileStyle): string {
  const escaped = JSON.stringify(text).slice(1, -1);
  return quote === '"' ? `"${escaped}"` : `'${escaped.replaceAll("'", "\\'")}'`;
}

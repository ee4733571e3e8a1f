import path from 'node:path';
import { groupBy, memoizeWeakly, syntax, ts } from '../prelude.js';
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

/** Each point of style is the one that most of the file shows. A wrong guess costs only looks. */
export const styleOf = memoizeWeakly((source: ts.SourceFile): FileStyle => {
  const lists = brokenListsIn(source);
  const steps = lists.map(({ node, first }) =>
    indentationOf(first).slice(indentationOf(node).length),
  );
  const commas = lists
    .filter(({ node }) => !ts.isBlock(node) && !ts.isClassLike(node))
    .map(({ items }) => items.hasTrailingComma);
  return {
    quote: commonest(quotesIn(source)) ?? "'",
    semicolon: commonest(statementEndsIn(source)) ?? ';',
    indent: commonest(steps.filter(Boolean)) ?? '  ',
    trailingComma: commonest(commas) ?? true,
    width: configuredWidth(path.dirname(source.fileName)) ?? observedWidth(source.text.split('\n')),
    lineEnd: lineEndOf(source),
    alwaysBraces: bracesEveryIf(source),
    bareParameter: leavesParametersBare(source),
    bracePadding: /^(import|const) (type )?\{\w/m.test(source.text) ? '' : ' ',
  };
});

function quotesIn(source: ts.SourceFile): FileStyle['quote'][] {
  return syntax
    .nodesOfKind(source, 'StringLiteral')
    .filter((node) => !isInJSDoc(node) && !ts.isJsxAttribute(node.parent))
    .map(({ end }) => (source.text[end - 1] === '"' ? '"' : "'"));
}

function statementEndsIn(source: ts.SourceFile): FileStyle['semicolon'][] {
  return syntax
    .nodesOfKind(
      source,
      'ExpressionStatement',
      'VariableStatement',
      'ReturnStatement',
      'ThrowStatement',
      'ImportDeclaration',
      'ExportAssignment',
    )
    .map(({ end }) => (source.text[end - 1] === ';' ? ';' : ''));
}

function bracesEveryIf(source: ts.SourceFile): boolean {
  const all = syntax.nodesOfKind(source, 'IfStatement').filter(ts.isIfStatement);
  return all.length >= ENOUGH_IFS && all.every(({ thenStatement }) => ts.isBlock(thenStatement));
}

function leavesParametersBare(source: ts.SourceFile): boolean {
  const lone = syntax
    .nodesOfKind(source, 'ArrowFunction')
    .filter(ts.isArrowFunction)
    .flatMap(({ type, parameters }) => (!type && parameters.length === 1 ? [...parameters] : []))
    .filter(({ type, name }) => !type && ts.isIdentifier(name));
  return lone.length > 0 && lone.every(({ end }) => source.text[end] !== ')');
}

interface BrokenList {
  readonly node: ts.Node;
  readonly items: ts.NodeArray<ts.Node>;
  readonly first: ts.Node;
}

/** The blocks, classes and lists whose first item starts a new line. */
function brokenListsIn(source: ts.SourceFile): BrokenList[] {
  const lists: BrokenList[] = [];
  for (const node of syntax.compositeNodesOf(source)) {
    const items = itemsOf(node);
    const first = isInJSDoc(node) ? undefined : items?.[0];
    if (items && first && source.text.slice(items.pos, first.getStart(source)).includes('\n'))
      lists.push({ node, items, first });
  }
  return lists;
}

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

/** Of choices that are equally common, the first. */
function commonest<T>(choices: readonly T[]): T | undefined {
  const groups = [...groupBy(choices, (choice) => [choice])];
  return groups.sort((a, b) => b[1].length - a[1].length)[0]?.[0];
}

/** A string literal in the file's style. */
export function quoted(text: string, { quote }: FileStyle): string {
  const escaped = JSON.stringify(text).slice(1, -1);
  return quote === '"' ? `"${escaped}"` : `'${escaped.replaceAll("'", "\\'")}'`;
}

import { ts } from '@turnout/analysis';
import { isTypeWrapper } from '../syntax/brackets.js';
import { isJavaScript } from '../syntax/return-type.js';
import { walk } from '../syntax/walk.js';

/** `a.b` or `a['b']`, as a value or in a type. */
export interface Member {
  readonly node: ts.PropertyAccessExpression | ts.ElementAccessExpression | ts.QualifiedName;
  readonly owner: ts.Node;
  readonly key: ts.MemberName | ts.StringLiteralLike;
}

export function asMember(node: ts.Node): Member | undefined {
  if (ts.isPropertyAccessExpression(node)) return { node, owner: node.expression, key: node.name };
  if (ts.isQualifiedName(node)) return { node, owner: node.left, key: node.right };
  return ts.isElementAccessExpression(node) && ts.isStringLiteralLike(node.argumentExpression)
    ? { node, owner: node.expression, key: node.argumentExpression }
    : undefined;
}

/** The member that is taken from `owner`, when that is how it is used. */
export function memberOn(owner: ts.Node): Member | undefined {
  const outer = withWrappers(owner);
  const member = asMember(outer.parent);
  return member?.owner === outer ? member : undefined;
}

/** The node together with the brackets and type wrappers around it. */
export function withWrappers(node: ts.Node): ts.Node {
  let outer = node;
  while (
    (ts.isParenthesizedExpression(outer.parent) || isTypeWrapper(outer.parent)) &&
    outer.parent.expression === outer
  ) {
    outer = outer.parent;
  }
  return outer;
}

/** The call whose function is `callee`. */
export function callOf(callee: ts.Node): ts.CallExpression | undefined {
  const outer = withWrappers(callee);
  const { parent } = outer;
  return ts.isCallExpression(parent) && parent.expression === outer ? parent : undefined;
}

/** The call that takes `argument`. */
export function callTaking(argument: ts.Node): ts.CallExpression | undefined {
  const outer = withWrappers(argument);
  const { parent } = outer;
  return ts.isCallExpression(parent) && parent.expression !== outer ? parent : undefined;
}

/** The last name of what is called: `mock` for `vi.mock(…)`. */
export function calledName({ expression }: ts.CallExpression): string | undefined {
  return ts.isIdentifier(expression) ? expression.text : asMember(expression)?.key.text;
}

export function isOperation(node: ts.Node, operator: ts.SyntaxKind): node is ts.BinaryExpression {
  return ts.isBinaryExpression(node) && node.operatorToken.kind === operator;
}

/** Remembers what syntax alone decides about a file, for as long as its tree lives. */
export function oncePerFile<T>(
  compute: (source: ts.SourceFile) => T,
): (source: ts.SourceFile) => T {
  const known = new WeakMap<ts.SourceFile, T>();
  return (source) => {
    if (!known.has(source)) known.set(source, compute(source));
    return known.get(source) as T;
  };
}

/** Every node of a file in source order, with those of the JSDoc where that holds the types. */
export const nodesOf = oncePerFile((source): readonly ts.Node[] => {
  const nodes: ts.Node[] = [];
  const hasDocs = isJavaScript(source) && source.text.includes('/**');
  const visit = (node: ts.Node): void => {
    nodes.push(node);
    if (!hasDocs || !ts.getLeadingCommentRanges(source.text, node.pos)) return;
    for (const doc of node.getChildren(source).filter(ts.isJSDoc)) walk(doc, visit);
  };
  walk(source, visit);
  return hasDocs ? [...new Set(nodes)] : nodes;
});

/** The comments in a stretch of text that holds no literal, each ready to precede more code. */
export function commentsIn(text: string): string {
  const comments = text.match(/\/\/.*|\/\*[^]*?\*\//g) ?? [];
  return comments.map((comment) => comment + (comment.startsWith('//') ? '\n' : ' ')).join('');
}

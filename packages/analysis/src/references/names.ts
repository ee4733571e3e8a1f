import { memoize } from '../memoize.js';
import { groupBy, memoizeWeakly, syntax, ts } from '../prelude.js';

export type Mention = ts.MemberName | ts.StringLiteralLike;

function isKey(literal: ts.StringLiteralLike): boolean {
  const { parent } = literal;
  if (ts.isElementAccessExpression(parent)) return parent.argumentExpression === literal;
  if (ts.isLiteralTypeNode(parent)) return ts.isIndexedAccessTypeNode(parent.parent);
  if (ts.isBindingElement(parent)) return parent.propertyName === literal;
  if (ts.isObjectLiteralElement(parent)) return parent.name === literal;
  return ts.isImportOrExportSpecifier(parent);
}

/** Every name in a file by its text: of variables, types and members, and quoted keys. */
export const namesInFile = memoizeWeakly(
  (source: ts.SourceFile): ReadonlyMap<string, Mention[]> => {
    const mentions: Mention[] = [];
    for (const node of syntax.nodesOfKind(
      source,
      'Identifier',
      'PrivateIdentifier',
      'StringLiteral',
      'NoSubstitutionTemplateLiteral',
    )) {
      if (ts.isMemberName(node) || (ts.isStringLiteralLike(node) && isKey(node)))
        mentions.push(node);
    }
    return groupBy(mentions, ({ text }) => [text]);
  },
);

/**
 * The identifiers with this text that declare or refer to a variable or type, within `scope`. It
 * goes by spelling, so it may give a namesake too many, and misses only a use under another name.
 */
export function identifiersNamed(name: string, scope: ts.Node): ts.Identifier[] {
  const all = namesInCode(scope.getSourceFile())(name);
  return all.slice(firstFrom(all, scope.pos), firstFrom(all, scope.end));
}

const namesInCode = memoizeWeakly((source: ts.SourceFile) =>
  memoize((name: string) => variableNames(name, source).filter((each) => !isInJSDoc(each))),
);

/** A binary search, since a long file may use one name in thousands of functions. */
function firstFrom(nodes: readonly ts.Node[], position: number): number {
  let [low, high] = [0, nodes.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((nodes[middle]?.pos ?? position) < position) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The same for a whole file, with those in the JSDoc of JavaScript. */
export function variableNames(name: string, source: ts.SourceFile): ts.Identifier[] {
  const mayBeSpelled = source.text.includes(name) || source.text.includes('\\u');
  const mentions = mayBeSpelled ? namesInFile(source).get(name) : undefined;
  return mentions?.filter(ts.isIdentifier).filter((each) => !syntax.namesMember(each)) ?? [];
}

export function hasIdentifier(node: ts.Node, name: string): boolean {
  const isSpelled = node.getSourceFile().text.slice(node.pos, node.end).includes(name);
  return isSpelled && identifiersNamed(name, node).length > 0;
}

/** Whether something inside `scope` declares the name, and so may hide it from text placed there. */
export function isDeclaredWithin(name: string, scope: ts.Node): boolean {
  return identifiersNamed(name, scope).some((each) => syntax.isOwnName(each));
}

export function isInJSDoc({ flags }: ts.Node): boolean {
  return (flags & ts.NodeFlags.JSDoc) !== 0;
}

import { memoizeWeakly } from '../memoize.js';
import { ts } from '../typescript.js';

/**
 * Visits `root` and all below it in source order, but not below a node for which `visit` returns
 * false. It keeps its own stack, since a long chain of `+` is a very deep tree.
 */
export function walk(root: ts.Node, visit: (node: ts.Node) => boolean | void): void {
  const pending = [root];
  const children: ts.Node[] = [];
  const collect = (child: ts.Node): void => void children.push(child);
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (visit(node) === false) continue;
    ts.forEachChild(node, collect);
    for (let child = children.pop(); child; child = children.pop()) pending.push(child);
  }
}

export function childrenOf(node: ts.Node): ts.Node[] {
  const children: ts.Node[] = [];
  ts.forEachChild(node, (child) => void children.push(child));
  return children;
}

/** Every node that passes `test`, `root` included. */
export function findAll<T extends ts.Node>(root: ts.Node, test: (node: ts.Node) => node is T): T[] {
  if (ts.isSourceFile(root) && !isInJavaScript(root)) return nodesOf(root).filter(test);
  const found: T[] = [];
  walk(root, (node) => {
    if (test(node)) found.push(node);
  });
  return found;
}

/** Like `findAll`, but only what runs when `root` does: nothing inside a nested function. */
export function findOwn<T extends ts.Node>(root: ts.Node, test: (node: ts.Node) => node is T): T[] {
  // A codemod asks this of one body a dozen times.
  const isBody = ts.isBlock(root) && ts.isFunctionLike(root.parent);
  return (isBody ? nodesOfBody(root) : ownNodesOf(root)).filter(test);
}

function ownNodesOf(root: ts.Node): ts.Node[] {
  const nodes: ts.Node[] = [];
  walk(root, (node) => {
    nodes.push(node);
    if (!ts.isFunctionLike(node)) return true;
    // The computed name of a method is evaluated outside it.
    if (node.name && ts.isComputedPropertyName(node.name)) nodes.push(...ownNodesOf(node.name));
    return false;
  });
  return nodes;
}

const nodesOfBody = memoizeWeakly(ownNodesOf);

/** The innermost node at a cursor, or just before it. Comments and blanks belong to what is around them. */
export function nodeAt(source: ts.SourceFile, position: number): ts.Node {
  const holds = (node: ts.Node): boolean =>
    position <= node.end && node.getStart(source) <= position;
  for (let node: ts.Node = source; ;) {
    let inner: ts.Node | undefined;
    ts.forEachChild(node, (child) => {
      if (holds(child) && child !== source.endOfFileToken) inner = child;
    });
    if (!inner) return node;
    node = inner;
  }
}

/** Whether `inner` is `outer` or lies inside it. */
export function isInside(inner: ts.Node, outer: ts.Node): boolean {
  return ts.findAncestor(inner, (node) => node === outer) !== undefined;
}

export function isInJavaScript(node: ts.Node): boolean {
  return (node.flags & ts.NodeFlags.JavaScriptFile) !== 0;
}

/** Visits every node of a file, with those of the JSDoc where that holds the types. */
function walkWithJSDoc(source: ts.SourceFile, visit: (node: ts.Node) => void): void {
  if (!isInJavaScript(source) || !source.text.includes('/**')) return walk(source, visit);
  const seen = new Set<ts.Node>();
  const visitOnce = (node: ts.Node): void => {
    if (seen.has(node)) return;
    seen.add(node);
    visit(node);
    if (!ts.getLeadingCommentRanges(source.text, node.pos)) return;
    for (const doc of node.getChildren(source).filter(ts.isJSDoc)) walk(doc, visitOnce);
  };
  walk(source, visitOnce);
}

/** The kinds are kept apart, since to read them from the nodes would bring each back into the cache. */
const listOf = memoizeWeakly((source: ts.SourceFile) => {
  const nodes: ts.Node[] = [];
  const kinds: ts.SyntaxKind[] = [];
  walkWithJSDoc(source, (node) => {
    nodes.push(node);
    kinds.push(node.kind);
  });
  return { nodes, kinds: new Uint16Array(kinds) };
});

export function nodesOf(source: ts.SourceFile): readonly ts.Node[] {
  return listOf(source).nodes;
}

type KindName = keyof typeof ts.SyntaxKind;

/** Those of some kinds. Across a project, this is several times as quick as a test of each node. */
export function nodesOfKind(source: ts.SourceFile, ...names: KindName[]): ts.Node[] {
  const { nodes, kinds } = listOf(source);
  const isWanted = new Uint8Array(ts.SyntaxKind.Count);
  for (const name of names) isWanted[ts.SyntaxKind[name]] = 1;
  return nodes.filter((_, index) => isWanted[kinds[index] ?? 0]);
}

/** All but names, literals and other tokens, which are half of the nodes. */
export function compositeNodesOf(source: ts.SourceFile): ts.Node[] {
  const { nodes, kinds } = listOf(source);
  const lastToken: number = ts.SyntaxKind.LastToken;
  return nodes.filter((_, index) => (kinds[index] ?? 0) > lastToken);
}

/** The deepest nesting that the compiler, ESLint's parser and our own recursion all take. */
export const MAX_DEPTH = 500;

/** The first node that lies deeper than the limit, as in a very long chain of `+`. */
export function tooDeepIn(
  source: ts.SourceFile,
  limit = MAX_DEPTH,
  counts: (node: ts.Node) => boolean = () => true,
): ts.Node | undefined {
  const pending: [ts.Node, number][] = [[source, 0]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [node, depth] = next;
    if (depth > limit) return node;
    // Each level takes at least one character.
    if (depth + node.end - node.pos > limit)
      ts.forEachChild(
        node,
        (child) => void pending.push([child, counts(node) ? depth + 1 : depth]),
      );
  }
  return undefined;
}

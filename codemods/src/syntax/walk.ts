import { ts } from '@turnout/analysis';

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

/** Every node that passes `test`, `root` included. */
export function findAll<T extends ts.Node>(root: ts.Node, test: (node: ts.Node) => node is T): T[] {
  const found: T[] = [];
  walk(root, (node) => {
    if (test(node)) found.push(node);
  });
  return found;
}

/** Like `findAll`, but only what runs when `root` does: nothing inside a nested function. */
export function findOwn<T extends ts.Node>(root: ts.Node, test: (node: ts.Node) => node is T): T[] {
  const found: T[] = [];
  walk(root, (node) => {
    if (test(node)) found.push(node);
    if (!ts.isFunctionLike(node)) return true;
    // The computed name of a method is evaluated outside it.
    if (node.name && ts.isComputedPropertyName(node.name)) found.push(...findOwn(node.name, test));
    return false;
  });
  return found;
}

/** Whether `inner` is `outer` or lies inside it. */
export function isWithin(inner: ts.Node, outer: ts.Node): boolean {
  return ts.findAncestor(inner, (node) => node === outer) !== undefined;
}

import { memoizeWeakly } from '../memoize.js';
import type { Codebase } from '../references/codebase.js';
import { namesInFile } from '../references/names.js';
import type { Semantics } from '../semantics.js';
import { isOwnName } from '../syntax/bindings.js';
import { ancestorsInFunction } from '../syntax/functions.js';
import { isUsing } from '../syntax/statements.js';
import { findAll, isInside } from '../syntax/walk.js';
import { isCollection } from '../types/values.js';
import { ts } from '../typescript.js';
import { canComplete } from './completion.js';

// What happens, within one function, on the way out from a node.

/** The `try` that stops what is thrown here: by its `catch`, or by a `finally` that never completes. */
export function catcherOf(node: ts.Node): ts.TryStatement | undefined {
  return ancestorsInFunction(node)
    .filter(ts.isTryStatement)
    .find(({ tryBlock, catchClause, finallyBlock }) => {
      if (catchClause && isInside(node, tryBlock)) return true;
      return finallyBlock && !isInside(node, finallyBlock) && !canComplete(finallyBlock);
    });
}

export interface CleanUp {
  readonly kind: 'finally' | 'using' | 'iterator';
  /** The `finally` block, the declaration, or the loop whose iterator is closed. */
  readonly node: ts.Node;
}

/**
 * The code that leaving the function from here runs, innermost first. An iterator counts unless
 * its type is that of a built-in collection, so there may be too many.
 */
export function cleanUpsAt(node: ts.Node, semantics: Semantics): CleanUp[] {
  return ancestorsInFunction(node).flatMap((each): CleanUp[] => {
    if (ts.isTryStatement(each)) {
      const { finallyBlock } = each;
      return finallyBlock && !isInside(node, finallyBlock)
        ? [{ kind: 'finally', node: finallyBlock }]
        : [];
    }
    const isLoop = ts.isForOfStatement(each) || ts.isForStatement(each);
    const earlier = isLoop
      ? [each.initializer ?? []].flat()
      : ts.isBlock(each)
        ? each.statements
        : [];
    const resources = earlier.filter((one) => isUsing(one) && one.end <= node.pos);
    const closes =
      ts.isForOfStatement(each) &&
      isInside(node, each.statement) &&
      !isCollection(each.expression, semantics);
    return [
      ...resources.map((resource) => ({ kind: 'using', node: resource }) as const),
      ...(closes ? [{ kind: 'iterator', node: each } as const] : []),
    ];
  });
}

/** Whether `return promise` and `return await promise` do the same here. */
export function mayAwaitOnReturn(node: ts.Node, semantics: Semantics): boolean {
  return !catcherOf(node) && cleanUpsAt(node, semantics).length === 0;
}

/** Whether closing some iterator of the user's own runs code, which could fail. A library's goes unseen. */
export const hasIteratorCleanUp = memoizeWeakly((codebase: Codebase): boolean =>
  codebase.files.some(({ source, semantics }) => {
    const members = (name: string): ts.Node[] =>
      (namesInFile(source).get(name) ?? []).filter(isOwnName).map(({ parent }) => parent.parent);
    const yields = source.text.includes('yield') ? findAll(source, ts.isYieldExpression) : [];
    return (
      yields.some((each) => cleanUpsAt(each, semantics).some(({ kind }) => kind !== 'iterator')) ||
      (members('next').length > 0 && members('return').length > 0)
    );
  }),
);

import { memoizeWeakly, type Semantics, syntax, ts } from '../prelude.js';
import type { Codebase } from '../references/codebase.js';
import { namesInFile } from '../references/names.js';
import { onlyRuns } from '../references/sole-callee.js';
import { constantValueOf } from '../references/variables.js';
import { isCollection } from '../types/values.js';
import { canComplete } from './completion.js';

// What happens, within one function, on the way out from a node.

/** The `try` that stops what is thrown here: by its `catch`, or by a `finally` that never completes. */
export function catcherOf(node: ts.Node): ts.TryStatement | undefined {
  return syntax
    .ancestorsInFunction(node)
    .filter(ts.isTryStatement)
    .find(({ tryBlock, catchClause, finallyBlock }) => {
      if (catchClause && syntax.isInside(node, tryBlock)) return true;
      return finallyBlock && !syntax.isInside(node, finallyBlock) && !canComplete(finallyBlock);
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
export function cleanUpsAt(node: ts.Node, sema: Semantics): CleanUp[] {
  return syntax.ancestorsInFunction(node).flatMap((each): CleanUp[] => {
    if (ts.isTryStatement(each)) {
      const { finallyBlock } = each;
      return finallyBlock && !syntax.isInside(node, finallyBlock)
        ? [{ kind: 'finally', node: finallyBlock }]
        : [];
    }
    const isLoop = ts.isForOfStatement(each) || ts.isForStatement(each);
    const earlier = isLoop
      ? [each.initializer ?? []].flat()
      : ts.isBlock(each)
        ? each.statements
        : [];
    const resources = earlier.filter((one) => syntax.isUsing(one) && one.end <= node.pos);
    const closes =
      ts.isForOfStatement(each) &&
      syntax.isInside(node, each.statement) &&
      !isCollection(each.expression, sema);
    return [
      ...resources.map((resource) => ({ kind: 'using', node: resource }) as const),
      ...(closes ? [{ kind: 'iterator', node: each } as const] : []),
    ];
  });
}

/** Whether `return promise` and `return await promise` do the same here. */
export function mayAwaitOnReturn(node: ts.Node, sema: Semantics): boolean {
  return !catcherOf(node) && cleanUpsAt(node, sema).length === 0;
}

/**
 * Whether leaving a `for…of` early may run code that fails. It errs towards yes, except that it takes
 * a synchronous `Iterable` to be a collection or the project's own.
 */
export function mayFailToClose(loop: ts.Node, codebase: Codebase): boolean {
  if (!ts.isForOfStatement(loop)) return false;
  const sema = codebase.semanticsOf(loop);
  const list = syntax.skipWrappers(constantValueOf(loop.expression, sema) ?? loop.expression);
  const maker = ts.isCallExpression(list) ? sema.calleeOf(list) : undefined;
  const isOwnGenerator = !!maker && syntax.isCallable(maker) && !!maker.asteriskToken;
  if (isOwnGenerator && !loop.awaitModifier) return hasIteratorCleanUp(codebase);
  if (isOwnGenerator && ts.isCallExpression(list) && onlyRuns(list, maker, codebase)) {
    const yields = syntax.findOwn(maker.body, ts.isYieldExpression);
    const own = codebase.semanticsOf(maker);
    return yields.some((each) => each.asteriskToken || cleanUpsAt(each, own).length > 0);
  }
  const origins = [maker, ...(sema.typeOf(list).getSymbol()?.declarations ?? [])];
  const isForeign = origins.some((each) => each && !codebase.fileOf(each) && !sema.isBuiltIn(each));
  return !!loop.awaitModifier || isForeign || hasIteratorCleanUp(codebase);
}

/** Whether closing some iterator of the user's own runs code, which could fail. */
const hasIteratorCleanUp = memoizeWeakly((codebase: Codebase): boolean =>
  codebase.files.some(({ source, sema }) => {
    const members = (name: string): ts.Node[] =>
      (namesInFile(source).get(name) ?? [])
        .filter(syntax.isOwnName)
        .map(({ parent }) => parent.parent);
    const yields = source.text.includes('yield')
      ? syntax.findAll(source, ts.isYieldExpression)
      : [];
    return (
      yields.some((each) => cleanUpsAt(each, sema).some(({ kind }) => kind !== 'iterator')) ||
      (members('next').length > 0 && members('return').length > 0)
    );
  }),
);

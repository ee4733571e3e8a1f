import { ts } from '@turnout/analysis';
import { enclosingFunction } from '../syntax/functions.js';
import { isWithin } from '../syntax/walk.js';

/** The nodes around `node`, innermost first, up to and without its function. */
export function surroundingsOf(node: ts.Node): ts.Node[] {
  const owner = enclosingFunction(node);
  const around: ts.Node[] = [];
  for (let each = node.parent; each && each !== owner; each = each.parent) around.push(each);
  return around;
}

/** Whether a `catch` of the same function gets what is thrown here. */
export function isCaught(node: ts.Node): boolean {
  return surroundingsOf(node).some(
    (each) => ts.isTryStatement(each) && !!each.catchClause && isWithin(node, each.tryBlock),
  );
}

/** Whether leaving the function from here disposes of a `using` declaration. */
export function disposes(node: ts.Node): boolean {
  const isUsing = (list: ts.Node | undefined): boolean =>
    !!list && ts.isVariableDeclarationList(list) && (list.flags & ts.NodeFlags.Using) !== 0;
  return surroundingsOf(node).some((each) => {
    if (ts.isForOfStatement(each) || ts.isForStatement(each)) return isUsing(each.initializer);
    const earlier = ts.isBlock(each) ? each.statements.filter(({ end }) => end <= node.pos) : [];
    return earlier.some((one) => ts.isVariableStatement(one) && isUsing(one.declarationList));
  });
}

/** The `for…of` loops that leaving from here cuts short, other than over built-in collections. */
export function iteratorsClosedAt(node: ts.Node, checker: ts.TypeChecker): ts.ForOfStatement[] {
  return surroundingsOf(node)
    .filter(ts.isForOfStatement)
    .filter((loop) => isWithin(node, loop.statement) && !isCollection(loop.expression, checker));
}

/** Whether iterating over the value runs no code of the user's. */
export function isCollection(value: ts.Node, checker: ts.TypeChecker): boolean {
  const type = checker.getApparentType(checker.getTypeAtLocation(value));
  const isBuiltIn = /^(String|(Readonly)?(Map|Set)|(Array|Map|Set|RegExpString)Iterator)$/;
  const isTyped = !(type.flags & ts.TypeFlags.Any);
  return isTyped && (checker.isArrayLikeType(type) || isBuiltIn.test(type.getSymbol()?.name ?? ''));
}

/** Whether `return promise` and `return await promise` do the same here. */
export function mayAwaitOnReturn(node: ts.Node, checker: ts.TypeChecker): boolean {
  const isGuarded = (each: ts.Node): boolean =>
    ts.isTryStatement(each) && (!!each.finallyBlock || isWithin(node, each.tryBlock));
  return (
    !surroundingsOf(node).some(isGuarded) &&
    !disposes(node) &&
    iteratorsClosedAt(node, checker).length === 0
  );
}

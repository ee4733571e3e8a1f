import { ts } from '@turnout/analysis';
import { enclosingFunction } from '../../syntax/functions.js';
import { isWritten } from '../../syntax/variables.js';
import { findOwn, isWithin } from '../../syntax/walk.js';

/** The code that can run after `test` and before `read`, and change what was tested. */
export function interruptionsBetween(test: ts.Node, read: ts.Node): ts.Node[] {
  const scope = enclosingFunction(read);
  if (!scope) return [];
  // In a loop that does not test again, what follows the read also comes before it.
  let until = read.pos;
  for (let node = read; node !== scope && !isWithin(test, node); node = node.parent) {
    if (ts.isIterationStatement(node, false)) until = node.end;
  }
  return findOwn(scope.body, canChangeState).filter(({ end }) => test.end < end && end <= until);
}

function canChangeState(node: ts.Node): node is ts.Node {
  if (ts.isBinaryExpression(node)) return isMemberWrite(node.left);
  if (ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node)) {
    return isMemberWrite(node.operand);
  }
  return (
    ts.isCallLikeExpression(node) ||
    ts.isAwaitExpression(node) ||
    ts.isYieldExpression(node) ||
    ts.isDeleteExpression(node)
  );
}

function isMemberWrite(target: ts.Expression): boolean {
  return !ts.isIdentifier(target) && isWritten(target);
}

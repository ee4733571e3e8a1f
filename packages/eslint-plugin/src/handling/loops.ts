import { syntax, ts } from '@turnout/analysis';
import type { LintedFile } from '../linted-file.js';

/** What a loop evaluates once, before each turn and after each turn. */
export interface LoopHead {
  readonly start?: ts.Node;
  /** `each` goes on for as long as there are elements, and without a test it never ends by itself. */
  readonly test?: ts.Expression | 'each';
  readonly update?: ts.Expression;
}

export function loopHeadOf(loop: ts.IterationStatement): LoopHead {
  if (ts.isForStatement(loop))
    return { start: loop.initializer, test: loop.condition, update: loop.incrementor };
  if (ts.isWhileStatement(loop) || ts.isDoStatement(loop)) return { test: loop.expression };
  return { start: (loop as ts.ForInOrOfStatement).expression, test: 'each' };
}

/** `do … while`, a loop over a literal array, and one that counts between known numbers. */
export function runsAtLeastOnce(loop: ts.IterationStatement, file: LintedFile): boolean {
  if (ts.isForOfStatement(loop)) {
    const items = syntax.skipWrappers(loop.expression);
    return ts.isArrayLiteralExpression(items) && !items.elements.every(ts.isSpreadElement);
  }
  return ts.isForStatement(loop) ? countsUp(loop, file) : ts.isDoStatement(loop);
}

function countsUp({ initializer, condition }: ts.ForStatement, file: LintedFile): boolean {
  const test = condition && syntax.skipParentheses(condition);
  if (!test || !ts.isBinaryExpression(test) || !/^<=?$/.test(syntax.operatorOf(test) ?? ''))
    return false;
  const counter = file.variableOf(test.left);
  const given = counter?.parent === initializer ? counter?.initializer : undefined;
  const from = given && syntax.skipParentheses(given);
  if (!from || !ts.isNumericLiteral(from)) return false;
  const limit = file.typeOf(test.right);
  return limit.isNumberLiteral() && Number(from.text) < limit.value;
}

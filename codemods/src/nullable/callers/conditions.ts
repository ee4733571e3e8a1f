import { ts } from '@turnout/analysis';
import type { Part } from '../../engine/codemod.js';
import { localDeclaration } from '../../engine/edit/names.js';
import { span } from '../../engine/parts.js';
import type { Shape } from '../shape.js';
import { losesComment, replaceFrom } from '../text.js';
import { ANYTHING, isSubset } from '../values/blanks.js';
import { operatorOf } from '../values/positions.js';
import type { Test } from '../values/tests.js';
import { asReceiver } from './restore.js';
import { type Context, idiom, type Use } from './use.js';

/** Asks the Option what `test` asked of the old value, where the answers are always the same. */
export function planTest(
  option: ts.Expression,
  test: Test,
  shape: Shape,
  { file }: Context,
): Use | undefined {
  const { first, whole, blanks, blankWhen } = test;
  if (!isSubset(shape.absent, blanks)) return undefined;
  if (losesComment(span(first, first.getStart(), whole.end), option)) return undefined;
  const becomes = (...parts: Part[]): Use =>
    idiom((group) => replaceFrom(group, first, whole.end, ...parts));

  const receiver = asReceiver(option);
  const variant = blankWhen ? '.isNone()' : '.isSome()';
  if (!(shape.present & blanks)) return becomes(...receiver, variant);
  if (blanks !== ANYTHING) return undefined;

  // A Some can be falsy, so its value is tested too.
  const not = blankWhen ? '!' : '';
  if (!ts.isIdentifier(option)) {
    if (localDeclaration(file, 'Boolean', option)) return undefined;
    return becomes(...(not ? [not] : []), ...receiver, '.isSomeAnd(Boolean)');
  }
  const operator = blankWhen ? '||' : '&&';
  const coerce = blankWhen ? '!' : whole === option ? '' : '!!';
  const both = [...receiver, `${variant} ${operator} ${coerce}${option.text}.value`];
  return needsBrackets(whole, operator) ? becomes('(', ...both, ')') : becomes(...both);
}

function needsBrackets({ parent }: ts.Expression, operator: '||' | '&&'): boolean {
  if (ts.isBinaryExpression(parent)) return ![operator, '='].includes(operatorOf(parent) ?? '');
  return (
    ts.isPropertyAccessExpression(parent) ||
    ts.isElementAccessExpression(parent) ||
    ts.isNonNullExpression(parent) ||
    ts.isTypeOfExpression(parent) ||
    ts.isVoidExpression(parent) ||
    ts.isAwaitExpression(parent) ||
    ts.isPrefixUnaryExpression(parent) ||
    ts.isAssertionExpression(parent) ||
    ts.isSatisfiesExpression(parent)
  );
}

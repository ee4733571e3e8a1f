import { ts } from '@turnout/analysis';
import type { Group, Part } from '../../engine/codemod.js';
import { keep } from '../../engine/parts.js';
import { withBrackets } from '../../syntax/brackets.js';
import { exitMethod, type Shape } from '../shape.js';
import { replaceNode } from '../text.js';
import { isSubset, NULLISH } from '../values/blanks.js';
import {
  fallbackAfter,
  forbidsCall,
  isDiscarded,
  operatorOf,
  optionalLinkAfter,
} from '../values/positions.js';
import { testOf } from '../values/tests.js';
import type { Context, Use } from './use.js';

/** Gives the code around `option` exactly the value that it had before. Always possible. */
export function restore(option: ts.Expression, shape: Shape, context: Context): Use {
  const member = `.${exitMethod(shape)}()`;
  const { parent } = option;
  // The brackets around a returned value may become those of `some(…)`.
  const hasBrackets =
    ts.isAwaitExpression(option) &&
    ts.isParenthesizedExpression(parent) &&
    !forbidsCall(parent) &&
    !context.returnOf(option);
  return {
    kind: 'restores',
    edits: [
      (group) => (hasBrackets ? group.wrap(parent, '', member) : append(group, option, member)),
    ],
    observer: treatsEmptiesAlike(option, context.file.checker) ? undefined : option,
  };
}

export function append(group: Group, option: ts.Expression, member: string): void {
  const { parent } = option;
  const isShorthand = ts.isShorthandPropertyAssignment(parent) && parent.name === option;
  const key = isShorthand ? [`${parent.name.text}: `] : [];
  replaceNode(group, option, ...key, ...asReceiver(option), member);
}

/** Once its own edits are made, every Option but an `await` is a name or a call. */
export function asReceiver(option: ts.Expression): Part[] {
  return ts.isAwaitExpression(option) ? ['(', keep(option), ')'] : [keep(option)];
}

export function treatsEmptiesAlike(value: ts.Expression, checker: ts.TypeChecker): boolean {
  if (isDiscarded(value) || fallbackAfter(value) || optionalLinkAfter(value)) return true;
  const test = testOf(value, checker);
  if (test) return isSubset(NULLISH, test.blanks);
  const { parent } = withBrackets(value);
  const passesOn =
    ts.isConditionalExpression(parent) ||
    (ts.isBinaryExpression(parent) && ['??', '||', '&&'].includes(operatorOf(parent) ?? ''));
  return passesOn && treatsEmptiesAlike(parent, checker);
}

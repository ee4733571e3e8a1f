import { type Semantics, ts } from '@turnout/analysis';
import type { Group, Part } from '@turnout/analysis/edit/group';
import { keep } from '@turnout/analysis/edit/parts';
import { nullishTestOf } from '@turnout/analysis/flow/values/nullish-tests';
import { operatorOf } from '@turnout/analysis/syntax/operators';
import {
  fallbackAfter,
  forbidsCall,
  isDiscarded,
  optionalLinkAfter,
} from '@turnout/analysis/syntax/positions';
import { withParentheses } from '@turnout/analysis/syntax/wrappers';
import { isSubset, NULLISH } from '@turnout/analysis/types/falsy';
import { exitMethod, type Shape } from '../shape.js';
import { replaceNode } from '../text.js';
import type { Context, Use } from './use.js';

/** Gives the code around `option` exactly the value that it had before. Always possible. */
export function restore(option: ts.Expression, shape: Shape, context: Context): Use {
  const member = `.${exitMethod(shape)}()`;
  const { parent } = option;
  // The brackets around a returned value may become those of `some(…)`.
  const hasParentheses =
    ts.isAwaitExpression(option) &&
    ts.isParenthesizedExpression(parent) &&
    !forbidsCall(parent) &&
    !context.returnOf(option);
  return {
    kind: 'restores',
    edits: [
      (group) => (hasParentheses ? group.wrap(parent, '', member) : append(group, option, member)),
    ],
    observer: treatsEmptiesAlike(option, context.file.semantics) ? undefined : option,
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

export function treatsEmptiesAlike(value: ts.Expression, semantics: Semantics): boolean {
  if (isDiscarded(value) || fallbackAfter(value) || optionalLinkAfter(value)) return true;
  const test = nullishTestOf(value, semantics);
  if (test) return isSubset(NULLISH, test.falsy);
  const { parent } = withParentheses(value);
  const passesOn =
    ts.isConditionalExpression(parent) ||
    (ts.isBinaryExpression(parent) && ['??', '||', '&&'].includes(operatorOf(parent) ?? ''));
  return passesOn && treatsEmptiesAlike(parent, semantics);
}

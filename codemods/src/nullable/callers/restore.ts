import { type Semantics, syntax, ts } from '@turnout/analysis';
import type { Group, Part } from '@turnout/analysis/edit/group';
import { keep } from '@turnout/analysis/edit/parts';
import { nullishTestOf } from '@turnout/analysis/flow/values/nullish-tests';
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
    !syntax.forbidsCall(parent) &&
    !context.returnOf(option);
  return {
    kind: 'restores',
    edits: [
      (group) => (hasParentheses ? group.wrap(parent, '', member) : append(group, option, member)),
    ],
    observer: treatsEmptiesAlike(option, context.file.sema) ? undefined : option,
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

export function treatsEmptiesAlike(value: ts.Expression, sema: Semantics): boolean {
  if (syntax.isDiscarded(value) || syntax.fallbackAfter(value) || syntax.optionalLinkAfter(value))
    return true;
  const test = nullishTestOf(value, sema);
  if (test) return isSubset(NULLISH, test.falsy);
  const { parent } = syntax.withParentheses(value);
  const passesOn =
    ts.isConditionalExpression(parent) ||
    (ts.isBinaryExpression(parent) && ['??', '||', '&&'].includes(syntax.operatorOf(parent) ?? ''));
  return passesOn && treatsEmptiesAlike(parent, sema);
}

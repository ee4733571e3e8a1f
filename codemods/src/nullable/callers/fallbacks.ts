import { type Semantics, ts } from '@turnout/analysis';
import { losesComment } from '@turnout/analysis/edit/comments';
import { asArgument, asArrowBody } from '@turnout/analysis/edit/expressions';
import type { Part } from '@turnout/analysis/edit/group';
import { isReadyConstant } from '@turnout/analysis/flow/initialisation';
import { isEffectFree } from '@turnout/analysis/flow/operations';
import { localDeclaration } from '@turnout/analysis/references/variables';
import { isAccess } from '@turnout/analysis/syntax/calls';
import { isCompositeLiteral, operatorOf } from '@turnout/analysis/syntax/operators';
import { fallbackAfter, forbidsCall, isCondition } from '@turnout/analysis/syntax/positions';
import { skipParentheses, withParentheses } from '@turnout/analysis/syntax/wrappers';
import { ANY_FALSY, FALSY, NULL, NULLISH, nullishLiteral } from '@turnout/analysis/types/falsy';
import { unionMembers } from '@turnout/analysis/types/shapes';
import type { Shape } from '../shape.js';
import { replaceNode } from '../text.js';
import { canEnclose } from './closures.js';
import { asReceiver } from './restore.js';
import { type Context, idiom, type Use } from './use.js';

/** `option ?? fallback` and `option || fallback`. */
export function planFallback(
  option: ts.Expression,
  shape: Shape,
  context: Context,
): Use | undefined {
  const { file } = context;
  const { semantics } = file;
  const whole = fallbackAfter(option);
  if (!whole || shape.present & NULLISH) return undefined;
  const fallback = skipParentheses(whole.right);
  if (losesComment(whole, option, fallback)) return undefined;

  if (shapeOfChoice(whole, context)) {
    const parts = [...asReceiver(option), '.orElse(() => ', ...asArrowBody(fallback), ')'];
    return idiom((group) => replaceNode(group, whole, ...parts));
  }
  // In `a ?? b ?? c`, the last fallback is not the Option's alone.
  if (fallbackAfter(whole) || context.calleeOf(fallback)?.isPromised === false) return undefined;

  const skipsFalsy = operatorOf(whole) === '||' && shape.present & FALSY;
  if (
    skipsFalsy &&
    (localDeclaration(file, 'Boolean', option) || hasFalsyLiteral(option, semantics))
  ) {
    return undefined;
  }
  const leave = leaveWith(fallback, context);
  if (!leave || needsOperatorType(whole, semantics)) return undefined;
  const outer = withParentheses(whole);
  const target = isParenthesisedForNothing(outer) && !losesComment(outer, whole) ? outer : whole;
  const parts = [...asReceiver(option), skipsFalsy ? '.filter(Boolean)' : '', ...leave];
  return idiom((group) => replaceNode(group, target, ...parts));
}

/** The shape of `f() ?? g()` or `f() || g()` when both give Options, and so the whole can stay one. */
export function shapeOfChoice(node: ts.Node, context: Context): Shape | undefined {
  if (!ts.isBinaryExpression(node) || fallbackAfter(node.left) !== node) return undefined;
  const { left, right } = node;
  // In `if (f() || g())`, each side is a test of its own.
  if (isCondition(left)) return undefined;
  const last = shapeOfCall(right, context);
  const first = last && (shapeOfCall(left, context) ?? shapeOfChoice(left, context));
  const replaced = operatorOf(node) === '??' ? NULLISH : ANY_FALSY;
  if (!first || !last || first.present & replaced) return undefined;
  if (losesComment(node, left, right) || !canEnclose(right, context.file.semantics))
    return undefined;
  return { ...last, present: first.present | last.present };
}

function shapeOfCall(node: ts.Expression, context: Context): Shape | undefined {
  const callee = context.calleeOf(node);
  return callee && !callee.isPromised && !ts.isOptionalChain(node) ? callee.shape : undefined;
}

function leaveWith(fallback: ts.Expression, { file, flow }: Context): Part[] | undefined {
  const { semantics } = file;
  const empty = nullishLiteral(fallback, semantics);
  if (empty) return [empty === NULL ? '.toNullable()' : '.toUndefined()'];
  if (isEffectFree(fallback, semantics) || isReadyConstant(fallback, flow.codebase)) {
    return ['.unwrapOr(', ...asArgument(fallback), ')'];
  }
  if (!canEnclose(fallback, semantics)) return undefined;
  return ['.unwrapOrElse(() => ', ...asArrowBody(fallback), ')'];
}

/** In `find() ?? {}`, the operator gives the literal the other side's properties; a call cannot. */
function needsOperatorType({ left, right }: ts.BinaryExpression, semantics: Semantics): boolean {
  const fallback = skipParentheses(right);
  const isLiteral = isCompositeLiteral(fallback);
  const value = semantics.typeOf(left).getNonNullableType();
  return isLiteral && !semantics.isAssignable(semantics.typeOf(fallback), value);
}

/** `||` takes `false` or `''` out of a type, which `filter` does not. */
function hasFalsyLiteral(option: ts.Expression, semantics: Semantics): boolean {
  return unionMembers(semantics.typeOf(option)).some(({ flags }) => flags & ts.TypeFlags.Literal);
}

/** The brackets of `(find() ?? guest).name`, unless they are a JSDoc cast. */
function isParenthesisedForNothing(outer: ts.Expression): boolean {
  const { parent } = outer;
  const isObject = isAccess(parent) && parent.expression === outer;
  return isObject && !forbidsCall(outer) && !ts.getJSDocTypeTag(outer);
}

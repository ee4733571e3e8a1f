import { type Semantics, syntax, ts } from '@turnout/analysis';
import { losesComment } from '@turnout/analysis/edit/comments';
import { asArgument, asArrowBody } from '@turnout/analysis/edit/fragments';
import type { Part } from '@turnout/analysis/edit/group';
import { isReadyConstant } from '@turnout/analysis/flow/initialisation';
import { isEffectFree } from '@turnout/analysis/flow/operations';
import { localDeclaration } from '@turnout/analysis/references/variables';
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
  const { sema } = file;
  const whole = syntax.fallbackAfter(option);
  if (!whole || shape.present & NULLISH) return undefined;
  const fallback = syntax.skipParentheses(whole.right);
  if (losesComment(whole, option, fallback)) return undefined;

  if (shapeOfChoice(whole, context)) {
    const parts = [...asReceiver(option), '.orElse(() => ', ...asArrowBody(fallback), ')'];
    return idiom((group) => replaceNode(group, whole, ...parts));
  }
  // In `a ?? b ?? c`, the last fallback is not the Option's alone.
  if (syntax.fallbackAfter(whole) || context.calleeOf(fallback)?.isPromised === false)
    return undefined;

  const skipsFalsy = syntax.operatorOf(whole) === '||' && shape.present & FALSY;
  if (skipsFalsy && (localDeclaration(file, 'Boolean', option) || hasFalsyLiteral(option, sema))) {
    return undefined;
  }
  const leave = leaveWith(fallback, context);
  if (!leave || needsOperatorType(whole, sema)) return undefined;
  const outer = syntax.withParentheses(whole);
  const target = isParenthesisedForNothing(outer) && !losesComment(outer, whole) ? outer : whole;
  const parts = [...asReceiver(option), skipsFalsy ? '.filter(Boolean)' : '', ...leave];
  return idiom((group) => replaceNode(group, target, ...parts));
}

/** The shape of `f() ?? g()` or `f() || g()` when both give Options, and so the whole can stay one. */
export function shapeOfChoice(node: ts.Node, context: Context): Shape | undefined {
  if (!ts.isBinaryExpression(node) || syntax.fallbackAfter(node.left) !== node) return undefined;
  const { left, right } = node;
  // In `if (f() || g())`, each side is a test of its own.
  if (syntax.isCondition(left)) return undefined;
  const last = shapeOfCall(right, context);
  const first = last && (shapeOfCall(left, context) ?? shapeOfChoice(left, context));
  const replaced = syntax.operatorOf(node) === '??' ? NULLISH : ANY_FALSY;
  if (!first || !last || first.present & replaced) return undefined;
  if (losesComment(node, left, right) || !canEnclose(right, context.file.sema)) return undefined;
  return { ...last, present: first.present | last.present };
}

function shapeOfCall(node: ts.Expression, context: Context): Shape | undefined {
  const callee = context.calleeOf(node);
  return callee && !callee.isPromised && !ts.isOptionalChain(node) ? callee.shape : undefined;
}

function leaveWith(fallback: ts.Expression, { file, flow }: Context): Part[] | undefined {
  const { sema } = file;
  const empty = nullishLiteral(fallback, sema);
  if (empty) return [empty === NULL ? '.toNullable()' : '.toUndefined()'];
  if (isEffectFree(fallback, sema) || isReadyConstant(fallback, flow.codebase)) {
    return ['.unwrapOr(', ...asArgument(fallback), ')'];
  }
  if (!canEnclose(fallback, sema)) return undefined;
  return ['.unwrapOrElse(() => ', ...asArrowBody(fallback), ')'];
}

/** In `find() ?? {}`, the operator gives the literal the other side's properties; a call cannot. */
function needsOperatorType({ left, right }: ts.BinaryExpression, sema: Semantics): boolean {
  const fallback = syntax.skipParentheses(right);
  const isLiteral = syntax.isCompositeLiteral(fallback);
  const value = sema.typeOf(left).getNonNullableType();
  return isLiteral && !sema.isAssignable(sema.typeOf(fallback), value);
}

/** `||` takes `false` or `''` out of a type, which `filter` does not. */
function hasFalsyLiteral(option: ts.Expression, sema: Semantics): boolean {
  return unionMembers(sema.typeOf(option)).some(({ flags }) => flags & ts.TypeFlags.Literal);
}

/** The brackets of `(find() ?? guest).name`, unless they are a JSDoc cast. */
function isParenthesisedForNothing(outer: ts.Expression): boolean {
  const { parent } = outer;
  const isObject = syntax.isAccess(parent) && parent.expression === outer;
  return isObject && !syntax.forbidsCall(outer) && !syntax.isJSDocCast(outer);
}

import { ts, unionMembers } from '@turnout/analysis';
import type { Part } from '../../engine/codemod.js';
import { localDeclaration } from '../../engine/edit/names.js';
import { asArgument, asArrowBody, skipBrackets, withBrackets } from '../../syntax/brackets.js';
import { isEffectFree } from '../../syntax/effects.js';
import type { Shape } from '../shape.js';
import { losesComment, replaceNode } from '../text.js';
import { ANYTHING, FALSY, literalEmpty, NULL, NULLISH } from '../values/blanks.js';
import { fallbackAfter, forbidsCall, isCondition, operatorOf } from '../values/positions.js';
import { canEnclose } from './closures.js';
import { isReadyConstant } from './constants.js';
import { asReceiver } from './restore.js';
import { type Context, idiom, type Use } from './use.js';

/** `option ?? fallback` and `option || fallback`. */
export function planFallback(
  option: ts.Expression,
  shape: Shape,
  context: Context,
): Use | undefined {
  const { file } = context;
  const { checker } = file;
  const whole = fallbackAfter(option);
  if (!whole || shape.present & NULLISH) return undefined;
  const fallback = skipBrackets(whole.right);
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
    (localDeclaration(file, 'Boolean', option) || hasFalsyLiteral(option, checker))
  ) {
    return undefined;
  }
  const leave = leaveWith(fallback, context);
  if (!leave || needsOperatorType(whole, checker)) return undefined;
  const outer = withBrackets(whole);
  const target = isBracketedForNothing(outer) && !losesComment(outer, whole) ? outer : whole;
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
  const replaced = operatorOf(node) === '??' ? NULLISH : ANYTHING;
  if (!first || !last || first.present & replaced) return undefined;
  if (losesComment(node, left, right) || !canEnclose(right, context.file.checker)) return undefined;
  return { ...last, present: first.present | last.present };
}

function shapeOfCall(node: ts.Expression, context: Context): Shape | undefined {
  const callee = context.calleeOf(node);
  return callee && !callee.isPromised && !ts.isOptionalChain(node) ? callee.shape : undefined;
}

function leaveWith(fallback: ts.Expression, { file, tracer }: Context): Part[] | undefined {
  const { checker } = file;
  const empty = literalEmpty(fallback, checker);
  if (empty) return [empty === NULL ? '.toNullable()' : '.toUndefined()'];
  if (isEffectFree(fallback, checker) || isReadyConstant(fallback, tracer.project)) {
    return ['.unwrapOr(', ...asArgument(fallback), ')'];
  }
  if (!canEnclose(fallback, checker)) return undefined;
  return ['.unwrapOrElse(() => ', ...asArrowBody(fallback), ')'];
}

/** In `find() ?? {}`, the operator gives the literal the other side's properties; a call cannot. */
function needsOperatorType({ left, right }: ts.BinaryExpression, checker: ts.TypeChecker): boolean {
  const fallback = skipBrackets(right);
  const isLiteral = ts.isObjectLiteralExpression(fallback) || ts.isArrayLiteralExpression(fallback);
  const value = checker.getNonNullableType(checker.getTypeAtLocation(left));
  return isLiteral && !checker.isTypeAssignableTo(checker.getTypeAtLocation(fallback), value);
}

/** `||` takes `false` or `''` out of a type, which `filter` does not. */
function hasFalsyLiteral(option: ts.Expression, checker: ts.TypeChecker): boolean {
  return unionMembers(checker.getTypeAtLocation(option)).some(
    ({ flags }) => flags & ts.TypeFlags.Literal,
  );
}

/** The brackets of `(find() ?? guest).name`, unless they are a JSDoc cast. */
function isBracketedForNothing(outer: ts.Expression): boolean {
  const { parent } = outer;
  const isObject =
    (ts.isPropertyAccessExpression(parent) || ts.isElementAccessExpression(parent)) &&
    parent.expression === outer;
  return isObject && !forbidsCall(outer) && !ts.getJSDocTypeTag(outer);
}

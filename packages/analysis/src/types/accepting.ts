import type { Semantics } from '../semantics.js';
import { withParentheses } from '../syntax/wrappers.js';
import { ts } from '../typescript.js';

/** Whether the place where the expression stands would also take a value of this type. */
export function acceptsType(
  expression: ts.Expression,
  type: ts.Type,
  semantics: Semantics,
): boolean {
  const node = withParentheses(expression);
  const { parent } = node;
  if (ts.isOptionalChain(parent) && parent.expression === node) {
    const actual = semantics.typeOf(expression);
    return semantics.isAssignable(type.getNonNullableType(), actual);
  }
  if (takesAnything(node)) return true;
  const wanted = semantics.contextualTypeOf(node);
  return !!wanted && !isInferredFrom(node, semantics) && semantics.isAssignable(type, wanted);
}

export function acceptsUnknown(expression: ts.Expression, semantics: Semantics): boolean {
  const node = withParentheses(expression);
  if (takesAnything(node)) return true;
  const flags = semantics.contextualTypeOf(node)?.flags ?? 0;
  return (
    (flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown)) !== 0 && !isInferredFrom(node, semantics)
  );
}

function takesAnything(node: ts.Expression): boolean {
  const { parent } = node;
  if (ts.isBinaryExpression(parent)) {
    const operator = parent.operatorToken.getText();
    if (operator === '&&' || operator === '||') return takesAnything(withParentheses(parent));
    if (operator === '+') return [parent.left, parent.right].some(ts.isStringLiteralLike);
    return /^([!=]==?|instanceof)$/.test(operator);
  }
  if (ts.isPrefixUnaryExpression(parent)) return parent.operator === ts.SyntaxKind.ExclamationToken;
  if (ts.isConditionalExpression(parent)) return parent.condition === node;
  return (
    ts.isIfStatement(parent) ||
    ts.isThrowStatement(parent) ||
    ts.isTemplateSpan(parent) ||
    ts.isTypeOfExpression(parent) ||
    ts.isVoidExpression(parent) ||
    ts.isAssertionExpression(parent)
  );
}

/** Whether a generic call takes the type that it wants from this very argument. */
function isInferredFrom(argument: ts.Expression, semantics: Semantics): boolean {
  const call = argument.parent;
  if (!ts.isCallOrNewExpression(call) || call.typeArguments) return false;
  const declaration = semantics.calleeOf(call);
  const parameter = declaration?.parameters[call.arguments?.indexOf(argument) ?? 0];
  return !!parameter && !!(semantics.typeOf(parameter).flags & ts.TypeFlags.TypeParameter);
}

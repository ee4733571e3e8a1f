import type { Semantics } from '../semantics.js';
import type { Call } from '../syntax/calls.js';
import {
  alternativesOf,
  branchesOf,
  isCompositeLiteral,
  valueOfProperty,
} from '../syntax/operators.js';
import { skipParentheses } from '../syntax/wrappers.js';
import { ts } from '../typescript.js';
import { unionMembers } from './shapes.js';

/** Whether the value holds a tuple or a literal type only because its context asks for one. */
export function leansOnContext(value: ts.Expression, semantics: Semantics): boolean {
  return alternativesOf(value).some((node) => {
    const leans = (inner: ts.Expression): boolean => leansOnContext(inner, semantics);
    if (ts.isObjectLiteralExpression(node))
      return node.properties.flatMap(valueOfProperty).some(leans);
    const type = semantics.typeOf(node);
    if (ts.isArrayLiteralExpression(node))
      return semantics.checker.isTupleType(type) || node.elements.some(leans);
    const kind = ts.isAssertionExpression(node) ? 0 : type.flags & ts.TypeFlags.Literal;
    const wanted = kind ? semantics.contextualTypeOf(node) : undefined;
    const isFlag =
      kind === ts.TypeFlags.BooleanLiteral && !isUnionContext(node.parent.parent, semantics);
    return !!wanted && !isFlag && unionMembers(wanted).some(({ flags }) => flags & kind);
  });
}

function isUnionContext(node: ts.Node, semantics: Semantics): boolean {
  const wanted = ts.isObjectLiteralExpression(node) && semantics.contextualTypeOf(node);
  return !!wanted && semantics.awaited(wanted.getNonNullableType()).isUnion();
}

/** Whether the value fits `wanted` only while that is its context. A wrong answer costs only types. */
export function needsContext(value: ts.Expression, wanted: ts.Type, semantics: Semantics): boolean {
  const node = skipParentheses(value);
  const inner = ts.isAwaitExpression(node) ? [node.expression] : branchesOf(node);
  if (inner) return inner.some((each) => needsContext(each, wanted, semantics));
  if (isCompositeLiteral(node) || ts.isFunctionLike(node)) return true;
  if (ts.isCallOrNewExpression(node)) return infersFromContext(node, semantics);
  if (ts.isAssertionExpression(node)) return false;
  const type = semantics.typeOf(node);
  const widened = ts.isTemplateExpression(node)
    ? semantics.checker.getStringType()
    : semantics.checker.getBaseTypeOfLiteralType(type);
  return widened !== type && !semantics.isAssignable(widened, wanted);
}

/** Whether the type that is wanted of a generic call can decide its type arguments. */
function infersFromContext(call: Call, semantics: Semantics): boolean {
  if (call.typeArguments) return false;
  const declaration = semantics.calleeOf(call);
  if (!declaration) return false;
  const generic = ts.isConstructorDeclaration(declaration) ? declaration.parent : declaration;
  const given = call.arguments ?? [];
  const used = declaration.parameters.slice(0, given.length).map((each) => each.getText());
  const isOpen = ({ name }: ts.TypeParameterDeclaration): boolean =>
    !used.some((text) => text.split(/[^\w$]+/).includes(name.text));
  const isLoose = (argument: ts.Expression): boolean =>
    !ts.isIdentifier(argument) && !ts.isPropertyAccessExpression(argument);
  return generic.typeParameters?.some((each) => isOpen(each) || given.some(isLoose)) ?? false;
}

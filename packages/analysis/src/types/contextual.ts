import { type Semantics, syntax, ts } from '../prelude.js';
import { unionMembers } from './shapes.js';

/** Whether the value holds a tuple or a literal type only because its context asks for one. */
export function leansOnContext(value: ts.Expression, sema: Semantics): boolean {
  return syntax.alternativesOf(value).some((node) => {
    const leans = (inner: ts.Expression): boolean => leansOnContext(inner, sema);
    if (ts.isObjectLiteralExpression(node))
      return node.properties.flatMap(syntax.valueOfProperty).some(leans);
    const type = sema.typeOf(node);
    if (ts.isArrayLiteralExpression(node))
      return sema.checker.isTupleType(type) || node.elements.some(leans);
    const kind = ts.isAssertionExpression(node) ? 0 : type.flags & ts.TypeFlags.Literal;
    const wanted = kind ? sema.contextualTypeOf(node) : undefined;
    const isFlag =
      kind === ts.TypeFlags.BooleanLiteral && !isUnionContext(node.parent.parent, sema);
    return !!wanted && !isFlag && unionMembers(wanted).some(({ flags }) => flags & kind);
  });
}

function isUnionContext(node: ts.Node, sema: Semantics): boolean {
  const wanted = ts.isObjectLiteralExpression(node) && sema.contextualTypeOf(node);
  return !!wanted && sema.awaited(wanted.getNonNullableType()).isUnion();
}

/** Whether the value fits `wanted` only while that is its context. A wrong answer costs only types. */
export function needsContext(value: ts.Expression, wanted: ts.Type, sema: Semantics): boolean {
  const node = syntax.skipParentheses(value);
  const inner = ts.isAwaitExpression(node) ? [node.expression] : syntax.branchesOf(node);
  if (inner) return inner.some((each) => needsContext(each, wanted, sema));
  if (syntax.isCompositeLiteral(node) || ts.isFunctionLike(node)) return true;
  if (ts.isCallOrNewExpression(node)) return infersFromContext(node, sema);
  if (ts.isAssertionExpression(node)) return false;
  const type = sema.typeOf(node);
  const widened = ts.isTemplateExpression(node)
    ? sema.checker.getStringType()
    : sema.checker.getBaseTypeOfLiteralType(type);
  return widened !== type && !sema.isAssignable(widened, wanted);
}

/** Whether the type that is wanted of a generic call can decide its type arguments. */
function infersFromContext(call: syntax.Call, sema: Semantics): boolean {
  if (call.typeArguments) return false;
  const declaration = sema.calleeOf(call);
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

/** Whether the place where the expression stands would also take a value of this type. */
export function acceptsType(expression: ts.Expression, type: ts.Type, sema: Semantics): boolean {
  const node = syntax.withParentheses(expression);
  const { parent } = node;
  if (ts.isOptionalChain(parent) && parent.expression === node) {
    const actual = sema.typeOf(expression);
    return sema.isAssignable(type.getNonNullableType(), actual);
  }
  if (takesAnything(node)) return true;
  const wanted = sema.contextualTypeOf(node);
  return !!wanted && !isInferredFrom(node, sema) && sema.isAssignable(type, wanted);
}

export function acceptsUnknown(expression: ts.Expression, sema: Semantics): boolean {
  const node = syntax.withParentheses(expression);
  if (takesAnything(node)) return true;
  const flags = sema.contextualTypeOf(node)?.flags ?? 0;
  return (flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown)) !== 0 && !isInferredFrom(node, sema);
}

function takesAnything(node: ts.Expression): boolean {
  const { parent } = node;
  if (ts.isBinaryExpression(parent)) {
    const operator = parent.operatorToken.getText();
    if (operator === '&&' || operator === '||')
      return takesAnything(syntax.withParentheses(parent));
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
function isInferredFrom(argument: ts.Expression, sema: Semantics): boolean {
  const call = argument.parent;
  if (!ts.isCallOrNewExpression(call) || call.typeArguments) return false;
  const declaration = sema.calleeOf(call);
  const parameter = declaration?.parameters[call.arguments?.indexOf(argument) ?? 0];
  return !!parameter && !!(sema.typeOf(parameter).flags & ts.TypeFlags.TypeParameter);
}

/** The type that an assignment's pattern gives one of its names, which an untyped `let` does not show. */
export function typeAssignedTo(name: ts.Identifier, sema: Semantics): ts.Type | undefined {
  const { parent } = name;
  const pattern = ts.isObjectLiteralElement(parent) ? parent.parent : parent;
  if (!syntax.isCompositeLiteral(pattern)) return undefined;
  const whole = sema.checker.getTypeOfAssignmentPattern(pattern);
  const key = ts.isArrayLiteralExpression(pattern)
    ? String(pattern.elements.indexOf(name))
    : syntax.declaredNameOf(parent as ts.Declaration);
  const part = key === undefined ? undefined : whole.getProperty(key);
  if (part) return sema.typeOfSymbol(part);
  return ts.isArrayLiteralExpression(pattern) ? whole.getNumberIndexType() : undefined;
}

/** The call that takes a value, as an argument or as a property of one. */
export function callGiven(value: ts.Expression): syntax.Call | undefined {
  const holder = syntax.parentOf(value);
  const call = syntax.parentOf(ts.isObjectLiteralElementLike(holder) ? holder.parent : value);
  return ts.isCallOrNewExpression(call) ? call : undefined;
}

/** What any parameter of that call is declared to take there. Unlike the contextual type, it costs no inference. */
export function declaredPlacesOf(
  value: ts.Expression,
  call: syntax.Call,
  sema: Semantics,
): ts.Type[] {
  const holder = syntax.parentOf(value);
  const parameters = sema.declaredParametersOf(call.expression);
  if (!ts.isObjectLiteralElementLike(holder)) return parameters;
  const name = syntax.declaredNameOf(holder) ?? '';
  return parameters.flatMap(unionMembers).flatMap((type) => placeIn(type, name, sema) ?? []);
}

/** What a type takes under a name: by its member of that name, or else as a table. */
export function placeIn(type: ts.Type, name: string, sema: Semantics): ts.Type | undefined {
  const member = type.getProperty(name);
  if (member) return sema.typeOfSymbol(member);
  return type.flags & ts.TypeFlags.Object ? type.getStringIndexType() : undefined;
}

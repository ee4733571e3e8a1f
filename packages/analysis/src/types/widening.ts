import { type Semantics, syntax, ts } from '../prelude.js';
import { unionMembers } from './shapes.js';

/**
 * Whether the type that is inferred for what a function returns would change if each value went
 * through a generic call, such as `ok(…)`. Literals then widen, a type predicate becomes a `boolean`,
 * and object literals lose the optional properties that they get from each other. It errs towards yes.
 */
export function widensWhenWrapped(fn: syntax.Callable, sema: Semantics): boolean {
  const returned = syntax.declaredReturnType(fn) ? undefined : sema.returnTypeOf(fn);
  if (!returned) return false;
  const signature = sema.checker.getSignatureFromDeclaration(fn);
  if (signature && sema.checker.getTypePredicateOfSignature(signature)) return true;
  const members = unionMembers(sema.awaited(returned));
  const values = syntax.returnedExpressions(fn).flatMap(syntax.alternativesOf);
  const isWidened = (value: ts.Expression): boolean => {
    const type = sema.typeOf(value);
    const wide = unionMembers(sema.checker.getBaseTypeOfLiteralType(type));
    // Only a variable's own type shows it: that of an expression is never fresh.
    const variable = ts.isIdentifier(value) ? sema.symbolOf(value) : undefined;
    const held = variable ? unionMembers(sema.typeOfSymbol(variable)) : [];
    const isLiteral = !!(type.flags & ts.TypeFlags.Literal) || held.some(isFresh);
    return isLiteral && !wide.every((each) => members.includes(each));
  };
  const literals = values.map(syntax.skipParentheses).filter(ts.isObjectLiteralExpression);
  const shapes = literals.map(({ properties }) =>
    String(properties.map((it) => it.name?.getText())),
  );
  // Only as a literal does an object stay in a union beside one that has more properties.
  const objects = members.filter(({ flags }) => flags & ts.TypeFlags.Object);
  const isMixed = objects.length > 1 && literals.length > 0 && literals.length < values.length;
  return new Set(shapes).size > 1 || isMixed || values.some(isWidened);
}

/** The type of a literal that no annotation has fixed, as in `const kind = big ? 'a' : 'b'`. */
function isFresh(type: ts.Type): boolean {
  return (type as ts.LiteralType).freshType === type;
}

/** Whether the literal, as one side of a choice, would make the choice's type wider if it went through `ok(…)`. */
export function widensChoice(side: ts.Expression, choice: ts.Expression, sema: Semantics): boolean {
  const { parent } = syntax.withParentheses(choice);
  const isWidened =
    syntax.isVariable(parent) && !syntax.hasWrittenType(parent) && !syntax.isConstant(parent);
  return (
    isTypedLiteral(side) &&
    !isWidened &&
    !fitsWidened(side, sema.contextualTypeOf(choice) ?? sema.typeOf(choice), sema)
  );
}

/** A string or a number that may say `as const`. */
function isTypedLiteral(value: ts.Expression): boolean {
  const isNegative =
    ts.isPrefixUnaryExpression(value) && value.operator === ts.SyntaxKind.MinusToken;
  const isLiteral = isNegative
    ? ts.isNumericLiteral(value.operand)
    : ts.isNumericLiteral(value) || ts.isStringLiteralLike(value);
  return isLiteral && !syntax.isInJavaScript(value);
}

function fitsWidened(literal: ts.Expression, wanted: ts.Type, sema: Semantics): boolean {
  return sema.isAssignable(sema.checker.getBaseTypeOfLiteralType(sema.typeOf(literal)), wanted);
}

import { ts } from '@turnout/analysis';
import { withBrackets } from '../syntax/brackets.js';
import { enclosingFunction } from '../syntax/functions.js';
import { type Narrowing, narrowingOf, type Reference } from '../syntax/types.js';
import { isConstant, isWritten, referencesTo, variableAt } from '../syntax/variables.js';
import { findOwn, isWithin } from '../syntax/walk.js';
import type { Site } from './site.js';

/** The text of a reference whose narrowing `code` needs, and would lose inside a new closure. */
export function lostNarrowing(site: Site, code: readonly ts.Node[]): string | undefined {
  if (!site.isChecked) return undefined;
  const { checker } = site;
  const references = code.flatMap((node) => findOwn(node, isReference));
  // What is narrowed at its first mention was narrowed outside.
  const narrowed = new Map<string, Narrowing | undefined>();
  return references
    .find((reference) => {
      const text = reference.getText();
      if (!narrowed.has(text)) {
        const isLost = !isWritten(reference) && isForgottenInClosure(site, reference, code);
        narrowed.set(text, isLost ? narrowingOf(reference, checker) : undefined);
      }
      const narrowing = narrowed.get(text);
      if (!narrowing || isWritten(reference)) return false;
      return (
        checker.getTypeAtLocation(reference) === narrowing.actual &&
        !accepts(reference, narrowing.declared, checker)
      );
    })
    ?.getText();
}

/** Whether the place where the expression stands would also take a value of this type. */
function accepts(expression: ts.Expression, type: ts.Type, checker: ts.TypeChecker): boolean {
  const node = withBrackets(expression);
  const { parent } = node;
  if (ts.isOptionalChain(parent) && parent.expression === node) {
    const actual = checker.getTypeAtLocation(expression);
    return checker.isTypeAssignableTo(checker.getNonNullableType(type), actual);
  }
  if (takesAnything(node)) return true;
  const wanted = checker.getContextualType(node);
  return !!wanted && !isInferredFrom(node, checker) && checker.isTypeAssignableTo(type, wanted);
}

export function acceptsUnknown(expression: ts.Expression, checker: ts.TypeChecker): boolean {
  const node = withBrackets(expression);
  if (takesAnything(node)) return true;
  const flags = checker.getContextualType(node)?.flags ?? 0;
  return (
    (flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown)) !== 0 && !isInferredFrom(node, checker)
  );
}

function takesAnything(node: ts.Expression): boolean {
  const { parent } = node;
  if (ts.isBinaryExpression(parent)) {
    const operator = parent.operatorToken.getText();
    if (operator === '&&' || operator === '||') return takesAnything(withBrackets(parent));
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
function isInferredFrom(argument: ts.Expression, checker: ts.TypeChecker): boolean {
  const call = argument.parent;
  if (!ts.isCallOrNewExpression(call) || call.typeArguments) return false;
  const declaration = checker.getResolvedSignature(call)?.declaration;
  const parameter = declaration?.parameters[call.arguments?.indexOf(argument) ?? 0];
  return !!parameter && !!(checker.getTypeAtLocation(parameter).flags & ts.TypeFlags.TypeParameter);
}

function isReference(node: ts.Node): node is Reference {
  if (ts.isPropertyAccessExpression(node)) {
    return node.expression.kind === ts.SyntaxKind.ThisKeyword || isPath(node.expression);
  }
  if (!ts.isIdentifier(node)) return false;
  const { parent } = node;
  return ts.isShorthandPropertyAssignment(parent) || !('name' in parent && parent.name === node);
}

function isPath(node: ts.Expression): boolean {
  return ts.isIdentifier(node) || isReference(node);
}

/** A closure keeps what is known of a constant, and of a local after its last assignment. */
function isForgottenInClosure(site: Site, reference: Reference, code: readonly ts.Node[]): boolean {
  let root: ts.Expression = reference;
  while (ts.isPropertyAccessExpression(root)) root = root.expression;
  const variable = variableAt(root, site.checker);
  const moves = [site.statement.catchClause, ...code];
  if (variable && moves.some((node) => isWithin(variable, node))) return false;
  if (root !== reference) return true;
  if (!variable || isConstant(variable)) return false;
  const isParameter = ts.isParameter(
    ts.isBindingElement(variable) ? ts.walkUpBindingElementsAndPatterns(variable) : variable,
  );
  if (!isParameter && !(ts.getCombinedNodeFlags(variable) & ts.NodeFlags.Let)) return true;
  const home = enclosingFunction(variable);
  return referencesTo(variable, site.checker).some(
    (use) => isWritten(use) && (use.pos > site.statement.pos || enclosingFunction(use) !== home),
  );
}

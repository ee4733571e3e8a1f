import { ts, unionMembers } from '@turnout/analysis';
import { skipWrappers } from './brackets.js';
import { isJavaScript } from './return-type.js';
import { isReassigned, isWritten, referencesTo, variableAt } from './variables.js';

type Verdict = 'yes' | 'no' | 'maybe';

/** Judges by the syntax where it can, and by the type behind any cast where it cannot. */
export function isThenable(expression: ts.Expression, checker: ts.TypeChecker): Verdict {
  const node = skipWrappers(expression);
  if (ts.isAwaitExpression(node) || isParsedJson(node, checker)) return 'no';
  const branches = branchesOf(node);
  if (branches) return worstOf(branches.map((branch) => isThenable(branch, checker)));
  const byType = worstOf(
    [node, expression].map((each) => isThenableType(checker.getTypeAtLocation(each), checker)),
  );
  if (byType === 'no') return mayDefyItsType(node, checker) ? 'maybe' : 'no';
  const origin = byType === 'maybe' ? fixedValueOf(node, checker) : undefined;
  return origin ? isThenable(origin, checker) : byType;
}

/** A type that was only inferred from a first value says nothing of those assigned later. */
function mayDefyItsType(node: ts.Expression, checker: ts.TypeChecker): boolean {
  const variable = variableAt(node, checker);
  if (!variable) {
    const isMember = ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node);
    const declaration = isMember ? checker.getSymbolAtLocation(node)?.valueDeclaration : undefined;
    return isMember && isJavaScript(declaration ?? node);
  }
  if ('type' in variable && variable.type) return false;
  if (!ts.isVariableDeclaration(variable) && isJavaScript(variable)) return true;
  const origin = fixedValueOf(node, checker);
  if (origin) return isThenable(origin, checker) !== 'no';
  return referencesTo(variable, checker)
    .filter(isWritten)
    .some(({ parent }) => {
      if (!ts.isBinaryExpression(parent))
        return !ts.isPrefixUnaryExpression(parent) && !ts.isPostfixUnaryExpression(parent);
      const value = skipWrappers(parent.right);
      const isFresh = ts.isAwaitExpression(value) || isParsedJson(value, checker);
      return !isFresh && isThenableType(checker.getTypeAtLocation(parent), checker) !== 'no';
    });
}

/** The operands that can become the value of a `?:`, `??`, `||` or `&&`. */
export function branchesOf(node: ts.Expression): ts.Expression[] | undefined {
  if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse];
  const { QuestionQuestionToken, BarBarToken, AmpersandAmpersandToken } = ts.SyntaxKind;
  const choosing = [QuestionQuestionToken, BarBarToken, AmpersandAmpersandToken];
  return ts.isBinaryExpression(node) && choosing.includes(node.operatorToken.kind)
    ? [node.left, node.right]
    : undefined;
}

function worstOf(verdicts: readonly Verdict[]): Verdict {
  return (['yes', 'maybe'] as const).find((verdict) => verdicts.includes(verdict)) ?? 'no';
}

function isThenableType(type: ts.Type, checker: ts.TypeChecker): Verdict {
  const { Any, Unknown, NonPrimitive, Instantiable } = ts.TypeFlags;
  const judge = (member: ts.Type): Verdict => {
    if (member.getProperty('then')) return 'yes';
    if (member.flags & (Any | Unknown | NonPrimitive | Instantiable)) return 'maybe';
    if (member.isIntersection() && member.types.some((part) => part.flags & Instantiable)) {
      return 'maybe';
    }
    return checker.typeToString(member) === '{}' && !isObjectLiteralType(member) ? 'maybe' : 'no';
  };
  return worstOf(unionMembers(checker.getBaseConstraintOfType(type) ?? type).map(judge));
}

function isObjectLiteralType(type: ts.Type): boolean {
  return ((type.getSymbol()?.flags ?? 0) & ts.SymbolFlags.ObjectLiteral) !== 0;
}

/** `JSON.parse(text)`, `await response.json()`, or a part of one: data without functions. */
export function isParsedJson(expression: ts.Expression, checker: ts.TypeChecker): boolean {
  const node = skipWrappers(expression);
  if (ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node)) {
    return isParsedJson(node.expression, checker);
  }
  if (ts.isCallExpression(node)) {
    return node.expression.getText() === 'JSON.parse' && node.arguments.length === 1;
  }
  if (ts.isAwaitExpression(node)) return /\.json\(\)$/.test(node.expression.getText());
  const origin = fixedValueOf(node, checker);
  return origin !== undefined && isParsedJson(origin, checker);
}

/** The initialiser of a variable that is never reassigned. */
function fixedValueOf(node: ts.Expression, checker: ts.TypeChecker): ts.Expression | undefined {
  const variable = variableAt(node, checker);
  if (!variable || !ts.isVariableDeclaration(variable) || variable.end > node.pos) return undefined;
  return isReassigned(variable, checker) ? undefined : variable.initializer;
}

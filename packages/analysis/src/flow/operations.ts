import { hostHas } from '../hosts/registry.js';
import { type Semantics, syntax, ts } from '../prelude.js';
import { variableAt } from '../references/variables.js';
import { isInitialised } from './initialisation.js';

// The effect of one operation, apart from its operands, where that needs no look at other code.

/** The worst that running some code can do. Each level includes those before it. */
export const Effect = {
  /** It can neither throw nor run other code, whatever the values are. */
  none: 0,
  /** The same, as long as variables are set and the built-ins are intact. */
  typed: 1,
  /** It also throws if a parameter that is typed as a primitive is really something else. */
  mistyped: 2,
  throws: 3,
  writes: 4,
  /** It runs code that we do not see. */
  unknown: 5,
} as const;
export type Effect = number;

/** Whether the code has `Effect.none`, so that it may be evaluated needlessly or not at all. */
export function isEffectFree(code: ts.Node, sema: Semantics): boolean {
  let isFree = true;
  syntax.walk(code, (node) => {
    if (ts.isTypeNode(node) && !syntax.isTypeWrapper(node)) return false;
    isFree &&= isInertOperation(node, sema);
    return isFree && !ts.isFunctionLike(node);
  });
  return isFree;
}

/** Reading a property is not inert, since it may have a getter. */
export function isInertOperation(node: ts.Node, sema: Semantics): boolean {
  if (ts.isIdentifier(node)) return !syntax.isUse(node) || isInitialised(node, sema);
  if (ts.isPrefixUnaryExpression(node)) {
    const isNegative =
      node.operator === ts.SyntaxKind.MinusToken && ts.isLiteralExpression(node.operand);
    return isNegative || syntax.isNegation(node);
  }
  if (syntax.isCompositeLiteral(node)) return !syntax.isWritten(node);
  return INERT.has(node.kind) || ts.isLiteralExpression(node) || syntax.isTypeWrapper(node);
}

const INERT = new Set([
  ...[ts.SyntaxKind.TrueKeyword, ts.SyntaxKind.FalseKeyword, ts.SyntaxKind.NullKeyword],
  ...[ts.SyntaxKind.ArrowFunction, ts.SyntaxKind.FunctionExpression],
  ...[ts.SyntaxKind.VoidExpression, ts.SyntaxKind.ParenthesizedExpression],
  ...[ts.SyntaxKind.PropertyAssignment, ts.SyntaxKind.ShorthandPropertyAssignment],
]);

/** Whether the node calls something, or lets other code run while it waits. */
export function runsOtherCode(node: ts.Node): boolean {
  const isCall = ts.isCallLikeExpression(node) && !ts.isBinaryExpression(node);
  return isCall || syntax.isAwaiting(node) || ts.isYieldExpression(node);
}

/** Whether the callee is one of a host's log functions, which are taken not to throw. */
function isLogger(callee: ts.Expression, sema: Semantics): boolean {
  if (!ts.isPropertyAccessExpression(callee) || !ts.isIdentifier(callee.expression)) return false;
  const isNamed = hostHas('loggingCallee', `${callee.expression.text}.${callee.name.text}`);
  const declarations = isNamed ? (sema.symbolOf(callee.expression)?.declarations ?? []) : undefined;
  return declarations?.every((each) => each.getSourceFile().isDeclarationFile) ?? false;
}

/** Whether the code plainly can throw: it calls or awaits something. A failed read is not counted. */
export function callsOut(code: ts.Node, sema: Semantics): boolean {
  return syntax
    .findOwn(code, (node): node is ts.Node => runsOtherCode(node))
    .some((node) => !ts.isCallExpression(node) || !isLogger(node.expression, sema));
}

/** Whether assigning to the target can neither throw nor run code. */
export function isPlainTarget(target: ts.Expression, sema: Semantics): boolean {
  const variable = variableAt(target, sema);
  return variable
    ? !syntax.isConstant(variable) && isEffectFree(target, sema)
    : isOwnField(target, sema);
}

/** Whether a call of the function can neither throw nor give a promise. It errs towards no. */
export function isHarmlessCallback(fn: ts.Expression, sema: Semantics): boolean {
  const isSafe = (expression: ts.Expression): boolean => {
    const node = syntax.skipWrappers(expression);
    if (ts.isCallExpression(node))
      return isLogger(node.expression, sema) && node.arguments.every(isSafe);
    if (!syntax.isOperation(node, ts.SyntaxKind.EqualsToken)) return isEffectFree(expression, sema);
    return isPlainTarget(node.left, sema) && isSafe(node.right);
  };
  if (!syntax.isCallable(fn)) return isLogger(fn, sema);
  if (
    syntax.isAsync(fn) ||
    fn.parameters.some((each) => !syntax.isVariable(each) || each.initializer)
  )
    return false;
  if (!ts.isBlock(fn.body)) return ts.isCallExpression(fn.body) && isSafe(fn.body);
  return fn.body.statements.every(
    (each) => ts.isExpressionStatement(each) && isSafe(each.expression),
  );
}

/** `this.field` in the constructor of a class with no base, which nothing can have frozen yet. */
function isOwnField(target: ts.Expression, sema: Semantics): boolean {
  const owner = syntax.enclosingFunction(target);
  if (!owner || !ts.isConstructorDeclaration(owner) || !ts.isPropertyAccessExpression(target)) {
    return false;
  }
  const field = sema.symbolOf(target)?.valueDeclaration;
  if (!field || !ts.isPropertyDeclaration(field) || field.parent !== owner.parent) return false;
  const { Accessor, Ambient, Abstract } = ts.ModifierFlags;
  return (
    target.expression.kind === ts.SyntaxKind.ThisKeyword &&
    !owner.parent.heritageClauses?.some(({ token }) => token === ts.SyntaxKind.ExtendsKeyword) &&
    !(ts.getCombinedModifierFlags(field) & (Accessor | Ambient | Abstract)) &&
    ![field, owner.parent].some((node) => ts.getDecorators(node)) &&
    !syntax.findAll(owner.parent, ts.isIdentifier).some(({ text }) => hostHas('freezingCall', text))
  );
}

export function effectOfName(name: ts.Identifier, sema: Semantics): Effect {
  // A global of the host, such as `window`, may not be there.
  const declaration = sema.symbolOf(name)?.declarations?.[0];
  if (!declaration) return Effect.throws;
  const isBelow =
    declaration.getSourceFile() === name.getSourceFile() && declaration.pos > name.pos;
  if (isBelow && !ts.isFunctionDeclaration(declaration) && syntax.isUse(name)) return Effect.throws;
  const { fileName, isDeclarationFile } = declaration.getSourceFile();
  const isAmbient = isDeclarationFile || syntax.hasModifier(declaration, ts.ModifierFlags.Ambient);
  return !isAmbient || /\/lib\.es[^/]*$/.test(fileName) ? Effect.typed : Effect.throws;
}

/** The operands that the node turns into primitives, or searches. */
export function coercedBy(node: ts.Node): ts.Node[] {
  if (ts.isTemplateSpan(node) || ts.isComputedPropertyName(node)) return [node.expression];
  if (syntax.isUnaryOperation(node)) {
    return node.operator === ts.SyntaxKind.ExclamationToken ? [] : [node.operand];
  }
  if (!ts.isBinaryExpression(node) || syntax.isShortCircuit(node)) return [];
  return /^(=|===|!==|,|instanceof)$/.test(node.operatorToken.getText())
    ? []
    : [node.left, node.right];
}

export function isOpaque(node: ts.Node): boolean {
  const isPattern = syntax.isCompositeLiteral(node);
  return (
    (isPattern && syntax.isWritten(node)) ||
    syntax.isUsing(node) ||
    runsOtherCode(node) ||
    ts.isDeleteExpression(node) ||
    ts.isClassLike(node)
  );
}

/** A write to a local of the function that is being judged shows nowhere else. */
export function effectOfWrite(
  name: ts.Identifier,
  owner: ts.Node | undefined,
  sema: Semantics,
): Effect {
  const variable = variableAt(name, sema);
  return owner && variable && syntax.enclosingFunction(variable) === owner
    ? Effect.typed
    : Effect.writes;
}

import { describeResult, ts } from '@turnout/analysis';
import { isTypeWrapper } from '../syntax/brackets.js';
import { isEffectFree, suspends } from '../syntax/effects.js';
import { enclosingFunction } from '../syntax/functions.js';
import { isAny } from '../syntax/types.js';
import { isAssignment, isVariable, isWritten, referencesTo } from '../syntax/variables.js';
import { findOwn } from '../syntax/walk.js';
import { hiddenWriteObstacle } from './hidden-writes.js';
import { acceptsUnknown, lostNarrowing } from './narrowing.js';
import { hookCalledIn } from './obstacles.js';
import type { Site } from './site.js';

const BUILT_IN_ERROR = /^(Aggregate|Eval|Range|Reference|Syntax|Type|URI)?Error$/;

/** Each use of the catch variable; none where it is absent or a pattern. */
export function usesOfCaught({ statement, checker }: Site): ts.Identifier[] {
  const binding = statement.catchClause.variableDeclaration;
  return binding && isVariable(binding) ? referencesTo(binding, checker) : [];
}

/** The catch variable, unless nothing reads it. */
export function caughtBinding(site: Site): ts.VariableDeclaration | undefined {
  const binding = site.statement.catchClause.variableDeclaration;
  return binding && (!isVariable(binding) || usesOfCaught(site).length) ? binding : undefined;
}

export function isWrittenAsAny({ type }: ts.VariableDeclaration): boolean {
  return type !== undefined && type.kind !== ts.SyntaxKind.UnknownKeyword;
}

/** The one use of the catch variable, where `result.error` can simply stand in for it. */
export function soleUseOfCaught(site: Site): ts.Identifier | undefined {
  const binding = caughtBinding(site);
  const [use, another] = usesOfCaught(site);
  if (!binding || !use || another || isWrittenAsAny(binding) || isWritten(use)) return undefined;
  // As a member, a callee would get a `this`; in a type or a tag, it is no expression.
  const isOutermost = ({ parent }: ts.Node): boolean =>
    !ts.isParenthesizedExpression(parent) && !isTypeWrapper(parent);
  const whole = ts.findAncestor(use, isOutermost) ?? use;
  const { parent } = whole;
  const isCalled = ts.isCallExpression(parent) && parent.expression === whole;
  const isSpecial = isCalled || ts.isTaggedTemplateExpression(parent) || ts.isTypeNode(use.parent);
  const isInClass = ts.findAncestor(use, (node) => node === site.handler || ts.isClassLike(node));
  return !isSpecial && isInClass === site.handler && enclosingFunction(use) === site.owner
    ? use
    : undefined;
}

/** The error of a Result is `unknown`, and only an added `any` would make it as lax as before. */
export function caughtTypeObstacle(site: Site): string | undefined {
  const { checker } = site;
  const binding = caughtBinding(site);
  if (!binding || !site.isChecked || isWrittenAsAny(binding)) return undefined;
  const needsAny = (use: ts.Identifier): boolean =>
    isAny(checker.getTypeAtLocation(use)) && !isWritten(use) && !acceptsUnknown(use, checker);
  return !isVariable(binding) || usesOfCaught(site).some(needsAny)
    ? `the handler uses its error as an implicit any: ${binding.name.getText()}`
    : undefined;
}

/** A handler that is at most one statement, perhaps for one class of errors only. */
export interface ShortHandler {
  readonly statement: ts.Statement | undefined;
  /** Any other error is thrown on. */
  readonly errorClass?: ts.Expression;
}

export function shortHandlerOf(site: Site): ShortHandler | undefined {
  // A pattern can throw or run a getter, even when nothing uses its names.
  const binding = caughtBinding(site);
  if (binding && !isVariable(binding)) return undefined;
  const selective = site.awaits ? undefined : selectiveHandlerOf(site);
  if (selective && !mayReturnResult(site)) return selective;
  const [statement, another] = site.handler.statements;
  return another ? undefined : { statement };
}

/** Whether the handler's expression still works, and still type-checks, as a callback. */
export function canBeCallback(site: Site, expression: ts.Expression): boolean {
  return (
    !suspends(expression) &&
    !hookCalledIn(expression) &&
    !findOwn(expression, ts.isCallExpression).some(callsSuper) &&
    !hiddenWriteObstacle(site, [expression]) &&
    !lostNarrowing(site, [expression])
  );
}

/** There the rethrow is a finding of the lint, which `tryOnly` would hide. */
function mayReturnResult({ owner, checker }: Site): boolean {
  const declared = owner && checker.getSignatureFromDeclaration(owner)?.getReturnType();
  const returned = declared && checker.getAwaitedType(declared);
  return !!owner?.asteriskToken || (!!returned && describeResult(returned, checker) !== undefined);
}

function callsSuper({ expression }: ts.CallExpression): boolean {
  return expression.kind === ts.SyntaxKind.SuperKeyword;
}

/** `if (e instanceof C) …; else throw e;`, in any of its spellings. */
function selectiveHandlerOf(site: Site): ShortHandler | undefined {
  const [first, second, third] = site.handler.statements;
  if (!first || !ts.isIfStatement(first) || third || (second && first.elseStatement)) return;
  const uses: readonly ts.Node[] = usesOfCaught(site);
  const isNegated = /^!\(/.test(first.expression.getText());
  const [test] = findOwn(first.expression, ts.isBinaryExpression);
  if (test?.operatorToken.kind !== ts.SyntaxKind.InstanceOfKeyword || !uses.includes(test.left)) {
    return undefined;
  }
  const written = isNegated ? `!(${test.getText()})` : test.getText();
  if (written !== first.expression.getText() || !isErrorClass(site, test.right)) return undefined;

  const branches = [first.thenStatement, first.elseStatement ?? second].map(soleStatementOf);
  const [handled, rest] = isNegated ? branches.reverse() : branches;
  const rethrows = rest && ts.isThrowStatement(rest) && uses.includes(rest.expression);
  // Without an `else`, the first branch runs on into the second unless it returns.
  const runsOn = !isNegated && second && !(handled && ts.isReturnStatement(handled));
  const isShort = !handled || ts.isReturnStatement(handled) || isAssignment(handled);
  return rethrows && isShort && !runsOn
    ? { statement: handled, errorClass: test.right }
    : undefined;
}

function soleStatementOf(statement: ts.Statement | undefined): ts.Statement | undefined {
  const isSmall = statement && ts.isBlock(statement) && statement.statements.length < 2;
  return isSmall ? statement.statements[0] : statement;
}

/** The class is now read even when nothing throws, so it must be sure to exist. */
function isErrorClass({ file, checker }: Site, name: ts.Expression): boolean {
  if (!ts.isIdentifier(name)) return false;
  const declaration = checker.getSymbolAtLocation(name)?.valueDeclaration;
  if (!declaration) return false;
  return file.program.isSourceFileDefaultLibrary(declaration.getSourceFile())
    ? BUILT_IN_ERROR.test(name.text)
    : ts.isClassDeclaration(declaration) && isEffectFree(name, checker);
}

import { syntax, ts } from '@turnout/analysis';
import { losesComment } from '@turnout/analysis/edit/comments';
import { resultFunctionLeftBy } from '@turnout/analysis/flow/callbacks';
import { lostNarrowing } from '@turnout/analysis/flow/closures';
import { isEffectFree } from '@turnout/analysis/flow/operations';
import { hookCalledIn } from '@turnout/analysis/hosts/hooks';
import { hostHas } from '@turnout/analysis/hosts/registry';
import { referencesTo } from '@turnout/analysis/references/variables';
import { acceptsUnknown } from '@turnout/analysis/types/contextual';
import { isAny } from '@turnout/analysis/types/shapes';
import { hiddenWriteObstacle } from './hidden-writes.js';
import type { TrySite } from './site.js';

/** Each use of the catch variable; none where it is absent or a pattern. */
export function usesOfCaught({ statement, sema }: TrySite): ts.Identifier[] {
  const binding = statement.catchClause.variableDeclaration;
  return binding && syntax.isVariable(binding) ? referencesTo(binding, sema) : [];
}

/** The catch variable, unless nothing reads it. */
export function caughtBinding(site: TrySite): ts.VariableDeclaration | undefined {
  const binding = site.statement.catchClause.variableDeclaration;
  return binding && (!syntax.isVariable(binding) || usesOfCaught(site).length)
    ? binding
    : undefined;
}

export function isWrittenAsAny({ type }: ts.VariableDeclaration): boolean {
  return type !== undefined && type.kind !== ts.SyntaxKind.UnknownKeyword;
}

/** The one use of the catch variable, where `result.error` can simply stand in for it. */
export function soleUseOfCaught(site: TrySite): ts.Identifier | undefined {
  const binding = caughtBinding(site);
  const [use, another] = usesOfCaught(site);
  if (!binding || !use || another || isWrittenAsAny(binding) || syntax.isWritten(use))
    return undefined;
  // As a member, a callee would get a `this`; in a type or a tag, it is no expression.

  const isSpecial = syntax.isCallee(use) || ts.isTypeNode(use.parent);
  const isInClass = ts.findAncestor(use, (node) => node === site.handler || ts.isClassLike(node));
  return !isSpecial && isInClass === site.handler && syntax.enclosingFunction(use) === site.owner
    ? use
    : undefined;
}

/** The error of a Result is `unknown`, and only an added `any` would make it as lax as before. */
export function caughtTypeObstacle(site: TrySite): string | undefined {
  const { sema } = site;
  const binding = caughtBinding(site);
  if (!binding || !site.isChecked || isWrittenAsAny(binding)) return undefined;
  const needsAny = (use: ts.Identifier): boolean =>
    isAny(sema.typeOf(use)) && !syntax.isWritten(use) && !acceptsUnknown(use, sema);
  return !syntax.isVariable(binding) || usesOfCaught(site).some(needsAny)
    ? `the handler uses its error as an implicit any: ${binding.name.getText()}`
    : undefined;
}

/** A handler that is at most one statement, perhaps for one class of errors only. */
export interface ShortHandler {
  readonly statement: ts.Statement | undefined;
  /** Any other error is thrown on. */
  readonly errorClass?: ts.Expression;
}

export function shortHandlerOf(site: TrySite): ShortHandler | undefined {
  // A pattern can throw or run a getter, even when nothing uses its names.
  const binding = caughtBinding(site);
  if (binding && !syntax.isVariable(binding)) return undefined;
  if (isOnlyComments(site.handler)) return undefined;
  const selective = site.awaits ? undefined : selectiveHandlerOf(site);
  if (selective && !mayReturnResult(site)) return selective;
  const [statement, another] = site.handler.statements;
  return another ? undefined : { statement };
}

/** Such a comment is about the failure, and would say the opposite above the attempt. */
export function isOnlyComments(handler: ts.Block): boolean {
  return handler.statements.length === 0 && losesComment(handler);
}

/** Whether the handler's expression still works, and still type-checks, as a callback. */
export function canBeCallback(site: TrySite, expression: ts.Expression): boolean {
  return (
    !syntax.suspends(expression) &&
    !hookCalledIn(expression, site.sema) &&
    !syntax.findOwn(expression, ts.isCallExpression).some(callsSuper) &&
    !hiddenWriteObstacle(site, [expression]) &&
    !(site.isChecked && lostNarrowing([expression], site.statement, site.sema))
  );
}

/** There the rethrow is a finding of the lint, which `tryOnly` would hide. */
function mayReturnResult({ statement, owner, sema }: TrySite): boolean {
  return !!owner?.asteriskToken || resultFunctionLeftBy(statement, sema) !== undefined;
}

function callsSuper({ expression }: ts.CallExpression): boolean {
  return expression.kind === ts.SyntaxKind.SuperKeyword;
}

/** `if (e instanceof C) …; else throw e;`, in any of its spellings. */
function selectiveHandlerOf(site: TrySite): ShortHandler | undefined {
  const [first, second, third] = site.handler.statements;
  if (!first || !ts.isIfStatement(first) || third || (second && first.elseStatement)) return;
  const uses: readonly ts.Node[] = usesOfCaught(site);
  const isNegated = /^!\(/.test(first.expression.getText());
  const [test] = syntax.findOwn(first.expression, ts.isBinaryExpression);
  if (test?.operatorToken.kind !== ts.SyntaxKind.InstanceOfKeyword || !uses.includes(test.left)) {
    return undefined;
  }
  const written = isNegated ? `!(${test.getText()})` : test.getText();
  if (written !== first.expression.getText() || !isDefinedClass(site, test.right)) return undefined;

  const branches = [first.thenStatement, first.elseStatement ?? second].map(soleStatementOf);
  const [handled, rest] = isNegated ? branches.reverse() : branches;
  const rethrows = rest && ts.isThrowStatement(rest) && uses.includes(rest.expression);
  // Without an `else`, the first branch runs on into the second unless it returns.
  const runsOn = !isNegated && second && !(handled && ts.isReturnStatement(handled));
  const isShort = !handled || ts.isReturnStatement(handled) || syntax.isAssignment(handled);
  return rethrows && isShort && !runsOn
    ? { statement: handled, errorClass: test.right }
    : undefined;
}

function soleStatementOf(statement: ts.Statement | undefined): ts.Statement | undefined {
  const isSmall = statement && ts.isBlock(statement) && statement.statements.length < 2;
  return isSmall ? statement.statements[0] : statement;
}

/** The class is now read even when nothing throws, so it must be sure to exist. */
function isDefinedClass({ sema }: TrySite, name: ts.Expression): boolean {
  if (!ts.isIdentifier(name)) return false;
  const declaration = sema.symbolOf(name)?.valueDeclaration;
  if (!declaration) return false;
  return sema.isBuiltIn(declaration)
    ? hostHas('errorClass', name.text)
    : ts.isClassDeclaration(declaration) && isEffectFree(name, sema);
}

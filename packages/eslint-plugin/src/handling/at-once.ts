import { syntax, ts } from '@turnout/analysis';
import { isAlwaysEvaluated } from '@turnout/analysis/flow/operands';
import { variantMadeBy } from '@turnout/analysis/libraries/operations';
import { readsOf } from '@turnout/analysis/references/variables';
import type { LintedFile } from '../linted-file.js';
import type { IdleReads } from './drops.js';
import type { Write } from './sites.js';

/** How many statements ahead to look for the use. A limit keeps a long function linear. */
const LOOK_AHEAD = 4;

/**
 * Is this a constant that one of the next statements is sure to use, unless the function fails
 * first? Most are, and then it does not matter whether they hold a Result: neither the checker nor
 * the paths need asking.
 */
export function isHandledAtOnce(
  { node }: Write,
  variable: syntax.Variable,
  idleReads: IdleReads,
  file: LintedFile,
): boolean {
  const declaration = node.parent.parent;
  if (!ts.isVariableDeclaration(node) || !ts.isVariableStatement(declaration)) return false;
  const block = declaration.parent;
  if (!syntax.isConstant(variable) || syntax.isUsing(declaration) || !ts.isBlock(block))
    return false;
  const read = readsOf(variable, file.sema).find((each) => !idleReads.has(each));
  const statement = read && isRealUse(read) ? statementSureToRun(read) : undefined;
  if (statement?.parent !== block) return false;
  const from = block.statements.indexOf(declaration) + 1;
  const ahead = block.statements.slice(from, from + LOOK_AHEAD);
  const position = ahead.indexOf(statement);
  return position !== -1 && ahead.slice(0, position).every((each) => goesOnOrFails(each, file));
}

/** Not a mere copy, which would hand the duty on to another variable. */
function isRealUse(read: ts.Node): boolean {
  const user = syntax.parentOf(read);
  if (ts.isPropertyAssignment(user) || ts.isShorthandPropertyAssignment(user))
    return ts.isCallExpression(syntax.parentOf(user.parent));
  return syntax.isAccess(user) || ts.isCallOrNewExpression(user) || ts.isReturnStatement(user);
}

function goesOnOrFails(node: ts.Statement | undefined, file: LintedFile): boolean {
  if (!node || ts.isExpressionStatement(node) || ts.isVariableStatement(node)) return true;
  if (ts.isReturnStatement(node)) {
    const value = node.expression && syntax.skipParentheses(node.expression);
    return !!value && variantMadeBy(value, file.sema) === 'failure';
  }
  if (ts.isBlock(node)) return node.statements.every((inner) => goesOnOrFails(inner, file));
  if (ts.isIfStatement(node))
    return goesOnOrFails(node.thenStatement, file) && goesOnOrFails(node.elseStatement, file);
  return ts.isThrowStatement(node);
}

function statementSureToRun(read: ts.Node): ts.Statement | undefined {
  const statement = ts.findAncestor(read, ts.isStatement);
  return statement && isAlwaysEvaluated(read, statement) ? statement : undefined;
}

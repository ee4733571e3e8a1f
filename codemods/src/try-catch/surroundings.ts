import { ts } from '@turnout/analysis';
import { skipWrappers } from '../syntax/brackets.js';
import { isFunctionWithBody } from '../syntax/functions.js';
import { isUsing } from '../syntax/statements.js';
import { type Site } from './site.js';

/** The list that holds the statement; empty where it is the body of an `if`, loop or label. */
function siblingsOf({ parent }: ts.Statement): readonly ts.Statement[] {
  return 'statements' in parent ? (parent as ts.BlockLike).statements : [];
}

export function statementsBefore(statement: ts.Statement): readonly ts.Statement[] {
  const siblings = siblingsOf(statement);
  return siblings.slice(0, siblings.indexOf(statement));
}

export function statementAfter(statement: ts.Statement): ts.Statement | undefined {
  const siblings = siblingsOf(statement);
  return siblings[siblings.indexOf(statement) + 1];
}

/** Whether new declarations can stand in the statement's place, with no new block around them. */
export function standsInBlock({ statement }: Site): boolean {
  const { parent } = statement;
  const isInBlock = ts.isBlock(parent) || ts.isSourceFile(parent) || ts.isModuleBlock(parent);
  return isInBlock && !statement.finallyBlock;
}

/** Whether running off the end of the statement is the same as `return;`. */
export function endsFunction(node: ts.Node): boolean {
  const { parent } = node;
  if (isFunctionWithBody(parent)) return true;
  if (ts.isBlock(parent)) return parent.statements.at(-1) === node && endsFunction(parent);
  if (ts.isTryStatement(parent)) return parent.finallyBlock !== node && endsFunction(parent);
  return (ts.isIfStatement(parent) || ts.isCatchClause(parent)) && endsFunction(parent);
}

/** The loop for which running off the end of the statement is the same as `continue`. */
export function loopEndedBy(node: ts.Node): ts.Node | undefined {
  const { parent } = node;
  if (ts.isIterationStatement(parent, false)) return parent;
  const isLast = ts.isBlock(parent) ? parent.statements.at(-1) === node : ts.isIfStatement(parent);
  return isLast ? loopEndedBy(parent) : undefined;
}

/** The nodes around the statement, innermost first, up to and without its function. */
export function ancestorsOf({ statement, owner }: Site): ts.Node[] {
  const ancestors: ts.Node[] = [];
  for (let node = statement.parent; node && node !== owner; node = node.parent) {
    ancestors.push(node);
  }
  return ancestors;
}

/** Whether a return from here runs a `finally`, disposes of a `using` or closes an iterator. */
export function hasCleanUp(site: Site): boolean {
  return [site.statement, ...ancestorsOf(site)].some((node) => {
    if (ts.isTryStatement(node)) return node.finallyBlock !== undefined;
    if (ts.isBlock(node)) return node.statements.some(isUsing);
    if (ts.isForOfStatement(node) && !isArray(node.expression, site.checker)) return true;
    const head = ts.isForOfStatement(node) || ts.isForStatement(node) ? node.initializer : node;
    return head !== undefined && isUsingList(head);
  });
}

function isArray(items: ts.Expression, checker: ts.TypeChecker): boolean {
  const type = checker.getTypeAtLocation(skipWrappers(items));
  return checker.isArrayType(type) || checker.isTupleType(type);
}

function isUsingList(node: ts.Node): boolean {
  return ts.isVariableDeclarationList(node) && (node.flags & ts.NodeFlags.Using) !== 0;
}

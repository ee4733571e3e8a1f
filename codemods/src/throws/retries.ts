import { syntax, ts } from '@turnout/analysis';
import { restOf } from '@turnout/analysis/edit/comments';
import type { Group } from '@turnout/analysis/edit/group';
import { indentationOf, span } from '@turnout/analysis/edit/parts';
import { Printer } from '@turnout/analysis/edit/printer';
import { chosenOperandsOf } from '@turnout/analysis/exceptions/residue';
import { canComplete } from '@turnout/analysis/flow/completion';
import { identifiersNamed } from '@turnout/analysis/references/names';
import { referencesTo, variableAt } from '@turnout/analysis/references/variables';
import type { Project } from '../engine/codemod.js';
import { type Handler, subjectOf } from './moved-handlers.js';

// The `catch` of a retry loop begins with `lastError = error`. An Err is stored in the same way, and
// the rest of the `catch` moves behind the `try`, where it runs once for either.

/** The statement that stores the error, if nothing else in the `catch` needs to be there. */
export function storeOf(statement: syntax.TryCatch, project: Project): ts.Statement | undefined {
  const sema = project.semanticsOf(statement);
  const subject = subjectOf(statement);
  const [store, ...rest] = statement.catchClause.block.statements;
  if (!subject || !store || !syntax.isAssignment(store)) return undefined;
  const target = variableAt(store.expression.left, sema);
  const isKept =
    !!target &&
    !syntax.isConstant(target) &&
    target.end <= statement.pos &&
    syntax.enclosingFunction(target) === syntax.enclosingFunction(statement) &&
    referencesTo(subject, sema).every((use) => syntax.isInside(use, store));
  const isInLoop = syntax
    .ancestorsInFunction(statement)
    .some((each) => ts.isIterationStatement(each, false));
  return isKept && isInLoop && (rest.length === 0 || canFollow(rest, statement))
    ? store
    : undefined;
}

/** Whether only a failure gets to the place behind the `try`, and these statements mean the same there. */
function canFollow(rest: readonly ts.Statement[], statement: syntax.TryCatch): boolean {
  const { parent, tryBlock, finallyBlock, end } = statement;
  const isOnlyInRest = (name: string): boolean =>
    identifiersNamed(name, parent).every((use) => rest.some((it) => syntax.isInside(use, it)));
  return (
    !finallyBlock &&
    !canComplete(tryBlock) &&
    ts.isBlock(parent) &&
    !syntax.statementAfter(statement) &&
    /^[ \t]*\r?\n/.test(statement.getSourceFile().text.slice(end, parent.end)) &&
    syntax.namesDeclaredBy(rest).every(isOnlyInRest)
  );
}

/** Whether it stores the Err as it is, which cannot fail. */
export function onlyStores({ residue, mentions }: Handler): boolean {
  const statement = residue[0]?.statement;
  if (!statement || !syntax.isAssignment(statement)) return false;
  const value = syntax.skipWrappers(statement.expression.right);
  const left = chosenOperandsOf(residue).find(({ parent }) => parent === value) ?? value;
  return mentions.length === 1 && mentions[0] === syntax.skipWrappers(left);
}

/** Ends the `catch` after its first statement. */
export function endCatchAfter(group: Group, store: ts.Statement, statement: syntax.TryCatch): void {
  if (!syntax.statementAfter(store)) return;
  const source = statement.getSourceFile();
  const printer = new Printer({ source }, indentationOf(statement));
  const cut = syntax.endWithComments(store);
  const { start, end } = restOf(statement.catchClause.block, cut);
  const from = indentationOf(span(statement, start));
  group.replace(
    span(statement, cut, statement.end),
    `${printer.newline}}\n${printer.newline}`,
    ...printer.kept(start, end, { from, to: printer.indent }),
  );
}

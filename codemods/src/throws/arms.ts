import { syntax, ts } from '@turnout/analysis';
import { identifiersNamed } from '@turnout/analysis/references/names';

// An arm is the test and the `then` of one `if`. Its `else` is no part of it.

export function partsOfArm(arm: ts.IfStatement): ts.Node[] {
  return arm.elseStatement ? [arm.expression, arm.thenStatement] : [arm];
}

export function isInArm(node: ts.Node, arm: ts.IfStatement): boolean {
  return node === arm || partsOfArm(arm).some((part) => syntax.isInside(node, part));
}

/** The arms of `if … else if …`, from this one on. */
export function chainFrom(arm: ts.Statement | undefined): ts.IfStatement[] {
  return arm && ts.isIfStatement(arm) ? [arm, ...chainFrom(arm.elseStatement)] : [];
}

/** The `wanted` arms of a `catch` that can be cut out, wherever they stand in their chain. */
export function armsOf(
  block: ts.Block,
  wanted: (arm: ts.IfStatement) => boolean,
): ts.IfStatement[] {
  const arms = block.statements.flatMap((statement) => {
    const chain = chainFrom(statement);
    const cut = chain.filter((arm) => isDetachable(arm) && wanted(arm));
    const last = chain.at(-1);
    if (!last || !cut.includes(last)) return cut;
    const before = chain.findLast((arm) => !cut.includes(arm));
    const end = before ? (last.elseStatement ?? before.thenStatement) : last.elseStatement;
    const fits = before
      ? !!end && !runsOn(end, statement)
      : !joinsStatementAbove(end ?? syntax.statementAfter(statement), statement) &&
        (!end || (!runsOn(end, statement) && canStandAlone(end, block)));
    return fits ? cut : cut.slice(0, -1);
  });
  // An empty `catch` would read as a mistake.
  return block.statements.every((each) => isCutWhole(each, arms)) ? arms.slice(0, -1) : arms;
}

/** The `a`, `b` and `c` of `if (a || b || c)`, or none where one could not be cut out cleanly. */
export function disjunctsOf({ expression }: ts.IfStatement): ts.Expression[] {
  const split = (test: ts.Expression): ts.Expression[] =>
    syntax.isOperation(test, ts.SyntaxKind.BarBarToken)
      ? [...split(test.left), test.right]
      : [test];
  const tests = split(expression);
  return tests.length > 1 && !/\/[/*]/.test(expression.getFullText()) ? tests : [];
}

/** Whether nothing is left of the statement without these arms. */
export function isCutWhole(statement: ts.Statement, arms: readonly ts.IfStatement[]): boolean {
  const chain = chainFrom(statement);
  const last = chain.at(-1);
  return !!last && !last.elseStatement && chain.every((arm) => arms.includes(arm));
}

/** Whether the arm can go without its neighbours, and no comment between them is lost. */
function isDetachable(arm: ts.IfStatement): boolean {
  const { parent, thenStatement, elseStatement } = arm;
  const isBare = (start: number, end: number): boolean =>
    syntax.commentsBetween(arm.getSourceFile(), start, end).length === 0;
  if (ts.isIfStatement(parent) && !isBare(parent.thenStatement.end, thenStatement.getStart()))
    return false;
  return !elseStatement || (alwaysActs(arm) && isBare(thenStatement.end, elseStatement.getStart()));
}

/** An error that enters an arm and meets no code there would seem not to need it, yet is kept from the `else`. */
function alwaysActs({ thenStatement }: ts.IfStatement): boolean {
  return !contentsOf(thenStatement).every(ts.isIfStatement);
}

/** Whether the code that comes to end a chain has no semicolon to part it from what follows. */
function runsOn(end: ts.Statement, chain: ts.Statement): boolean {
  const last = contentsOf(end).at(-1);
  return !!last && syntax.isOpenEnded(last) && !!syntax.statementAfter(chain);
}

/** Whether the code that comes to stand in a chain's place would continue a line above it. Those between may go too. */
function joinsStatementAbove(next: ts.Statement | undefined, chain: ts.Statement): boolean {
  const first = next && contentsOf(next)[0];
  return (
    !!first &&
    syntax.continuesStatement(first.getText()) &&
    syntax.statementsBefore(chain).some(syntax.isOpenEnded)
  );
}

/** Whether the `else` can take the place of its chain, with no comment lost and no name hidden. */
function canStandAlone(rest: ts.Statement, block: ts.Block): boolean {
  const last = contentsOf(rest).at(-1);
  const isOnlyInside = (name: string): boolean =>
    identifiersNamed(name, block.parent).every((use) => syntax.isInside(use, rest));
  return (
    !!last &&
    syntax.commentsBetween(rest.getSourceFile(), last.end, rest.end).length === 0 &&
    syntax.namesDeclaredBy(contentsOf(rest)).every(isOnlyInside)
  );
}

function contentsOf(statement: ts.Statement): readonly ts.Statement[] {
  return ts.isBlock(statement) ? statement.statements : [statement];
}

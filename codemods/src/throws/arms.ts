import { syntax, ts } from '@turnout/analysis';

// An arm is the test and the `then` of one `if`. Its `else` is no part of it.

export function partsOfArm(arm: ts.IfStatement): ts.Node[] {
  return arm.elseStatement ? [arm.expression, arm.thenStatement] : [arm];
}

export function isInArm(node: ts.Node, arm: ts.IfStatement): boolean {
  return node === arm || partsOfArm(arm).some((part) => syntax.isInside(node, part));
}

/**
 * The arms of a `catch` that can be cut out, if they are all `wanted`: an `if` that has more code
 * after it, or the first ones of a chain that ends in an `else`.
 */
export function armsOf(
  block: ts.Block,
  wanted: (arm: ts.IfStatement) => boolean,
): ts.IfStatement[] {
  const leading = (node: ts.Statement): ts.IfStatement[] =>
    ts.isIfStatement(node) &&
    node.elseStatement &&
    alwaysActs(node) &&
    isBare(node, node.elseStatement) &&
    wanted(node)
      ? [node, ...leading(node.elseStatement)]
      : [];
  return block.statements.filter(ts.isIfStatement).flatMap((each) => {
    if (each.elseStatement) return leading(each);
    return syntax.statementAfter(each) && wanted(each) ? each : [];
  });
}

/** An error that enters an arm and meets no code there would seem not to need it, yet is kept from the `else`. */
function alwaysActs({ thenStatement }: ts.IfStatement): boolean {
  const contents = ts.isBlock(thenStatement) ? thenStatement.statements : [thenStatement];
  return !contents.every(ts.isIfStatement);
}

/** Whether the `else` can take the place of the `if`, with no comment lost and no name hidden. */
function isBare(arm: ts.IfStatement, rest: ts.Statement): boolean {
  const source = arm.getSourceFile();
  const contents = ts.isBlock(rest) ? rest.statements : [rest];
  const last = contents.at(-1);
  return (
    !!last &&
    syntax.commentsBetween(source, arm.pos, arm.thenStatement.getStart()).length === 0 &&
    syntax.commentsBetween(source, arm.thenStatement.end, rest.getStart()).length === 0 &&
    syntax.commentsBetween(source, last.end, rest.end).length === 0 &&
    syntax.namesDeclaredBy(contents).length === 0 &&
    !(
      syntax.isOpenEnded(last) &&
      syntax.statementAfter(ts.findAncestor(arm, (it) => ts.isBlock(it.parent)) as ts.Statement)
    )
  );
}

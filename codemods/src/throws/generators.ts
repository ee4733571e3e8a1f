import { syntax, ts } from '@turnout/analysis';
import type { Group } from '@turnout/analysis/edit/group';
import { indentationOf, keep, span } from '@turnout/analysis/edit/parts';
import { Printer } from '@turnout/analysis/edit/printer';
import type { Body } from './bodies.js';
import type { Candidate } from './candidates.js';
import type { Failure } from './failures.js';
import { bareAwait } from './shapes.js';

/** Puts the body in a `Result.gen`, where `yield*` passes an Err on from any place. */
export function wrapInGenerator(
  group: Group,
  { fn, file }: Candidate,
  block: ts.Block,
  { failures, statements, rethrows }: Body,
): void {
  const handedOn = new Set(statements.flatMap((each) => each.handedOn));
  for (const failure of failures) if (!handedOn.has(failure)) addYield(group, failure);

  const isThis = (node: ts.Node): node is ts.Node => node.kind === ts.SyntaxKind.ThisKeyword;
  const receiver = syntax.findAll(block, isThis).some((each) => isOwnThis(each, block));
  const keywords = `${syntax.isAsync(fn) ? 'async ' : ''}function* () `;
  const printer = new Printer(file, indentationOf(span(block, block.end - 1)));
  const call = printer.statement(
    `return ${group.importName('Result', block)}.gen(${receiver ? 'this, ' : ''}${keywords}`,
    keep(block, { from: '', to: file.style.indent }),
    rethrows ? ').orThrow()' : ')',
  );
  group.replace(block, ...printer.block([call]));
}

function isOwnThis(node: ts.Node, block: ts.Block): boolean {
  const rebinds = (each: ts.Node): boolean => ts.isFunctionLike(each) && !ts.isArrowFunction(each);
  return ts.findAncestor(node, (each) => each === block || rebinds(each)) === block;
}

function addYield(group: Group, { node, call, receiver }: Failure): void {
  const { parent } = node;
  const isAssigned =
    ts.isBinaryExpression(parent) &&
    parent.right === node &&
    syntax.isAssignmentOperator(parent.operatorToken);
  const standsFree =
    isAssigned ||
    ts.isStatement(parent) ||
    ts.isVariableDeclaration(parent) ||
    ts.isPropertyAssignment(parent) ||
    ts.isParenthesizedExpression(parent) ||
    ts.isArrayLiteralExpression(parent) ||
    ts.isTemplateSpan(parent) ||
    (ts.isCallOrNewExpression(parent) && parent.expression !== node);
  const value = receiver
    ? [node === call ? '' : 'await ', keep(bareAwait(receiver))]
    : [keep(node)];
  if (standsFree) group.replace(node, 'yield* ', ...value);
  else group.replace(node, `${syntax.semicolonBefore(node)}(yield* `, ...value, ')');
}

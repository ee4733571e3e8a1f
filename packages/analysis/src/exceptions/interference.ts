import { canComplete, jumpsOutOf } from '../flow/completion.js';
import { codeBetween } from '../flow/conditions.js';
import { Effect, effectOfWrite } from '../flow/operations.js';
import { catcherOf } from '../flow/unwinding.js';
import { hostHas } from '../hosts/registry.js';
import { operationOf } from '../libraries/operations.js';
import { syntax, ts } from '../prelude.js';
import type { Codebase } from '../references/codebase.js';
import { isCallableType } from '../types/shapes.js';
import { isPrimitiveValue } from '../types/values.js';
import { tableEntryOf } from './declared.js';
import { framesAt } from './frames.js';
import { errorClassMadeBy } from './harmless.js';

// Whether what one test has read may have changed by the next. It takes a getter and a logger to
// change nothing, and otherwise errs towards yes.

const MAX_DEPTH = 3;

/** Whether a read gives the same whenever it is made: a member of an enum, or a built-in's answer about primitives. */
export function isTimeless(read: ts.Node, codebase: Codebase): boolean {
  const sema = codebase.semanticsOf(read);
  if (ts.isCallOrNewExpression(read)) {
    const declaration = sema.declarationOf(read.expression);
    const isOwn = !declaration || !!codebase.fileOf(declaration);
    return !isOwn && (read.arguments ?? []).every((each) => isPrimitiveValue(each, sema));
  }
  if (!ts.isPropertyAccessExpression(read)) return false;
  const { expression: owner } = read;
  const declaration = sema.declarationOf(owner);
  const isGlobal =
    !!declaration && ts.isIdentifier(owner) && syntax.isCallee(read) && sema.isBuiltIn(declaration);
  return (
    isGlobal ||
    (!!declaration && ts.isEnumDeclaration(declaration)) ||
    isPrimitiveValue(owner, sema)
  );
}

/** Whether a call changes nothing, and gives the same again while nothing else changes. */
export function isRepeatable(call: syntax.Call, codebase: Codebase): boolean {
  return onlyReads(call, codebase, true, 0);
}

/** Whether nothing is written or awaited after `from`, up to where `to` has its arguments. */
export function isQuietBetween(from: ts.Node, to: ts.Node, codebase: Codebase): boolean {
  if (syntax.enclosingFunction(from) !== syntax.enclosingFunction(to)) return false;
  const operands = ts.isCallOrNewExpression(to) ? [to.expression, ...(to.arguments ?? [])] : [];
  return [
    ...codeBetween(from, to).filter((node) => !isOffTheWay(node, from, to)),
    ...operands.flatMap(nodesIn),
  ].every((node) => isQuiet(node, undefined, codebase, false, 0));
}

/** The same from the start of a function. */
export function isQuietBefore(to: ts.Node, fn: syntax.Callable, codebase: Codebase): boolean {
  const start = fn
    .getChildren()
    .find((each) => each.kind === ts.SyntaxKind.SyntaxList && each.pos === fn.parameters.pos);
  const from = fn.parameters.at(-1) ?? start;
  return !!from && !fn.asteriskToken && isQuietBetween(from, to, codebase);
}

/** In the other branch of the first test, or in a branch that leaves the function. */
function isOffTheWay(node: ts.Node, from: ts.Node, to: ts.Node): boolean {
  return [node, ...syntax.ancestorsInFunction(node)].some((branch) => {
    const { parent } = branch;
    const test = ts.isIfStatement(parent)
      ? parent.expression
      : ts.isConditionalExpression(parent) && parent.condition;
    if (!test || test === branch || syntax.isInside(to, branch)) return false;
    if (syntax.isInside(from, test) && syntax.isInside(to, parent)) return true;
    const jumps = ts.isBlock(branch) && jumpsOutOf(branch).length > 0;
    return (
      ts.isStatement(branch) &&
      !canComplete(branch) &&
      !jumps &&
      catcherOf(branch) === catcherOf(to)
    );
  });
}

function nodesIn(code: ts.Node): ts.Node[] {
  return syntax.findAll(code, (_): _ is ts.Node => true);
}

/** Judges the node's own operation. The variables of `owner` are its own business. */
function isQuiet(
  node: ts.Node,
  owner: ts.Node | undefined,
  codebase: Codebase,
  mustRepeat: boolean,
  depth: number,
): boolean {
  if (ts.isCallOrNewExpression(node)) return onlyReads(node, codebase, mustRepeat, depth);
  if (ts.isIdentifier(node) && syntax.isUse(node) && syntax.isWritten(node))
    return effectOfWrite(node, owner, codebase.semanticsOf(node)) < Effect.writes;
  if (syntax.isAccess(node) && syntax.isWritten(node)) {
    const isNew = !!owner && ts.isConstructorDeclaration(owner);
    return isNew && node.expression.kind === ts.SyntaxKind.ThisKeyword;
  }
  return !(
    syntax.isAwaiting(node) ||
    ts.isYieldExpression(node) ||
    ts.isDeleteExpression(node) ||
    ts.isTaggedTemplateExpression(node)
  );
}

function onlyReads(
  call: syntax.Call,
  codebase: Codebase,
  mustRepeat: boolean,
  depth: number,
): boolean {
  const sema = codebase.semanticsOf(call);
  const callee = call.expression.getText();
  if (mustRepeat && /^Date\b/.test(callee) && !call.arguments?.length) return false;
  if (hostHas('loggerCallee', callee) || operationOf(call, sema, 'make', 'check')) return true;
  if (ts.isNewExpression(call) && errorClassMadeBy(call, codebase)) return true;
  const declaration = sema.declarationOf(call.expression);
  if (declaration && !codebase.fileOf(declaration)) {
    if (tableEntryOf(declaration, sema)?.accepts) return true;
    // The callbacks that are written in place are judged with the code around them.
    const isSeen = (value: ts.Node): boolean =>
      syntax.isInlineFunction(value) || !sema.askOfForm(value, isCallableType);
    return (
      sema.isBuiltIn(declaration) && isReadingBuiltIn(call) && (call.arguments ?? []).every(isSeen)
    );
  }
  const frames = depth < MAX_DEPTH ? framesAt(call, codebase) : [];
  if (frames.length === 0) return false;
  return frames.every(
    ({ fn }) =>
      !syntax.isAsync(fn) &&
      nodesIn(fn.body).every(
        (node) =>
          // What is thrown is made after the answer is settled.
          ts.findAncestor(node, ts.isThrowStatement) ??
          isQuiet(node, fn, codebase, mustRepeat, depth + 1),
      ),
  );
}

function isReadingBuiltIn(call: syntax.Call): boolean {
  const [callee, method] = [call.expression.getText(), syntax.memberName(call.expression)];
  return (
    hostHas('pureCallee', callee) ||
    hostHas('readingCallee', callee) ||
    hostHas('stringCall', method) ||
    hostHas('readingCall', method) ||
    hostHas('iteratingCall', method)
  );
}

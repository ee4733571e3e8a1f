import { syntax, ts } from '@turnout/analysis';
import { assignmentsOf, readsOf } from '@turnout/analysis/references/variables';
import type { LintedFile } from '../linted-file.js';
import type { Definition } from './definitions.js';
import type { IdleReads } from './drops.js';
import { isShownByPresence } from './obligation.js';

/** Where a variable's value is handled. */
export interface Handling {
  /** Reaching one of these nodes handles it. */
  readonly points: readonly ts.Node[];
  /** A closure can read it at any time, so no path can be said to lose it. */
  readonly isAlwaysVisible: boolean;
}

export function handlingOf(
  { variable, obligation }: Definition,
  idleReads: IdleReads,
  file: LintedFile,
): Handling {
  const home = syntax.variableScopeOf(variable);
  const writes = assignmentsOf(variable, file.sema);
  const lastWriteEnd = writes.at(-1)?.parent.end ?? 0;
  const points: ts.Node[] = [];
  let isAlwaysVisible = false;
  const handles = (idle: string | undefined): boolean =>
    idle === undefined || (idle === 'tested' && isShownByPresence(obligation));

  for (const read of readsOf(variable, file.sema)) {
    const closure = outermostClosure(read, home);
    if (closure) {
      isAlwaysVisible ||= ts.isFunctionDeclaration(closure) || closure.pos < lastWriteEnd;
      points.push(closure);
    } else if (handles(idleReads.get(read))) {
      points.push(read, ...indexingLoop(read, writes), ...jointTest(read, file));
    }
  }
  return { points, isAlwaysVisible };
}

function outermostClosure(read: ts.Node, home: ts.Node): ts.Node | undefined {
  let closure: ts.Node | undefined;
  let scope = syntax.variableScopeOf(read);
  for (; scope !== home && scope !== closure; scope = syntax.variableScopeOf(scope))
    closure = scope;
  return closure;
}

/** A loop that reads `results[i]` handles the array, even if it turns out to be empty. */
function indexingLoop(read: ts.Node, writes: readonly ts.Node[]): ts.Node[] {
  const access = syntax.accessOn(read);
  if (!access || !takesElement(access)) return [];
  const holdsWrite = (loop: ts.Node): boolean => writes.some((each) => syntax.isInside(each, loop));
  return syntax
    .ancestorsInFunction(read)
    .filter((node) => ts.isIterationStatement(node, false) && !holdsWrite(node));
}

function takesElement(access: ts.AccessExpression): boolean {
  const isComputed =
    ts.isElementAccessExpression(access) && !syntax.isLiteral(access.argumentExpression);
  return isComputed || ['at', 'pop', 'shift'].includes(syntax.memberName(access) ?? '');
}

/** `a.isOk() && b.isOk()` looks at both Results, although it may stop after the first. */
function jointTest(read: ts.Node, file: LintedFile): ts.Node[] {
  for (let node = read; !ts.isStatement(node); node = node.parent) {
    const { parent } = node;
    if (syntax.isChoice(parent) && parent.right === node) {
      return inspectsResults(parent.left, file) ? [parent, ...jointTest(parent, file)] : [];
    }
    if (ts.isConditionalExpression(parent) || syntax.isCallable(parent)) break;
  }
  return [];
}

function inspectsResults(condition: ts.Expression, file: LintedFile): boolean {
  const node = syntax.skipWrappers(condition);
  if (ts.isBinaryExpression(node)) {
    if (syntax.isComputation(node)) return inspectsResults(node.left, file);
    return (
      syntax.isChoice(node) && [node.right, node.left].every((each) => inspectsResults(each, file))
    );
  }
  if (ts.isPrefixUnaryExpression(node)) return inspectsResults(node.operand, file);
  if (ts.isCallExpression(node) || ts.isTypeOfExpression(node))
    return inspectsResults(node.expression, file);
  if (!syntax.isAccess(node)) return false;
  return (
    !['value', 'error'].includes(syntax.memberName(node) ?? '') && !!file.describe(node.expression)
  );
}

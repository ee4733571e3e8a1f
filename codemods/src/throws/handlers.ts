import { ts } from '@turnout/analysis';
import type { Plan, Project } from '../engine/codemod.js';
import type { Signatures } from '../signatures/index.js';
import { enclosingFunction, isAsync } from '../syntax/functions.js';
import { findOwn } from '../syntax/walk.js';
import { commentsBetween, hasCommentsAround } from '../layout/comments.js';
import {
  isAssignment,
  isConstant,
  isVariable,
  isWritten,
  referencesTo,
  soleVariable,
  variableAt,
} from '../syntax/variables.js';
import { attemptAround, replaceAttempt } from './attempts.js';
import type { Candidate } from './candidates.js';
import type { Conduct } from './conduct.js';
import { type Catching, replaceTry } from './guards.js';
import { isOpenToNextLine } from './next-line.js';
import { Risk } from './risks.js';
import { isSurelyPrimitive } from './sure-values.js';

/**
 * Replaces a `catch`, or a `Result.try`, with a look at the Err, where it is proved that the
 * callee's own `throw`s were all that it could catch.
 */
export class Handlers {
  constructor(
    private readonly project: Project,
    private readonly signatures: Signatures,
    private readonly conduct: Conduct,
  ) {}

  /** Whether it has dealt with the call. */
  handle(
    plan: Plan,
    call: ts.CallExpression,
    callee: Candidate,
    converted: ReadonlySet<ts.Node>,
  ): boolean {
    const file = this.project.fileOf(call);
    if (!file || isAsync(callee.fn) || ts.isOptionalChain(call)) return false;
    const attempt = attemptAround(call, file.checker);
    const statement = attempt ? undefined : tryAround(call, file.checker, converted);
    const site = attempt ?? statement;
    if (!site || !this.onlyFailsByErr(call, callee, statement)) return false;
    const group = plan.group(site);
    if (!group) return false;
    group.converted = 0;
    if (attempt) replaceAttempt(group, attempt, call);
    if (statement) replaceTry(group, statement, call, file);
    return true;
  }

  private onlyFailsByErr(
    call: ts.CallExpression,
    callee: Candidate,
    statement?: Catching,
  ): boolean {
    const { conduct } = this;
    const rest = statement?.tryBlock.statements.slice(1) ?? [];
    if (conduct.riskOf(call, [call]) !== Risk.none) return false;
    if (rest.some((each) => conduct.riskOf(each) !== Risk.none)) return false;
    const risk = conduct.riskOf(callee.fn, callee.throws);
    if (risk !== Risk.mistypedString) return risk === Risk.none;
    return (
      call.arguments.length === callee.fn.parameters.length &&
      call.arguments.every((value) => isSurelyPrimitive(value, this.project, this.signatures))
    );
  }
}

/** The `try` whose first statement is `call`, `return call`, `x = call` or `const x = call`. */
function tryAround(
  call: ts.CallExpression,
  checker: ts.TypeChecker,
  converted: ReadonlySet<ts.Node>,
): Catching | undefined {
  const first = ts.findAncestor(call, ts.isStatement);
  const statement = first?.parent.parent;
  if (!first || !statement || !ts.isTryStatement(statement)) return undefined;
  const { tryBlock, catchClause, finallyBlock } = statement;
  if (!catchClause || finallyBlock || tryBlock.statements[0] !== first) return undefined;
  const standsInBlock = ts.isBlock(statement.parent) || ts.isSourceFile(statement.parent);
  if (!standsInBlock || isOpenToNextLine(statement)) return undefined;

  const caller = enclosingFunction(call);
  const target = isAssignment(first) && variableAt(first.expression.left, checker);
  const isPlain = ts.isReturnStatement(first)
    ? call.parent === first && !(caller && (converted.has(caller) || caller.asteriskToken))
    : call.parent === first ||
      call.parent === soleVariable(first) ||
      (!!target && !isConstant(target) && call.parent.parent === first);
  const caught = catchClause.variableDeclaration;
  const isKept = !caught || (isVariable(caught) && !referencesTo(caught, checker).some(isWritten));
  const source = statement.getSourceFile();
  const hasStrayComments =
    commentsBetween(source, statement.getStart(), call.getStart()).length > 0 ||
    (call.parent === first && hasCommentsAround(first, tryBlock)) ||
    commentsBetween(source, tryBlock.end, catchClause.block.getStart()).length > 0;
  const hasVar = findOwn(catchClause, ts.isVariableDeclarationList).some(
    ({ flags }) => !(flags & ts.NodeFlags.BlockScoped),
  );
  return isPlain && isKept && !hasStrayComments && !hasVar ? (statement as Catching) : undefined;
}

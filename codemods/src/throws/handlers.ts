import { type Semantics, syntax, ts } from '@turnout/analysis';
import { losesComment } from '@turnout/analysis/edit/comments';
import type { Effects } from '@turnout/analysis/flow/effects';
import { failsOnlyByThrows } from '@turnout/analysis/flow/sole-failure';
import { isReassigned, variableAt } from '@turnout/analysis/references/variables';
import type { Plan, Project } from '../engine/codemod.js';
import type { Signatures } from '../signatures.js';
import type { Candidate } from './candidates.js';
import { attemptAround, replaceAttempt, replaceTry } from './guards.js';

/**
 * Replaces a `catch`, or a `Result.try`, with a look at the Err, where it is proved that the
 * callee's own `throw`s were all that it could catch.
 */
export class Handlers {
  constructor(
    private readonly project: Project,
    private readonly signatures: Signatures,
    private readonly effects: Effects,
  ) {}

  /** Whether it has dealt with the call. */
  handle(
    plan: Plan,
    call: ts.CallExpression,
    callee: Candidate,
    converted: ReadonlySet<ts.Node>,
  ): boolean {
    const file = this.project.fileOf(call);
    if (!file || syntax.isAsync(callee.fn) || ts.isOptionalChain(call)) return false;
    const attempt = attemptAround(call, file.sema);
    const statement = attempt ? undefined : tryAround(call, file.sema, converted);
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
    statement?: syntax.TryCatch,
  ): boolean {
    const rest = statement?.tryBlock.statements.slice(1) ?? [];
    const guarded = { call, callee: callee.fn, throws: callee.throws, rest };
    return failsOnlyByThrows(guarded, this.effects, this.project, this.signatures.allCallsOf);
  }
}

/** The `try` whose first statement is `call`, `return call`, `x = call` or `const x = call`. */
function tryAround(
  call: ts.CallExpression,
  sema: Semantics,
  converted: ReadonlySet<ts.Node>,
): syntax.TryCatch | undefined {
  const first = ts.findAncestor(call, ts.isStatement);
  const statement = first?.parent.parent;
  if (!first || !statement || !ts.isTryStatement(statement)) return undefined;
  const { tryBlock, catchClause, finallyBlock } = statement;
  if (!catchClause || finallyBlock || tryBlock.statements[0] !== first) return undefined;
  const standsInBlock = ts.isBlock(statement.parent) || ts.isSourceFile(statement.parent);
  if (!standsInBlock || syntax.isOpenToNextLine(statement)) return undefined;

  const caller = syntax.enclosingFunction(call);
  const target = syntax.isAssignment(first) && variableAt(first.expression.left, sema);
  const isPlain = ts.isReturnStatement(first)
    ? call.parent === first && !(caller && (converted.has(caller) || caller.asteriskToken))
    : call.parent === first ||
      call.parent === syntax.soleVariable(first) ||
      (!!target && !syntax.isConstant(target) && call.parent.parent === first);
  const caught = catchClause.variableDeclaration;
  const isKept = !caught || (syntax.isVariable(caught) && !isReassigned(caught, sema));
  const source = statement.getSourceFile();
  const hasStrayComments =
    syntax.commentsBetween(source, statement.getStart(), call.getStart()).length > 0 ||
    (call.parent === first && losesComment(tryBlock, first)) ||
    syntax.commentsBetween(source, tryBlock.end, catchClause.block.getStart()).length > 0;
  const hasVar = syntax.varsIn(catchClause).length > 0;
  return isPlain && isKept && !hasStrayComments && !hasVar
    ? (statement as syntax.TryCatch)
    : undefined;
}

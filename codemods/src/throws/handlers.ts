import { type Semantics, syntax, ts } from '@turnout/analysis';
import { losesComment } from '@turnout/analysis/edit/comments';
import type { Effects } from '@turnout/analysis/flow/effects';
import { failsOnlyByThrows } from '@turnout/analysis/flow/sole-failure';
import { catcherOf } from '@turnout/analysis/flow/unwinding';
import { isReassigned, variableAt } from '@turnout/analysis/references/variables';
import type { Plan, Project } from '../engine/codemod.js';
import type { Family } from './candidates.js';
import type { Context } from './context.js';
import type { Failure } from './failures.js';
import { attemptAround, replaceAttempt, replaceTry } from './guards.js';

/**
 * Replaces a `catch`, or a `Result.try`, with a look at the Err, where it is proved that the
 * callee's own `throw`s were all that it could catch.
 */
export class Handlers {
  private readonly project: Project;

  constructor(
    private readonly context: Context,
    private readonly effects: Effects,
  ) {
    this.project = context.project;
  }

  /** Whether it has dealt with the call. */
  handle(
    plan: Plan,
    call: ts.CallExpression,
    callee: Family,
    converted: ReadonlySet<ts.Node>,
  ): boolean {
    const file = this.project.fileOf(call);
    const site = this.siteOf(call, callee, converted);
    const group = site && plan.group(site);
    if (!file || !group) return false;
    group.converted = 0;
    if (ts.isCallExpression(site)) replaceAttempt(group, site, call);
    else replaceTry(group, site, call, file);
    return true;
  }

  /** The `try` or `Result.try` that can go. Where Errs travel, a `try` becomes a branch instead. */
  siteOf(
    call: ts.CallExpression,
    callee: Family,
    converted: ReadonlySet<ts.Node>,
  ): syntax.TryCatch | ts.CallExpression | undefined {
    const { project, travels } = this.context;
    const sema = project.semanticsOf(call);
    if (callee.isAsync || ts.isOptionalChain(call)) return undefined;
    const attempt = attemptAround(call, sema);
    const statement = attempt || travels ? undefined : tryAround(call, sema, converted);
    const site = attempt ?? statement;
    return site && this.onlyFailsByErr(call, callee, statement) ? site : undefined;
  }

  /** Whether the failure's Err is all that the `catch` can get. */
  isSoleFailure({ call, callee }: Failure, statement: syntax.TryCatch): boolean {
    const isFirst = tryAround(call, this.project.semanticsOf(call), new Set()) === statement;
    return isFirst && !!callee && !callee.isAsync && this.onlyFailsByErr(call, callee, statement);
  }

  private onlyFailsByErr(
    call: ts.CallExpression,
    { members: [{ fn }, another], signatures: others, stubs, relays }: Family,
    statement?: syntax.TryCatch,
  ): boolean {
    const { errors, signatures } = this.context;
    if (another || others.length + stubs.length + relays.length > 0) return false;
    const throws = syntax
      .findOwn(fn.body, ts.isThrowStatement)
      .filter((each) => !catcherOf(each) && errors.of(each));
    const rest =
      statement?.tryBlock.statements.filter((each, index) => index > 0 || isBranching(each)) ?? [];
    const guarded = { call, callee: fn, throws, rest };
    return failsOnlyByThrows(guarded, this.effects, this.project, signatures.allCallsOf);
  }
}

function isBranching(statement: ts.Statement): boolean {
  return ts.isIfStatement(statement) || ts.isSwitchStatement(statement);
}

/** The `try` whose first statement is `call`, `return call`, `x = call`, `const x = call` or a branch on it. */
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
    : (call.parent === first && (ts.isExpressionStatement(first) || isBranching(first))) ||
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

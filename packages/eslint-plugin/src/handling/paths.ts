import { syntax, ts } from '@turnout/analysis';
import { neverCompletes } from '@turnout/analysis/flow/completion';
import { isExhaustive, testsLastValue } from '@turnout/analysis/flow/exhaustiveness';
import { callsOut } from '@turnout/analysis/flow/operations';
import { carriesFailure } from '@turnout/analysis/flow/outcomes';
import { variantMadeBy } from '@turnout/analysis/libraries/operations';
import type { LintedFile } from '../linted-file.js';
import { Jumps, routeOf } from './jumps.js';
import { loopHeadOf, runsAtLeastOnce } from './loops.js';
import { emptyInCase } from './presence.js';
import { NOTHING, type Pending } from './state.js';
import type { Transfer } from './transfer.js';

const FALSY_LITERAL = /^(false|null|0n?|''|""|``)$/;

/**
 * Carries the set of unhandled Results along every path of one function body. Paths join by union,
 * and one that throws, returns an Err or cannot be taken carries nothing.
 *
 * ESLint's own code paths would not do: they do not say which way a condition went, know nothing
 * of `never` or exhaustive switches, and merge returns with throws in a `finally`.
 */
export class Paths {
  readonly #jumps = new Jumps();
  /** What has reached the top of each loop so far, so that nested loops are not walked afresh. */
  readonly #loopHeads = new Map<ts.IterationStatement, Pending>();
  /** The innermost `try` with a `catch`, and what was pending when it began. */
  #catcher: { node: ts.TryStatement; pending: Pending } | undefined;

  constructor(
    private readonly transfer: Transfer,
    private readonly file: LintedFile,
    /** Whether a use in the arguments of an optional call may fail to happen. */
    private readonly pedantic: boolean,
  ) {}

  follow(body: ts.Node): void {
    const atEnd = this.#visit(body, NOTHING);
    for (const { from, pending } of this.#jumps.since(0)) {
      this.transfer.lose(pending, { how: 'left', position: from.getStart() });
    }
    this.transfer.lose(atEnd, { how: 'left', position: lastPositionOf(body, this.file) });
  }

  #visit(node: ts.Node | undefined, before: Pending): Pending {
    if (!node || (before === NOTHING && !this.transfer.concerns(node))) return before;
    const inside = this.#inside(node, this.transfer.apply('before', node, before));
    this.transfer.leaveScope(node, inside, lastPositionOf(node, this.file));
    return this.transfer.apply('after', node, inside);
  }

  #visitAll(nodes: readonly ts.Node[], before: Pending): Pending {
    return nodes.reduce((pending, node) => this.#visit(node, pending), before);
  }

  #inside(node: ts.Node, pending: Pending): Pending {
    if (ts.isExpression(node)) return this.#expression(node, pending);
    if (ts.isSourceFile(node) || ts.isBlock(node))
      return this.transfer.conditions.within(() => this.#visitAll(node.statements, pending));
    if (ts.isExpressionStatement(node)) {
      const after = this.#mayRaise(node, this.#visit(node.expression, pending));
      return after !== NOTHING && neverCompletes(node.expression, this.file.sema) ? NOTHING : after;
    }
    if (ts.isVariableDeclarationList(node))
      return this.#mayRaise(node, this.#visitAll(node.declarations, pending));
    if (ts.isVariableStatement(node)) return this.#visit(node.declarationList, pending);
    if (ts.isIfStatement(node)) return this.#if(node, pending);
    if (ts.isSwitchStatement(node)) return this.#switch(node, pending);
    if (ts.isIterationStatement(node, false)) return this.#loop(node, pending);
    if (ts.isTryStatement(node)) return this.#try(node, pending);
    if (ts.isLabeledStatement(node)) {
      const mark = this.#jumps.mark();
      return this.#visit(node.statement, pending) | this.#jumps.land(mark, 'break', node);
    }
    if (ts.isBreakOrContinueStatement(node)) {
      if (pending !== NOTHING) this.#jump(node, pending);
    } else if (ts.isReturnStatement(node)) {
      this.#jumps.add('return', node, this.#returned(node.expression, pending));
    } else if (ts.isThrowStatement(node)) {
      this.#mayRaise(node, this.#visit(node.expression, pending));
    } else {
      return this.#children(node, pending);
    }
    return NOTHING;
  }

  #expression(node: ts.Expression, pending: Pending): Pending {
    if (ts.isParenthesizedExpression(node)) return this.#visit(node.expression, pending);
    if (ts.isConditionalExpression(node)) return this.#if(node, pending);
    if (ts.isBinaryExpression(node) && syntax.isShortCircuit(node)) {
      if (syntax.isAssignmentOperator(node.operatorToken))
        return this.#optional([node.right], this.#visit(node.left, pending));
      const [whenTrue, whenFalse] = this.#branch(node, pending);
      return whenTrue | whenFalse;
    }
    // `hook?.(r)` and `logger?.warn(r)` do not read `r` when there is no hook or logger.
    if (this.pedantic && ts.isCallChain(node))
      return this.#optional(node.arguments, this.#visit(node.expression, pending));
    return this.#children(node, pending);
  }

  #children(node: ts.Node, pending: Pending): Pending {
    return this.transfer.hasEventsInside(node)
      ? this.#visitAll(syntax.childrenOf(node), pending)
      : pending;
  }

  #if(node: ts.IfStatement | ts.ConditionalExpression, before: Pending): Pending {
    const [condition, consequent, alternate] = ts.isIfStatement(node)
      ? [node.expression, node.thenStatement, node.elseStatement]
      : [node.condition, node.whenTrue, node.whenFalse];
    const [whenTrue, whenFalse] = this.#branch(condition, before);
    const afterTrue = this.#visit(consequent, whenTrue);
    if (whenFalse !== NOTHING && testsLastValue(node, this.file.sema)) return afterTrue;
    const afterFalse = this.#visit(alternate, whenFalse);
    if (ts.isBlock(node.parent) || ts.isSourceFile(node.parent)) {
      this.transfer.conditions.learn(condition, true, before & afterTrue & ~afterFalse);
      this.transfer.conditions.learn(condition, false, before & afterFalse & ~afterTrue);
    }
    return afterTrue | afterFalse;
  }

  #optional(nodes: readonly ts.Node[], pending: Pending): Pending {
    return pending | this.#visitAll(nodes, pending);
  }

  /** What is pending when a condition holds, and when it does not. */
  #branch(condition: ts.Expression | undefined, pending: Pending): [Pending, Pending] {
    if (!condition) return [pending, NOTHING];
    const node = syntax.skipWrappers(condition);
    if (syntax.isLiteral(node))
      return FALSY_LITERAL.test(node.getText()) ? [NOTHING, pending] : [pending, NOTHING];
    if (syntax.isNegation(node)) {
      const [whenTrue, whenFalse] = this.#branch(node.operand, pending);
      return [whenFalse, whenTrue];
    }
    if (!syntax.isChoice(node)) return this.transfer.split(node, this.#visit(node, pending));
    const [leftTrue, leftFalse] = this.#branch(
      node.left,
      this.transfer.apply('before', node, pending),
    );
    const isAnd = syntax.operatorOf(node) === '&&';
    const [rightTrue, rightFalse] = this.#branch(node.right, isAnd ? leftTrue : leftFalse);
    return isAnd ? [rightTrue, leftFalse | rightFalse] : [leftTrue | rightTrue, rightFalse];
  }

  #returned(value: ts.Expression | undefined, pending: Pending): Pending {
    const node = value && syntax.skipWrappers(value);
    if (node && ts.isConditionalExpression(node)) {
      const [whenTrue, whenFalse] = this.#branch(node.condition, pending);
      return this.#returned(node.whenTrue, whenTrue) | this.#returned(node.whenFalse, whenFalse);
    }
    const after = this.#visit(node, pending);
    if (!node || after === NOTHING) return after;
    return carriesFailure(node, this.file.sema) || forwardsAnError(node, this.file)
      ? NOTHING
      : after;
  }

  #switch(node: ts.SwitchStatement, before: Pending): Pending {
    const mark = this.#jumps.mark();
    const isLadder = node.expression.kind === ts.SyntaxKind.TrueKeyword;
    const { clauses } = node.caseBlock;
    let unmatched = this.#visit(node.expression, before);
    const entries = clauses.map((clause) => {
      if (ts.isDefaultClause(clause)) return undefined;
      const test = clause.expression;
      if (!isLadder) {
        unmatched = this.#visit(test, unmatched);
        const empty = emptyInCase(node, test);
        return empty ? this.transfer.without(empty, unmatched) : unmatched;
      }
      const [whenTrue, whenFalse] = this.#branch(test, unmatched);
      unmatched = whenFalse;
      return whenTrue;
    });
    if (unmatched !== NOTHING && isExhaustive(node, this.file.sema)) unmatched = NOTHING;

    const atEnd = clauses.reduce(
      (above, { statements }, i) => this.#visitAll(statements, above | (entries[i] ?? unmatched)),
      NOTHING,
    );
    const passing = entries.includes(undefined) ? NOTHING : unmatched;
    return atEnd | passing | this.#jumps.land(mark, 'break', node);
  }

  #loop(node: ts.IterationStatement, before: Pending): Pending {
    const mark = this.#jumps.mark();
    const { start, test, update } = loopHeadOf(node);
    const entry = this.#visit(start, before);
    const skipsFirstTest = entry !== NOTHING && runsAtLeastOnce(node, this.file);

    let again = this.#loopHeads.get(node) ?? NOTHING;
    for (;;) {
      const tested = skipsFirstTest ? again : again | entry;
      const [enters, leaves] = test === 'each' ? [tested, tested] : this.#branch(test, tested);
      const turn = this.transfer.apply('iteration', node, skipsFirstTest ? enters | entry : enters);
      const afterBody =
        this.#visit(node.statement, turn) | this.#jumps.land(mark, 'continue', node);
      const next = again | this.#visit(update, afterBody);
      if (next === again) return leaves | this.#jumps.land(mark, 'break', node);
      this.#loopHeads.set(node, (again = next));
    }
  }

  #jump(node: ts.BreakOrContinueStatement, pending: Pending): void {
    const route = routeOf(node);
    const kind = ts.isBreakStatement(node) ? 'break' : 'continue';
    this.#jumps.add(kind, node, pending, route.at(-1));
    for (const left of kind === 'break' ? route : route.slice(0, -1)) {
      this.transfer.leaveScope(left, pending, node.getStart());
    }
  }

  /** A `catch` takes over only what is older than its `try`: nearly any call might throw. */
  #mayRaise(statement: ts.Node, pending: Pending): Pending {
    const older = pending & (this.#catcher?.pending ?? NOTHING);
    if (
      older !== NOTHING &&
      (ts.isThrowStatement(statement) || callsOut(statement, this.file.sema))
    ) {
      this.#jumps.add('throw', statement, older, this.#catcher?.node);
    }
    return pending;
  }

  #try(node: ts.TryStatement, before: Pending): Pending {
    const mark = this.#jumps.mark();
    const outer = this.#catcher;
    if (node.catchClause) this.#catcher = { node, pending: before };
    const tried = this.#visit(node.tryBlock, before);
    this.#catcher = outer;
    const normal =
      tried | this.#visit(node.catchClause?.block, this.#jumps.land(mark, 'throw', node));
    if (!node.finallyBlock) return normal;

    // One walk of the `finally` serves every way through it: each keeps what survives of its own.
    const leaving = this.#jumps.since(mark);
    const entering = leaving.reduce((all, { pending }) => all | pending, normal);
    const after = this.#visit(node.finallyBlock, entering);
    const through = (pending: Pending): Pending => (pending & after) | (after & ~entering);
    for (const jump of leaving) jump.pending = through(jump.pending);
    return through(normal);
  }
}

/** A file's own range runs on past its last line break. */
function lastPositionOf(node: ts.Node, file: LintedFile): number {
  const last =
    ts.isSourceFile(node) && node.statements.findLast((each) => !file.isInTemplate(each));
  return (last || node).end;
}

/** `return failed(user.error)` hands on another Result's error, whatever the helper's type says. */
function forwardsAnError(node: ts.Node, file: LintedFile): boolean {
  if (!ts.isCallExpression(node) || variantMadeBy(node, file.sema) === 'success') return false;
  const isError = (argument: ts.Expression): boolean => {
    const member = syntax.asMember(syntax.skipParentheses(argument));
    return member?.key.text === 'error' && file.describe(member.owner) !== undefined;
  };
  return node.arguments.some(isError) && !!file.sema.describeEventual(file.typeOf(node))?.canFail;
}

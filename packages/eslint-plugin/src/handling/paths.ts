import { neverCompletes } from '@turnout/analysis/flow/completion';
import { isExhaustive, testsLastValue } from '@turnout/analysis/flow/exhaustiveness';
import { callsOut } from '@turnout/analysis/flow/operations';
import { carriesFailure } from '@turnout/analysis/flow/outcomes';
import type { TSESTree } from '@typescript-eslint/utils';
import type { LintedFile } from '../estree/file.js';
import { memberName, unwrapped } from '../estree/syntax.js';
import { Jumps, routeOf } from './jumps.js';
import { type LoopNode, runsAtLeastOnce } from './loops.js';
import { emptyInCase } from './presence.js';
import { NOTHING, type Pending } from './state.js';
import type { Transfer } from './transfer.js';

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
  readonly #loopHeads = new Map<LoopNode, Pending>();
  /** The innermost `try` with a `catch`, and what was pending when it began. */
  #catcher: { node: TSESTree.TryStatement; pending: Pending } | undefined;

  constructor(
    private readonly transfer: Transfer,
    private readonly file: LintedFile,
    /** Whether a use in the arguments of an optional call may fail to happen. */
    private readonly pedantic: boolean,
  ) {}

  follow(body: TSESTree.Node): void {
    const atEnd = this.#visit(body, NOTHING);
    for (const { line, pending } of this.#jumps.since(0)) {
      this.transfer.lose(pending, { how: 'left', line });
    }
    this.transfer.lose(atEnd, { how: 'left', line: lastLineOf(body, this.file) });
  }

  #visit(node: TSESTree.Node | null | undefined, before: Pending): Pending {
    if (!node || (before === NOTHING && !this.transfer.concerns(node))) return before;
    const inside = this.#inside(node, this.transfer.apply('before', node, before));
    this.transfer.leaveScope(node, inside, lastLineOf(node, this.file));
    return this.transfer.apply('after', node, inside);
  }

  #visitAll(nodes: readonly (TSESTree.Node | null)[], before: Pending): Pending {
    return nodes.reduce((pending, node) => this.#visit(node, pending), before);
  }

  #inside(node: TSESTree.Node, pending: Pending): Pending {
    switch (node.type) {
      case 'Program':
      case 'BlockStatement':
        return this.transfer.conditions.within(() => this.#visitAll(node.body, pending));
      case 'ExpressionStatement': {
        const after = this.#mayRaise(node, this.#visit(node.expression, pending));
        return after !== NOTHING &&
          neverCompletes(this.file.tsNode(node.expression), this.file.sema)
          ? NOTHING
          : after;
      }
      case 'VariableDeclaration':
        return this.#mayRaise(node, this.#visitAll(node.declarations, pending));
      case 'IfStatement':
      case 'ConditionalExpression':
        return this.#if(node, pending);
      case 'LogicalExpression': {
        const [whenTrue, whenFalse] = this.#branch(node, pending);
        return whenTrue | whenFalse;
      }
      case 'SwitchStatement':
        return this.#switch(node, pending);
      case 'WhileStatement':
      case 'DoWhileStatement':
      case 'ForStatement':
      case 'ForInStatement':
      case 'ForOfStatement':
        return this.#loop(node, pending);
      case 'LabeledStatement': {
        const mark = this.#jumps.mark();
        return this.#visit(node.body, pending) | this.#jumps.land(mark, 'break', node);
      }
      case 'BreakStatement':
      case 'ContinueStatement':
        if (pending !== NOTHING) this.#jump(node, pending);
        return NOTHING;
      case 'ReturnStatement':
        this.#jumps.add('return', node, this.#returned(node.argument, pending));
        return NOTHING;
      case 'ThrowStatement':
        this.#mayRaise(node, this.#visit(node.argument, pending));
        return NOTHING;
      case 'TryStatement':
        return this.#try(node, pending);
      case 'AssignmentExpression':
        if (!['&&=', '||=', '??='].includes(node.operator)) break;
        return this.#optional([node.right], this.#visit(node.left, pending));
      case 'CallExpression':
        if (!this.pedantic || !maySkipArguments(node)) break;
        return this.#optional(node.arguments, this.#visit(node.callee, pending));
    }
    return this.transfer.hasEventsInside(node)
      ? this.#visitAll(this.file.childrenOf(node), pending)
      : pending;
  }

  #if(node: TSESTree.IfStatement | TSESTree.ConditionalExpression, before: Pending): Pending {
    const { test: condition, parent } = node;
    const [whenTrue, whenFalse] = this.#branch(condition, before);
    const afterTrue = this.#visit(node.consequent, whenTrue);
    if (whenFalse !== NOTHING && testsLastValue(this.file.tsNode(node), this.file.sema))
      return afterTrue;
    const afterFalse = this.#visit(node.alternate, whenFalse);
    if (parent.type === 'BlockStatement' || parent.type === 'Program') {
      this.transfer.conditions.learn(condition, true, before & afterTrue & ~afterFalse);
      this.transfer.conditions.learn(condition, false, before & afterFalse & ~afterTrue);
    }
    return afterTrue | afterFalse;
  }

  #optional(nodes: readonly TSESTree.Node[], pending: Pending): Pending {
    return pending | this.#visitAll(nodes, pending);
  }

  /** What is pending when a condition holds, and when it does not. */
  #branch(condition: TSESTree.Node | null, pending: Pending): [Pending, Pending] {
    if (!condition) return [pending, NOTHING];
    const node = unwrapped(condition);
    if (node.type === 'Literal') return node.value ? [pending, NOTHING] : [NOTHING, pending];
    if (node.type === 'UnaryExpression' && node.operator === '!') {
      const [whenTrue, whenFalse] = this.#branch(node.argument, pending);
      return [whenFalse, whenTrue];
    }
    if (node.type !== 'LogicalExpression') {
      return this.transfer.split(node, this.#visit(node, pending));
    }
    const [leftTrue, leftFalse] = this.#branch(
      node.left,
      this.transfer.apply('before', node, pending),
    );
    const isAnd = node.operator === '&&';
    const [rightTrue, rightFalse] = this.#branch(node.right, isAnd ? leftTrue : leftFalse);
    return isAnd ? [rightTrue, leftFalse | rightFalse] : [leftTrue | rightTrue, rightFalse];
  }

  #returned(value: TSESTree.Node | null, pending: Pending): Pending {
    const node = value && unwrapped(value);
    if (node?.type === 'ConditionalExpression') {
      const [whenTrue, whenFalse] = this.#branch(node.test, pending);
      return this.#returned(node.consequent, whenTrue) | this.#returned(node.alternate, whenFalse);
    }
    const after = this.#visit(node, pending);
    if (!node || after === NOTHING) return after;
    return carriesFailure(this.file.tsNode(node), this.file.sema) ||
      forwardsAnError(node, this.file)
      ? NOTHING
      : after;
  }

  #switch(node: TSESTree.SwitchStatement, before: Pending): Pending {
    const mark = this.#jumps.mark();
    const isLadder = node.discriminant.type === 'Literal' && node.discriminant.value === true;
    let unmatched = this.#visit(node.discriminant, before);
    const entries = node.cases.map(({ test }) => {
      if (!test) return undefined;
      if (!isLadder) {
        unmatched = this.#visit(test, unmatched);
        const empty = emptyInCase(node, test);
        return empty ? this.transfer.without(empty, unmatched) : unmatched;
      }
      const [whenTrue, whenFalse] = this.#branch(test, unmatched);
      unmatched = whenFalse;
      return whenTrue;
    });
    if (unmatched !== NOTHING && isExhaustive(this.file.tsNode(node), this.file.sema))
      unmatched = NOTHING;

    const atEnd = node.cases.reduce(
      (above, { consequent }, i) => this.#visitAll(consequent, above | (entries[i] ?? unmatched)),
      NOTHING,
    );
    const passing = entries.includes(undefined) ? NOTHING : unmatched;
    return atEnd | passing | this.#jumps.land(mark, 'break', node);
  }

  #loop(node: LoopNode, before: Pending): Pending {
    const mark = this.#jumps.mark();
    const start = 'init' in node ? node.init : 'right' in node ? node.right : null;
    const entry = this.#visit(start, before);
    const skipsFirstTest = entry !== NOTHING && runsAtLeastOnce(node, this.file);

    let again = this.#loopHeads.get(node) ?? NOTHING;
    for (;;) {
      const [enters, leaves] = this.#loopTest(node, skipsFirstTest ? again : again | entry);
      const turn = this.transfer.apply('iteration', node, skipsFirstTest ? enters | entry : enters);
      const afterBody = this.#visit(node.body, turn) | this.#jumps.land(mark, 'continue', node);
      const next = again | this.#visit('update' in node ? node.update : null, afterBody);
      if (next === again) return leaves | this.#jumps.land(mark, 'break', node);
      this.#loopHeads.set(node, (again = next));
    }
  }

  #loopTest(node: LoopNode, pending: Pending): [Pending, Pending] {
    return 'test' in node ? this.#branch(node.test, pending) : [pending, pending];
  }

  #jump(node: TSESTree.BreakStatement | TSESTree.ContinueStatement, pending: Pending): void {
    const route = routeOf(node, this.file);
    const kind = node.type === 'BreakStatement' ? 'break' : 'continue';
    this.#jumps.add(kind, node, pending, route.at(-1));
    for (const left of kind === 'break' ? route : route.slice(0, -1)) {
      this.transfer.leaveScope(left, pending, node.loc.start.line);
    }
  }

  /** A `catch` takes over only what is older than its `try`: nearly any call might throw. */
  #mayRaise(statement: TSESTree.Statement, pending: Pending): Pending {
    const older = pending & (this.#catcher?.pending ?? NOTHING);
    if (
      older !== NOTHING &&
      (statement.type === 'ThrowStatement' || callsOut(this.file.tsNode(statement), this.file.sema))
    ) {
      this.#jumps.add('throw', statement, older, this.#catcher?.node);
    }
    return pending;
  }

  #try(node: TSESTree.TryStatement, before: Pending): Pending {
    const mark = this.#jumps.mark();
    const outer = this.#catcher;
    if (node.handler) this.#catcher = { node, pending: before };
    const tried = this.#visit(node.block, before);
    this.#catcher = outer;
    const normal = tried | this.#visit(node.handler?.body, this.#jumps.land(mark, 'throw', node));
    if (!node.finalizer) return normal;

    // One walk of the `finally` serves every way through it: each keeps what survives of its own.
    const leaving = this.#jumps.since(mark);
    const entering = leaving.reduce((all, { pending }) => all | pending, normal);
    const after = this.#visit(node.finalizer, entering);
    const through = (pending: Pending): Pending => (pending & after) | (after & ~entering);
    for (const jump of leaving) jump.pending = through(jump.pending);
    return through(normal);
  }
}

/** `hook?.(r)` and `logger?.warn(r)` do not read `r` when there is no hook or logger. */
function maySkipArguments(link: TSESTree.Node): boolean {
  if (link.type === 'CallExpression') return link.optional || maySkipArguments(link.callee);
  return link.type === 'MemberExpression' && (link.optional || maySkipArguments(link.object));
}

/** A program's own range runs on past its last line break. */
function lastLineOf(node: TSESTree.Node, file: LintedFile): number {
  const last =
    node.type === 'Program' ? node.body.findLast((each) => !file.isInTemplate(each)) : undefined;
  return (last ?? node).loc.end.line;
}

/** `return failed(user.error)` hands on another Result's error, whatever the helper's type says. */
function forwardsAnError(node: TSESTree.Node, file: LintedFile): boolean {
  if (node.type !== 'CallExpression' || file.variantMadeBy(node) === 'success') return false;
  const isError = (argument: TSESTree.Node): boolean =>
    argument.type === 'MemberExpression' &&
    memberName(argument) === 'error' &&
    file.describe(argument.object) !== undefined;
  return node.arguments.some(isError) && !!file.sema.describeEventual(file.typeOf(node))?.canFail;
}

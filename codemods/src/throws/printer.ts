import { syntax, ts } from '@turnout/analysis';
import { asArgument, canTakeMember } from '@turnout/analysis/edit/fragments';
import type { Group } from '@turnout/analysis/edit/group';
import type { Line, Printer, Swap } from '@turnout/analysis/edit/printer';
import { styleOf } from '@turnout/analysis/edit/style';
import { isEvaluatedFirst, spreadOf } from '@turnout/analysis/flow/operands';
import { isThenable } from '@turnout/analysis/types/promises';
import { widensChoice } from '@turnout/analysis/types/widening';
import type { Body } from './bodies.js';
import { type Candidate, relayAt } from './candidates.js';
import { asConditional, shortValueOf } from './choices.js';
import { ExitPrinter, type Printing } from './exit-printer.js';
import type { Step } from './hoisting.js';
import { goesOn, type Handler } from './moved-handlers.js';
import { resultNames, useToUnwrap, valueName } from './names.js';
import { bareAwait } from './shapes.js';
import { returnedBy, type StatementPlan, type Unit } from './statements.js';
import { Swaps } from './swaps.js';

/** How often a handler may say `result.error`. */
const MOST_MENTIONS = 3;

interface Printed {
  readonly ahead: Line[];
  /** Undefined when the statement was nothing but a call that has moved ahead. */
  readonly rest: Line | undefined;
  /** The last line ahead needs a block, with the rest and all that follows. */
  readonly opensElse?: boolean;
}

/** Prints one statement, and the guards that go ahead of it. */
export class StatementPrinter {
  private readonly swaps: Swaps;
  private readonly exits: ExitPrinter;
  private readonly body: Body;
  private opensElse = false;
  private named = 0;

  constructor(
    private readonly group: Group,
    private readonly printing: Printing,
    private readonly printer: Printer,
    /** Given for a statement of a handler's, which is copied. */
    private readonly copied?: readonly Swap[],
  ) {
    this.body = printing.body;
    this.swaps = new Swaps(printer, [...(copied ?? [])]);
    this.exits = new ExitPrinter(group, printing, printer, this.swaps, !!copied);
  }

  print({ statement, steps, handedOn }: StatementPlan): Printed {
    const final = steps.at(-1);
    if (final && this.isReturnedChoice(final, statement)) {
      const earlier = steps.slice(0, -1).flatMap((step) => this.printStep(step, statement));
      return {
        ahead: [...earlier, ...this.printResultOf(final, statement)],
        rest: this.swaps.take(statement),
      };
    }
    if (final && steps.length === 1 && this.isLastWord(final, statement)) {
      return { ahead: [], rest: ['return ', ...this.swaps.take(statement)] };
    }
    const use = final && this.useOfResult(final, statement);
    const ahead = steps.flatMap((step) =>
      step === final && use
        ? this.renameVariable(step, statement, use)
        : this.printStep(step, statement),
    );
    const { opensElse } = this;
    if (use) return { ahead, rest: undefined, opensElse };
    if (ts.isExpressionStatement(statement) && final?.node === statement.expression) {
      // Without semicolons, the one that ends this statement may be guarding the next line.
      const tail = this.printer.kept(statement.expression.end, statement.end);
      const isPlain = opensElse || this.printer.textOf(tail) === this.printer.style.semicolon;
      const last = [...(ahead.at(-1) ?? []), ...(isPlain ? [] : tail)];
      return { ahead: [...ahead.slice(0, -1), last], rest: undefined, opensElse };
    }
    const handler = this.body.handlers.get(statement);
    if (handler && ts.isThrowStatement(statement)) {
      const lines = [...ahead, ...this.printCaught(statement, handler)];
      return { ahead: lines.slice(0, -1), rest: lines.at(-1) };
    }
    this.exits.printExit(statement, handedOn, this.body.throws);
    return { ahead, rest: this.swaps.take(statement), opensElse };
  }

  /** A `throw` that the function caught itself becomes what the `catch` did with it. */
  private printCaught(statement: ts.ThrowStatement, handler: Handler): Line[] {
    const { expression } = statement;
    const [only, another] = handler.mentions;
    const error = asArgument(expression, this.swaps.take(expression));
    const [step, later] = handler.residue;
    const isSingle = only && !another && step && step.kind !== 'if' && !later;
    // A guard would go ahead of the mention.
    const isGuarded = this.body.copied?.some((each) => each.statement === step?.statement);
    // `a ? b : c` cannot stand for the `error` of `error.message`.
    const fits = canTakeMember(expression) || (!!only && takesAnyExpression(only));
    const isAtOnce = isSingle && fits && !isGuarded && isEvaluatedFirst(only, step.statement);
    if (!only || isAtOnce) return this.exits.handlerPrinter(handler, { error }).lines(this.printer);
    const name = this.freshName(statement, 'failure', 'thrown');
    return [
      this.printer.statement(`const ${name} = `, ...error),
      ...this.exits.handlerPrinter(handler, { error: [name] }).lines(this.printer),
    ];
  }

  /** Whether the statement is `return a ?? f()`, whose Result can be returned as it is. */
  private isReturnedChoice({ node, failures }: Step, statement: Unit): boolean {
    const { candidate, file, handlers } = this.body;
    return (
      !!candidate &&
      returnedBy(statement) === syntax.withParentheses(node) &&
      syntax.isChoice(node) &&
      !failures.some((each) => handlers.has(each.node)) &&
      (!candidate.isAsync || isThenable(node, file.sema) === 'no')
    );
  }

  /** Whether a function without a value ends by calling another, and so can return its Result. */
  private isLastWord({ node, failures: [failure] }: Step, statement: Unit): boolean {
    const { candidate, handlers } = this.body;
    const isVoid = ({ fn, valueType }: Candidate): boolean =>
      (valueType.flags & ts.TypeFlags.Void) !== 0 && syntax.returnedExpressions(fn).length === 0;
    const isLast =
      this.printing.isTerse &&
      ts.isExpressionStatement(statement) &&
      statement.expression === node &&
      statement.parent === candidate?.fn.body &&
      !syntax.statementAfter(statement);
    if (!isLast || failure?.node !== node || handlers.has(node) || !isVoid(candidate)) return false;
    const { callee, call } = failure;
    // These give a value that is not their callback's.
    const isOthers = !!callee && /^(list|catch)$/.test(relayAt(call, callee)?.kind ?? '');
    if (!callee?.members.every(isVoid) || isOthers) return false;
    this.printing.results.add(statement.parent);
    return true;
  }

  /** A name that is free around any `try` that goes, and in the handlers that move. */
  private freshName(statement: Unit, ...wanted: [string, ...string[]]): string {
    const around = this.body.branches.filter((each) => syntax.isInside(statement, each.statement));
    const [outermost] = around.map((each) => each.statement).sort((a, b) => a.pos - b.pos);
    if (!this.copied) return this.group.freshName(outermost ?? statement, ...wanted);
    const names = this.printing.names.get(statement) ?? [];
    this.printing.names.set(statement, names);
    return (names[this.named++] ??= this.group.freshName(outermost ?? statement, ...wanted));
  }

  /** Moves a plain operand into a constant. A spread moves as a copy of its contents. */
  private hold(node: ts.Expression, statement: Unit): { name: string; line: Line } {
    const name = this.freshName(statement, valueName(node), 'value');
    const spread = spreadOf(node);
    const [open, close] = !spread ? ['', ''] : spread === node ? ['[', ']'] : ['{ ...', ' }'];
    const line = this.printer.statement(
      `const ${name} = ${open}`,
      ...asArgument(node, this.swaps.take(node)),
      close,
    );
    const { parent } = node;
    const isShorthand = ts.isPropertyAssignment(parent) && parent.name.getText() === name;
    this.swaps.swap(isShorthand && name !== '__proto__' ? parent : node, [
      spread === node ? `...${name}` : name,
    ]);
    return { name, line };
  }

  /** Makes the step's node give a Result. Returns what has to be declared first. */
  private printResultOf({ node, failures }: Step, statement: Unit): Line[] {
    this.exits.printResults(syntax.isChoice(node) ? node.right : node, failures, (leaf) => {
      if (widensChoice(leaf, node, this.body.file.sema))
        this.swaps.swap(leaf, [...this.swaps.take(leaf), ' as const']);
      this.exits.wrap(leaf, 'ok');
    });
    if (!syntax.isChoice(node)) return [];
    const known = shortValueOf(node);
    const held = known ? undefined : this.hold(node.left, statement);
    const { middle, end } = asConditional(
      node,
      `${this.group.importName('ok', node)}(${known ?? held?.name})`,
    );
    this.swaps.swap(node.operatorToken, [middle]);
    this.swaps.swap(node.right, [...this.swaps.take(bareAwait(node.right)), end]);
    return held ? [held.line] : [];
  }

  private printStep(step: Step, statement: Unit): Line[] {
    const { printer } = this;
    const { node, failures } = step;
    if (failures.length === 0) return [this.hold(node, statement).line];
    const first = this.printResultOf(step, statement);
    const result = this.swaps.take(node);
    const text = printer.textOf(result);
    const isNamed = node.getText() === `${text}.orThrow()` && /^[\w$]+$/.test(text);
    const name = isNamed ? text : this.freshName(statement, ...resultNames(node));
    const guard = this.guard(name, step, statement);
    const declaration = isNamed ? [] : [printer.statement(`const ${name} = `, ...result)];
    return [...first, ...declaration, guard, ...this.standIn(node, `${name}.value`, statement)];
  }

  private guard(name: string, { node, failures }: Step, statement: Unit): Line {
    const { printer } = this;
    const handler = failures.map((each) => this.body.handlers.get(each.node)).find(Boolean);
    if (!handler) {
      const { forwardsTo } = this.body;
      const leave = printer.statement(
        `return ${forwardsTo ? `${forwardsTo}(${name}.error)` : name}`,
      );
      const { alwaysBraces } = styleOf(statement.getSourceFile());
      return [`if (${name}.isErr()) `, ...(alwaysBraces ? printer.block([leave]) : leave)];
    }
    const isAll = ts.isExpressionStatement(statement) && statement.expression === node;
    const hasRest = !isAll || syntax.statementAfter(statement) !== undefined;
    this.opensElse = hasRest && goesOn(handler);
    if (this.opensElse && handler.residue.length === 0) return [`if (${name}.isOk()) `];
    // Code that often mentions the error keeps its name for it, and so its text.
    const own = handler.mentions.length > MOST_MENTIONS ? handler.mentions[0]?.text : undefined;
    const isKept = own && own !== name;
    const binding = own === 'error' ? `{ error } = ${name}` : `${own} = ${name}.error`;
    const arm = this.exits.handlerPrinter(
      handler,
      isKept
        ? { error: [own], result: name, declaration: printer.statement(`const ${binding}`) }
        : { error: [`${name}.error`], result: name },
    );
    const guard = arm.guard([`${name}.isErr()`], printer, handler.residue, this.opensElse);
    return this.opensElse ? [...guard, ' else '] : guard;
  }

  /** The one use of the variable of `const order = load(id)`, which can read the Result itself. */
  private useOfResult({ node, failures }: Step, statement: Unit): ts.Identifier | undefined {
    const variable = syntax.soleVariable(statement);
    const isCall = failures[0]?.node === node && !failures[0].receiver;
    const isWanted = this.printing.isTerse && isCall && variable?.initializer === node;
    return isWanted ? useToUnwrap(variable, this.body.file.sema) : undefined;
  }

  /** Makes the variable hold the Result, under a name that says so. */
  private renameVariable(step: Step, statement: Unit, use: ts.Identifier): Line[] {
    const { candidate, file } = this.body;
    const isReturned =
      !!candidate && ts.isReturnStatement(use.parent) && isThenable(use, file.sema) === 'no';
    if (isReturned) this.printing.results.add(use);
    const isNext = use.parent === syntax.statementAfter(statement as ts.Statement);
    if (isReturned && isNext && !this.body.handlers.has(step.node))
      return [this.swaps.take(statement)];
    const name = /(^r|R)esult$/.test(use.text)
      ? use.text
      : this.freshName(statement, ...resultNames(step.node));
    const key = ts.isShorthandPropertyAssignment(use.parent) ? `${use.text}: ` : '';
    this.group.replace(use, isReturned ? name : `${key}${name}.value`);
    this.swaps.swap(syntax.soleVariable(statement)?.name ?? use, [name]);
    return [this.swaps.take(statement), this.guard(name, step, statement)];
  }

  /** Puts the Ok's value where the failure was. A function would get the Ok as its `this`. */
  private standIn(node: ts.Expression, value: string, statement: Unit): Line[] {
    const whole = syntax.withParentheses(node);
    const { text } = node.getSourceFile();
    const around = text.slice(whole.getStart() - 1, whole.end + 1);
    const target =
      whole.getText() === `(${node.getText()})` && /^\W[^]*\W$/.test(around) ? whole : node;
    if (!syntax.isCallee(whole)) {
      this.swaps.swap(target, [value]);
      return [];
    }
    const name = this.freshName(statement, 'fn', 'callee');
    this.swaps.swap(target, [name]);
    return [this.printer.statement(`const ${name} = ${value}`)];
  }
}

function takesAnyExpression(mention: ts.Identifier): boolean {
  const { parent } = mention;
  return (
    !!syntax.callTaking(mention) || ts.isReturnStatement(parent) || ts.isThrowStatement(parent)
  );
}

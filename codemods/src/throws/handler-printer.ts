import { syntax, ts } from '@turnout/analysis';
import { restOf } from '@turnout/analysis/edit/comments';
import type { Group, Part } from '@turnout/analysis/edit/group';
import { indentationOf, keep, span } from '@turnout/analysis/edit/parts';
import { type Line, Printer, type Swap } from '@turnout/analysis/edit/printer';
import { styleOf } from '@turnout/analysis/edit/style';
import { chosenOperandsOf, type Residue } from '@turnout/analysis/exceptions/residue';
import { identifiersNamed } from '@turnout/analysis/references/names';
import { referencesTo } from '@turnout/analysis/references/variables';
import type { ProjectFile } from '../engine/codemod.js';
import { chainFrom, disjunctsOf, isCutWhole } from './arms.js';
import { type Branch, goneFrom } from './branches.js';
import { type Carried, lineageOf } from './errors.js';
import { type Handler, subjectOf } from './moved-handlers.js';
import { endCatchAfter } from './retries.js';

/** Stands for the error in the copied text, until that is cut up. */
const HOLE = '\0';

/** A formatter that breaks a longer guard would leave two lines without braces. */
const LONGEST_BARE = 64;

/** What the caught variable becomes. */
export interface Subject {
  readonly error: Line;
  /** The name of the Err that holds it, if one does. */
  readonly result?: string;
  /** What declares `error`, ahead of the handler's code. */
  readonly declaration?: Line;
}

/** The text of some code of the `catch`, after that of its guards, with these swaps and its exits in their Result form. */
export type Copy = (code: ts.Node, swaps: readonly Swap[], printer: Printer) => string[];

/** Prints a handler where its Err arrives. The text is copied, since it may be needed twice. */
export class HandlerPrinter {
  constructor(
    private readonly group: Group,
    private readonly handler: Handler,
    private readonly subject: Subject,
    private readonly copy: Copy,
  ) {}

  lines(printer: Printer, residue = this.handler.residue): Line[] {
    const steps = residue.flatMap((step) => {
      const own =
        step.kind === 'plain' ? this.copyOf(step.statement, printer) : [this.step(step, printer)];
      return [
        ...step.sources.flatMap((each) => commentsAbove(each, printer)),
        ...own.slice(0, -1),
        [...(own.at(-1) ?? []), ...commentsAfter(step)],
      ];
    });
    const isAll = residue === this.handler.residue;
    if (!isAll) return steps;
    const { declaration } = this.subject;
    return [
      ...(declaration ? [declaration] : []),
      ...steps,
      ...(this.handler.addsReturn ? [printer.statement('return')] : []),
    ];
  }

  /** `if (test) …`, with braces unless the file does without them on so short a line. */
  guard(test: Line, printer: Printer, residue = this.handler.residue, hasElse = false): Line {
    const [only, another] = this.lines(printer.deeper(), residue);
    const head = ['if (', ...test, ') '];
    const step = residue[0];
    const isBare =
      only &&
      !another &&
      !hasElse &&
      step?.kind !== 'if' &&
      !(step && ts.isVariableStatement(step.statement)) &&
      !styleOf(this.handler.statement.getSourceFile()).alwaysBraces &&
      !printer.mayEndInComment(only) &&
      printer.fits([...head, ...only]) &&
      printer.textOf([...head, ...only]).length <= LONGEST_BARE;
    if (isBare) return [...head, ...only];
    return [...head, ...(only ? printer.block(this.lines(printer.deeper(), residue)) : ['{}'])];
  }

  /** Code of the handler's, moved to the depth of `printer`. */
  text(code: ts.Node, printer: Printer): Line {
    return printer.stack(this.copyOf(code, printer));
  }

  private copyOf(code: ts.Node, printer: Printer): Line[] {
    const swaps = this.handler.mentions
      .filter((mention) => syntax.isInside(mention, code))
      .map((mention) => {
        const key = ts.isShorthandPropertyAssignment(mention.parent) ? `${mention.text}: ` : '';
        const isSame = printer.textOf(this.subject.error) === mention.text;
        const whole = spareCastAround(mention, this.handler) ?? mention;
        return { start: whole.getStart(), end: whole.end, parts: [isSame ? '' : key, HOLE] };
      });
    const cuts = chosenOperandsOf(this.handler.residue)
      .filter(({ parent }) => syntax.isInside(parent, code))
      .flatMap((operand) => [
        { start: operand.parent.getStart(), end: operand.getStart(), parts: [] },
        { start: operand.end, end: operand.parent.end, parts: [] },
      ])
      .filter(({ start, end }) => start < end);
    const from = indentationOf(code);
    // Without semicolons, the one that ends a statement is there for the line that it begins.
    const hasSpareEnd =
      !printer.style.semicolon && !ts.isEmptyStatement(code.getLastToken()?.parent ?? code);
    return this.copy(code, [...swaps, ...cuts], printer).map((line) =>
      (hasSpareEnd ? line.replace(/\s*\n[ \t]*;$/, '') : line)
        .replaceAll(`\n${from}`, printer.newline)
        .split(HOLE)
        .flatMap((text, index): Part[] => (index > 0 ? [...this.subject.error, text] : [text])),
    );
  }

  private step(step: Residue<Carried>, printer: Printer): Line {
    const { error, result } = this.subject;
    if (step.kind === 'if') {
      const test = this.text(step.test, printer);
      const hasElse = step.whenFalse.length > 0;
      const guard = this.guard(test, printer, step.whenTrue, hasElse);
      if (!hasElse) return guard;
      const [next, more] = step.whenFalse;
      const otherwise =
        next?.kind === 'if' && !more
          ? this.step(next, printer)
          : printer.block(this.lines(printer.deeper(), step.whenFalse));
      return [...guard, ' else ', ...otherwise];
    }
    if (ts.isReturnStatement(step.statement)) return this.text(step.statement, printer);
    if (!this.handler.returnsErrs) return printer.statement('throw ', ...error);
    if (result && step.errors.length === this.handler.arriving.length)
      return printer.statement(`return ${result}`);
    const err = this.group.importName('err', this.handler.statement);
    return printer.statement(`return ${err}(`, ...error, ')');
  }
}

/** The cast of `(error as Error).message` or `last = error as Error`, which only an `unknown` needed. */
function spareCastAround({ parent }: ts.Identifier, { arriving }: Handler): ts.Node | undefined {
  if (!ts.isAsExpression(parent) || !/^\w+ as Error$/.test(parent.getText())) return undefined;
  if (!arriving.every(({ declared }) => lineageOf(declared).at(-1) === 'Error')) return undefined;
  const whole = syntax.withParentheses(parent);
  const isRead = ts.isPropertyAccessExpression(whole.parent) && !syntax.isWritten(whole.parent);
  if (isRead) return whole.getText() === `(${parent.getText()})` ? whole : parent;
  return syntax.isOperation(parent.parent, ts.SyntaxKind.EqualsToken) && !syntax.isWritten(parent)
    ? parent
    : undefined;
}

function commentsAbove(statement: ts.Statement, printer: Printer): Line[] {
  const { text } = statement.getSourceFile();
  const from = `\n${indentationOf(statement)}`;
  return ownComments(statement).map(({ start, end }) => [
    text.slice(start, end).replaceAll(from, printer.newline),
  ]);
}

/** Those above a statement, and for the first of a block those beside the opening brace. */
export function ownComments(statement: ts.Statement): syntax.Range[] {
  const [previous] = syntax.statementsBefore(statement).slice(-1);
  const start = previous ? syntax.endWithComments(previous) : statement.pos;
  return syntax.commentsBetween(statement.getSourceFile(), start, statement.getStart());
}

function commentsAfter({ kind, statement }: Residue): string[] {
  const { text } = statement.getSourceFile();
  return kind === 'if' ? [] : [text.slice(statement.end, syntax.endWithComments(statement))];
}

/** Takes the `catch` away, or the arms of it that have moved. */
export function trimCatch(group: Group, branch: Branch, file: ProjectFile): void {
  const { statement, stays, movedArms, movedTests, unreached, store } = branch;
  if (store) return endCatchAfter(group, store, statement);
  const { tryBlock, catchClause, finallyBlock } = statement;
  if (movedArms.length > 0) cutArms(group, catchClause.block, movedArms, file);
  if (movedTests.length > 0) cutTests(group, catchClause.block, movedTests);
  if (stays) return dropSpareBinding(group, statement, goneFrom(branch), file);
  if (unreached.length > 0)
    group.review(
      statement,
      'a branch of this catch was for an error that cannot arrive, and is gone',
    );
  if (finallyBlock) return group.replace(span(statement, tryBlock.end, catchClause.end));
  if (!canUnwrap(statement)) return group.replace(statement, keep(tryBlock));
  const { start, end } = restOf(tryBlock);
  const from = indentationOf(span(statement, start));
  const printer = new Printer(file, indentationOf(statement));
  group.replace(statement, ...printer.kept(start, end, { from, to: printer.indent }));
}

function cutArms(
  group: Group,
  block: ts.Block,
  arms: readonly ts.IfStatement[],
  file: ProjectFile,
): void {
  const startOf = (each: ts.Statement): number =>
    (each.parent === block ? ownComments(each)[0]?.start : undefined) ?? each.getStart();
  const goes = (each: ts.Statement): boolean => isCutWhole(each, arms);
  const lastLeft = block.statements.findLast((each) => !goes(each));
  if (lastLeft && syntax.statementAfter(lastLeft)) {
    const end = syntax.endWithComments(block.statements.at(-1) ?? lastLeft);
    const start = syntax.endWithComments(lastLeft);
    // A comment at the end of what is left must not take in the brace.
    const needsLine =
      start > lastLeft.end && !file.source.text.slice(end, block.end).includes('\n');
    group.replace(span(block, start, end), needsLine ? `\n${indentationOf(block)}` : '');
  }
  for (const statement of block.statements.filter(({ end }) => end <= (lastLeft?.end ?? 0))) {
    if (goes(statement)) {
      const next = syntax.statementAfter(statement) ?? statement;
      group.replace(span(block, startOf(statement), startOf(next)));
      continue;
    }
    // Each run of arms that go, and what follows it in the chain.
    const chain = chainFrom(statement);
    for (const [index, first] of chain.entries()) {
      const before = chain[index - 1];
      if (!arms.includes(first) || (before && arms.includes(before))) continue;
      const rest =
        chainFrom(first).find((arm) => !arms.includes(arm)) ?? chain.at(-1)?.elseStatement;
      if (!rest) group.replace(span(block, before?.thenStatement.end ?? first.pos, first.end));
      else if (before || !ts.isBlock(rest))
        group.replace(span(block, startOf(first), rest.getStart()));
      else {
        const { start, end } = restOf(rest);
        const printer = new Printer(file, indentationOf(first));
        const indent = { from: indentationOf(span(first, start)), to: printer.indent };
        group.replace(span(block, startOf(first), first.end), ...printer.kept(start, end, indent));
      }
    }
  }
}

function cutTests(group: Group, block: ts.Block, moved: readonly ts.Expression[]): void {
  for (const tests of block.statements.flatMap(chainFrom).map(disjunctsOf)) {
    const firstLeft = tests.findIndex((test) => !moved.includes(test));
    for (const [index, test] of tests.entries()) {
      const [before, after] = [tests[index - 1], tests[index + 1]];
      if (!moved.includes(test)) continue;
      if (before && index > firstLeft) group.replace(span(test, before.end, test.end));
      else if (after) group.replace(span(test, test.getStart(), after.getStart()));
    }
  }
}

/** Makes `catch (error)` a bare `catch`, if only the arms and tests that have moved used the name. */
function dropSpareBinding(
  group: Group,
  statement: syntax.TryCatch,
  gone: readonly ts.Node[],
  { sema }: ProjectFile,
): void {
  const { catchClause: clause } = statement;
  const subject = subjectOf(statement);
  const uses = subject && gone.length > 0 ? referencesTo(subject, sema) : [];
  const head = span(clause, clause.getStart() + 'catch'.length, clause.block.pos);
  const isSpare =
    uses.length > 0 && uses.every((use) => gone.some((it) => syntax.isInside(use, it)));
  if (isSpare) group.replace(head);
}

/** Whether the statements of the block can take the place of the `try`. */
function canUnwrap(statement: syntax.TryCatch): boolean {
  const { tryBlock, parent } = statement;
  const { text } = statement.getSourceFile();
  const scope = syntax.enclosingFunction(statement) ?? statement.getSourceFile();
  const isOnlyInside = (name: string): boolean =>
    identifiersNamed(name, scope).every((use) => syntax.isInside(use, statement));
  const [first] = tryBlock.statements;
  const last = tryBlock.statements.at(-1);
  const next = syntax.statementAfter(statement);
  const runsOn = (above: ts.Statement | undefined, below: ts.Statement | undefined): boolean =>
    !!above && !!below && syntax.isOpenEnded(above) && syntax.continuesStatement(below.getText());
  const endsLine = /^[ \t]*\r?\n/.test(text.slice(statement.end, statement.end + 200));
  const isClosed = !!last && !syntax.isOpenEnded(last) && restOf(tryBlock).end === last.end;
  return (
    (ts.isBlock(parent) || ts.isSourceFile(parent)) &&
    (endsLine || isClosed) &&
    !runsOn(syntax.statementsBefore(statement).at(-1), first) &&
    !runsOn(last, next) &&
    !tryBlock.statements.some(syntax.isUsing) &&
    syntax.namesDeclaredBy(tryBlock.statements).every(isOnlyInside)
  );
}

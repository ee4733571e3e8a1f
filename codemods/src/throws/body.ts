import { syntax, ts } from '@turnout/analysis';
import { appendStatement } from '@turnout/analysis/edit/fragments';
import type { Group, Part } from '@turnout/analysis/edit/group';
import { indentationOf, span } from '@turnout/analysis/edit/parts';
import { indented, type Line, Printer, type Swap } from '@turnout/analysis/edit/printer';
import { isLeftIn } from '@turnout/analysis/exceptions/residue';
import { catcherOf } from '@turnout/analysis/flow/unwinding';
import type { Plan } from '../engine/codemod.js';
import type { Body } from './bodies.js';
import { emptyOk, type Printing } from './exit-printer.js';
import { addNextParameter } from './forwarding.js';
import { wrapInGenerator } from './generators.js';
import { trimCatch } from './handler-printer.js';
import { StatementPrinter } from './printer.js';
import { rewriteRethrow } from './rethrows.js';
import { partsSuppression, type StatementPlan } from './statements.js';

/**
 * Turns each `throw`, `return` and failing call into its Result form. A generator and each branch
 * are groups of their own, so that verification can drop one and keep the function.
 */
export function rewriteBody(
  plan: Plan,
  own: Group | undefined,
  body: Body,
  travels: boolean,
): void {
  const { statements, file, candidate, branches } = body;
  const open = (site: ts.Node): Group | undefined => {
    const group = plan.group(site);
    if (group) group.converted = 0;
    return group;
  };
  const fn = syntax.isCallable(body.owner) ? body.owner : undefined;
  const main = fn && (body.isGenerator || body.forwardsTo) ? open(fn.body) : own;
  if (fn && main && body.forwardsTo) addNextParameter(main, fn);
  const printing: Printing = {
    body,
    isTerse: travels,
    results: new Set(),
    names: new Map(),
    copy: (group, each, swaps) => copyStatement(group, printing, each, swaps),
  };
  for (const each of statements) {
    const catcher = catcherOf(each.statement);
    const branch = branches.find(({ statement }) => statement === catcher);
    const group = branch ? open(branch.statement) : main;
    if (group) rewriteStatement(group, printing, each);
  }
  const declaring = statements.filter((each) => declares(each, body));
  for (const parent of new Set(declaring.map(({ statement }) => statement.parent))) {
    const group = main ?? (branches[0] && open(branches[0].statement));
    if (group && ts.isCaseOrDefaultClause(parent)) braceClause(group, parent);
  }
  for (const branch of branches) {
    const group = open(branch.statement);
    if (group) trimCatch(group, branch, file);
  }
  for (const each of body.recaught ?? []) {
    const group = open(each.statement);
    if (group) rewriteRethrow(group, each);
  }
  const block = candidate?.fn.body;
  if (!main || !block || !ts.isBlock(block)) return;
  if (candidate.fallsOff && !printing.results.has(block))
    appendStatement(main, block, `return ${emptyOk(main, candidate, block)}`, file.style);
  if (body.isGenerator) wrapInGenerator(main, candidate, block, body);
}

/** Whether it comes to have guards: its own, or those of the handler that takes its place. */
function declares({ statement, steps }: StatementPlan, { handlers, copied = [] }: Body): boolean {
  const residue = handlers.get(statement)?.residue ?? [];
  return (
    steps.length > 0 ||
    copied.some((each) => each.steps.length > 0 && isLeftIn(residue, each.statement))
  );
}

function copyStatement(
  group: Group,
  printing: Printing,
  plan: StatementPlan,
  swaps: readonly Swap[],
): string[] {
  const printer = new Printer(printing.body.file, indentationOf(plan.statement));
  const { ahead, rest } = new StatementPrinter(group, printing, printer, swaps).print(plan);
  return (rest ? [...ahead, rest] : ahead).map((line) => printer.textOf(line));
}

function rewriteStatement(group: Group, printing: Printing, plan: StatementPlan): void {
  const { file } = printing.body;
  const printer = new Printer(file, indentationOf(plan.statement));
  const { ahead, rest, opensElse } = new StatementPrinter(group, printing, printer).print(plan);
  if (ahead.length === 0) return group.replace(plan.statement, ...(rest ?? []));
  if (partsSuppression(plan))
    group.review(
      plan.statement,
      'the comment that turns a check off now covers only the first line',
    );
  if (!ts.isStatement(plan.statement))
    return braceArrow(group, plan.statement, ahead, rest ?? [], printer);
  if (opensElse) return putRestInElse(group, plan.statement, ahead, rest, printer);

  // A label has to stay on its loop.
  let statement: ts.Statement = plan.statement;
  while (ts.isLabeledStatement(statement.parent)) statement = statement.parent;
  const labels = printer.kept(statement.getStart(), plan.statement.getStart());
  const lines = rest || labels.length > 0 ? [...ahead, [...labels, ...(rest ?? [';'])]] : ahead;
  const gap = file.source.text.slice(statement.pos, statement.getStart());
  if ('statements' in statement.parent) {
    const lineStart = file.source.text.lastIndexOf('\n', statement.getStart());
    const beginsLine = /\n\s*;?$/.test(file.source.text.slice(lineStart, statement.getStart()));
    const parts = beginsLine ? printer.stack(lines) : inOneLine(lines, printer);
    return group.replace(statement, ...parts);
  }

  // The body of an `if`, an `else` or a loop now needs braces.
  const outer = new Printer(
    file,
    gap.includes('\n') ? indentationOf(statement.parent) : printer.indent,
  );
  const deeper = gap.includes('\n')
    ? lines
    : lines.map((line) => indented(line, file.style.indent));
  if (gap.trim()) return group.replace(statement, ...outer.block(deeper));
  const { end } = statement;
  const toElse = /^\s+else\b/.exec(file.source.text.slice(end, statement.parent.end))?.[0];
  if (toElse) group.replace(span(statement, end, end + toElse.length), ' else');
  group.replace(span(statement, statement.pos, statement.end), ' ', ...outer.block(deeper));
}

/** An arrow without braces gets them once it has statements. */
function braceArrow(
  group: Group,
  value: ts.Expression,
  ahead: readonly Line[],
  rest: Line,
  printer: Printer,
): void {
  const outer = new Printer({ source: value.getSourceFile() }, indentationOf(value.parent));
  const isBelow = printer.indent !== outer.indent;
  const lines = [...ahead, printer.statement('return ', ...rest)];
  const deeper = isBelow ? lines : lines.map((line) => indented(line, printer.style.indent));
  const gap = value.getSourceFile().text.slice(value.pos, value.getStart());
  if (gap.trim()) return group.replace(value, ...outer.block(deeper));
  group.replace(span(value, value.pos, value.end), ' ', ...outer.block(deeper));
}

/** The last line of `ahead` ends where a block is due, for all that is left of the `try`. */
function putRestInElse(
  group: Group,
  statement: ts.Statement,
  ahead: readonly Line[],
  rest: Line | undefined,
  printer: Printer,
): void {
  const { indent } = printer.style;
  const own = rest ? [printer.deeper().newline, ...indented(rest, indent)] : [];
  const last = (statement.parent as ts.Block).statements.at(-1) ?? statement;
  const end = syntax.endWithComments(last);
  const after = printer.kept(statement.end, end, { from: '', to: indent });
  group.replace(statement, ...printer.stack(ahead), '{', ...own);
  group.replace(span(statement, statement.end, end), ...after, printer.newline, '}');
}

function inOneLine(lines: readonly Line[], printer: Printer): Part[] {
  return lines.flatMap((line, index) => {
    if (index === lines.length - 1) return line;
    return [...line, /[;}]$/.test(printer.textOf(line)) && printer.style.semicolon ? ' ' : '; '];
  });
}

/** A `const` in a bare `case` would be in scope in every other. */
function braceClause(group: Group, clause: ts.CaseOrDefaultClause): void {
  const last = clause.statements.at(-1);
  if (!last || syntax.namesDeclaredBy(clause.statements).length > 0) return;
  group.replace(span(clause, clause.statements.pos), ' {');
  if (clause.getText().includes('\n')) {
    group.replace(span(clause, syntax.endWithComments(last)), `\n${indentationOf(clause)}}`);
  } else {
    group.replace(span(clause, last.end), ' }');
  }
}

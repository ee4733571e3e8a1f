import { syntax, ts } from '@turnout/analysis';
import { appendStatement } from '@turnout/analysis/edit/fragments';
import type { Group, Part } from '@turnout/analysis/edit/group';
import { indentationOf, span } from '@turnout/analysis/edit/parts';
import { indented, type Line, Printer } from '@turnout/analysis/edit/printer';
import type { Conversion } from './conversions.js';
import { emptyOk, StatementPrinter } from './printer.js';
import type { StatementPlan } from './statements.js';

/** Turns each `throw`, `return` and failing call of the function into its Result form. */
export function rewriteBody(group: Group, conversion: Conversion): void {
  const { statements, body, file, fallsOff } = conversion;
  for (const plan of statements) rewriteStatement(group, conversion, plan);
  const declaring = statements.filter(({ steps }) => steps.length > 0);
  for (const parent of new Set(declaring.map(({ statement }) => statement.parent))) {
    if (ts.isCaseOrDefaultClause(parent)) braceClause(group, parent);
  }
  if (fallsOff)
    appendStatement(group, body, `return ${emptyOk(group, conversion, body)}`, file.style);
}

function rewriteStatement(group: Group, conversion: Conversion, plan: StatementPlan): void {
  const { file } = conversion;
  const printer = new Printer(file, indentationOf(plan.statement));
  const { ahead, rest } = new StatementPrinter(group, conversion, printer).print(plan);
  if (ahead.length === 0) return group.replace(plan.statement, ...(rest ?? []));

  // A label has to stay on its loop.
  let statement = plan.statement;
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

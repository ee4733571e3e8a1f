import { type Semantics, syntax, ts } from '@turnout/analysis';
import { losesComment, restOf } from '@turnout/analysis/edit/comments';
import type { Group, Kept } from '@turnout/analysis/edit/group';
import { indentationOf, keep } from '@turnout/analysis/edit/parts';
import { type Line, Printer, type Swap } from '@turnout/analysis/edit/printer';
import { canComplete } from '@turnout/analysis/flow/completion';
import { isEffectFree } from '@turnout/analysis/flow/operations';
import { operationOf } from '@turnout/analysis/libraries/operations';
import { identifiersNamed } from '@turnout/analysis/references/names';
import { referencesTo } from '@turnout/analysis/references/variables';
import type { ProjectFile } from '../engine/codemod.js';
import { resultNames } from './names.js';

/** Replaces a `try` whose first statement holds `call` with an `if` on the call's Result. */
export function replaceTry(
  group: Group,
  statement: syntax.TryCatch,
  call: ts.CallExpression,
  file: ProjectFile,
): void {
  const printer = new Printer(file, indentationOf(statement));
  const result = keep(call, printer.from(call));
  const caught = statement.catchClause.variableDeclaration;
  const isUsed = caught && syntax.isVariable(caught) && referencesTo(caught, file.sema).length > 0;
  const fallback = isUsed ? undefined : fallbackOf(statement, call, file.sema);
  if (fallback) {
    const value = keep(fallback, printer.from(fallback));
    return group.replace(
      statement,
      ...printer.statement('return ', result, '.unwrapOr(', value, ')'),
    );
  }

  const name = group.freshName(statement, ...resultNames(call));
  const inner = printer.deeper();
  const onErr = [
    ...(isUsed ? [inner.statement(`const ${caught.name.text} = ${name}.error`)] : []),
    ...contentsOf(statement.catchClause.block, inner),
  ];
  const onOk = (at: Printer): Line[] => {
    const { tryBlock } = statement;
    if (ts.isExpressionStatement(call.parent)) return contentsOf(tryBlock, at, [], call.parent.end);
    const value = { start: call.getStart(), end: call.end, parts: [`${name}.value`] };
    return contentsOf(tryBlock, at, [value]);
  };
  const hasSuccess = onOk(printer).length > 0;
  if (onErr.length === 0 && !hasSuccess) {
    return group.replace(statement, ...printer.statement('void ', result));
  }

  const guard = [`if (${name}.isErr()) `, ...printer.block(onErr)];
  let branches: Line[] = [[...guard, ' else ', ...printer.block(onOk(inner))]];
  if (onErr.length === 0) branches = [[`if (${name}.isOk()) `, ...printer.block(onOk(inner))]];
  else if (!hasSuccess || canDoWithoutElse(statement)) branches = [guard, ...onOk(printer)];
  group.replace(
    statement,
    ...printer.stack([printer.statement(`const ${name} = `, result), ...branches]),
  );
}

/** Whether the handler leaves, and what the block declares can join the scope around it. */
function canDoWithoutElse(statement: syntax.TryCatch): boolean {
  const { tryBlock, catchClause } = statement;
  const scope = syntax.enclosingFunction(statement) ?? statement.getSourceFile();
  const isOnlyInside = (name: string): boolean =>
    identifiersNamed(name, scope).every((use) => syntax.isInside(use, tryBlock));
  const endsLine = /^[ \t]*\r?\n/.test(scope.getSourceFile().text.slice(statement.end, scope.end));
  return (
    endsLine &&
    !canComplete(catchClause.block) &&
    syntax.namesDeclaredBy(tryBlock.statements).every(isOnlyInside)
  );
}

function contentsOf(block: ts.Block, printer: Printer, swaps: Swap[] = [], after?: number): Line[] {
  const { start, end } = restOf(block, after);
  const from = indentationOf({ source: block.getSourceFile(), start, end });
  return start < end ? [printer.kept(start, end, { from, to: printer.indent }, swaps)] : [];
}

/** The constant of `try { return call; } catch { return constant; }`. */
function fallbackOf(
  { tryBlock, catchClause }: syntax.TryCatch,
  call: ts.Node,
  sema: Semantics,
): ts.Expression | undefined {
  const [only, more] = catchClause.block.statements;
  const isPlain = !more && tryBlock.statements.length === 1 && ts.isReturnStatement(call.parent);
  const value = isPlain && only && ts.isReturnStatement(only) ? only.expression : undefined;
  if (!value || !isEffectFree(value, sema)) return undefined;
  const hasComments = losesComment(catchClause.block, value) || losesComment(tryBlock, call);
  return hasComments ? undefined : value;
}

/** The `Result.try(() => call)` around the call. */
export function attemptAround(call: ts.Node, sema: Semantics): ts.CallExpression | undefined {
  const closure = call.parent;
  const attempt = closure.parent;
  if (!ts.isArrowFunction(closure) || closure.type || syntax.isAsync(closure)) return undefined;
  if (!ts.isCallExpression(attempt) || attempt.expression.getText() !== 'Result.try')
    return undefined;
  const [first, toError] = attempt.arguments;

  const isPlain =
    first === closure &&
    !attempt.typeArguments &&
    (!toError || isEffectFree(toError, sema)) &&
    !losesComment(attempt, call, ...(toError ? [toError] : []));
  return isPlain && operationOf(attempt, sema, 'catch')?.library === 'turnout'
    ? attempt
    : undefined;
}

export function replaceAttempt(
  group: Group,
  attempt: ts.CallExpression,
  call: ts.CallExpression,
): void {
  const toError = attempt.arguments[1];
  const moved = (node: ts.Node): Kept =>
    keep(node, { from: indentationOf(node), to: indentationOf(attempt) });
  group.replace(attempt, moved(call), ...(toError ? ['.mapErr(', moved(toError), ')'] : []));
}

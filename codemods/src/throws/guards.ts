import { ts } from '@turnout/analysis';
import type { Group, ProjectFile } from '../engine/codemod.js';
import { identifiersNamed } from '../engine/edit/names.js';
import { indentationOf, keep } from '../engine/parts.js';
import { canComplete } from '../syntax/completion.js';
import { isEffectFree } from '../syntax/effects.js';
import { enclosingFunction } from '../syntax/functions.js';
import { isWithin } from '../syntax/walk.js';
import { hasCommentsAround, restOf } from '../layout/comments.js';
import { type Line, Page, type Swap } from '../layout/page.js';
import { isVariable, namesDeclaredBy, referencesTo } from '../syntax/variables.js';
import { resultNames } from './names.js';

export type Catching = ts.TryStatement & { readonly catchClause: ts.CatchClause };

/** Replaces a `try` whose first statement holds `call` with an `if` on the call's Result. */
export function replaceTry(
  group: Group,
  statement: Catching,
  call: ts.CallExpression,
  file: ProjectFile,
): void {
  const page = new Page(file, indentationOf(statement));
  const result = keep(call, page.from(call));
  const caught = statement.catchClause.variableDeclaration;
  const isUsed = caught && isVariable(caught) && referencesTo(caught, file.checker).length > 0;
  const fallback = isUsed ? undefined : fallbackOf(statement, call, file.checker);
  if (fallback) {
    const value = keep(fallback, page.from(fallback));
    return group.replace(statement, ...page.statement('return ', result, '.unwrapOr(', value, ')'));
  }

  const name = group.freshName(statement, ...resultNames(call));
  const inner = page.deeper();
  const onErr = [
    ...(isUsed ? [inner.statement(`const ${caught.name.text} = ${name}.error`)] : []),
    ...contentsOf(statement.catchClause.block, inner),
  ];
  const onOk = (at: Page): Line[] => {
    const { tryBlock } = statement;
    if (ts.isExpressionStatement(call.parent)) return contentsOf(tryBlock, at, [], call.parent.end);
    const value = { start: call.getStart(), end: call.end, parts: [`${name}.value`] };
    return contentsOf(tryBlock, at, [value]);
  };
  const hasSuccess = onOk(page).length > 0;
  if (onErr.length === 0 && !hasSuccess) {
    return group.replace(statement, ...page.statement('void ', result));
  }

  const guard = [`if (${name}.isErr()) `, ...page.block(onErr)];
  let branches: Line[] = [[...guard, ' else ', ...page.block(onOk(inner))]];
  if (onErr.length === 0) branches = [[`if (${name}.isOk()) `, ...page.block(onOk(inner))]];
  else if (!hasSuccess || canDoWithoutElse(statement)) branches = [guard, ...onOk(page)];
  group.replace(
    statement,
    ...page.stack([page.statement(`const ${name} = `, result), ...branches]),
  );
}

/** Whether the handler leaves, and what the block declares can join the scope around it. */
function canDoWithoutElse(statement: Catching): boolean {
  const { tryBlock, catchClause } = statement;
  const scope = enclosingFunction(statement) ?? statement.getSourceFile();
  const isOnlyInside = (name: string): boolean =>
    identifiersNamed(name, scope).every((use) => isWithin(use, tryBlock));
  const endsLine = /^[ \t]*\r?\n/.test(scope.getSourceFile().text.slice(statement.end, scope.end));
  return (
    endsLine &&
    !canComplete(catchClause.block) &&
    namesDeclaredBy(tryBlock.statements).every(isOnlyInside)
  );
}

function contentsOf(block: ts.Block, page: Page, swaps: Swap[] = [], after?: number): Line[] {
  const { start, end } = restOf(block, after);
  const from = indentationOf({ source: block.getSourceFile(), start, end });
  return start < end ? [page.kept(start, end, { from, to: page.indent }, swaps)] : [];
}

/** The constant of `try { return call; } catch { return constant; }`. */
function fallbackOf(
  { tryBlock, catchClause }: Catching,
  call: ts.Node,
  checker: ts.TypeChecker,
): ts.Expression | undefined {
  const [only, more] = catchClause.block.statements;
  const isPlain = !more && tryBlock.statements.length === 1 && ts.isReturnStatement(call.parent);
  const value = isPlain && only && ts.isReturnStatement(only) ? only.expression : undefined;
  if (!value || !isEffectFree(value, checker)) return undefined;
  const hasComments =
    hasCommentsAround(value, catchClause.block) || hasCommentsAround(call, tryBlock);
  return hasComments ? undefined : value;
}

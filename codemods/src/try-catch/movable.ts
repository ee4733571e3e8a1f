import { type Semantics, syntax, ts } from '@turnout/analysis';
import { isEffectFree, isPlainTarget } from '@turnout/analysis/flow/operations';
import { operationOf } from '@turnout/analysis/libraries/operations';
import { CORE } from '@turnout/analysis/libraries/turnout';
import { isLocalTo, isReassigned, variableAt } from '@turnout/analysis/references/variables';
import type { TrySite } from './site.js';

/** A call of `ok` or `err`, which only builds an object. */
export interface Construction {
  readonly call: ts.CallExpression;
  readonly name: 'ok' | 'err';
  /** Imported from `@turnout/core` itself, so that the engine removes the import once it is idle. */
  readonly isTurnout: boolean;
}

export function constructionOf(call: ts.Expression, sema: Semantics): Construction | undefined {
  if (!ts.isCallExpression(call) || !ts.isIdentifier(call.expression)) return undefined;
  const { name, library } = operationOf(call, sema, 'make') ?? {};
  if ((name !== 'ok' && name !== 'err') || (library !== 'turnout' && library !== 'neverthrow'))
    return undefined;
  const [local] = sema.symbolOf(call.expression)?.declarations ?? [];
  const from = ts.findAncestor(local, ts.isImportDeclaration)?.moduleSpecifier;
  return from && ts.isStringLiteral(from)
    ? { call, name, isTurnout: from.text === CORE }
    : undefined;
}

/** Whether the expression cannot throw or run code, and has the same value outside the `try`. */
export function isInert(site: TrySite, expression: ts.Expression): boolean {
  const { sema } = site;
  const node = syntax.skipWrappers(expression);
  const operands = constructionOf(node, sema)?.call.arguments ?? [node];
  return (
    operands.every((operand) => isEffectFree(operand, sema)) &&
    variablesIn(site, node).every(
      (variable) =>
        !site.awaits || !isReassigned(variable, sema) || isLocalTo(site.owner, variable, sema),
    )
  );
}

/** Whether the expression is inert and has the same value whenever it is evaluated. */
export function isFixed(site: TrySite, expression: ts.Expression): boolean {
  return (
    isInert(site, expression) &&
    !variablesIn(site, expression).some((variable) => isReassigned(variable, site.sema))
  );
}

/** Whether assigning to the target cannot throw or run code, and may wait for the Result. */
export function canAssignLater(
  site: TrySite,
  target: ts.Expression,
  value: ts.Expression,
): boolean {
  if (!isPlainTarget(target, site.sema)) return false;
  // Other tasks must not see a pause between the last effect and the assignment, where none was.
  const variable = site.awaits ? variableAt(target, site.sema) : undefined;
  return (
    !variable ||
    ts.isAwaitExpression(syntax.skipWrappers(value)) ||
    isLocalTo(site.owner, variable, site.sema)
  );
}

function variablesIn({ sema }: TrySite, node: ts.Node): syntax.Variable[] {
  return syntax.findAll(node, ts.isIdentifier).flatMap((name) => variableAt(name, sema) ?? []);
}

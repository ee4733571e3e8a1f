import { type Semantics, ts } from '@turnout/analysis';
import { isEffectFree, isPlainTarget } from '@turnout/analysis/flow/operations';
import { operationOf } from '@turnout/analysis/libraries/operations';
import { CORE } from '@turnout/analysis/libraries/turnout';
import { isLocalTo, isReassigned, variableAt } from '@turnout/analysis/references/variables';
import type { Variable } from '@turnout/analysis/syntax/bindings';
import { findAll } from '@turnout/analysis/syntax/walk';
import { skipWrappers } from '@turnout/analysis/syntax/wrappers';
import type { TrySite } from './site.js';

/** A call of `ok` or `err`, which only builds an object. */
export interface Construction {
  readonly call: ts.CallExpression;
  readonly name: 'ok' | 'err';
  /** Imported from `@turnout/core` itself, so that the engine removes the import once it is idle. */
  readonly isTurnout: boolean;
}

export function constructionOf(
  call: ts.Expression,
  semantics: Semantics,
): Construction | undefined {
  if (!ts.isCallExpression(call) || !ts.isIdentifier(call.expression)) return undefined;
  const { name, library } = operationOf(call, semantics, 'make') ?? {};
  if ((name !== 'ok' && name !== 'err') || (library !== 'turnout' && library !== 'neverthrow'))
    return undefined;
  const [local] = semantics.symbolOf(call.expression)?.declarations ?? [];
  const from = ts.findAncestor(local, ts.isImportDeclaration)?.moduleSpecifier;
  return from && ts.isStringLiteral(from)
    ? { call, name, isTurnout: from.text === CORE }
    : undefined;
}

/** Whether the expression cannot throw or run code, and has the same value outside the `try`. */
export function isInert(site: TrySite, expression: ts.Expression): boolean {
  const { semantics } = site;
  const node = skipWrappers(expression);
  const operands = constructionOf(node, semantics)?.call.arguments ?? [node];
  return (
    operands.every((operand) => isEffectFree(operand, semantics)) &&
    variablesIn(site, node).every(
      (variable) =>
        !site.awaits ||
        !isReassigned(variable, semantics) ||
        isLocalTo(site.owner, variable, semantics),
    )
  );
}

/** Whether the expression is inert and has the same value whenever it is evaluated. */
export function isFixed(site: TrySite, expression: ts.Expression): boolean {
  return (
    isInert(site, expression) &&
    !variablesIn(site, expression).some((variable) => isReassigned(variable, site.semantics))
  );
}

/** Whether assigning to the target cannot throw or run code, and may wait for the Result. */
export function canAssignLater(
  site: TrySite,
  target: ts.Expression,
  value: ts.Expression,
): boolean {
  if (!isPlainTarget(target, site.semantics)) return false;
  // Other tasks must not see a pause between the last effect and the assignment, where none was.
  const variable = site.awaits ? variableAt(target, site.semantics) : undefined;
  return (
    !variable ||
    ts.isAwaitExpression(skipWrappers(value)) ||
    isLocalTo(site.owner, variable, site.semantics)
  );
}

function variablesIn({ semantics }: TrySite, node: ts.Node): Variable[] {
  return findAll(node, ts.isIdentifier).flatMap((name) => variableAt(name, semantics) ?? []);
}

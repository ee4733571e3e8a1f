import { libraryOfDeclaration, ts } from '@turnout/analysis';
import { CORE } from '../engine/load/resolver.js';
import { skipWrappers } from '../syntax/brackets.js';
import { isEffectFree } from '../syntax/effects.js';
import { enclosingFunction } from '../syntax/functions.js';
import {
  isConstant,
  isReassigned,
  referencesTo,
  type Variable,
  variableAt,
} from '../syntax/variables.js';
import { findAll } from '../syntax/walk.js';
import type { Site } from './site.js';

/** A call of `ok` or `err`, which only builds an object. */
export interface Construction {
  readonly call: ts.CallExpression;
  readonly name: 'ok' | 'err';
  /** Imported from `@turnout/core` itself, so that the engine removes the import once it is idle. */
  readonly isTurnout: boolean;
}

export function constructionOf(
  call: ts.Expression,
  checker: ts.TypeChecker,
): Construction | undefined {
  if (!ts.isCallExpression(call) || !ts.isIdentifier(call.expression)) return undefined;
  const local = checker.getSymbolAtLocation(call.expression);
  if (!local || !(local.flags & ts.SymbolFlags.Alias)) return undefined;
  const { name, valueDeclaration } = checker.getAliasedSymbol(local);
  if ((name !== 'ok' && name !== 'err') || !valueDeclaration) return undefined;
  const library = libraryOfDeclaration(valueDeclaration);
  if (library !== 'turnout' && library !== 'neverthrow') return undefined;
  const from = ts.findAncestor(local.declarations?.[0], ts.isImportDeclaration)?.moduleSpecifier;
  return { call, name, isTurnout: !!from && ts.isStringLiteral(from) && from.text === CORE };
}

/** Whether the expression cannot throw or run code, and has the same value outside the `try`. */
export function isInert(site: Site, expression: ts.Expression): boolean {
  const { checker } = site;
  const node = skipWrappers(expression);
  const operands = constructionOf(node, checker)?.call.arguments ?? [node];
  return (
    operands.every((operand) => isEffectFree(operand, checker)) &&
    variablesIn(site, node).every(
      (variable) => !site.awaits || !isReassigned(variable, checker) || isPrivate(site, variable),
    )
  );
}

/** Whether the expression is inert and has the same value whenever it is evaluated. */
export function isFixed(site: Site, expression: ts.Expression): boolean {
  return (
    isInert(site, expression) &&
    !variablesIn(site, expression).some((variable) => isReassigned(variable, site.checker))
  );
}

/** Whether assigning to the target cannot throw or run code, and may wait for the Result. */
export function isPlainTarget(site: Site, target: ts.Expression, value: ts.Expression): boolean {
  const variable = variableAt(target, site.checker);
  if (!variable) return isOwnField(site, target);
  if (isConstant(variable) || !isEffectFree(target, site.checker)) return false;
  // Other tasks must not see a pause between the last effect and the assignment, where none was.
  return !site.awaits || ts.isAwaitExpression(skipWrappers(value)) || isPrivate(site, variable);
}

/** Whether only the running call of the function can reach the variable. */
function isPrivate({ owner, checker }: Site, variable: Variable): boolean {
  return (
    owner !== undefined &&
    [variable, ...referencesTo(variable, checker)].every((use) => enclosingFunction(use) === owner)
  );
}

function variablesIn({ checker }: Site, node: ts.Node): Variable[] {
  return findAll(node, ts.isIdentifier).flatMap((name) => variableAt(name, checker) ?? []);
}

/** `this.field` in the constructor of a class with no base, which nothing can have frozen yet. */
function isOwnField({ owner, checker }: Site, target: ts.Expression): boolean {
  if (!owner || !ts.isConstructorDeclaration(owner) || !ts.isPropertyAccessExpression(target)) {
    return false;
  }
  const field = checker.getSymbolAtLocation(target)?.valueDeclaration;
  if (!field || !ts.isPropertyDeclaration(field) || field.parent !== owner.parent) return false;
  const { Accessor, Ambient, Abstract } = ts.ModifierFlags;
  return (
    target.expression.kind === ts.SyntaxKind.ThisKeyword &&
    !owner.parent.heritageClauses?.some(({ token }) => token === ts.SyntaxKind.ExtendsKeyword) &&
    !(ts.getCombinedModifierFlags(field) & (Accessor | Ambient | Abstract)) &&
    ![field, owner.parent].some((node) => ts.getDecorators(node)) &&
    !/\b(freeze|seal|preventExtensions|define(Property|Properties))\b/.test(owner.parent.getText())
  );
}

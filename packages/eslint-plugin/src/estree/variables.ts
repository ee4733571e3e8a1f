import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import type { ScopeVariable } from './file.js';

/** `typeof r` in a type reads nothing, and `r ??= x` reads only whether there is a value. */
export function isValueRead(reference: TSESLint.Scope.Reference): boolean {
  const { type } = reference.identifier.parent;
  return reference.isReadOnly() && type !== 'TSTypeQuery' && type !== 'TSQualifiedName';
}

/** The identifiers that read a variable's value. */
export function readsOf(variable: ScopeVariable): TSESTree.Node[] {
  return variable.references.filter(isValueRead).map(({ identifier }) => identifier);
}

/** The identifiers that give a variable a value, its declaration included. */
export function writesOf(variable: ScopeVariable): TSESTree.Node[] {
  return variable.references
    .filter((reference) => reference.isWrite())
    .map(({ identifier }) => identifier);
}

export function isExported(variable: ScopeVariable): boolean {
  const declarations = variable.defs.map(({ node }) =>
    node.type === 'VariableDeclarator' ? node.parent : node,
  );
  return [...declarations, ...readsOf(variable)].some(({ parent }) =>
    parent?.type.startsWith('Export'),
  );
}

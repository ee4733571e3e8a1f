import { groupBy, memoizeWeakly, syntax, ts } from '../prelude.js';
import { referencesToFunction } from '../references/calls.js';
import type { Codebase } from '../references/codebase.js';
import { type Definition, valuesDefinedBy } from '../references/implementations.js';
import { apparentSignaturesOf, isAny } from '../types/shapes.js';
import { escapesThroughModules } from './modules.js';

/** The functions and classes that a module object that we lose sight of has under each name. */
export const escapedExportsIn = memoizeWeakly(
  (codebase: Codebase): ReadonlyMap<string, readonly ts.Node[]> => {
    const isExport = (each: ts.Declaration): boolean =>
      !!codebase.fileOf(each) &&
      !ts.isSourceFile(each) &&
      !ts.isClassLike(each.parent) &&
      !ts.isTypeElement(each) &&
      !syntax.enclosingFunction(each);
    const isCode = (each: ts.Declaration): boolean => {
      const value = valueOf(each);
      const type = codebase.semanticsOf(value).typeOf(value);
      return ts.isClassLike(value) || isAny(type) || apparentSignaturesOf(type).length > 0;
    };
    const namesOf = (each: ts.Declaration): string[] => {
      const { exportedAs } = referencesToFunction(each as ts.FunctionLikeDeclaration, codebase);
      // What is exported under no name may be the whole module, which an import takes for its default.
      return exportedAs.size > 0 ? [...exportedAs] : [syntax.declaredNameOf(each) ?? '', 'default'];
    };
    const escapes = escapesThroughModules(codebase);
    const declarations = [
      ...new Set([...escapes.by(undefined).declarations, ...escapes.by('barrel').declarations]),
    ];
    const byName = groupBy(declarations.filter(isExport).filter(isCode), namesOf);
    return new Map([...byName].map(([name, each]) => [name, each.map(valueOf)]));
  },
);

function valueOf(declaration: ts.Declaration): ts.Node {
  if (ts.isExportAssignment(declaration)) return declaration.expression;
  const node = syntax.isAccess(declaration) ? declaration.parent : declaration;
  const isDefinition = ts.isBinaryExpression(node) || ts.isObjectLiteralElement(node);
  return (isDefinition && valuesDefinedBy(node as Definition)[0]) || declaration;
}

import { type Semantics, syntax, ts } from '../prelude.js';
import type { Codebase } from '../references/codebase.js';
import { moduleGraphOf } from '../references/module-graph.js';
import { identifiersNamed } from '../references/names.js';
import { variableAt } from '../references/variables.js';

/** Reading a variable throws before its declaration has run, or when there is none. */
export function isInitialised(name: ts.Identifier, sema: Semantics): boolean {
  if (['undefined', 'NaN', 'Infinity'].includes(name.text)) return true;
  const declaration = sema.symbolOf(name)?.valueDeclaration;
  if (declaration?.getSourceFile() !== name.getSourceFile()) return false;
  if (syntax.hasModifier(declaration, ts.ModifierFlags.Ambient)) return false;
  if (ts.isFunctionDeclaration(declaration)) return true;
  if (declaration.end > name.pos) return false;
  const clause = ts.findAncestor(declaration, ts.isCaseOrDefaultClause);
  if (clause && !syntax.isInside(name, clause)) return false;
  // A hoisted function can be called before the statements above it have run.
  const owner = syntax.enclosingFunction(declaration);
  for (
    let fn = syntax.enclosingFunction(name);
    fn && fn !== owner;
    fn = syntax.enclosingFunction(fn)
  ) {
    if (ts.isFunctionDeclaration(fn)) return false;
  }
  return true;
}

/**
 * Whether the expression names a constant at the top of its module that is set before any function
 * there can run. One could run sooner if earlier code names it, or if an import leads back here.
 */
export function isReadyConstant(expression: ts.Expression, codebase: Codebase): boolean {
  const file = codebase.fileOf(expression);
  const variable = file && variableAt(expression, file.sema);
  if (
    !variable ||
    !syntax.isConstant(variable) ||
    syntax.hasModifier(variable, ts.ModifierFlags.Ambient)
  )
    return false;
  const { source } = file;
  const statement = variable.parent.parent;
  if (statement.parent !== source || statement.end > expression.pos) return false;
  const isEarly = (name: ts.Node): boolean =>
    name.pos < statement.end && !ts.findAncestor(name, ts.isFunctionDeclaration);
  const hoisted = syntax.namesDeclaredBy(source.statements.filter(ts.isFunctionDeclaration));
  const mayRunEarly = hoisted.some((name) => identifiersNamed(name, source).some(isEarly));
  return ts.isExternalModule(source) && !mayRunEarly && !moduleGraphOf(codebase).isInCycle(file);
}

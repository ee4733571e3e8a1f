import { ts } from '@turnout/analysis';
import type { Project } from '../../engine/codemod.js';
import { identifiersNamed } from '../../engine/edit/names.js';
import { memoize } from '../../engine/memoize.js';
import { isConstant, variableAt } from '../../syntax/variables.js';

/**
 * Whether the expression names a constant at the top of its module that is set before any function
 * there can run. One could run sooner if earlier code names it, or if an import leads back here.
 */
export function isReadyConstant(expression: ts.Expression, project: Project): boolean {
  const source = expression.getSourceFile();
  const variable = variableAt(expression, project.checkerOf(expression));
  const statement = variable?.parent.parent;
  if (!variable || !isConstant(variable) || statement?.parent !== source) return false;
  const isAmbient = ts.getCombinedModifierFlags(variable) & ts.ModifierFlags.Ambient;
  if (isAmbient || statement.end > expression.pos || !ts.isExternalModule(source)) return false;

  const hoisted = source.statements.filter(ts.isFunctionDeclaration);
  const isEarly = (name: ts.Node): boolean =>
    name.pos < statement.end && !ts.findAncestor(name, ts.isFunctionDeclaration);
  const mayRunEarly = hoisted.some(
    ({ name }) => name && identifiersNamed(name.text, source).some(isEarly),
  );
  return !mayRunEarly && !cycleTestOf(project)(source);
}

const cycleTests = new WeakMap<Project, (source: ts.SourceFile) => boolean>();

/** Tells whether a file's imports lead back to it. */
function cycleTestOf(project: Project): (source: ts.SourceFile) => boolean {
  const known = cycleTests.get(project);
  if (known) return known;
  const targetsOf = memoize((source: ts.SourceFile) => importsOf(source, project));
  const test = memoize((source: ts.SourceFile) => {
    const reached = new Set(targetsOf(source));
    for (const each of reached) for (const next of targetsOf(each)) reached.add(next);
    return reached.has(source);
  });
  cycleTests.set(project, test);
  return test;
}

function importsOf(source: ts.SourceFile, project: Project): ts.SourceFile[] {
  return source.statements.flatMap((statement) => {
    const isLink = ts.isImportDeclaration(statement) || ts.isExportDeclaration(statement);
    const specifier = isLink ? statement.moduleSpecifier : undefined;
    const target = specifier && ts.isStringLiteral(specifier) && project.resolveModule(specifier);
    return target && project.fileOf(target) ? [target] : [];
  });
}

import { groupBy, syntax, ts } from '@turnout/analysis';
import { span } from '@turnout/analysis/edit/parts';
import { isLeftIn } from '@turnout/analysis/exceptions/residue';
import { isLoadedForEffect } from '@turnout/analysis/references/load-effects';
import { identifiersNamed } from '@turnout/analysis/references/names';
import type { Plan, Project, ProjectFile } from '../engine/codemod.js';
import { partsOfArm } from './arms.js';
import type { Body } from './bodies.js';

/**
 * Removes the imports that only the code of a `catch` named, once that has gone. Those that are
 * `extended` are left to the engine, which adds a name in place only to an import that has no edit.
 */
export function removeUnusedImports(
  plan: Plan,
  bodies: readonly Body[],
  isInNewType: (name: ts.Identifier) => boolean,
  extended: ReadonlySet<ts.Node>,
  project: Project,
): void {
  const branching = bodies.filter(({ branches }) => branches.length > 0);
  for (const [file, own] of groupBy(branching, (body) => [body.file])) {
    const gone = own
      .flatMap(({ branches }) => branches)
      .flatMap(({ stays, statement, movedArms }): readonly ts.Node[] =>
        stays ? movedArms.flatMap(partsOfArm) : [statement.catchClause],
      );
    const copied = own.flatMap(({ handlers }) => [...handlers.values()]);
    const isUnused = ({ name }: ts.ImportSpecifier): boolean => {
      const uses = identifiersNamed(name.text, file.source).filter((use) => use !== name);
      const goes = (use: ts.Node): boolean =>
        gone.some((each) => syntax.isInside(use, each)) &&
        !copied.some(({ residue }) => isLeftIn(residue, use));
      return uses.length > 0 && uses.every(goes) && !isInNewType(name);
    };
    for (const declaration of file.source.statements.filter(ts.isImportDeclaration)) {
      if (extended.has(declaration)) continue;
      const bindings = declaration.importClause?.namedBindings;
      if (bindings && ts.isNamedImports(bindings) && !/\/[/*]/.test(bindings.getText()))
        remove(plan, bindings, bindings.elements.filter(isUnused), file, project);
    }
  }
}

function remove(
  plan: Plan,
  bindings: ts.NamedImports,
  unused: readonly ts.ImportSpecifier[],
  { source, program }: ProjectFile,
  project: Project,
): void {
  const group = unused.length > 0 ? plan.group(bindings) : undefined;
  if (!group) return;
  group.converted = 0;
  const { elements, parent: clause } = bindings;
  const lastKept = elements.findLast((each) => !unused.includes(each));
  if (lastKept) {
    for (const each of unused.filter(({ pos }) => pos < lastKept.pos)) {
      const next = elements[elements.indexOf(each) + 1] ?? lastKept;
      group.replace(span(each, each.getStart(), next.getStart()));
    }
    const last = elements.at(-1) ?? lastKept;
    if (last !== lastKept) group.replace(span(last, lastKept.end, last.end));
    return;
  }
  // Where the compiler does not drop an unused import, the module still has to load.
  const isElided =
    !syntax.isInJavaScript(source) && !program.getCompilerOptions().verbatimModuleSyntax;
  const declaration = clause.parent;
  const lineEnd = /^\r?\n/.exec(source.text.slice(declaration.end, declaration.end + 2))?.[0];
  if (!isElided || clause.name) return;
  if (
    !clause.isTypeOnly &&
    ts.isImportDeclaration(declaration) &&
    isLoadedForEffect(declaration, project)
  )
    group.replace(span(clause, clause.getStart(), declaration.moduleSpecifier.getStart()));
  else if (lineEnd)
    group.replace(span(clause, declaration.getStart(), declaration.end + lineEnd.length));
}

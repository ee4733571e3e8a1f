import { groupBy, syntax, ts } from '@turnout/analysis';
import { losesComment } from '@turnout/analysis/edit/comments';
import type { Group } from '@turnout/analysis/edit/group';
import { editList, ownEndOf, removeStatement } from '@turnout/analysis/edit/lists';
import { span } from '@turnout/analysis/edit/parts';
import { isLeftIn } from '@turnout/analysis/exceptions/residue';
import { isLoadedForEffect } from '@turnout/analysis/references/load-effects';
import { identifiersNamed } from '@turnout/analysis/references/names';
import { usesOf } from '@turnout/analysis/references/variables';
import type { Plan, Project, ProjectFile } from '../engine/codemod.js';
import type { Body } from './bodies.js';
import { goneFrom } from './branches.js';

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
    const gone = own.flatMap(({ branches }) => branches).flatMap(goneFrom);
    const copied = own.flatMap(({ handlers }) => [...handlers.values()]);
    const goes = (use: ts.Node): boolean =>
      gone.some((each) => syntax.isInside(use, each)) &&
      !copied.some(({ residue }) => isLeftIn(residue, use));
    // In JavaScript, a comment's type is a use too.
    const usesOfName = (name: ts.Identifier): ts.Identifier[] =>
      (syntax.isInJavaScript(name)
        ? usesOf(name, file.sema)
        : identifiersNamed(name.text, file.source)
      ).filter((use) => use !== name);
    for (const statement of file.source.statements) {
      const found = extended.has(statement) ? undefined : importAt(statement);
      const uses = found?.names.flatMap(usesOfName) ?? [];
      if (!found || !uses.some(goes)) continue;
      const unused = found.names.filter((name) => {
        const own = uses.filter(({ text }) => text === name.text);
        return own.length > 0 && own.every(goes) && !isInNewType(name);
      });
      const isWhole = unused.length === found.names.length;
      const stopsLoading =
        isWhole || (isElided(statement, file) && uses.every((use) => goes(use) || isInType(use)));
      const isType = ts.isImportDeclaration(statement) && !!statement.importClause?.isTypeOnly;
      const hasToLoad = stopsLoading && !isType && isLoadedForEffect(found.specifier, project);
      const group = unused.length > 0 || hasToLoad ? plan.group(found.specifier) : undefined;
      if (!group) continue;
      group.converted = 0;
      if (!isWhole) removeNames(group, found, unused);
      if (hasToLoad) keepLoading(group, found, isWhole, file);
      else if (isWhole) removeImport(group, found, file, project);
    }
  }
}

/** Whether the compiler drops the import once it gives only types. */
function isElided(statement: ts.Statement, { program }: ProjectFile): boolean {
  return (
    !ts.isVariableStatement(statement) &&
    !syntax.isInJavaScript(statement) &&
    !program.getCompilerOptions().verbatimModuleSyntax
  );
}

function isInType(use: ts.Node): boolean {
  return !!ts.findAncestor(use.parent, ts.isPartOfTypeNode);
}

/** An `import`, or a `const` that holds what `require` gives. */
interface Import {
  readonly statement: ts.Statement;
  readonly specifier: ts.StringLiteralLike;
  readonly names: readonly ts.Identifier[];
  readonly list: ts.NamedImports | ts.ObjectBindingPattern | undefined;
}

function importAt(statement: ts.Statement): Import | undefined {
  const { specifier, bound } = partsOf(statement) ?? {};
  if (!specifier || !bound || !ts.isStringLiteralLike(specifier)) return undefined;
  if (
    losesComment(statement) ||
    syntax.hasModifier(statement as ts.DeclarationStatement, ts.ModifierFlags.Export)
  )
    return undefined;
  const inner = ts.isImportClause(bound) ? bound.namedBindings : bound;
  const list =
    inner && (ts.isNamedImports(inner) || ts.isObjectBindingPattern(inner)) ? inner : undefined;
  const isPlain = (each: ts.Node): boolean =>
    !ts.isBindingElement(each) ||
    (ts.isIdentifier(each.name) && !each.initializer && !each.dotDotDotToken);
  const names = syntax
    .findAll(bound, ts.isIdentifier)
    .filter((each) => (each.parent as ts.NamedDeclaration).name === each);
  return (list?.elements ?? []).every(isPlain) ? { statement, specifier, names, list } : undefined;
}

function partsOf(
  statement: ts.Statement,
): { specifier: ts.Node | undefined; bound: ts.Node | undefined } | undefined {
  if (ts.isImportDeclaration(statement))
    return { specifier: statement.moduleSpecifier, bound: statement.importClause };
  if (
    ts.isImportEqualsDeclaration(statement) &&
    ts.isExternalModuleReference(statement.moduleReference)
  )
    return { specifier: statement.moduleReference.expression, bound: statement.name };
  const [only, another] = ts.isVariableStatement(statement)
    ? statement.declarationList.declarations
    : [];
  return only && !another && !only.type && syntax.isRequire(only.initializer)
    ? { specifier: only.initializer.arguments[0], bound: only.name }
    : undefined;
}

function removeNames(
  group: Group,
  { names, list }: Import,
  unused: readonly ts.Identifier[],
): void {
  const [first] = names;
  const whole = first && ts.isImportClause(first.parent) ? first.parent : undefined;
  const rest = whole?.namedBindings;
  if (first && rest && !unused.includes(first) && unused.length === names.length - 1)
    return group.replace(span(rest, first.end, rest.end));
  if (first && rest && unused.includes(first))
    group.replace(span(rest, first.getStart(), rest.getStart()));
  const elements: readonly (ts.ImportSpecifier | ts.BindingElement)[] = list?.elements ?? [];
  const texts = elements.map((each) =>
    unused.some(({ parent }) => parent === each) ? undefined : each.getText(),
  );
  if (list && texts.includes(undefined)) editList(group, list, texts, []);
}

/** Writes a bare import in its place, or else above it. */
function keepLoading(
  group: Group,
  { statement, specifier }: Import,
  isWhole: boolean,
  { style }: ProjectFile,
): void {
  const name = specifier.getText();
  const load = `${ts.isVariableStatement(statement) ? `require(${name})` : `import ${name}`}${style.semicolon}`;
  const start = statement.getStart();
  if (isWhole) group.replace(span(statement, start, ownEndOf(statement)), load);
  else group.replace(span(statement, start), `${load}\n`);
}

/** What a dependency does as it loads is not known, so it stays unless the compiler would drop it. */
function removeImport(
  group: Group,
  { statement, specifier }: Import,
  file: ProjectFile,
  project: Project,
): void {
  const target = project.resolveModule(specifier);
  if (isElided(statement, file) || (target && project.fileOf(target)))
    removeStatement(group, statement, statement);
}

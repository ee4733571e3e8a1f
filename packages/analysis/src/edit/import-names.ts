import { libraryOfDeclaration } from '../libraries/declarations.js';
import type { Library } from '../libraries/registry.js';
import { memoize, syntax, ts } from '../prelude.js';
import { isJavaScript } from '../project/paths.js';
import type { CodeFile } from '../references/codebase.js';
import { identifiersNamed, isDeclaredWithin } from '../references/names.js';
import { localDeclaration } from '../references/variables.js';
import { firstFree } from './fresh-names.js';
import type { Imported } from './import-text.js';
import { styleOf } from './style.js';

export interface WantedImport extends Imported {
  readonly from: string;
  typeOnly: boolean;
  /** The specifier that already imports it, though perhaps only as a type. */
  readonly existing: ts.ImportSpecifier | undefined;
}

/**
 * Chooses the local name of each import that one file's edits need. It errs towards an alias where
 * the plain name would have done, and never towards a name that means something else.
 */
export class ImportNames {
  readonly wanted = new Map<string, WantedImport>();

  constructor(private readonly file: CodeFile) {}

  nameAt(
    at: ts.Node,
    name: string,
    from: string,
    typeOnly: boolean,
    alias = importAliasOf(name),
  ): string {
    const { file } = this;
    if (typeOnly && isJavaScript(file.path)) {
      return `import(${styleOf(file.source).quote}${from}${styleOf(file.source).quote}).${name}`;
    }

    const isHiddenInside = (local: string): boolean =>
      !ts.isSourceFile(at) && isDeclaredWithin(local, at);
    const existing = bindingsOf(file.source, name, from).find(
      ({ node, local }) => localDeclaration(file, local, at) === node && !isHiddenInside(local),
    );
    const isFree = (local: string): boolean => {
      const taken = this.wanted.get(local);
      if (taken && (taken.name !== name || taken.from !== from)) return false;
      return (
        !localDeclaration(file, local, at) && !isHiddenInside(local) && !this.usesGlobal(local)
      );
    };
    const local = existing?.local ?? (isFree(name) ? name : firstFree([alias], isFree));
    if (existing && !ts.isImportSpecifier(existing.node)) return local;

    const specifier = existing?.node as ts.ImportSpecifier | undefined;
    const wanted = this.wanted.get(local) ?? { from, name, local, typeOnly, existing: specifier };
    wanted.typeOnly &&= typeOnly;
    this.wanted.set(local, wanted);
    return local;
  }

  /** An import would capture such a use, as of the DOM's `Option`. */
  private readonly usesGlobal = memoize((name: string): boolean =>
    identifiersNamed(name, this.file.source).some(
      (identifier) => !localDeclaration(this.file, name, identifier),
    ),
  );
}

/** What to call an import whose own name is taken: `TurnoutResult`, `turnoutOk`. */
export function importAliasOf(name: string): string {
  const capitalised = name.charAt(0).toUpperCase() + name.slice(1);
  return name === capitalised ? `Turnout${name}` : `turnout${capitalised}`;
}

export function namedImportsFrom(source: ts.SourceFile, from: string): ts.NamedImports[] {
  return source.statements.filter(ts.isImportDeclaration).flatMap((declaration) => {
    const bindings = declaration.importClause?.namedBindings;
    return isText(declaration.moduleSpecifier, from) && bindings && ts.isNamedImports(bindings)
      ? [bindings]
      : [];
  });
}

/** Each place where the file already takes `name` from the module, by `import` or `require`. */
export function bindingsOf(
  source: ts.SourceFile,
  name: string,
  from: string,
): { node: ts.ImportSpecifier | ts.BindingElement; local: string }[] {
  const required = source.statements
    .filter(ts.isVariableStatement)
    .flatMap(({ declarationList }) => [...declarationList.declarations])
    .flatMap(({ name: pattern, initializer }) =>
      ts.isObjectBindingPattern(pattern) && isRequireOf(initializer, from)
        ? [...pattern.elements]
        : [],
    );
  const imported = namedImportsFrom(source, from).flatMap(({ elements }) => [...elements]);
  return [...imported, ...required].flatMap((node) =>
    ts.isIdentifier(node.name) && (node.propertyName ?? node.name).getText(source) === name
      ? [{ node, local: node.name.text }]
      : [],
  );
}

function isRequireOf(node: ts.Expression | undefined, from: string): boolean {
  return syntax.isRequire(node) && isText(node.arguments[0], from);
}

function isText(node: ts.Node | undefined, text: string): boolean {
  return node !== undefined && ts.isStringLiteralLike(node) && node.text === text;
}

/** A value that a Result library exports. */
export interface LibraryExport {
  readonly library: Library;
  readonly module: string;
  readonly name: string;
}

/** How the file already names the export at `at`: also through a barrel or a namespace. */
export function importedNameOf(
  wanted: LibraryExport,
  at: ts.Node,
  file: CodeFile,
): string | undefined {
  const { source, sema } = file;
  const bindings = source.statements
    .filter(ts.isImportDeclaration)
    .flatMap(({ importClause: clause }) =>
      clause ? syntax.findAll(clause, ts.isIdentifier).filter(syntax.isOwnName) : [],
    );
  for (const local of bindings) {
    const { parent, text } = local;
    if (ts.isTypeOnlyImportDeclaration(parent) || localDeclaration(file, text, at) !== parent)
      continue;
    if (
      ts.isNamespaceImport(parent) &&
      isText(parent.parent.parent.moduleSpecifier, wanted.module)
    ) {
      return `${local.text}.${wanted.name}`;
    }
    const { name, valueDeclaration } = sema.resolveAlias(sema.symbolOf(local)) ?? {};
    if (
      name === wanted.name &&
      valueDeclaration &&
      libraryOfDeclaration(valueDeclaration) === wanted.library
    )
      return local.text;
  }
  return undefined;
}

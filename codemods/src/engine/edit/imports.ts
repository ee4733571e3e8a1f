import { ts } from '@turnout/analysis';
import { isJavaScript } from '@turnout/analysis/project';
import type { ProjectFile } from '../codemod.js';
import { firstFree, identifiersNamed, isDeclaredWithin, localDeclaration } from './names.js';

export interface WantedImport {
  readonly from: string;
  readonly name: string;
  readonly local: string;
  typeOnly: boolean;
  /** The specifier that already imports it, though perhaps only as a type. */
  readonly existing: ts.ImportSpecifier | undefined;
}

/** Chooses the local name of each import that one file's edits need. */
export class ImportNames {
  readonly wanted = new Map<string, WantedImport>();

  constructor(private readonly file: ProjectFile) {}

  nameAt(at: ts.Node, name: string, from: string, typeOnly: boolean): string {
    const { file } = this;
    if (typeOnly && isJavaScript(file.path)) {
      return `import(${file.style.quote}${from}${file.style.quote}).${name}`;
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
    const local = existing?.local ?? (isFree(name) ? name : firstFree([aliasOf(name)], isFree));
    if (existing && !ts.isImportSpecifier(existing.node)) return local;

    const specifier = existing?.node as ts.ImportSpecifier | undefined;
    const wanted = this.wanted.get(local) ?? { from, name, local, typeOnly, existing: specifier };
    wanted.typeOnly &&= typeOnly;
    this.wanted.set(local, wanted);
    return local;
  }

  /** An import would capture such a use, as of the DOM's `Option`. */
  private usesGlobal(name: string): boolean {
    return identifiersNamed(name, this.file.source).some(
      (identifier) => !localDeclaration(this.file, name, identifier),
    );
  }
}

function aliasOf(name: string): string {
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
function bindingsOf(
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
  if (!node || !ts.isCallExpression(node)) return false;
  return node.expression.getText() === 'require' && isText(node.arguments[0], from);
}

function isText(node: ts.Node | undefined, text: string): boolean {
  return node !== undefined && ts.isStringLiteralLike(node) && node.text === text;
}

import { syntax, ts } from '@turnout/analysis';
import type { Offers } from './reexports.js';

/** A module through which a file reaches neverthrow: the library itself, or a barrel. */
export interface Route {
  readonly specifier: ts.StringLiteralLike;
  readonly offers: Offers;
  /** The barrels that it goes through, whatever is taken from it. */
  readonly via: readonly ts.SourceFile[];
}

export type Element = ts.ImportSpecifier | ts.BindingElement;

/** The braces of an import, or of a destructured `require` or `import()`. */
export interface NameList {
  readonly node: ts.NamedImports | ts.ObjectBindingPattern;
  readonly route: Route;
  /** The elements that bind something of neverthrow's, or a bridge. */
  readonly managed: ReadonlySet<Element>;
}

/** Whether the list is the only thing that its module specifier binds, so that both can change. */
export function isListOwner({ node, route }: NameList): boolean {
  if (ts.isNamedImports(node)) return true;
  const source = ts.isVariableDeclaration(node.parent) && node.parent.initializer;
  return !!source && syntax.isInside(route.specifier, source);
}

export function importedName({ name, propertyName }: Element): string {
  const key = propertyName ?? name;
  return 'text' in key ? key.text : key.getText();
}

export function isTypeClause({ node }: NameList): boolean {
  return ts.isNamedImports(node) && node.parent.isTypeOnly;
}

export function statementOfList(list: NameList): ts.Statement | undefined {
  const { node } = list;
  if (ts.isNamedImports(node)) {
    const { parent, name } = node.parent;
    return ts.isImportDeclaration(parent) && !name ? parent : undefined;
  }
  const declarations = node.parent.parent;
  const isAlone =
    ts.isVariableDeclarationList(declarations) && declarations.declarations.length === 1;
  return isAlone && ts.isVariableStatement(declarations.parent) ? declarations.parent : undefined;
}

/** An import, or a `require` at the top of a CommonJS file: its names serve the whole file. */
export function isModuleLevel(list: NameList): boolean {
  if (ts.isNamedImports(list.node)) return ts.isImportDeclaration(list.node.parent.parent);
  const statement = statementOfList(list);
  return statement !== undefined && ts.isSourceFile(statement.parent) && isListOwner(list);
}

import path from 'node:path';
import { isTestFile } from '../hosts/test-code.js';
import { ts } from '../prelude.js';
import { packageOf } from '../project/packages.js';
import { relative } from '../project/paths.js';
import type { Codebase, CodeFile } from '../references/codebase.js';
import { mentionsIn } from '../references/mentions.js';

export interface TypeImport {
  readonly name: string;
  readonly from: string;
}

/** How code at `at` can name a type: as it is, by a new import, or not at all. */
export function typeNameAt(
  symbol: ts.Symbol,
  at: ts.Node,
  codebase: Codebase,
): string | TypeImport | undefined {
  const file = codebase.fileOf(at);
  const declaration = symbol.declarations?.[0];
  const identifier = declaration && ts.getNameOfDeclaration(declaration);
  if (!file || !declaration || !identifier || !ts.isIdentifier(identifier)) return undefined;
  const { sema, source } = file;
  const name = identifier.text;
  // The symbol may be another checker's, but declarations are shared.
  const isIt = (found: ts.Symbol | undefined): boolean =>
    sema.resolveAlias(found)?.declarations?.includes(declaration) ?? false;
  const signature = ts.isFunctionLike(at) ? (at.type ?? at.parameters[0] ?? at) : at;
  const isOwnParameter = ts.isTypeParameterDeclaration(declaration) && declaration.parent === at;
  const isInBody =
    !isOwnParameter &&
    declaration.getSourceFile() === source &&
    at.pos <= declaration.pos &&
    declaration.end <= at.end;
  if (isInBody) return undefined;
  if (isOwnParameter || isIt(sema.checker.resolveName(name, signature, ts.SymbolFlags.Type, false)))
    return name;

  const exportsIt = (module: ts.Node): boolean => {
    const moduleSymbol = sema.symbolOf(module);
    return !!moduleSymbol && isIt(sema.checker.tryGetMemberInModuleExports(name, moduleSymbol));
  };
  const specifiers = source.statements
    .filter(ts.isImportDeclaration)
    .map(({ moduleSpecifier }) => moduleSpecifier)
    .filter(ts.isStringLiteral);
  const imported = specifiers.find(exportsIt);
  if (imported) return { name, from: imported.text };

  const borrowed = borrowedSpecifier(name, declaration, file, codebase);
  if (borrowed) return { name, from: borrowed };

  const home = codebase.fileOf(declaration);
  const folderOf = (each: CodeFile): string | undefined => packageOf(each.path)?.directory;
  const isNear =
    home && home !== file && home.program === file.program && folderOf(home) === folderOf(file);
  return isNear && exportsIt(home.source)
    ? { name, from: specifierOf(home, file, specifiers) }
    : undefined;
}

/** How the nearest other file of the package imports the name. */
function borrowedSpecifier(
  name: string,
  declaration: ts.Declaration,
  file: CodeFile,
  codebase: Codebase,
): string | undefined {
  const folder = path.dirname(file.path);
  const distance = (node: ts.Node): number =>
    relative(folder, node.getSourceFile().fileName).split('/').length;
  const isPeer = (other: CodeFile | undefined): boolean =>
    other?.program === file.program &&
    packageOf(other.path)?.directory === packageOf(file.path)?.directory &&
    isTestFile(other.path, codebase.root) === isTestFile(file.path, codebase.root);
  const model = mentionsIn(codebase)
    .of(declaration, name)
    .filter(({ parent }) => ts.isImportSpecifier(parent) && !parent.propertyName)
    .filter((mention) => isPeer(codebase.fileOf(mention)))
    .sort((a, b) => distance(a) - distance(b))
    .map((mention) => ts.findAncestor(mention, ts.isImportDeclaration)?.moduleSpecifier)
    .find((specifier) => specifier && ts.isStringLiteral(specifier)) as
    ts.StringLiteral | undefined;
  if (!model?.text.startsWith('.')) return model?.text;
  const target = path.posix.join(path.posix.dirname(model.getSourceFile().fileName), model.text);
  const route = relative(folder, target);
  return /^\.\.(\/|$)/.test(route) ? route : `./${route}`.replace(/\/\.?$/, '');
}

/** A relative path to `target`, with an extension if the file's other imports have one. */
function specifierOf(target: CodeFile, file: CodeFile, others: ts.StringLiteral[]): string {
  const model = others.find(({ text }) => text.startsWith('.'))?.text ?? '.js';
  const route = relative(path.dirname(file.path), target.path).replace(/^(?!\.\.\/)/, './');
  if (/\.[cm]?tsx?$/.test(model) && !target.source.isDeclarationFile) return route;
  const emitted = route.replace(/(\.d)?\.([cm]?)tsx?$/, '.$2js');
  return /\.[cm]?jsx?$/.test(model) ? emitted : emitted.replace(/(\/index)?\.js$/, '');
}

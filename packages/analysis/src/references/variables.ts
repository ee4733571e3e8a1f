import { memoizeWeakly, type Semantics, syntax, ts } from '../prelude.js';
import type { CodeFile } from './codebase.js';
import { identifiersNamed, variableNames } from './names.js';

/** The declarations of the value behind a symbol, seen through imports and exports. */
export function valuesOf(symbol: ts.Symbol | undefined, sema: Semantics): ts.Declaration[] {
  if (!symbol) return [];
  const target = sema.resolveAlias(symbol) ?? symbol;
  return (sema.checker.getExportSymbolOfSymbol(target).declarations ?? []).filter(
    (declaration) =>
      !ts.isInterfaceDeclaration(declaration) && !ts.isTypeAliasDeclaration(declaration),
  );
}

/** The variable or parameter of the same file that the node reads or writes. */
export function variableAt(node: ts.Node, sema: Semantics): syntax.Variable | undefined {
  if (!ts.isIdentifier(node)) return undefined;
  const declaration = sema.symbolOf(node)?.valueDeclaration;
  if (!declaration || !syntax.isVariable(declaration)) return undefined;
  const source = node.getSourceFile();
  if (declaration.getSourceFile() === source) return declaration;
  return ts.isExternalModule(source) ? undefined : globalsOf(source).get(node.text);
}

/** The checker takes a script's variable for its namesake in the first script that has one. */
const globalsOf = memoizeWeakly((script: ts.SourceFile) => {
  const own = syntax
    .findOwn(script, syntax.isVariable)
    .filter((each) => syntax.scopeOf(each) === script);
  return new Map(own.reverse().map((each) => [each.name.text, each]));
});

/** Every mention of the variable but its declaration, in source order. */
export function referencesTo(
  variable: syntax.Variable,
  sema: Semantics,
  test: (name: ts.Identifier) => boolean = () => true,
): ts.Identifier[] {
  const own = syntax.scopeOf(variable);
  // Another block of the same namespace may use what this one exports.
  const scope = ts.isModuleDeclaration(own) ? variable.getSourceFile() : own;
  return identifiersNamed(variable.name.text, scope).filter(
    (name) => name !== variable.name && test(name) && variableAt(name, sema) === variable,
  );
}

/** What a name is given to, and can then be read from. */
export type Holder = syntax.Variable | ts.FunctionDeclaration;

const reads = new WeakMap<Holder, readonly ts.Identifier[]>();

/** The names in its file that read its value. `typeof r` in a type reads nothing, and `r ??= x` counts as a write. */
export function readsOf(holder: Holder, sema: Semantics): readonly ts.Identifier[] {
  const isRead = (name: ts.Identifier): boolean =>
    syntax.isUse(name) && !syntax.isWritten(name) && !namesType(name);
  const found =
    reads.get(holder) ??
    (ts.isFunctionDeclaration(holder)
      ? (holder.name ? usesOf(holder.name, sema) : []).filter(isRead)
      : referencesTo(holder, sema, isRead));
  reads.set(holder, found);
  return found;
}

function namesType({ parent }: ts.Identifier): boolean {
  return (
    ts.isTypeQueryNode(parent) ||
    ts.isTypeReferenceNode(parent) ||
    ts.isQualifiedName(parent) ||
    ts.isTypeOnlyExportDeclaration(parent)
  );
}

/** Whether an `export` gives it to other modules. It misses an assignment to `module.exports`. */
export function isExported(holder: Holder, sema: Semantics): boolean {
  return (
    syntax.hasModifier(holder, ts.ModifierFlags.Export) ||
    readsOf(holder, sema).some(
      ({ parent }) => ts.isExportSpecifier(parent) || ts.isExportAssignment(parent),
    )
  );
}

export function isUnused(holder: Holder, sema: Semantics): boolean {
  return readsOf(holder, sema).length === 0 && !isExported(holder, sema);
}

/** The names at which a variable gets a value, its declaration included if that gives one. */
export function assignmentsOf(variable: syntax.Variable, sema: Semantics): ts.Identifier[] {
  if (syntax.isConstant(variable)) return [variable.name];
  const root = syntax.rootOf(variable);
  const loop = root.parent.parent;
  const isSet = root.initializer ?? (ts.isForOfStatement(loop) || ts.isForInStatement(loop));
  return [...(isSet ? [variable.name] : []), ...writesTo(variable, sema)];
}

/** Whether any code of its file assigns to the variable. Only `eval` goes unseen. */
export function isReassigned(variable: syntax.Variable, sema: Semantics): boolean {
  const answer =
    reassigned.get(variable) ??
    (!syntax.isConstant(variable) && writesTo(variable, sema).length > 0);
  reassigned.set(variable, answer);
  return answer;
}

/** Whether it declares a function whose name its file assigns to, as JavaScript allows. */
export function isRebound(declaration: ts.Node, sema: Semantics): boolean {
  const name = ts.isFunctionDeclaration(declaration) ? declaration.name : undefined;
  const writes = name
    ? identifiersNamed(name.text, name.getSourceFile()).filter(syntax.isWritten)
    : [];
  return writes.some((each) => sema.declarationOf(each) === declaration);
}

const ANY_MEANING =
  ts.SymbolFlags.Value | ts.SymbolFlags.Type | ts.SymbolFlags.Namespace | ts.SymbolFlags.Alias;

/** The declaration in this file that `name` means at `at`. */
export function localDeclaration(
  file: CodeFile,
  name: string,
  at: ts.Node,
): ts.Declaration | undefined {
  if (!file.source.text.includes(name)) return undefined;
  return file.sema.checker
    .resolveName(name, at, ANY_MEANING, false)
    ?.declarations?.find((declaration) => declaration.getSourceFile() === file.source);
}

/** In a type, a name whose import does not resolve gets a symbol of its own. */
function isUnresolvedType(
  name: ts.Identifier,
  symbol: ts.Symbol | undefined,
  sema: Semantics,
): boolean {
  const meaning = ts.SymbolFlags.Type | ts.SymbolFlags.Namespace | ts.SymbolFlags.Alias;
  const isType = ts.isTypeReferenceNode(name.parent) || ts.isQualifiedName(name.parent);
  return isType && sema.checker.resolveName(name.text, name, meaning, false) === symbol;
}

/** Every use of a declared name in its file, in source order: of an import or a type too, and in JSDoc. */
export function usesOf(name: ts.Identifier, sema: Semantics): ts.Identifier[] {
  const symbol = sema.symbolOf(name);
  return variableNames(name.text, name.getSourceFile()).filter(
    (each) =>
      syntax.isUse(each) &&
      (sema.symbolOf(each) === symbol || isUnresolvedType(each, symbol, sema)),
  );
}

const reassigned = new WeakMap<syntax.Variable, boolean>();

export function writesTo(variable: syntax.Variable, sema: Semantics): ts.Identifier[] {
  return referencesTo(variable, sema, syntax.isWritten);
}

/** The initialiser of the variable that a name reads, if that is never reassigned and set by now. */
export function constantValueOf(node: ts.Node, sema: Semantics): ts.Expression | undefined {
  const variable = variableAt(node, sema);
  if (!variable || !ts.isVariableDeclaration(variable) || variable.end > node.pos) return undefined;
  // A `var` is in scope outside its block, which may not have run.
  const isVar =
    ts.isVariableDeclarationList(variable.parent) &&
    !(variable.parent.flags & ts.NodeFlags.BlockScoped);
  if (isVar && !syntax.isInside(node, variable.parent.parent.parent)) return undefined;
  return isReassigned(variable, sema) ? undefined : variable.initializer;
}

/** Names that lead to names are followed this far. */
const MAX_ALIASES = 5;

/** What a variable or a field of any file starts with, or else the expression itself. It may have changed since. */
export function firstValueOf(value: ts.Expression, sema: Semantics, depth = 0): ts.Expression {
  const node = syntax.skipWrappers(value);
  const name = ts.isIdentifier(node) ? node : syntax.asMember(node)?.key;
  const holder = name && depth < MAX_ALIASES ? sema.declarationOf(name) : undefined;
  const hasOwnValue =
    holder &&
    (ts.isVariableDeclaration(holder) ||
      ts.isPropertyDeclaration(holder) ||
      ts.isPropertyAssignment(holder));
  return hasOwnValue && holder.initializer
    ? firstValueOf(holder.initializer, sema, depth + 1)
    : node;
}

/** Whether only the running call of `fn` can reach the variable. */
export function isLocalTo(
  fn: ts.Node | undefined,
  variable: syntax.Variable,
  sema: Semantics,
): boolean {
  return (
    !!fn &&
    [variable, ...referencesTo(variable, sema)].every((use) => syntax.enclosingFunction(use) === fn)
  );
}

/** The reads that follow the declaration of the variable that a value initialises. So `var a = b, b = a` comes to an end. */
export function readsOfHolder(value: ts.Node, sema: Semantics): ts.Identifier[] {
  const holder = syntax.withWrappers(value).parent;
  const variable = ts.isVariableDeclaration(holder) && variableAt(holder.name, sema);
  return variable ? readsOf(variable, sema).filter(({ pos }) => pos >= holder.end) : [];
}

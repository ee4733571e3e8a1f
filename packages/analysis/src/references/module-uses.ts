import { isBuiltin } from 'node:module';
import { hostHas } from '../hosts/registry.js';
import { memoize, memoizeWeakly, type Semantics, syntax, ts } from '../prelude.js';

/** `load` gives the module as a value, and `load-async` a promise of it. */
export type ModuleUseKind = 'import' | 'type' | 'load' | 'load-async' | 'mock' | 'unmock' | 'glob';

/** A place where a file names a module. */
export interface ModuleUse<Specifier extends ts.Expression = ts.StringLiteralLike> {
  readonly specifier: Specifier;
  readonly kind: ModuleUseKind;
}

const CALLS = [
  ['loadingCall', 'load'],
  ['asyncLoadingCall', 'load-async'],
  ['moduleMockCall', 'mock'],
  ['moduleUnmockCall', 'unmock'],
  ['globbingCall', 'glob'],
] as const;

const kindOfCall = memoize((name: string) => CALLS.find(([trait]) => hostHas(trait, name))?.[1]);

/**
 * Each place where a file names a module, by a literal or by an expression. Loaders are known by
 * their names, or by what makes them in the same file.
 */
export const allModuleUsesIn = memoizeWeakly((source: ts.SourceFile) => {
  const uses: ModuleUse<ts.Expression>[] = [];
  const loaders = loadersMadeIn(source);
  for (const node of syntax.nodesOfKind(source, 'CallExpression', 'StringLiteral')) {
    const specifier = ts.isCallExpression(node)
      ? node.arguments[0]
      : ts.isStringLiteral(node) && node;
    if (!specifier) continue;
    const kind = ts.isCallExpression(node)
      ? (kindOfCall(syntax.calleeName(node)) ??
        (ts.isIdentifier(node.expression)
          ? loaders.get(node.expression.text)
          : kindOfLoader(node.expression)))
      : kindOfLiteral(node);
    if (kind) uses.push({ specifier, kind });
  }
  return uses;
});

/** Whether the call gives a module, or a promise of one. */
export function isModuleLoad({ arguments: given }: syntax.Call): boolean {
  const name = given?.[0];
  return !!name && loadedNamesIn(name.getSourceFile()).has(name);
}

const loadedNamesIn = memoizeWeakly((source: ts.SourceFile) => {
  const loads = allModuleUsesIn(source).filter(({ kind }) => kind.startsWith('load'));
  return new Set(loads.map(({ specifier }) => specifier));
});

/** Those that name one module outright. */
export function moduleUsesIn(source: ts.SourceFile): ModuleUse[] {
  return allModuleUsesIn(source).filter(
    (use): use is ModuleUse => ts.isStringLiteralLike(use.specifier) && use.kind !== 'glob',
  );
}

/** Whether the use is an import or an export that takes names, as `import './setup'` does not. */
export function takesNames({ specifier: { parent }, kind }: ModuleUse): boolean {
  return kind === 'import' && !(ts.isImportDeclaration(parent) && !parent.importClause);
}

/** Whether the use runs the module there and then. An import of types that does not say so counts. */
export function loadsAtOnce({ kind, specifier: { parent } }: ModuleUse): boolean {
  const isType = ts.isImportDeclaration(parent)
    ? parent.importClause?.isTypeOnly
    : ts.isExportDeclaration(parent) && parent.isTypeOnly;
  return !isType && (kind === 'import' || kind === 'load');
}

/** The same, outside any function. */
export function loadsWithFile(use: ModuleUse): boolean {
  return loadsAtOnce(use) && !syntax.enclosingFunction(use.specifier);
}

/** The modules that a file takes names from but that the checker cannot see into. */
export function untypedImports(source: ts.SourceFile, sema: Semantics): string[] {
  return source.statements
    .flatMap((each) => {
      if (ts.isImportDeclaration(each) || ts.isExportDeclaration(each))
        return each.moduleSpecifier ?? [];
      const reference = ts.isImportEqualsDeclaration(each) && each.moduleReference;
      return reference && ts.isExternalModuleReference(reference) ? reference.expression : [];
    })
    .filter(ts.isStringLiteral)
    .filter((specifier) => takesNames({ specifier, kind: 'import' }))
    .filter(({ text }) => !isBuiltin(text) && !isAsset(text))
    .flatMap((specifier) => (sema.symbolOf(specifier) ? [] : specifier.text));
}

export function isAsset(specifier: string): boolean {
  return /\?|\.(css|s[ac]ss|less|json|svg|png|jpe?g|gif|webp|avif|ico|html|txt|mdx?|wasm|node)$/.test(
    specifier,
  );
}

/** The variables that hold a loader, such as `load` in `const load = createRequire(import.meta.url)`. */
function loadersMadeIn(source: ts.SourceFile): Map<string, ModuleUseKind | undefined> {
  const mayMake = /create(Require|Jiti)|= *require\b[^(.]|Function|eval/.test(source.text);
  const variables = mayMake ? syntax.findAll(source, syntax.isVariable) : [];
  return new Map(
    variables.flatMap(({ name, initializer }) => {
      const kind = initializer && kindOfLoader(initializer);
      return kind ? [[name.text, kind]] : [];
    }),
  );
}

function kindOfLoader(expression: ts.Expression): ModuleUseKind | undefined {
  const node = syntax.skipWrappers(expression);
  if (ts.isIdentifier(node)) return node.text === 'require' ? 'load' : undefined;
  if (!ts.isCallOrNewExpression(node)) return undefined;
  const name = syntax.calleeName(node);
  if (hostHas('loaderFactory', name)) return 'load';
  // These hide a load from a bundler.
  const code = /^(Function|eval)$/.test(name) ? node.getText() : '';
  if (/\bimport\(/.test(code)) return 'load-async';
  return /['"`]require['"`]/.test(code) ? 'load' : undefined;
}

function kindOfLiteral({ parent }: ts.Node): ModuleUseKind | undefined {
  if (ts.isImportDeclaration(parent) || ts.isExportDeclaration(parent)) return 'import';
  if (ts.isExternalModuleReference(parent)) return 'import';
  const isImportType = ts.isImportTypeNode(parent.parent) && parent.parent.argument === parent;
  return isImportType || ts.isModuleDeclaration(parent) || 'moduleSpecifier' in parent
    ? 'type'
    : undefined;
}

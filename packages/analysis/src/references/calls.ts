import { memberContractOf } from '../escape/member-contracts.js';
import { hostHas } from '../hosts/registry.js';
import { memoize, memoizeWeakly, syntax, ts } from '../prelude.js';
import type { Codebase } from './codebase.js';
import { mentionsIn } from './mentions.js';
import type { Mention } from './names.js';

/** The kind of other use that a test's mock is. */
export const MOCKED = 'a test inspects or mocks it';

export interface FunctionReferences {
  /** Every declaration by which the function can be reached, its own first. */
  readonly declarations: readonly ts.Declaration[];
  /** The names under which a module exports it. */
  readonly exportedAs: ReadonlySet<string>;
  readonly calls: readonly ts.CallExpression[];
  /** Each use that is neither a direct call nor a new name for it, and what it is instead. */
  readonly otherUses: readonly { readonly mention: Mention; readonly kind: string }[];
}

/** Follows a function through imports, exports, variables and properties to each of its calls. */
function followReferences(fn: ts.FunctionLikeDeclaration, codebase: Codebase): FunctionReferences {
  const mentions = mentionsIn(codebase);
  const otherUses: { mention: Mention; kind: string }[] = [];
  const declarations = new Set<ts.Declaration>();
  const exportedAs = new Set<string>();
  const calls = new Set<ts.CallExpression>();
  const names = new Set<string>();
  const seen = new Set<Mention>();
  const addDeclaration = (declaration: ts.Declaration | undefined): void => {
    const name = declaration && syntax.declaredNameOf(declaration);
    if (!declaration || name === undefined) return;
    declarations.add(declaration);
    names.add(name);
    if (syntax.isDefaultExport(declaration)) exportAs('default');
    else if (isExportedByAnyMeans(declaration)) exportAs(name);
  };
  const exportAs = (name: string): void => {
    names.add(name);
    exportedAs.add(name);
  };

  /** Records one use, or says what kind of other use it is. */
  const follow = (mention: Mention): string | undefined => {
    const { parent } = mention;
    if (ts.isExportSpecifier(parent)) return void exportAs(parent.name.text);
    if (ts.isImportSpecifier(parent) || ts.isImportClause(parent)) {
      return void names.add(parent.name?.text ?? mention.text);
    }
    if (ts.isBindingElement(parent) && parent.initializer !== mention) {
      if (parent.initializer || !ts.isIdentifier(parent.name)) return 'used as a value';
      return void addDeclaration(parent);
    }
    const value = valueAround(mention);
    if (declarations.has(value as ts.Declaration) || isExportOfName(value)) return undefined;
    if (syntax.isOwnName(mention) && declarations.has(parent as ts.Declaration)) return undefined;
    const user = value.parent;
    if (ts.isImportEqualsDeclaration(user)) return void names.add(user.name.text);
    if (ts.isCallExpression(user) && user.expression === value) return void calls.add(user);
    const alias = syntax.declarationInitialisedBy(value as ts.Expression);
    if (!alias || syntax.declaredNameOf(alias) === undefined) return describeUse(value);
    addDeclaration(alias);
    return memberContractOf(alias, codebase) && 'used as a callback';
  };

  addDeclaration(syntax.namingDeclarationOf(fn));
  if (ts.isFunctionExpression(fn)) addDeclaration(fn);
  for (let known = 0; known < declarations.size + names.size;) {
    known = declarations.size + names.size;
    const found = [...declarations].flatMap((declaration) =>
      [...names].flatMap((name) => mentions.of(declaration, name)),
    );
    for (const mention of found) {
      if (seen.has(mention)) continue;
      seen.add(mention);
      const kind = follow(mention);
      if (kind) otherUses.push({ mention, kind });
    }
  }

  const isOurs = (declaration: ts.Declaration): boolean =>
    declarations.has(declaration) || declaration === fn;
  const shared = [...seen].find((mention) => !mentions.resolve(mention).every(isOurs));
  if (shared) otherUses.push({ mention: shared, kind: 'a use may mean another function' });
  // A mapped type, such as that of a remote object, keeps the member's name and changes its type.
  const remapped = [...seen].find((mention) => isRemapped(mention, codebase));
  if (remapped) otherUses.push({ mention: remapped, kind: 'a use may mean another function' });
  return { declarations: [...declarations], exportedAs, calls: [...calls], otherUses };
}

function isRemapped(mention: Mention, codebase: Codebase): boolean {
  const access = mention.parent;
  if (!syntax.isAccess(access) || access.expression === mention || !syntax.callOf(access))
    return false;
  const signatures = codebase.semanticsOf(access).quickTypeOf(access).getCallSignatures();
  return signatures.some(({ declaration }) => declaration && ts.isTypeNode(declaration));
}

/** The whole expression whose value is the function: `(a.b.parse)!` for `parse`. */
export function valueAround(mention: Mention): ts.Node {
  const { parent } = mention;
  const isLast =
    (ts.isPropertyAccessExpression(parent) && parent.name === mention) ||
    (ts.isElementAccessExpression(parent) && parent.argumentExpression === mention) ||
    (ts.isQualifiedName(parent) && parent.right === mention);
  let value: ts.Node = isLast ? parent : mention;
  while (ts.isParenthesizedExpression(value.parent) || ts.isNonNullExpression(value.parent)) {
    value = value.parent;
  }
  return value;
}

/** The left of `exports.parse = parse`, which the checker takes for `parse` itself. */
function isExportOfName(value: ts.Node): boolean {
  const { parent } = value;
  const isTarget = ts.isBinaryExpression(parent) && parent.left === value;
  return isTarget && syntax.isCommonJsExport(value) && parent.right.getText() === value.name.text;
}

function describeUse(value: ts.Node): string {
  const { parent } = value;
  if (ts.isTypeNode(parent)) return 'its type is used';
  if (ts.isJsxOpeningLikeElement(parent) || ts.isJsxClosingElement(parent)) {
    return 'a React component';
  }
  if (ts.isCallExpression(parent) && hostHas('subjectCall', syntax.calleeName(parent))) {
    return MOCKED;
  }
  if (ts.isCallExpression(parent) || ts.isJsxExpression(parent)) return 'used as a callback';
  if (ts.isNewExpression(parent)) {
    return parent.expression === value ? 'a constructor' : 'used as a callback';
  }
  if (ts.isBinaryExpression(parent) && parent.left === value) return 'assigned or compared';
  return ts.isClassElement(parent) ? 'declared more than once' : 'used as a value';
}

/** The direct calls of a function. They are all its calls only where its signature is not fixed. */
export function callsOf(
  fn: ts.FunctionLikeDeclaration,
  codebase: Codebase,
): readonly ts.CallExpression[] {
  return referencesToFunction(fn, codebase).calls;
}

const followed = memoizeWeakly((codebase: Codebase) =>
  memoize((fn: ts.FunctionLikeDeclaration) => followReferences(fn, codebase)),
);

export function referencesToFunction(
  fn: ts.FunctionLikeDeclaration,
  codebase: Codebase,
): FunctionReferences {
  return followed(codebase)(fn);
}

function isExportedByAnyMeans(declaration: ts.Declaration): boolean {
  if (
    syntax.hasModifier(declaration, ts.ModifierFlags.Export) ||
    syntax.isCommonJsExport(declaration)
  )
    return true;
  const assignment = declaration.parent.parent;
  return (
    !!assignment && ts.isBinaryExpression(assignment) && syntax.isExportsObject(assignment.left)
  );
}

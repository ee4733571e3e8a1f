import { ts } from '@turnout/analysis';
import type { Project } from '../engine/codemod.js';
import { memberContractOf } from './contracts.js';
import {
  hasModifier,
  type Holder,
  holderOf,
  holderOfValue,
  isCommonJsExport,
  isDefaultExport,
  isExportsObject,
  nameOf,
} from './holders.js';
import { calleeName, type Mention, type Mentions } from './mentions.js';
import { because } from './place.js';

export interface References {
  /** Every declaration by which the function can be reached, its own first. */
  readonly holders: readonly Holder[];
  /** The names under which a module exports it. */
  readonly exportedAs: ReadonlySet<string>;
  readonly calls: readonly ts.CallExpression[];
}

/** Follows a function through imports, exports, variables and properties to each of its calls. */
export function followReferences(
  fn: ts.FunctionLikeDeclaration,
  project: Project,
  mentions: Mentions,
): References | { readonly obstacle: string } {
  const holders = new Set<Holder>();
  const exportedAs = new Set<string>();
  const calls = new Set<ts.CallExpression>();
  const names = new Set<string>();
  const seen = new Set<Mention>();
  const hold = (holder: Holder | undefined): void => {
    const name = holder && nameOf(holder);
    if (!holder || name === undefined) return;
    holders.add(holder);
    names.add(name);
    if (isDefaultExport(holder)) exportAs('default');
    else if (isExported(holder)) exportAs(name);
  };
  const exportAs = (name: string): void => {
    names.add(name);
    exportedAs.add(name);
  };

  /** Records one use, or says what is wrong with it. */
  const follow = (mention: Mention): string | undefined => {
    const { parent } = mention;
    if (ts.isExportSpecifier(parent)) return void exportAs(parent.name.text);
    if (ts.isImportSpecifier(parent) || ts.isImportClause(parent)) {
      return void names.add(parent.name?.text ?? mention.text);
    }
    if (ts.isBindingElement(parent) && parent.initializer !== mention) {
      if (parent.initializer || !ts.isIdentifier(parent.name)) return 'used as a value';
      return void hold(parent);
    }
    const value = valueAround(mention);
    if (holders.has(value as Holder) || isExportOfName(value)) return undefined;
    const isOwnName = (parent as ts.NamedDeclaration).name === mention && value === mention;
    if (isOwnName && holders.has(parent as Holder) && !ts.isShorthandPropertyAssignment(parent)) {
      return undefined;
    }
    const user = value.parent;
    if (ts.isImportEqualsDeclaration(user)) return void names.add(user.name.text);
    if (ts.isCallExpression(user) && user.expression === value) {
      calls.add(user);
      return project.fileOf(user)?.readOnly && 'called from a file that cannot be edited';
    }
    const alias = holderOfValue(value as ts.Expression);
    if (!alias || nameOf(alias) === undefined) return describeUse(value);
    hold(alias);
    return memberContractOf(alias, project) && 'used as a callback';
  };

  hold(holderOf(fn));
  if (ts.isFunctionExpression(fn)) hold(fn);
  for (let known = 0; known < holders.size + names.size;) {
    known = holders.size + names.size;
    const found = [...holders].flatMap((holder) =>
      [...names].flatMap((name) => mentions.of(holder, name)),
    );
    for (const mention of found) {
      if (seen.has(mention)) continue;
      seen.add(mention);
      const problem = follow(mention);
      if (problem) return { obstacle: because(problem, mention, project) };
    }
  }

  const isOurs = (holder: Holder): boolean => holders.has(holder) || holder === fn;
  const shared = [...seen].find((mention) => !mentions.resolve(mention).every(isOurs));
  if (shared) return { obstacle: because('a use may mean another function', shared, project) };
  return { holders: [...holders], exportedAs, calls: [...calls] };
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
  return isTarget && isCommonJsExport(value) && parent.right.getText() === value.name.text;
}

function isExported(holder: Holder): boolean {
  if (hasModifier(holder, ts.ModifierFlags.Export) || isCommonJsExport(holder)) return true;
  const assignment = holder.parent.parent;
  return !!assignment && ts.isBinaryExpression(assignment) && isExportsObject(assignment.left);
}

function describeUse(value: ts.Node): string {
  const { parent } = value;
  if (ts.isTypeNode(parent)) return 'its type is used';
  if (ts.isJsxOpeningLikeElement(parent) || ts.isJsxClosingElement(parent)) {
    return 'a React component';
  }
  if (ts.isCallExpression(parent) && /^(expect|mocked)$/.test(calleeName(parent))) {
    return 'a test inspects or mocks it';
  }
  if (ts.isCallExpression(parent) || ts.isJsxExpression(parent)) return 'used as a callback';
  if (ts.isNewExpression(parent)) {
    return parent.expression === value ? 'a constructor' : 'used as a callback';
  }
  if (ts.isBinaryExpression(parent) && parent.left === value) return 'assigned or compared';
  return ts.isClassElement(parent) ? 'declared more than once' : 'used as a value';
}

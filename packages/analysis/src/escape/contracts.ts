import { detachedBy } from '../hosts/detached.js';
import { reactRoleOf } from '../hosts/hooks.js';
import { syntax, ts } from '../prelude.js';
import { type Codebase } from '../references/codebase.js';
import { memberContractOf } from './member-contracts.js';
import type { Waived } from './ties.js';

/** Why the function's declaration alone shows that others call it by a fixed contract. */
export function contractOf(
  fn: ts.FunctionLikeDeclaration,
  codebase: Codebase,
  waived: Waived,
): string | undefined {
  if (ts.isConstructorDeclaration(fn)) return 'a constructor';
  if (ts.isAccessor(fn)) return 'an accessor';
  if (fn.asteriskToken) return 'a generator';
  if (!fn.body || isOverloaded(fn)) return 'an overloaded function';

  const returned = syntax.declaredReturnType(fn);
  if (returned && ts.isTypePredicateNode(returned)) {
    return returned.assertsModifier ? 'an assertion function' : 'a type predicate';
  }
  if (
    returned &&
    !(waived.has('never') && returned.kind === ts.SyntaxKind.NeverKeyword) &&
    (syntax.promisedTypeNode(returned) ?? returned).kind === ts.SyntaxKind.NeverKeyword
  ) {
    return 'a function that never returns';
  }

  const declaration = syntax.namingDeclarationOf(fn);
  if (!declaration) return whyUnnamed(fn);
  if (syntax.statesType(fn)) return 'its type is declared elsewhere';
  const name = syntax.declaredNameOf(declaration);
  if (name === undefined) return 'a member with a computed name';
  if (detachedBy(fn, codebase)) return 'it runs apart from the imports of its file';
  const role = reactRoleOf(name, fn, codebase.semanticsOf(fn));
  return role ? `a React ${role}` : memberContractOf(declaration, codebase, waived);
}

function isOverloaded(fn: ts.FunctionLikeDeclaration): boolean {
  if (syntax.isInJavaScript(fn)) return ts.getJSDocTags(fn).some(ts.isJSDocOverloadTag);
  if (!ts.isFunctionDeclaration(fn) && !ts.isMethodDeclaration(fn)) return false;
  const isSignature = (sibling: ts.Node): boolean =>
    (ts.isFunctionDeclaration(sibling) || ts.isMethodDeclaration(sibling)) &&
    !sibling.body &&
    syntax.declaredNameOf(sibling) === syntax.declaredNameOf(fn);
  return ts.forEachChild(fn.parent, isSignature) ?? false;
}

function whyUnnamed(fn: ts.FunctionLikeDeclaration): string {
  const value = syntax.withParentheses(fn as ts.Expression);
  const { parent } = value;
  if (ts.isCallExpression(parent) && parent.expression === value) {
    return 'called where it is written';
  }
  const isTyped =
    syntax.statesType(parent) ||
    ts.isAssertionExpression(parent) ||
    ts.isSatisfiesExpression(parent);
  return isTyped ? 'its type is declared elsewhere' : 'a callback';
}

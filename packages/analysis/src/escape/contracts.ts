import { detachedBy } from '../hosts/detached.js';
import { reactRoleOf } from '../hosts/hooks.js';
import { hostHas } from '../hosts/registry.js';
import { syntax, ts } from '../prelude.js';
import { because, type Codebase } from '../references/codebase.js';
import { namesInFile } from '../references/names.js';

/** Why the function's declaration alone shows that others call it by a fixed contract. */
export function contractOf(fn: ts.FunctionLikeDeclaration, codebase: Codebase): string | undefined {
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
  return role ? `a React ${role}` : memberContractOf(declaration, codebase);
}

/** The contract that binds a member of a class or an object, whichever function it holds. */
export function memberContractOf(
  declaration: ts.Declaration,
  codebase: Codebase,
): string | undefined {
  if (!syntax.isMember(declaration)) return undefined;
  const name = syntax.declaredNameOf(declaration) ?? '';
  const isIterator =
    /^(next|return|throw)$/.test(name) && mentionsIteration(declaration.getSourceFile());
  if (isIterator || hostHas('protocolMethod', name)) return `a protocol method: ${name}`;
  const owner = declaration.parent;
  const sema = codebase.semanticsOf(owner);
  if (ts.isObjectLiteralExpression(owner)) {
    const expected = sema.contextualTypeOf(owner)?.getNonNullableType().getProperty(name);
    return expected?.declarations?.some(ts.isTypeElement) ? 'an interface member' : undefined;
  }
  if (!ts.isClassLike(owner)) return undefined;

  const parameters = ts.isMethodDeclaration(declaration) ? declaration.parameters : [];
  if ([declaration, ...parameters].some(isDecorated)) return 'a decorated member';
  if (syntax.isPrivateMember(declaration)) return undefined;
  if (isDecorated(owner)) return 'a member of a decorated class';

  const isStatic = syntax.hasModifier(declaration, ts.ModifierFlags.Static);
  for (const { token, types } of owner.heritageClauses ?? []) {
    const isBase = token === ts.SyntaxKind.ExtendsKeyword;
    for (const parent of isBase || !isStatic ? types : []) {
      const type = sema.typeOf(isStatic ? parent.expression : parent);
      if (type.flags & ts.TypeFlags.Any) {
        return because('its class inherits from an unknown type', parent, codebase);
      }
      if (type.getProperty(name)) {
        return `${isBase ? 'an override' : 'an interface member'}: ${parent.expression.getText()}`;
      }
    }
  }
  return undefined;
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

function isDecorated(node: ts.Node): boolean {
  return ts.canHaveDecorators(node) && ts.getDecorators(node) !== undefined;
}

function mentionsIteration(source: ts.SourceFile): boolean {
  const names = namesInFile(source);
  const isField = ({ parent }: ts.Node): boolean =>
    ts.isObjectLiteralElement(parent) || ts.isTypeElement(parent);
  return names.has('iterator') || names.has('asyncIterator') || !!names.get('done')?.some(isField);
}

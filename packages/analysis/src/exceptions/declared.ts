import { PLATFORM_TYPINGS, THROWING_CALLS, type ThrowingCall } from '../hosts/throwing-calls.js';
import { libraryOfDeclaration } from '../libraries/declarations.js';
import { memoizeWeakly, type Semantics, syntax, ts } from '../prelude.js';
import { packageOf } from '../project/packages.js';
import { constantValueOf } from '../references/variables.js';
import { isPrimitiveType, unionMembers } from '../types/shapes.js';
import { type ErrorType, type ErrorTypes, UNKNOWN } from './error-types.js';

// What is said about a function from outside its body: by the table, a tag or the settings.

/** `parse`, `JSON.parse` and `JSON`: a setting may name a member or all of its class. */
function namesOf(declaration: ts.Declaration): string[] {
  const name = syntax.declaredNameOf(declaration) ?? '';
  const { parent } = declaration;
  if (ts.isSourceFile(declaration)) return [name];
  const holder =
    ts.isTypeLiteralNode(parent) || ts.isObjectLiteralExpression(parent) ? parent.parent : parent;
  const isMember = ts.isClassLike(holder) || ts.isInterfaceDeclaration(holder) || holder !== parent;
  const owner = isMember ? syntax.declaredNameOf(holder as ts.Declaration) : undefined;
  return owner === undefined ? [name] : [`${owner}.${name}`, name, owner];
}

export function isListedCall(
  list: 'safeCalls' | 'throwingCalls',
  declarations: readonly ts.Declaration[],
  sema: Semantics,
): boolean {
  return declarations.some((each) => sema.isListed(list, each, () => namesOf(each)));
}

function isPlatform(declaration: ts.Node): boolean {
  return PLATFORM_TYPINGS.test(packageOf(declaration.getSourceFile().fileName)?.name ?? '');
}

function homeOf(declaration: ts.Declaration, sema: Semantics): string | undefined {
  if (sema.isBuiltIn(declaration)) return 'global';
  const owner = packageOf(declaration.getSourceFile().fileName)?.name;
  const module = ts.findAncestor(
    declaration,
    (node): node is ts.ModuleDeclaration =>
      ts.isModuleDeclaration(node) &&
      (ts.isStringLiteral(node.name) || node.name.text === 'global'),
  );
  return (
    module?.name.text.replace(/^node:/, '') ??
    (isPlatform(declaration) ? 'global' : owner?.replace(/^@types\//, ''))
  );
}

const entries = new WeakMap<ts.Declaration, ThrowingCall | undefined>();

export function tableEntryOf(
  declaration: ts.Declaration,
  sema: Semantics,
): ThrowingCall | undefined {
  if (entries.has(declaration)) return entries.get(declaration);
  const [name = ''] = namesOf(declaration);
  const entry = THROWING_CALLS.find(
    (each) => each.name.test(name) && each.home.test(homeOf(declaration, sema) ?? ''),
  );
  entries.set(declaration, entry);
  return entry;
}

/** Those of an entry's errors that this call can give. Without a call, all of them. */
export function errorsOfEntry(
  { errors, accepts, fromArguments = 0 }: ThrowingCall,
  call: syntax.Call | undefined,
  sema: Semantics,
): readonly string[] {
  const given = call?.arguments ?? [];
  if (!call) return fromArguments > 0 ? [] : errors;
  if (given.length < fromArguments) return [];
  if (!accepts) return errors;
  const literals = given.map((each) => literalOf(each, sema));
  if (!literals.includes(undefined)) return succeeds(accepts, literals) ? [] : errors;
  return narrowByArguments(syntax.calleeName(call), errors, given, sema);
}

function succeeds(accepts: (...literals: never[]) => unknown, literals: unknown[]): boolean {
  try {
    accepts(...(literals as never[]));
    return true;
  } catch {
    return false;
  }
}

function literalOf(argument: ts.Expression, sema: Semantics): string | number | undefined {
  const node = syntax.skipWrappers(argument);
  if (ts.isStringLiteralLike(node)) return node.text;
  const stored = constantValueOf(node, sema);
  if (stored) return literalOf(stored, sema);
  const type = sema.typeOf(node);
  return type.isStringLiteral() || type.isNumberLiteral() ? type.value : undefined;
}

/** What the form or the type of an argument rules out, where its value is not known. */
function narrowByArguments(
  name: string,
  errors: readonly string[],
  [first, second]: readonly ts.Expression[],
  sema: Semantics,
): readonly string[] {
  if (!first) return errors;
  const value = syntax.skipWrappers(constantValueOf(first, sema) ?? first);
  const type = sema.typeOf(first);
  const path = ts.isCallExpression(value) ? (syntax.calleePath(value) ?? '') : '';
  const isInstance = (of: string): boolean => type.getSymbol()?.name === of;
  const hasFlags = (flags: ts.TypeFlags): boolean =>
    unionMembers(type).some((t) => t.flags & flags);
  const isOwnUrl = (node?: ts.Node): boolean => node?.getText() === 'import.meta.url';
  switch (name) {
    case 'parse':
      return path === 'JSON.stringify' ? [] : errors;
    case 'RegExp':
      return isInstance('RegExp') ? [] : errors;
    case 'URL': {
      const hasValidBase =
        !!second && (isOwnUrl(second) || sema.typeOf(second).getSymbol()?.name === 'URL');
      const isValid = isInstance('URL') || isOwnUrl(value);
      return isValid || (hasValidBase && ts.isStringLiteralLike(value)) ? [] : errors;
    }
    case 'BigInt': {
      const { StringLike, NumberLike, Any } = ts.TypeFlags;
      // A number that is given to BigInt is meant to be whole, unless arithmetic has just made it.
      const mayBeFraction =
        /^(Number|(Number\.)?parse(Int|Float))$/.test(path) ||
        /^(\/|\*\*?)$/.test(syntax.operatorOf(value) ?? '');
      return errors.filter((error) =>
        error === 'SyntaxError'
          ? hasFlags(StringLike | Any)
          : hasFlags(NumberLike) && mayBeFraction,
      );
    }
    case 'structuredClone':
      return isCloneable(type, sema, new Set()) ? [] : errors;
    default:
      return errors;
  }
}

/** Whether the type is plain data all the way down. */
function isCloneable(type: ts.Type, sema: Semantics, seen: Set<ts.Type>): boolean {
  if (seen.has(type)) return true;
  if (seen.add(type).size > 200 || type.flags & ts.TypeFlags.ESSymbolLike) return false;
  const all = (types: readonly ts.Type[]): boolean =>
    types.every((t) => isCloneable(t, sema, seen));
  if (type.isUnionOrIntersection()) return all(type.types);
  if (!(type.flags & ts.TypeFlags.Object)) return isPrimitiveType(type);
  if (type.getCallSignatures().length > 0) return false;
  const isCollection = /^(Readonly)?(Map|Set|Date|RegExp)$/.test(type.getSymbol()?.name ?? '');
  if (isCollection || sema.checker.isArrayLikeType(type)) return all(sema.typeArgumentsOf(type));
  const fields = type.getProperties().map((each) => sema.typeOfSymbol(each));
  return all([...fields, ...[type.getStringIndexType() ?? []].flat()]);
}

const THROWS_TAG = /(?:^\/\*\*|\s)@(?:throws|exception)\b[ \t]*(?:\{([^}]*)\}|`?([\w$.]+))?/g;

/** The text after each `@throws`. It is read from the comment, which a host may leave unparsed. */
const tagsOn = memoizeWeakly((declaration: ts.Node): string[] => {
  const holder = ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration;
  const { text } = holder.getSourceFile();
  const trivia = text.slice(holder.pos, holder.getStart());
  const start = trivia.lastIndexOf('/**');
  const doc = start < 0 ? '' : trivia.slice(start, trivia.indexOf('*/', start));
  return [...doc.matchAll(THROWS_TAG)].map(([, braced, bare]) => braced ?? bare ?? '');
});

/**
 * The errors that a declaration's `@throws` tags name. The table speaks for the platform,
 * whose tags are mostly about arguments of the wrong type.
 */
export function taggedErrors(
  declaration: ts.Node,
  types: ErrorTypes,
  sema: Semantics,
): ErrorType[] {
  const tags = sema.isBuiltIn(declaration) ? [] : tagsOn(declaration);
  if (
    tags.length === 0 ||
    isPlatform(declaration) ||
    libraryOfDeclaration(declaration) ||
    isAssertion(declaration)
  )
    return [];
  const { Type, Alias } = ts.SymbolFlags;
  return tags
    .flatMap((tag) => tag.replace(/^\s*@link\w*\s+(\S+).*/, '$1').split('|'))
    .map((name) => name.trim().replace(/<.*/, '').split('.').at(-1) ?? '')
    .filter((name) => !/^never$/i.test(name))
    .flatMap((name) => {
      const found = sema.checker.resolveName(name, declaration, Type | Alias, false);
      const symbol = sema.resolveAlias(found);
      if (!symbol || !(symbol.flags & Type)) return UNKNOWN;
      return types.of(sema.checker.getDeclaredTypeOfSymbol(symbol), sema);
    });
}

/** A function that asserts a condition, or that the types say is never called, reports only bugs. */
export function isAssertion(fn: ts.Node): boolean {
  if (!ts.isFunctionLike(fn)) return false;
  const returned = syntax.declaredReturnType(fn);
  const asserts = !!returned && ts.isTypePredicateNode(returned) && !!returned.assertsModifier;
  return asserts || fn.parameters[0]?.type?.kind === ts.SyntaxKind.NeverKeyword;
}

import {
  describesBug,
  PLATFORM_TYPINGS,
  QUIET_OPTIONS,
  THROWING_CALLS,
  type ThrowingCall,
} from '../hosts/throwing-calls.js';
import { libraryOfDeclaration } from '../libraries/declarations.js';
import { memoizeWeakly, type Semantics, syntax, ts } from '../prelude.js';
import { packageOf } from '../project/packages.js';
import { constantValueOf } from '../references/variables.js';
import { type ErrorType, type ErrorTypes, UNKNOWN } from './error-types.js';

// What is said about a function from outside its body: by the table, a tag or the settings.

/** `parse`, `JSON.parse` and `JSON`: a setting may name a member or all of its class. */
export function namesOf(declaration: ts.Declaration): string[] {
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

export function isPlatform(declaration: ts.Node): boolean {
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

const MAKERS = new Map(
  THROWING_CALLS.flatMap((each) => (each.typeName ? [[each.typeName, each]] : [])),
);

/** The entry for what makes a function that is known only by its written type, as in `parse: v.Parser<…>`. */
export function makerEntryOf(
  declaration: ts.Declaration,
  sema: Semantics,
): ThrowingCall | undefined {
  const { type } = declaration as { type?: ts.TypeNode };
  if (!type || ts.isFunctionLike(declaration)) return undefined;
  const written = ts.isTypeReferenceNode(type)
    ? type.typeName
    : ts.isImportTypeNode(type) && type.qualifier;
  const entry = written && MAKERS.get((ts.isIdentifier(written) ? written : written.right).text);
  const [own] = (entry && sema.typeOf(type).getSymbol()?.declarations) || [];
  return entry && own && entry.home.test(homeOf(own, sema) ?? '') ? entry : undefined;
}

/** Whether an option keeps the promise of a dependency from rejecting, as in ``$({ reject: false })`ls` ``. */
export function hasQuietOption(call: ts.Node, sema: Semantics): boolean {
  if (!ts.isCallExpression(call)) return false;
  const declaration = sema.declarationOf(call.expression);
  const quiet = declaration && QUIET_OPTIONS.get(homeOf(declaration, sema));
  if (!quiet) return false;
  return call.arguments
    .map((each) => syntax.skipWrappers(constantValueOf(each, sema) ?? each))
    .flatMap((each) => (ts.isObjectLiteralExpression(each) ? [...each.properties] : []))
    .filter((each) => syntax.declaredNameOf(each) === quiet.name)
    .some((each) => syntax.valueOfProperty(each)[0]?.getText() === quiet.value);
}

// The type is in braces, or a link in the tag's text, or its first word.
const THROWS_TAG =
  /(?:^\/\*\*|\s)@(?:throws|exception)\b[ \t]*(?:\{([^}]*)\}|(?!`?\w*(?:Error|Exception)\b)[^@{]*\{(@link \w*(?:Error|Exception))\}|`?([\w$.]+))?/g;

/** The type and the words of each `@throws`. They are read from the comment, which a host may leave unparsed. */
const tagsOn = memoizeWeakly((declaration: ts.Node): { type: string; words: string }[] => {
  const holder = ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration;
  const { text } = holder.getSourceFile();
  const trivia = text.slice(holder.pos, holder.getStart());
  const start = trivia.lastIndexOf('/**');
  const doc = start < 0 ? '' : trivia.slice(start, trivia.indexOf('*/', start));
  return [...doc.matchAll(THROWS_TAG)].map(({ 1: braced, 2: link, 3: bare, index }) => ({
    type: braced ?? link ?? bare ?? '',
    words:
      doc
        .slice(index)
        .split(/\s@/)
        .find((part) => /throws|exception/.test(part))
        ?.replace(/[\s*]+/g, ' ') ?? '',
  }));
});

/**
 * The errors that a declaration's `@throws` tags name. The table speaks for the platform,
 * whose tags are mostly about arguments of the wrong type.
 */
export function taggedErrors(
  declaration: ts.Node,
  { types, isStrict }: { types: ErrorTypes; isStrict: boolean },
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
  const errorsNamed = (text: string): ErrorType[] =>
    text
      .replace(/^\s*@link\w*\s+(\S+).*/, '$1')
      .split('|')
      .map((name) => name.trim().replace(/<.*/, '').split('.').at(-1) ?? '')
      .filter((name) => !/^never$/i.test(name))
      .flatMap((name) => {
        const found = sema.checker.resolveName(name, declaration, Type | Alias, false);
        const symbol = sema.resolveAlias(found);
        if (!symbol || !(symbol.flags & Type)) return UNKNOWN;
        return types.of(sema.checker.getDeclaredTypeOfSymbol(symbol), sema);
      });
  return tags.flatMap(({ type, words }) =>
    errorsNamed(type).filter(({ name }) => isStrict || !describesBug(name, words)),
  );
}

/** A function that asserts a condition, or that the types say is never called, reports only bugs. */
export function isAssertion(fn: ts.Node): boolean {
  if (!ts.isFunctionLike(fn)) return false;
  const returned = syntax.declaredReturnType(fn);
  const asserts = !!returned && ts.isTypePredicateNode(returned) && !!returned.assertsModifier;
  return asserts || fn.parameters[0]?.type?.kind === ts.SyntaxKind.NeverKeyword;
}

/** The `error` of `asserts error is Missing`, if the function throws that: it passes an error on, which is no bug. */
export function rethrownSubjectOf(fn: syntax.Callable): ts.ParameterDeclaration | undefined {
  const name = fn.type && ts.isTypePredicateNode(fn.type) && fn.type.parameterName.getText();
  const isThrown = ({ expression }: ts.ThrowStatement): boolean => expression.getText() === name;
  return name && syntax.findOwn(fn.body, ts.isThrowStatement).some(isThrown)
    ? fn.parameters.find((each) => each.name.getText() === name)
    : undefined;
}

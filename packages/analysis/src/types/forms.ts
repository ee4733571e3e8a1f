import { libraryOfDeclaration } from '../libraries/declarations.js';
import { LIBRARIES } from '../libraries/registry.js';
import { memoizeWeakly, type Semantics, syntax, ts } from '../prelude.js';
import {
  genericFormOf,
  isAny,
  isEmptyObjectType,
  isMappedType,
  isNever,
  isPrimitiveType,
  isTypeReference,
  returnTypesOf,
  unionMembers,
} from './shapes.js';

// Most of the checker's time goes on inferring type arguments and on narrowing. Whether a value is
// an array, a promise or a Result, and which members it has, seldom depends on either.

/** Overloads and unions multiply along a chain. Past this, the checker is the cheaper way. */
const MAX_FORMS = 24;

type Forms = readonly ts.Type[] | undefined;

/**
 * The types that declarations alone allow a value: every member of a union that may be narrowed,
 * every overload's return type, and `U[]` for a call of `map`. Only their outer form means anything.
 * Undefined where that is open too. It is blind to a guard that narrows an object to a subtype.
 */
export function declaredForms(node: ts.Node, sema: Semantics): Forms {
  return formsAmong(candidatesFor(node, sema), sema);
}

/**
 * Those of a value, or else those that a call's inferred callee allows it. That is dearer, but still
 * spares the checker the arguments and the choice of an overload.
 */
export function formsByCallee(node: ts.Node, sema: Semantics): Forms {
  const forms = sema.formsOf(node);
  if (forms || !ts.isCallExpression(node)) return forms;
  const callee = sema.quickTypeOf(node.expression);
  if (isAny(callee)) return [callee];
  const returned = returnTypesOf(callee);
  return formsAmong(
    ts.isOptionalChain(node) ? [...returned, sema.checker.getUndefinedType()] : returned,
    sema,
  );
}

function formsAmong(candidates: Forms, sema: Semantics): Forms {
  if (candidates?.length === 1 && candidates.every(isFixed)) return candidates;
  const types = candidates?.flatMap((type) => withoutConditions(type, sema));
  if (!types?.length || !types.every(isFixed)) return undefined;
  const distinct = types.length > 1 ? [...new Set(types)] : types;
  return distinct.length > MAX_FORMS ? undefined : distinct;
}

interface DeclaredMember {
  readonly owner: ts.Type;
  /** That of the owner's generic form. */
  readonly symbol: ts.Symbol;
}

/** The members that `owner.name` may stand for, by the forms of its owner. */
export function declaredMembers(node: ts.Node, sema: Semantics): DeclaredMember[] | undefined {
  if (!ts.isPropertyAccessExpression(node) || !ts.isIdentifier(node.name)) return undefined;
  const forms = sema.formsOf(node.expression);
  if (!forms) return undefined;
  const members: DeclaredMember[] = [];
  for (const form of forms) {
    for (const each of unionMembers(form)) {
      const owner = sema.checker.getApparentType(each);
      const generic = genericFormOf(owner);
      const symbol = generic.getProperty(node.name.text);
      // Where one side of a union lacks the member, narrowing has ruled that side out, or a guard
      // has added the member to it. Only an intersection is rare enough to ask the checker which.
      if (symbol) members.push({ owner, symbol });
      else if (each.isIntersection() || generic.getStringIndexType()) return undefined;
    }
  }
  return members.length > 0 ? members : undefined;
}

/** To give one member of `Ok<Order>`, the checker would copy all fifty. Few need that. */
function typeOfMember({ owner, symbol }: DeclaredMember, sema: Semantics): ts.Type {
  const declared = sema.typeOfSymbol(symbol);
  if (!isTypeReference(owner) || symbol.declarations?.every(isOfPlainType)) return declared;
  const position = owner.target.typeParameters?.indexOf(declared) ?? -1;
  return (
    sema.typeArgumentsOf(owner)[position] ??
    sema.typeOfSymbol(owner.getProperty(symbol.name) ?? symbol)
  );
}

function isOfPlainType({ parent }: ts.Declaration): boolean {
  return ts.isInterfaceDeclaration(parent) && !parent.typeParameters;
}

/** A library's return types are full of conditions that choose between one Result and another. */
function withoutConditions(type: ts.Type, sema: Semantics): readonly ts.Type[] {
  const members = unionMembers(type);
  if (!members.some(({ flags }) => flags & ts.TypeFlags.Conditional)) return [type];
  return members.flatMap((member) => {
    if (isHint(member)) return [];
    if (member.isIntersection() && member.types.length === 2 && member.types.some(isHint))
      return member.types.filter((part) => !isHint(part));
    const either = member.flags & ts.TypeFlags.Conditional ? sema.constraintOf(member) : member;
    if (isNever(either)) return [];
    return sema.describe(either)?.mixed === false ? either : member;
  });
}

function isHint({ aliasSymbol }: ts.Type): boolean {
  const declaration = aliasSymbol?.declarations?.[0];
  const library = declaration && libraryOfDeclaration(declaration);
  return !!library && !!LIBRARIES[library].hintTypes?.includes(aliasSymbol.name);
}

const isFixed = memoizeWeakly((type: ts.Type) => unionMembers(type).every(hasFixedForm));

/** Whether neither inference nor narrowing can make it another kind of thing. */
export function hasFixedForm(type: ts.Type): boolean {
  if (type.flags & ts.TypeFlags.Never) return false;
  if (type.isIntersection()) return type.types.every(hasFixedForm);
  if (!(type.flags & ts.TypeFlags.Object)) return isPrimitiveType(type);
  if (isTypeReference(type) || type.isClassOrInterface()) return true;
  // `Required<Options>` is settled, where `Required<T>` may become a list or a primitive.
  const isOpen =
    isMappedType(type) && !type.aliasTypeArguments?.every((each) => each.isClassOrInterface());
  return !isOpen && !isEmptyObjectType(type);
}

function candidatesFor(node: ts.Node, sema: Semantics): Forms {
  const { checker } = sema;
  if (ts.isIdentifier(node)) return formsOfName(node, sema);
  if (ts.isPropertyAccessExpression(node) || ts.isCallOrNewExpression(node)) {
    const types = ts.isPropertyAccessExpression(node)
      ? declaredMembers(node, sema)?.map((member) => typeOfMember(member, sema))
      : signaturesFor(node, sema)?.map((signature) => signature.getReturnType());
    return types && ts.isOptionalChain(node) ? [...types, checker.getUndefinedType()] : types;
  }
  if (ts.isParenthesizedExpression(node) || ts.isNonNullExpression(node))
    return syntax.isJSDocCast(node) ? undefined : sema.formsOf(node.expression);
  if (ts.isStringLiteralLike(node) || ts.isTemplateExpression(node))
    return [checker.getStringType()];
  if (ts.isNumericLiteral(node)) return [checker.getNumberType()];
  if (/^(\*\*?|[-/%])$/.test(syntax.operatorOf(node) ?? ''))
    return [checker.getNumberType(), checker.getBigIntType()];
  if (ts.isAwaitExpression(node))
    return sema.formsOf(node.expression)?.map((type) => sema.awaited(type));
  return node.kind === ts.SyntaxKind.ThisKeyword
    ? [sema.constraintOf(sema.typeOf(node))]
    : undefined;
}

function formsOfName(name: ts.Identifier, sema: Semantics): Forms {
  const symbol = syntax.isUse(name) ? sema.symbolOf(name) : undefined;
  if (!symbol) return undefined;
  const declaration = symbol.valueDeclaration;
  return (declaration && inferredForms(declaration, sema)) ?? [sema.typeOfSymbol(symbol)];
}

/** Those of a constant or a parameter that has no written type, in TypeScript or in a comment. */
function inferredForms(declaration: ts.Declaration, sema: Semantics): Forms {
  if (!ts.isParameter(declaration) && !ts.isVariableDeclaration(declaration)) return undefined;
  if (declaration.type || syntax.isInJavaScript(declaration)) return undefined;
  if (ts.isParameter(declaration)) return formsGivenTo(declaration, sema);
  const { initializer } = declaration;
  const isConstant = syntax.isVariable(declaration) && syntax.isConstant(declaration);
  return isConstant && initializer ? sema.formsOf(initializer) : undefined;
}

function signaturesFor(call: syntax.Call, sema: Semantics): readonly ts.Signature[] | undefined {
  const callees = sema.formsOf(call.expression);
  const signaturesIn = (callee: ts.Type): readonly ts.Signature[] =>
    ts.isNewExpression(call) ? callee.getConstructSignatures() : callee.getCallSignatures();
  const [only] = callees ?? [];
  // Nearly every callee has one form, and `flatMap` is slow.
  if (only && callees?.length === 1 && !only.isUnion()) return signaturesIn(only);
  return callees?.flatMap(unionMembers).flatMap(signaturesIn);
}

/** The signatures that the function taking an inline callback declares for it. */
export function declaredCallbacks(fn: ts.Node, sema: Semantics): ts.Signature[] | undefined {
  const call = fn.parent;
  if (!ts.isArrowFunction(fn) || !ts.isCallExpression(call)) return undefined;
  if (call.arguments.some(ts.isSpreadElement)) return undefined;
  return formsAt(signaturesFor(call, sema), call.arguments.indexOf(fn), sema)
    ?.flatMap(unionMembers)
    .flatMap((each) => each.getCallSignatures());
}

/** What an inline callback is declared to be passed for this parameter. */
function formsGivenTo(parameter: ts.ParameterDeclaration, sema: Semantics): Forms {
  const fn = parameter.parent;
  if (parameter.dotDotDotToken || parameter.initializer) return undefined;
  return formsAt(declaredCallbacks(fn, sema), fn.parameters.indexOf(parameter), sema);
}

function formsAt(
  signatures: readonly ts.Signature[] | undefined,
  position: number,
  sema: Semantics,
): Forms {
  const symbols = signatures?.map(({ parameters }) => parameters[position]);
  if (!symbols?.length || !symbols.every(isSingleParameter)) return undefined;
  const types = symbols.map((each) => sema.typeOfSymbol(each));
  return types.every(isFixed) ? types : undefined;
}

function isSingleParameter(symbol: ts.Symbol | undefined): symbol is ts.Symbol {
  const declaration = symbol?.valueDeclaration;
  return !!declaration && ts.isParameter(declaration) && !declaration.dotDotDotToken;
}

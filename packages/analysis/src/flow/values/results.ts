import { mayGiveNoJson } from '../../hosts/json.js';
import { libraryOfDeclaration } from '../../libraries/declarations.js';
import { type Semantics, syntax, ts } from '../../prelude.js';
import type { Codebase } from '../../references/codebase.js';
import { implementationsIn, ownerOf } from '../../references/implementations.js';
import { originsOf } from '../../references/origins.js';
import { constantValueOf, referencesTo, valuesOf, variableAt } from '../../references/variables.js';
import { type FalsyKinds, namedFalsy, NULL, NULLISH, UNDEFINED } from '../../types/falsy.js';
import { claimsShape } from '../../types/narrowing.js';
import { isUntyped, returnTypesOf } from '../../types/shapes.js';
import { endsBare } from '../completion.js';
import {
  type AbstractValue,
  around,
  containing,
  join,
  MISSING,
  partOfValue,
  TRUTHY,
  UNPROVED,
} from './abstract-value.js';
import type { ValueFlow } from './value-flow.js';

// Which falsy values can a call give, without its type saying so?

export function hiddenInCall(call: ts.CallExpression, flow: ValueFlow): AbstractValue {
  const { codebase } = flow;
  const sema = codebase.semanticsOf(call);
  if (mayGiveNoJson(call, sema)) return MISSING;
  if (syntax.calleePath(call) === 'Object.assign') return containing(NULLISH);
  if (makesHoles(call, sema)) return containing(UNDEFINED);
  const sliced = syntax.methodCall(call, 'slice')?.receiver;
  if (sliced && isMatch(sema.typeOf(sliced))) return containing(UNDEFINED);
  const [separator] = syntax.methodCall(call, 'split')?.arguments ?? [];
  if (separator && ts.isRegularExpressionLiteral(separator) && /\((?!\?:)/.test(separator.text))
    return containing(UNDEFINED);
  const callee = sema.calleeOf(call);
  if (!callee) return flow.unchecked(call);
  // That of an invalid Date.
  if (syntax.calleeName(call) === 'toJSON' && sema.isBuiltIn(callee)) return { is: NULL, holds: 0 };
  const isOurs = codebase.fileOf(callee) !== undefined;
  if (isOurs && syntax.isAmbient(callee) && !ts.isTypeElement(callee)) return UNPROVED;
  const { name = '', receiver } = syntax.asMethodCall(call) ?? {};
  if (receiver && /^(call|apply)$/.test(name) && sema.isBuiltIn(callee))
    return join(
      hiddenInFunction(receiver, flow),
      ...call.arguments.map((each) => flow.hiddenIn(each)),
    );
  const own = isOurs ? hiddenInOwnCall(call, callee, flow) : flow.unchecked(call);
  if (callee.type !== undefined && PRIMITIVES.includes(callee.type.kind) && !isOurs) return TRUTHY;

  // What goes into a generic function, or into the generic object it belongs to, can come out.
  const isGeneric = callee.typeParameters !== undefined;
  const isOfGeneric = 'typeParameters' in callee.parent && !!callee.parent.typeParameters;
  const keepsArguments =
    isGeneric ||
    (isOfGeneric && /^(reduce(Right)?|concat|with|toSpliced)$/.test(syntax.calleeName(call)));
  const inputs = (keepsArguments ? call.arguments : []).map((argument) =>
    sema.typeOf(argument).getCallSignatures().length > 0
      ? hiddenInFunction(argument, flow)
      : flow.hiddenIn(argument),
  );
  if ((isGeneric || isOfGeneric) && ts.isPropertyAccessExpression(call.expression)) {
    inputs.push(partOfValue(flow.valueOf(call.expression.expression)));
  }
  const passed = join(...inputs);
  const isBoxed = callee.type !== undefined && isContainer(callee.type);
  // In `db.query<Row>(sql)`, the type is the caller's claim and none of the library's.
  const isClaimed =
    (isGeneric || isOfGeneric) &&
    !isOurs &&
    !sema.isBuiltIn(callee) &&
    !libraryOfDeclaration(callee);
  const claimed = !isClaimed ? TRUTHY : isBoxed ? containing(NULLISH) : UNPROVED;
  const isGuarded = isGeneric && call.arguments.some((each) => isClaimingGuard(each, sema));
  return join(own, claimed, containing(isGuarded ? NULLISH : 0), isBoxed ? around(passed) : passed);
}

/** A group that took no part in a match is undefined. */
export function isMatch(type: ts.Type): boolean {
  return /^RegExp\w+Array$/.test(type.getNonNullableType().getSymbol()?.name ?? '');
}

/** `Array(3)`, or `Array.from({ length: 3 })`. */
function makesHoles(call: ts.CallExpression, sema: Semantics): boolean {
  const [first, another] = call.arguments;
  if (!first || another) return false;
  const path = syntax.calleePath(call);
  if (path !== 'Array.from') return path === 'Array';
  const type = sema.typeOf(first);
  return !!type.getProperty('length') && !type.getNumberIndexType();
}

/** The `isUser` of `values.filter(isUser)`, which need not test all that it promises. */
function isClaimingGuard(value: ts.Expression, sema: Semantics): boolean {
  return sema
    .typeOf(value)
    .getCallSignatures()
    .some((signature) => {
      const actual = sema.checker.getTypePredicateOfSignature(signature)?.type;
      const [subject] = signature.parameters;
      return actual && subject && claimsShape({ declared: sema.typeOfSymbol(subject), actual });
    });
}

const PRIMITIVES = [
  ts.SyntaxKind.StringKeyword,
  ts.SyntaxKind.NumberKeyword,
  ts.SyntaxKind.BooleanKeyword,
];

function isContainer(type: ts.TypeNode): boolean {
  if (ts.isArrayTypeNode(type) || ts.isTupleTypeNode(type)) return true;
  return ts.isTypeReferenceNode(type) && /^(Promise|Map|Set|Array)$/.test(type.typeName.getText());
}

function hiddenInOwnCall(
  call: ts.CallExpression,
  callee: ts.SignatureDeclaration,
  flow: ValueFlow,
): AbstractValue {
  const sema = flow.codebase.semanticsOf(call);
  const { receiver } = syntax.asMethodCall(call) ?? {};
  const named = receiver && sema.declarationOf(call.expression);
  // A variable that is typed as one module may hold another.
  if (named && !syntax.isMember(named) && !ts.isTypeElement(named) && variableAt(receiver, sema))
    return UNPROVED;
  const own = syntax.isCallable(callee)
    ? syntax.namingDeclarationOf(callee)
    : ts.isFunctionTypeNode(callee)
      ? callee.parent
      : callee;
  const member = named && ts.isObjectLiteralElementLike(named) ? named : own;
  const isMethod =
    member &&
    (syntax.isMember(member) || ts.isTypeElement(member)) &&
    !ts.isCallSignatureDeclaration(member);
  const resultOf = (body: syntax.Callable): AbstractValue =>
    join(
      hiddenInResult(body, flow),
      body === callee ? TRUTHY : hiddenBySignature(body, call, flow),
    );
  // `table[key]()` has the signature of one entry, and may run any.
  const isChosen = !!constantValueOf(call.expression, sema);
  if (
    !isMethod ||
    isChosen ||
    syntax.declaredNameOf(member as ts.Declaration) !== syntax.calleeName(call)
  )
    return hiddenInFunction(call.expression, flow, resultOf);
  const bodies = [member, ...methodsBehind(member as ts.Declaration, flow.codebase)].flatMap(
    (each): AbstractValue[] => {
      if (syntax.isCallable(each)) return [ts.isAccessor(each) ? UNPROVED : resultOf(each)];
      if (ts.isBinaryExpression(each)) return [hiddenInFunction(each.right, flow, resultOf)];
      const value = ts.isShorthandPropertyAssignment(each)
        ? each.name
        : (each as ts.HasInitializer).initializer;
      if (value && ts.isExpression(value)) return [hiddenInFunction(value, flow, resultOf)];
      const isSignature = ts.isTypeElement(each) || ts.isMethodDeclaration(each);
      return isSignature ? [] : [UNPROVED];
    },
  );
  return bodies.length > 0 ? join(...bodies) : UNPROVED;
}

/** Any object of the same shape may stand in for the member's own. */
function methodsBehind(member: ts.Declaration, codebase: Codebase): ts.Declaration[] {
  const alike =
    ts.isTypeElement(member) || syntax.isPrivateMember(member)
      ? []
      : implementationsIn(codebase).lookAlikes(member, false, (each) => each !== member);
  return [...standInsFor(member, codebase), ...alike];
}

/** The empties that the body admits to, and that an overload or a cast leaves out at this call. */
function hiddenBySignature(
  body: syntax.Callable,
  call: ts.CallExpression,
  { codebase }: ValueFlow,
): AbstractValue {
  const emptiesOf = (type: ts.Type | undefined, sema: Semantics): FalsyKinds =>
    type ? namedFalsy(sema.awaited(type), sema) & NULLISH : 0;
  const [there, here] = [codebase.semanticsOf(body), codebase.semanticsOf(call)];
  const lost = emptiesOf(there.returnTypeOf(body), there) & ~emptiesOf(here.typeOf(call), here);
  return { is: syntax.isAsync(body) ? 0 : lost, holds: lost };
}

/** What calling the value of this expression gives. */
function hiddenInFunction(
  value: ts.Expression,
  flow: ValueFlow,
  resultOf = (body: syntax.Callable) => hiddenInResult(body, flow),
): AbstractValue {
  const { codebase } = flow;
  const isOverridden = (each: ts.Expression): boolean => {
    const access = ts.isCallExpression(each) ? each.expression : each;
    const member = syntax.isAccess(access) && codebase.semanticsOf(access).declarationOf(access);
    const isOwn = member && syntax.isMember(member) && codebase.fileOf(member);
    return !!isOwn && methodsBehind(member, codebase).length > 0;
  };
  // A list may have grown under another name.
  const isElement = (each: ts.Expression): boolean => {
    const owner = variableAt(each, codebase.semanticsOf(each))?.parent;
    if (!owner) return ts.isElementAccessExpression(each);
    return ts.isForOfStatement(owner.parent) || !!syntax.callTaking(owner);
  };
  const results = originsOf(value, codebase, 0, (it) => isOverridden(it) || isElement(it)).map(
    (origin) => {
      if (syntax.isCallable(origin)) return resultOf(origin);
      if (isOverridden(origin)) return UNPROVED;
      const sema = codebase.semanticsOf(origin);
      const declarations = valuesOf(sema.symbolOf(origin), sema);
      const body = declarations.find(syntax.isCallable);
      if (body && codebase.fileOf(body)) return ts.isAccessor(body) ? UNPROVED : resultOf(body);
      const isVouchedFor = !returnTypesOf(sema.typeOf(origin)).some((each) =>
        isUntyped(sema.awaited(each)),
      );
      return isVouchedFor &&
        declarations.length > 0 &&
        declarations.every((each) => !codebase.fileOf(each))
        ? TRUTHY
        : UNPROVED;
    },
  );
  return join(...results);
}

export function hiddenInResult(fn: syntax.Callable, flow: ValueFlow): AbstractValue {
  return flow.once(fn, () => {
    const result = join(
      endsBare(fn, flow.codebase.semanticsOf(fn)) && !fn.asteriskToken ? MISSING : TRUTHY,
      ...syntax.returnedExpressions(fn).map((expression) => flow.hiddenIn(expression)),
      ...(fn.asteriskToken ? syntax.findOwn(fn.body, ts.isYieldExpression) : []).map(
        ({ expression }) => (expression ? flow.hiddenIn(expression) : MISSING),
      ),
    );
    return syntax.isAsync(fn) || fn.asteriskToken ? around(result) : result;
  });
}

/** What a loop gets from an object whose iterator the project writes. */
export function hiddenInIterator(type: ts.Type, flow: ValueFlow): AbstractValue {
  const owner = type.getSymbol()?.declarations?.[0];
  if (!owner || !flow.codebase.fileOf(owner)) return TRUTHY;
  const iterators = type
    .getProperties()
    .filter(({ name }) => /^__@(asyncI|i)terator@/.test(name))
    .flatMap(({ declarations = [] }) => declarations)
    .filter((each) => flow.codebase.fileOf(each));
  return join(
    ...iterators.map((each) =>
      syntax.isCallable(each) ? around(hiddenInResult(each, flow)) : containing(NULLISH),
    ),
  );
}

/** What a new object holds besides its arguments: a promise's value, or an array's holes. */
export function hiddenInNew(creation: ts.NewExpression, flow: ValueFlow): AbstractValue {
  const name = syntax.calleeName(creation);
  const [first] = creation.arguments ?? [];
  if (name === 'Proxy') return containing(NULLISH);
  if (name === 'Array') return containing(first ? UNDEFINED : 0);
  if (name !== 'Promise') return TRUTHY;
  const resolve = first && syntax.isCallable(first) ? first.parameters[0] : undefined;
  if (!resolve || !syntax.isVariable(resolve)) return containing(NULLISH);
  const values = referencesTo(resolve, flow.codebase.semanticsOf(creation)).map((use) => {
    const call = syntax.callOf(use);
    if (!call) return UNPROVED;
    return call.arguments[0] ? flow.hiddenIn(call.arguments[0]) : MISSING;
  });
  return around(join(...values));
}

/** The other definitions that may stand behind a member. It errs towards too many. */
export function standInsFor(member: ts.Declaration, codebase: Codebase): ts.Declaration[] {
  const implementations = implementationsIn(codebase);
  const alike =
    ts.isClassLike(ownerOf(member)) || !ts.isTypeElement(member)
      ? []
      : implementations.lookAlikes(member, true);
  const isStatic = (each: ts.Declaration): boolean =>
    syntax.hasModifier(each, ts.ModifierFlags.Static);
  const mayOverride = (each: ts.Declaration): boolean =>
    isStatic(each) && ts.isClassLike(each.parent) && !!each.parent.heritageClauses;
  const namesakes = isStatic(member)
    ? implementations.named(syntax.declaredNameOf(member) ?? '')
    : [];
  return [
    ...new Set([...implementations.of(member), ...alike, ...namesakes.filter(mayOverride)]),
  ].filter((each) => each !== member);
}

import { hostHas } from '../../hosts/registry.js';
import { libraryOfDeclaration } from '../../libraries/declarations.js';
import { memoize, memoizeWeakly, reachable, type Semantics, syntax, ts } from '../../prelude.js';
import { valueAround } from '../../references/calls.js';
import type { Codebase } from '../../references/codebase.js';
import { heritageOf, implementationsIn, ownerOf } from '../../references/implementations.js';
import { mentionsIn } from '../../references/mentions.js';
import type { Mention } from '../../references/names.js';
import { directCallsOf } from '../../references/origins.js';
import { writesTo } from '../../references/variables.js';
import { NULLISH, UNDEFINED } from '../../types/falsy.js';
import { isUntyped } from '../../types/shapes.js';
import {
  type AbstractValue,
  ANY_VALUE,
  around,
  containing,
  join,
  MISSING,
  partOfValue,
  TRUTHY,
  UNPROVED,
} from './abstract-value.js';
import { hiddenInResult, isMatch, standInsFor } from './results.js';
import type { ValueFlow } from './value-flow.js';

// Each function here answers the same question for one kind of expression: which falsy values can reach
// it without its type saying so?

export function hiddenInVariable(name: ts.Identifier, flow: ValueFlow): AbstractValue {
  const here = flow.codebase.semanticsOf(name);
  const symbol = here.resolveAlias(here.symbolOf(name));
  const variable = symbol?.valueDeclaration;
  if (!variable || !flow.codebase.fileOf(variable)) return TRUTHY;
  if (!syntax.isVariable(variable)) return hiddenInField(variable, flow);
  if (syntax.isAmbient(variable)) return UNPROVED;
  // Only a test can have given such a variable a type.
  if (
    isUntyped(here.typeOfSymbol(symbol)) &&
    (syntax.hasWrittenType(variable) || variable.initializer)
  )
    return UNPROVED;

  const assigned = hiddenInAssignments(variable, flow);
  return mayBeUnset(variable, name, flow) ? join(assigned, MISSING) : assigned;
}

function hiddenInAssignments(variable: syntax.Variable, flow: ValueFlow): AbstractValue {
  return flow.once(variable, () => {
    const sema = flow.codebase.semanticsOf(variable);
    const writes = syntax.isConstant(variable) ? [] : writesTo(variable, sema);
    return join(
      hiddenAtDeclaration(variable, flow),
      ...writes.map((each) => hiddenInWrite(each, flow)),
    );
  });
}

/** A class's fields are traced one by one. What an object literal's start with is part of its value. */
export function hiddenInThis(node: ts.Node, flow: ValueFlow): AbstractValue {
  const owner = ts.findAncestor(
    node,
    (each) => ts.isClassElement(each) || (ts.isFunctionLike(each) && !ts.isArrowFunction(each)),
  )?.parent;
  if (owner && ts.isClassLike(owner)) return TRUTHY;
  const literal = owner && ts.isPropertyAssignment(owner) ? owner.parent : owner;
  // A function that is given the literal may call its methods on another object, as Vue does.
  const isOwn = literal && ts.isObjectLiteralExpression(literal) && !syntax.callTaking(literal);
  return isOwn ? flow.valueOf(literal) : containing(NULLISH);
}

export function hiddenInMember(access: ts.AccessExpression, flow: ValueFlow): AbstractValue {
  const member = accessedMember(access, flow.codebase.semanticsOf(access));
  return join(
    flow.unchecked(access),
    partOfValue(flow.valueOf(access.expression)),
    member ? TRUTHY : MISSING,
    hiddenInProperty(member, flow),
  );
}

/** The declared property that is read; none for an index, which may find nothing. */
export function accessedMember(
  access: ts.AccessExpression,
  sema: Semantics,
): ts.Symbol | undefined {
  const key = ts.isPropertyAccessExpression(access) ? access.name : access.argumentExpression;
  if (ts.isElementAccessExpression(access) && !ts.isLiteralExpression(key)) return undefined;
  const owner = sema.typeOf(access.expression).getNonNullableType();
  return memberOf(owner, key, sema);
}

function memberOf(owner: ts.Type, key: ts.Node, sema: Semantics): ts.Symbol | undefined {
  if (ts.isPrivateIdentifier(key)) return sema.symbolOf(key);
  const name = ts.isIdentifier(key) || ts.isLiteralExpression(key) ? key.text : '';
  return sema.checker.getPropertyOfType(sema.checker.getApparentType(owner), name);
}

function hiddenAtDeclaration(
  declaration: ts.VariableDeclaration | ts.ParameterDeclaration | ts.BindingElement,
  flow: ValueFlow,
): AbstractValue {
  const written = declaration.initializer && flow.hiddenIn(declaration.initializer);
  if (ts.isVariableDeclaration(declaration)) {
    const loop = declaration.parent.parent;
    return ts.isForOfStatement(loop)
      ? partOfValue(flow.valueOf(loop.expression))
      : (written ?? TRUTHY);
  }
  const given = ts.isParameter(declaration)
    ? hiddenInArguments(declaration, flow)
    : hiddenInElement(declaration, flow);
  return written ? join({ ...given, is: given.is & ~UNDEFINED }, written) : given;
}

function hiddenInArguments(parameter: ts.ParameterDeclaration, flow: ValueFlow): AbstractValue {
  const fn = parameter.parent;
  const taker = syntax.callTaking(fn);
  if (taker) return join(flow.unchecked(parameter), hiddenInCallback(fn, taker, flow));
  const isListed = syntax.isCallable(fn) && !ts.isConstructorDeclaration(fn);
  const calls = isListed ? flow.callsOf(fn) : directCallsOf(fn, flow.codebase);
  if (!calls) return UNPROVED;
  const given = calls.map((call) => {
    if (parameter.dotDotDotToken)
      return around(join(...(call.arguments ?? []).map((each) => flow.hiddenIn(each))));
    const argument = syntax.argumentFor(parameter, call);
    if (argument && ts.isSpreadElement(argument))
      return join(MISSING, partOfValue(flow.valueOf(argument)));
    if (argument) return flow.hiddenIn(argument);
    return parameter.questionToken ? TRUTHY : MISSING;
  });
  return given.reduce((all, each) => join(all, each), flow.unchecked(parameter));
}

/** The callback of a list, a promise or a Result gets what that holds. */
function hiddenInCallback(fn: ts.Node, taker: ts.CallExpression, flow: ValueFlow): AbstractValue {
  const sema = flow.codebase.semanticsOf(taker);
  const { receiver, name = '' } = syntax.asMethodCall(taker) ?? {};
  const callee = sema.calleeOf(taker);
  const isKnown = callee && (sema.isBuiltIn(callee) || libraryOfDeclaration(callee));
  const takesError = name === 'then' && taker.arguments[1] === fn;
  if (!receiver || !isKnown || takesError || /^(reduce|replace|from|add|catch)/.test(name))
    return UNPROVED;
  return partOfValue(flow.valueOf(receiver));
}

function hiddenInElement(element: ts.BindingElement, flow: ValueFlow): AbstractValue {
  const sema = flow.codebase.semanticsOf(element);
  const pattern = element.parent;
  const whole = hiddenAtDeclaration(pattern.parent, flow);
  const owner = sema.typeOf(pattern);
  if (element.dotDotDotToken) return containing(whole.holds | (isMatch(owner) ? UNDEFINED : 0));
  const member = ts.isArrayBindingPattern(pattern)
    ? owner.getProperty(String(pattern.elements.indexOf(element)))
    : memberOf(owner, element.propertyName ?? element.name, sema);
  return join(
    flow.unchecked(element),
    partOfValue(whole),
    member ? hiddenInProperty(member, flow) : MISSING,
  );
}

/** The checker proves a variable assigned only within its own function, and unless told not to. */
function mayBeUnset(variable: syntax.Variable, read: ts.Node, flow: ValueFlow): boolean {
  if (!ts.isVariableDeclaration(variable) || syntax.isConstant(variable)) return false;
  const isElsewhere = syntax.enclosingFunction(variable) !== syntax.enclosingFunction(read);
  const isHoisted = !(ts.getCombinedNodeFlags(variable) & ts.NodeFlags.BlockScoped);
  if (variable.initializer) return isHoisted && isElsewhere;
  return (
    variable.exclamationToken !== undefined ||
    ts.isNonNullExpression(read.parent) ||
    writesTo(variable, flow.codebase.semanticsOf(variable)).some(isInOpenSwitch) ||
    flow.unchecked(variable).is !== 0 ||
    isElsewhere
  );
}

/** The checker believes that a `switch` with no `default` meets only the values of its type. */
function isInOpenSwitch(node: ts.Node): boolean {
  return syntax
    .ancestorsInFunction(node)
    .some((each) => ts.isCaseBlock(each) && !each.clauses.some(ts.isDefaultClause));
}

function hiddenInWrite(target: ts.Node, flow: ValueFlow): AbstractValue {
  const { parent } = target;
  if (ts.isBinaryExpression(parent)) return flow.hiddenIn(parent.right);
  if (ts.isDeleteExpression(parent)) return MISSING;
  return syntax.isUnaryOperation(parent) ? TRUTHY : ANY_VALUE;
}

function hiddenInProperty(member: ts.Symbol | undefined, flow: ValueFlow): AbstractValue {
  const isOwn = (each: ts.Node): boolean => flow.codebase.fileOf(each) !== undefined;
  // A module's member may only be a name for what another module declares.
  const link = member?.declarations?.find(isOwn);
  const target = link && flow.codebase.semanticsOf(link).resolveAlias(member);
  const own = target?.declarations?.filter(isOwn) ?? [];
  if (own.length === 0 && hostHas('unsetMember', member?.name)) return MISSING;
  if (own.length === 0) return hiddenInForeignField(member?.declarations?.[0], flow);
  if (own.some(isOnlyPromised)) return UNPROVED;
  return join(...own.map((field) => hiddenInField(field, flow)));
}

/** A library vouches for its own data, and not for what the project writes there. */
function hiddenInForeignField(field: ts.Declaration | undefined, flow: ValueFlow): AbstractValue {
  if (!field || !(ts.isPropertySignature(field) || ts.isPropertyDeclaration(field))) return TRUTHY;
  const mentions = mentionsIn(flow.codebase);
  return flow.once(field, () => {
    const writes = mentions
      .named(syntax.declaredNameOf(field) ?? '')
      .filter((each) => isChanged(valueAround(each)) && mentions.resolve(each).includes(field));
    return join(...writes.map((each) => hiddenInWrite(valueAround(each), flow)));
  });
}

/** A global, or a member that the project adds to a library's type, as to `process.env`. Nothing makes it. */
function isOnlyPromised(member: ts.Declaration): boolean {
  const isAugmentation = (node: ts.Node): boolean =>
    ts.isModuleDeclaration(node) && syntax.isAmbient(node);
  return (
    ts.findAncestor(member, isAugmentation) !== undefined ||
    (!ts.isTypeElement(member) && syntax.isAmbient(member))
  );
}

/** What the literals that have the member start with is part of the value that holds it. */
function hiddenInField(field: ts.Declaration, flow: ValueFlow): AbstractValue {
  if (ts.isExportAssignment(field)) return flow.hiddenIn(field.expression);
  if (syntax.isVariable(field) && !ts.isParameter(field)) {
    const isSet = ts.isBindingElement(field) || field.initializer;
    return join(hiddenInAssignments(field, flow), isSet ? TRUTHY : MISSING);
  }
  if (ts.isGetAccessor(field))
    return flow.once(field.name, () =>
      join(
        syntax.isCallable(field) ? hiddenInResult(field, flow) : TRUTHY,
        hiddenInNamesakes(field, flow),
      ),
    );
  const name = (field as ts.NamedDeclaration).name;
  if (
    !name ||
    !('text' in name) ||
    ts.isFunctionLike(field) ||
    !(syntax.isMember(field) || ts.isPropertySignature(field) || ts.isParameter(field))
  )
    return TRUTHY;
  return flow.once(name, () => {
    const writes = changesIn(flow.codebase)(name.text)
      .filter((mention) => mayMean(mention, field, flow))
      .map(valueAround);
    return join(
      firstValueOf(field, writes, flow),
      hiddenInNamesakes(field, flow),
      ...writes.map((target) => hiddenInWrite(target, flow)),
    );
  });
}

/** Kept by name, since thousands of types may each have an `id`. */
const changesIn = memoizeWeakly((codebase: Codebase) =>
  memoize((name: string) =>
    mentionsIn(codebase)
      .named(name)
      .filter((mention) => isChanged(valueAround(mention))),
  ),
);

function isChanged(use: ts.Node): boolean {
  return syntax.isAccess(use) && (syntax.isWritten(use) || ts.isDeleteExpression(use.parent));
}

/** An object may be seen as any type that it fits, so only another class's field is surely another. */
function mayMean(mention: Mention, field: ts.Declaration, { codebase }: ValueFlow): boolean {
  const isOfClass = (each: ts.Node): boolean => ts.isClassLike(ownerOf(each));
  const meanings = mentionsIn(codebase).resolve(mention);
  if (meanings.includes(field)) return true;
  return meanings.every((each) => codebase.fileOf(each) && !(isOfClass(each) && isOfClass(field)));
}

function firstValueOf(
  field: ts.Declaration,
  writes: readonly ts.Node[],
  flow: ValueFlow,
): AbstractValue {
  if (ts.isParameter(field)) return hiddenAtDeclaration(field, flow);
  if (!ts.isPropertyDeclaration(field)) return TRUTHY;
  if (field.initializer)
    return join(flow.hiddenIn(field.initializer), isReachedEarly(field, flow) ? MISSING : TRUTHY);
  // A decorated or declared field is filled by other code, as from a database.
  if (ts.getDecorators(field) || writes.length === 0) return UNPROVED;
  return writes.some((target) => isSurelyAssigned(target, field, flow)) ? TRUTHY : MISSING;
}

function handsOnThis(node: ts.Node): node is syntax.Call {
  return (
    ts.isCallOrNewExpression(node) &&
    [syntax.asMethodCall(node)?.receiver, ...(node.arguments ?? [])].some(
      (each) => each?.kind === ts.SyntaxKind.ThisKeyword,
    )
  );
}

/** Whether another field's initialiser, or a base class as it is made, may run a method before this field has its value. */
function isReachedEarly(field: ts.PropertyDeclaration, { codebase }: ValueFlow): boolean {
  const owner = field.parent;
  const isStatic = syntax.hasModifier(field, ts.ModifierFlags.Static);
  const runsMethod = (node: ts.Node): node is ts.Node =>
    handsOnThis(node) ||
    (isStatic && !!owner.name && syntax.asMethodCall(node)?.receiver.getText() === owner.name.text);
  const startsUp = (member: ts.ClassElement): boolean => {
    const code = ts.isPropertyDeclaration(member)
      ? member.initializer
      : ts.isConstructorDeclaration(member) && member.parent !== owner && member.body;
    return !!code && syntax.findOwn(code, runsMethod).length > 0;
  };
  const basesOf = (type: ts.Node): ts.ClassLikeDeclaration[] =>
    heritageOf(type, codebase.semanticsOf(owner))
      .flatMap((each) => each.getSymbol()?.valueDeclaration ?? [])
      .filter(ts.isClassLike)
      .filter((each) => codebase.fileOf(each));
  return (
    owner.members.some((it) => (it.pos < field.pos || !field.initializer) && startsUp(it)) ||
    reachable(isStatic ? [] : basesOf(owner), basesOf).some(({ members }) => members.some(startsUp))
  );
}

/** Whether the assignment is a statement of the constructor itself, before anything can return or read it. */
function isSurelyAssigned(
  target: ts.Node,
  field: ts.PropertyDeclaration,
  flow: ValueFlow,
): boolean {
  const statement = target.parent.parent;
  const owner = syntax.enclosingFunction(target);
  if (!owner || !ts.isConstructorDeclaration(owner) || owner.parent !== field.parent) return false;
  return (
    !isReachedEarly(field, flow) &&
    !syntax.findOwn(owner.body, handsOnThis).some(({ end }) => end < statement.end) &&
    statement.parent === owner.body &&
    syntax.ownReturns(owner).every(({ pos }) => pos > statement.pos)
  );
}

/** A class that implements or overrides the member has a declaration of its own. */
function hiddenInNamesakes(field: ts.Declaration, flow: ValueFlow): AbstractValue {
  if (!hasFieldsIn(flow.codebase)(syntax.declaredNameOf(field) ?? '')) return TRUTHY;
  const others = standInsFor(field, flow.codebase).filter(isField);
  return join(...others.map((each) => hiddenInField(each, flow)));
}

function isField(definition: ts.Declaration): boolean {
  return !ts.isObjectLiteralElement(definition) || ts.isGetAccessor(definition);
}

const hasFieldsIn = memoizeWeakly((codebase: Codebase) =>
  memoize((name: string) => implementationsIn(codebase).named(name).some(isField)),
);

import { memoizeWeakly, syntax, ts } from '@turnout/analysis';
import { LISTENER_ATTRIBUTE, LISTENERS } from '@turnout/analysis/components/writer';
import { alwaysSucceeds } from '@turnout/analysis/flow/outcomes';
import { hostHas } from '@turnout/analysis/hosts/registry';
import { libraryOfCallee } from '@turnout/analysis/libraries/operations';
import { mayBeOperation } from '@turnout/analysis/libraries/registry';
import { placesOf } from '@turnout/analysis/references/implementations';
import { callGiven, declaredPlacesOf } from '@turnout/analysis/types/contextual';
import { returnTypesOf, unionMembers } from '@turnout/analysis/types/shapes';
import { isCalledForEffect, saysVoid } from '@turnout/analysis/types/void-contracts';
import type { LintedFile } from '../linted-file.js';
import { type Drop, isObserved } from './drops.js';
import { type Obligation, obligationOf } from './obligation.js';
import { directOriginsOf } from './origins.js';
import type { LossSites } from './sites.js';

/** Finds the Results that are given to code which does not know what a Result is. */
export function findUnawareTakers(sites: LossSites, file: LintedFile, pedantic: boolean): Drop[] {
  const callbacks = new Set([...sites.returns.map(({ from }) => from), ...sites.handedOver]);
  return [
    ...sites.methods.flatMap((member) => brokenContract(member, file, pedantic) ?? []),
    ...sites.constructions.flatMap((made) => brokenFits(made, file, pedantic)),
    ...sites.tables.flatMap((call) => droppingListeners(call, file, pedantic)),
    ...[...callbacks].flatMap((callback) => committedFailure(callback, file) ?? []),
    ...sites.rendered.flatMap((child) => renderedResults(child, file)),
  ];
}

function brokenContract(
  member: LossSites['methods'][number],
  file: LintedFile,
  pedantic: boolean,
): Drop | undefined {
  const value = ts.isMethodDeclaration(member)
    ? member
    : member.initializer && syntax.skipParentheses(member.initializer);
  const isData =
    value && !syntax.isCallable(value) && ts.isExpression(value) && syntax.isPlainValue(value);
  if (!value || isData || !isCalledForEffect(member, file.sema)) return undefined;
  const obligation = obligationOfDropping(value, file, pedantic);
  const node = ts.isComputedPropertyName(member.name) ? member.name.expression : member.name;
  return obligation && { node, obligation, how: 'voidContract' };
}

/**
 * The places where a new object is given as an interface that its class fits without naming it. It
 * misses one deep in an argument, where only inferring the call would tell.
 */
function brokenFits(made: ts.NewExpression, file: LintedFile, pedantic: boolean): Drop[] {
  const { sema } = file;
  const type = sema.declarationOf(made.expression);
  const methods = type && ts.isClassLike(type) ? instanceMethodsOf(type) : [];
  if (methods.length === 0) return [];
  const voidIn = (place: ts.Type | undefined): ts.MethodDeclaration[] => {
    const contract = place?.getNonNullableType();
    if (!contract || contract.getSymbol()?.valueDeclaration === type) return [];
    return methods.filter(({ name }) => saysVoid([contract], name.getText(), sema));
  };
  return placesOf(made, sema).flatMap((node) => {
    const call = callGiven(node);
    if (call && hostHas('identifyingCall', syntax.calleeName(call))) return [];
    const mayFit = call
      ? declaredPlacesOf(node, call, sema).some((each) => voidIn(each).length > 0)
      : !ts.findAncestor(node.parent, (each) =>
          ts.isStatement(each) ? 'quit' : ts.isCallOrNewExpression(each),
        );
    const drops = (mayFit ? voidIn(sema.contextualTypeOf(node)) : []).flatMap((member): Drop[] => {
      const obligation =
        !isCalledForEffect(member, sema) && obligationOfDropping(member, file, pedantic);
      return obligation
        ? [{ node, obligation, how: 'voidFit', method: member.name.getText() }]
        : [];
    });
    return drops.slice(0, 1);
  });
}

/** `v-on="handlers"` and `{...attributes}`. In a table that is written in place, each function has its own report. */
function droppingListeners(call: ts.CallExpression, file: LintedFile, pedantic: boolean): Drop[] {
  const takesAll = syntax.calleeName(call) === LISTENERS;
  const drops = directOriginsOf(call.arguments[0]).flatMap((node) =>
    (syntax.isPlainValue(node) ? [] : file.typeOf(node).getNonNullableType().getProperties())
      .filter(({ name }) => takesAll || LISTENER_ATTRIBUTE.test(name))
      .flatMap((member): Drop[] => {
        const obligation = returnTypesOf(file.sema.typeOfSymbol(member))
          .map((type) => obligationOf(type, file.sema))
          .find(Boolean);
        const fn = member.declarations?.map(syntax.functionDeclaredBy)[0];
        if (!obligation || (fn && !obligationOfDropping(fn, file, pedantic))) return [];
        return [{ node, obligation, how: 'listener', method: member.name }];
      }),
  );
  return drops.slice(0, 1);
}

const instanceMethodsOf = memoizeWeakly(({ members }: ts.ClassLikeDeclaration) =>
  members
    .filter(ts.isMethodDeclaration)
    .filter((each) => each.body && !syntax.hasModifier(each, ts.ModifierFlags.Static)),
);

function obligationOfReturning(fn: ts.Node, { sema }: LintedFile): Obligation | undefined {
  const succeeds = (value: ts.Expression): boolean => alwaysSucceeds(value, sema);
  if (syntax.isCallable(fn) && syntax.returnedExpressions(fn).every(succeeds)) return undefined;
  const types = syntax.isCallable(fn)
    ? [sema.returnTypeOf(fn) ?? []].flat()
    : returnTypesOf(sema.typeOf(fn));
  return types.map((type) => obligationOf(type, sema)).find(Boolean);
}

/** Callers that drop a Result lose nothing if its error has been given to a callback. */
function obligationOfDropping(
  fn: ts.Node,
  file: LintedFile,
  pedantic: boolean,
): Obligation | undefined {
  const obligation = obligationOfReturning(fn, file);
  if (!obligation || pedantic || !syntax.isCallable(fn)) return obligation;
  const isSettled = (value: ts.Expression): boolean =>
    isObserved(value, obligation, file) || alwaysSucceeds(value, file.sema);
  return syntax.returnedExpressions(fn).every(isSettled) ? undefined : obligation;
}

function committedFailure(callback: ts.Node, file: LintedFile): Drop | undefined {
  const call = syntax.callTaking(callback);
  if (!call || !startsTransaction(call)) return undefined;
  const own = syntax.skipWrappers(callback as ts.Expression);
  const obligation = obligationOfReturning(own, file);
  if (!obligation || obligation.container === 'array') return undefined;
  const rollsBack = syntax
    .findAll(own, ts.isCallExpression)
    .some((each) => hostHas('rollbackCall', syntax.calleeName(each)));
  if (rollsBack || knowsResults(call, file)) return undefined;
  return { node: syntax.asMethodCall(call)?.key ?? call.expression, obligation, how: 'committed' };
}

/** `db.transaction(work)`, or Kysely's `db.transaction().execute(work)`. */
function startsTransaction(call: ts.CallExpression): boolean {
  let step = syntax.asMethodCall(call);
  if (step?.name !== 'execute') return hostHas('transactionCall', syntax.calleeName(call));
  while (step && !hostHas('transactionCall', step.name))
    step = syntax.asMethodCall(syntax.skipWrappers(step.receiver));
  return step !== undefined;
}

/** It is a library's, asks for a callback that returns a Result, or checks one in its body. */
function knowsResults(call: ts.CallExpression, { sema }: LintedFile): boolean {
  const callee = sema.calleeOf(call);
  if (!callee || libraryOfCallee(call, sema)) return callee !== undefined;
  const asksForResult = callee.parameters
    .flatMap((parameter) => returnTypesOf(sema.typeOf(parameter)))
    .flatMap(unionMembers)
    .some((type) => sema.describeEventual(type));
  const isCheck = ({ text }: ts.Identifier): boolean =>
    mayBeOperation(text, 'check') || /^(Err|Result)$/.test(text);
  return (
    asksForResult ||
    (syntax.isCallable(callee) && syntax.findAll(callee.body, ts.isIdentifier).some(isCheck))
  );
}

/** An Option counts too: React takes either for a list, since both are iterable. */
function renderedResults(child: ts.Expression, file: LintedFile): Drop[] {
  return directOriginsOf(child).flatMap((node): Drop[] => {
    const type = syntax.isPlainValue(node) ? undefined : file.typeOf(node);
    const result = type && (file.sema.describe(type) ?? obligationOf(type, file.sema)?.result);
    if (!result || !isShownAsItIs(child, file)) return [];
    return [{ node, obligation: { result, container: 'none' }, how: 'rendered' }];
  });
}

/** A component may ask for a Result as its child. One that would take a string does not. */
function isShownAsItIs(child: ts.Expression, file: LintedFile): boolean {
  const holder = child.parent.parent;
  const name = ts.isJsxElement(holder) ? holder.openingElement.tagName : undefined;
  if (!name || (ts.isIdentifier(name) && /^[a-z]/.test(name.text))) return true;
  const expected = file.sema.contextualTypeOf(child);
  return (
    !!expected &&
    !file.sema.describe(expected) &&
    unionMembers(expected).some(({ flags }) => flags & ts.TypeFlags.String)
  );
}

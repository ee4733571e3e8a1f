import { syntax, ts } from '@turnout/analysis';
import { alwaysSucceeds } from '@turnout/analysis/flow/outcomes';
import { hostHas } from '@turnout/analysis/hosts/registry';
import { libraryOfCallee } from '@turnout/analysis/libraries/operations';
import { mayBeOperation } from '@turnout/analysis/libraries/registry';
import { returnTypesOf, unionMembers } from '@turnout/analysis/types/shapes';
import { isCalledForEffect } from '@turnout/analysis/types/void-contracts';
import type { TSESTree } from '@typescript-eslint/utils';
import type { LintedFile } from '../estree/file.js';
import { argumentPlaceOf, asMethodCall, unwrapped } from '../estree/syntax.js';
import type { Drop } from './drops.js';
import { type Obligation, obligationOf } from './obligation.js';
import { originsOf } from './origins.js';
import type { LossSites } from './sites.js';

/** Finds the Results that are given to code which does not know what a Result is. */
export function findUnawareTakers(sites: LossSites, file: LintedFile): Drop[] {
  const callbacks = new Set([...sites.returns.map(({ from }) => from), ...sites.handedOver]);
  return [
    ...sites.methods.flatMap((member) => brokenContract(member, file) ?? []),
    ...[...callbacks].flatMap((callback) => committedFailure(callback, file) ?? []),
    ...sites.rendered.flatMap((child) => renderedResults(child, file)),
  ];
}

function brokenContract(member: LossSites['methods'][number], file: LintedFile): Drop | undefined {
  const own = file.tsNode<ts.ClassElement>(member);
  if (!member.value || ts.isAccessor(own) || !isCalledForEffect(own, file.sema)) return undefined;
  const obligation = obligationOfReturning(
    ts.isMethodDeclaration(own) ? own : file.tsNode(member.value),
    file,
  );
  return obligation && { node: member.key, obligation, how: 'voidContract' };
}

function obligationOfReturning(fn: ts.Node, { sema }: LintedFile): Obligation | undefined {
  const succeeds = (value: ts.Expression): boolean => alwaysSucceeds(value, sema);
  if (syntax.isCallable(fn) && syntax.returnedExpressions(fn).every(succeeds)) return undefined;
  const types = syntax.isCallable(fn)
    ? [sema.returnTypeOf(fn) ?? []].flat()
    : returnTypesOf(sema.typeOf(fn));
  return types.map((type) => obligationOf(type, sema)).find(Boolean);
}

function committedFailure(callback: TSESTree.Node, file: LintedFile): Drop | undefined {
  const call = argumentPlaceOf(callback)?.call;
  if (!call || !startsTransaction(call, file)) return undefined;
  const own = file.tsNode(unwrapped(callback));
  const obligation = obligationOfReturning(own, file);
  if (!obligation || obligation.container === 'array') return undefined;
  const rollsBack = syntax
    .findAll(own, ts.isCallExpression)
    .some((each) => /^(rollback|abort)/i.test(syntax.calleeName(each)));
  if (rollsBack || knowsResults(file.tsNode(call), file)) return undefined;
  return { node: asMethodCall(call)?.member.property ?? call.callee, obligation, how: 'committed' };
}

/** `db.transaction(work)`, or Kysely's `db.transaction().execute(work)`. */
function startsTransaction(call: TSESTree.CallExpression, file: LintedFile): boolean {
  let step = asMethodCall(call);
  if (step?.name !== 'execute')
    return hostHas('transactionCall', syntax.calleeName(file.tsNode(call)));
  while (step && !hostHas('transactionCall', step.name)) step = asMethodCall(step.receiver);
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

const SHOWABLE = /^(?:JSX\w+|(?:Template)?Literal|(?:ArrowFunction|Binary|Unary)Expression)$/;

/** An Option counts too: React takes either for a list, since both are iterable. */
function renderedResults(child: TSESTree.Node, file: LintedFile): Drop[] {
  return originsOf(child).flatMap((node): Drop[] => {
    const type = SHOWABLE.test(node.type) ? undefined : file.typeOf(node);
    const result = type && (file.sema.describe(type) ?? obligationOf(type, file.sema)?.result);
    if (!result || !isShownAsItIs(child, file)) return [];
    return [{ node, obligation: { result, container: 'none' }, how: 'rendered' }];
  });
}

/** A component may ask for a Result as its child. One that would take a string does not. */
function isShownAsItIs(child: TSESTree.Node, file: LintedFile): boolean {
  const holder = child.parent?.parent;
  const name = holder?.type === 'JSXElement' ? holder.openingElement.name : undefined;
  if (!name || (name.type === 'JSXIdentifier' && /^[a-z]/.test(name.name))) return true;
  const expected = file.contextualTypeOf(child);
  return (
    !!expected &&
    !file.sema.describe(expected) &&
    unionMembers(expected).some(({ flags }) => flags & ts.TypeFlags.String)
  );
}

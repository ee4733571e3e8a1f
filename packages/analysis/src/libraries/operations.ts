import { type Semantics, syntax, ts } from '../prelude.js';
import { constantValueOf } from '../references/variables.js';
import type { ResultDescription } from '../types/results.js';
import { libraryOfDeclaration } from './declarations.js';
import type { Operation, OperationKind, Variant } from './record.js';
import { isOperationSomewhere, type Library, mayBeOperation, operationNamed } from './registry.js';

// A call is known by the declaration of what it calls, never by its spelling. Through `any`, or
// through a parameter that states a type of its own, it goes unrecognised.

/** The name that a function has at home, whatever it was imported or stored as. */
export function originalCalleeName(
  { expression }: syntax.Call,
  sema: Semantics,
): string | undefined {
  const stored = constantValueOf(expression, sema);
  const isAlias = stored && (ts.isIdentifier(stored) || syntax.asMember(stored));
  const callee = isAlias ? stored : syntax.skipWrappers(expression);
  if (!ts.isIdentifier(callee)) return syntax.asMember(callee)?.key.text;
  const symbol = sema.symbolOf(callee);
  const [declaration] = symbol?.declarations ?? [];
  const key = declaration && ts.isBindingElement(declaration) && declaration.propertyName;
  if (key && ts.isIdentifier(key)) return key.text;
  const target = sema.resolveAlias(symbol);
  return target !== symbol && target?.declarations ? target.name : callee.text;
}

/** The known Result library that declares the function being called. */
export function libraryOfCallee(call: syntax.Call, sema: Semantics): Library | undefined {
  return calleeDeclarations(call, sema).map(libraryOfDeclaration).find(Boolean);
}

/** Is the function being called part of JavaScript itself, as the methods of arrays are? */
export function isBuiltInCall(call: syntax.Call, sema: Semantics): boolean {
  return calleeDeclarations(call, sema).some((each) => sema.isBuiltIn(each));
}

/** The same, or the `then` of an async Result, which does what a promise's does. */
export function actsAsBuiltIn(call: syntax.Call, sema: Semantics): boolean {
  if (isBuiltInCall(call, sema)) return true;
  return syntax.calleeName(call) === 'then' && !!libraryOfCallee(call, sema);
}

/** A library's `all` or `combine`, which fails only with the errors of its inputs, and whenever one of them does. */
export function isCombination(call: ts.Node, sema: Semantics): boolean {
  return (
    ts.isCallExpression(call) &&
    /^(all|combine|combineWithAllErrors)$/.test(syntax.calleeName(call)) &&
    !!libraryOfCallee(call, sema)
  );
}

export interface LibraryCall extends Operation {
  readonly library: Library;
  readonly name: string;
}

/** What a call of a known library does, if that is one of `kinds`. */
export function operationOf(
  call: ts.Node | undefined,
  sema: Semantics,
  ...kinds: OperationKind[]
): LibraryCall | undefined {
  if (!call || !ts.isCallOrNewExpression(call)) return undefined;
  const name = originalCalleeName(call, sema) ?? '';
  const library = isOperationSomewhere(name, ...kinds) ? libraryOfCallee(call, sema) : undefined;
  const operation = library && operationNamed(name, library);
  return operation && kinds.includes(operation.kind) ? { ...operation, library, name } : undefined;
}

/** The side that a call of `ok` or `err` makes, or one of a team's own function of such a name. */
export function variantMadeBy(call: ts.Node, sema: Semantics): Variant | undefined {
  const known = operationOf(call, sema, 'make');
  if (known || !ts.isCallExpression(call)) return known?.variant;
  const operation = operationNamed(originalCalleeName(call, sema)?.toLowerCase(), 'custom');
  const isMaker = operation?.kind === 'make' && sema.describeValue(call)?.library === 'custom';
  return isMaker ? operation.variant : undefined;
}

/** The Result whose error a call of `orThrow()` throws. */
export function rethrownBy(
  call: ts.Node,
  sema: Semantics,
): { receiver: ts.Expression; result: ResultDescription } | undefined {
  const step = syntax.asMethodCall(call);
  if (!step || !mayBeOperation(step.name, 'rethrow')) return undefined;
  const result = sema.describeValue(step.receiver);
  return result && { receiver: step.receiver, result };
}

function calleeDeclarations({ expression }: syntax.Call, sema: Semantics): ts.Declaration[] {
  return sema.declaredSignaturesOf(expression).flatMap(({ declaration }) => declaration ?? []);
}

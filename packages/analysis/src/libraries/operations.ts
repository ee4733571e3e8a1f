import { constantValueOf } from '../references/variables.js';
import type { Semantics } from '../semantics.js';
import { asMember, asMethodCall, type Call } from '../syntax/calls.js';
import { skipWrappers } from '../syntax/wrappers.js';
import type { ResultDescription } from '../types/results.js';
import { unionMembers } from '../types/shapes.js';
import { ts } from '../typescript.js';
import { libraryOfDeclaration } from './declarations.js';
import type { Operation, OperationKind, Variant } from './record.js';
import { type Library, mayBeOperation, operationNamed } from './registry.js';

// A call is known by the declaration of what it calls, never by its spelling. Through `any`, or
// through a parameter that states a type of its own, it goes unrecognised.

/** The name that a function has at home, whatever it was imported or stored as. */
export function originalCalleeName({ expression }: Call, semantics: Semantics): string | undefined {
  const stored = constantValueOf(expression, semantics);
  const isAlias = stored && (ts.isIdentifier(stored) || asMember(stored));
  const callee = isAlias ? stored : skipWrappers(expression);
  if (!ts.isIdentifier(callee)) return asMember(callee)?.key.text;
  const symbol = semantics.symbolOf(callee);
  const [declaration] = symbol?.declarations ?? [];
  const key = declaration && ts.isBindingElement(declaration) && declaration.propertyName;
  if (key && ts.isIdentifier(key)) return key.text;
  const target = semantics.resolveAlias(symbol);
  return target !== symbol && target?.declarations ? target.name : callee.text;
}

/** The known Result library that declares the function being called. */
export function libraryOfCallee(call: Call, semantics: Semantics): Library | undefined {
  return calleeDeclarations(call, semantics).map(libraryOfDeclaration).find(Boolean);
}

/** Is the function being called part of JavaScript itself, as the methods of arrays are? */
export function isBuiltInCall(call: Call, semantics: Semantics): boolean {
  return calleeDeclarations(call, semantics).some((each) => semantics.isBuiltIn(each));
}

export interface LibraryCall extends Operation {
  readonly library: Library;
  readonly name: string;
}

/** What a call of a known library does, if that is one of `kinds`. */
export function operationOf(
  call: ts.Node | undefined,
  semantics: Semantics,
  ...kinds: OperationKind[]
): LibraryCall | undefined {
  if (!call || !ts.isCallOrNewExpression(call)) return undefined;
  const name = originalCalleeName(call, semantics) ?? '';
  const library = mayBeOperation(name, ...kinds) ? libraryOfCallee(call, semantics) : undefined;
  const operation = library && operationNamed(name, library);
  return operation && kinds.includes(operation.kind) ? { ...operation, library, name } : undefined;
}

/** The side that a call of `ok` or `err` makes, or one of a team's own function of such a name. */
export function variantMadeBy(call: ts.Node, semantics: Semantics): Variant | undefined {
  const known = operationOf(call, semantics, 'make');
  if (known || !ts.isCallExpression(call)) return known?.variant;
  const operation = operationNamed(originalCalleeName(call, semantics)?.toLowerCase(), 'custom');
  const isMaker = operation?.kind === 'make' && semantics.describeValue(call)?.library === 'custom';
  return isMaker ? operation.variant : undefined;
}

/** The Result whose error a call of `orThrow()` throws. */
export function rethrownBy(
  call: ts.Node,
  semantics: Semantics,
): { receiver: ts.Expression; result: ResultDescription } | undefined {
  const step = asMethodCall(call);
  if (!step || !mayBeOperation(step.name, 'rethrow')) return undefined;
  const result = semantics.describeValue(step.receiver);
  return result && { receiver: step.receiver, result };
}

function calleeDeclarations({ expression }: Call, semantics: Semantics): ts.Declaration[] {
  return unionMembers(semantics.quickTypeOf(expression))
    .flatMap((type) => [...type.getCallSignatures(), ...type.getConstructSignatures()])
    .flatMap(({ declaration }) => declaration ?? []);
}

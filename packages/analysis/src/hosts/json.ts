import { constantValueOf } from '../references/variables.js';
import type { Semantics } from '../semantics.js';
import { calleePath, isAccess, methodCall } from '../syntax/calls.js';
import { skipParentheses, skipWrappers } from '../syntax/wrappers.js';
import { unionMembers } from '../types/shapes.js';
import { ts } from '../typescript.js';

/** Whether the value is `JSON.parse(text)` or `await response.json()`, whole. JSON has no undefined. */
export function isJsonDocument(expression: ts.Expression, semantics: Semantics): boolean {
  const node = skipParentheses(expression);
  if (ts.isAwaitExpression(node)) return promisesJson(skipParentheses(node.expression), semantics);
  return (
    ts.isCallExpression(node) && calleePath(node) === 'JSON.parse' && node.arguments.length === 1
  );
}

/** The same, or a part of one, also by way of a constant: data that holds no function. */
export function isParsedJson(expression: ts.Expression, semantics: Semantics): boolean {
  const node = skipWrappers(expression);
  const isPart = isAccess(node);
  const origin = isPart ? node.expression : constantValueOf(node, semantics);
  return origin ? isParsedJson(origin, semantics) : isJsonDocument(node, semantics);
}

/** Whether the node is a call of `json()` on a platform's or a dependency's Response or Request. */
export function promisesJson(node: ts.Expression, semantics: Semantics): boolean {
  const receiver = methodCall(node, 'json')?.receiver;
  const type = receiver && semantics.typeOf(receiver).getSymbol();
  const isForeign = type?.declarations?.every((each) => each.getSourceFile().isDeclarationFile);
  return !!isForeign && /^(Response|Request)$/.test(type?.name ?? '');
}

/** `JSON.stringify` is typed as a string, but gives undefined for what JSON has no text for. */
export function mayGiveNoJson(node: ts.Expression, semantics: Semantics): boolean {
  const stringify = methodCall(node, 'stringify');
  const [value] = stringify?.receiver.getText() === 'JSON' ? stringify.arguments : [];
  if (!value) return false;
  const { Any, Unknown, VoidLike, ESSymbolLike, Instantiable } = ts.TypeFlags;
  return unionMembers(semantics.typeOf(value)).some(
    (member) =>
      member.flags & (Any | Unknown | VoidLike | ESSymbolLike | Instantiable) ||
      member.getCallSignatures().length > 0,
  );
}

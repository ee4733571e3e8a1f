import { type Semantics, syntax, ts } from '../prelude.js';
import { constantValueOf } from '../references/variables.js';
import { unionMembers } from '../types/shapes.js';

/** Whether the value is `JSON.parse(text)` or `await response.json()`, whole. JSON has no undefined. */
export function isJsonDocument(expression: ts.Expression, sema: Semantics): boolean {
  const node = syntax.skipParentheses(expression);
  if (ts.isAwaitExpression(node))
    return promisesJson(syntax.skipParentheses(node.expression), sema);
  return (
    ts.isCallExpression(node) &&
    syntax.calleePath(node) === 'JSON.parse' &&
    node.arguments.length === 1
  );
}

/** The same, or a part of one, also by way of a constant: data that holds no function. */
export function isParsedJson(expression: ts.Expression, sema: Semantics): boolean {
  const node = syntax.skipWrappers(expression);
  const isPart = syntax.isAccess(node);
  const origin = isPart ? node.expression : constantValueOf(node, sema);
  return origin ? isParsedJson(origin, sema) : isJsonDocument(node, sema);
}

/** Whether the node is a call of `json()` on a platform's or a dependency's Response or Request. */
export function promisesJson(node: ts.Expression, sema: Semantics): boolean {
  const receiver = syntax.methodCall(node, 'json')?.receiver;
  const type = receiver && sema.typeOf(receiver).getSymbol();
  const isForeign = type?.declarations?.every((each) => each.getSourceFile().isDeclarationFile);
  return !!isForeign && /^(Response|Request)$/.test(type?.name ?? '');
}

/** `JSON.stringify` is typed as a string, but gives undefined for what JSON has no text for. */
export function mayGiveNoJson(node: ts.Expression, sema: Semantics): boolean {
  const stringify = syntax.methodCall(node, 'stringify');
  const [value] = stringify?.receiver.getText() === 'JSON' ? stringify.arguments : [];
  if (!value) return false;
  const { Any, Unknown, VoidLike, ESSymbolLike, Instantiable } = ts.TypeFlags;
  return unionMembers(sema.typeOf(value)).some(
    (member) =>
      member.flags & (Any | Unknown | VoidLike | ESSymbolLike | Instantiable) ||
      member.getCallSignatures().length > 0,
  );
}

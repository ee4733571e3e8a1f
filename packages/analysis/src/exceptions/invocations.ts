import { syntax, ts } from '../prelude.js';
import { isCallableType } from '../types/shapes.js';
import type { Inference } from './inference.js';

export type Invocation = syntax.Call | ts.TaggedTemplateExpression;

export function calleeOf(call: Invocation): ts.Expression {
  return syntax.skipWrappers(ts.isTaggedTemplateExpression(call) ? call.tag : call.expression);
}

export function isInvocation(node: ts.Node): node is Invocation {
  return ts.isCallOrNewExpression(node) || ts.isTaggedTemplateExpression(node);
}

/** The arguments that are functions, and with `inObjects` the members of those written as objects. */
export function callbacksAmong(
  given: readonly ts.Node[],
  inference: Inference,
  inObjects = false,
): ts.Node[] {
  return given.flatMap((argument): ts.Node[] => {
    const node = ts.isExpression(argument) ? syntax.skipWrappers(argument) : argument;
    if (syntax.isCallable(node)) return [node];
    if (ts.isLiteralExpression(node)) return [];
    if (!ts.isObjectLiteralExpression(node)) {
      return inference.sema(node).askOfForm(node, isCallableType) ? [node] : [];
    }
    const members = node.properties.flatMap<ts.Node>((each) =>
      ts.isMethodDeclaration(each) ? each : syntax.valueOfProperty(each),
    );
    return inObjects ? callbacksAmong(members, inference, true) : [];
  });
}

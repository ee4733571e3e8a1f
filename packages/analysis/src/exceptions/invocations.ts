import { syntax, ts } from '../prelude.js';
import { isAny, isCallableType, unionMembers } from '../types/shapes.js';
import type { Inference } from './inference.js';

export function calleeOf(call: syntax.Invocation): ts.Expression {
  return syntax.skipWrappers(ts.isTaggedTemplateExpression(call) ? call.tag : call.expression);
}

/** The arguments that are functions, and with `inObjects` the members of those written as objects. */
export function callbacksAmong(
  given: readonly ts.Node[],
  scope: Pick<Inference, 'codebase' | 'isStrict'>,
  inObjects = false,
): ts.Node[] {
  return given.flatMap((argument): ts.Node[] => {
    const node = ts.isExpression(argument) ? syntax.skipWrappers(argument) : argument;
    if (syntax.isCallable(node)) return [node];
    if (ts.isLiteralExpression(node)) return [];
    if (!ts.isObjectLiteralExpression(node)) {
      const isFunction = (type: ts.Type): boolean =>
        isCallableType(type) || (scope.isStrict && type.getSymbol()?.name === 'Function');
      const sema = scope.codebase.semanticsOf(node);
      const isCallback = scope.isStrict
        ? sema.mayHaveForm(node, isFunction)
        : sema.askOfForm(node, isFunction);
      return isCallback ? [node] : [];
    }
    const members = node.properties.flatMap<ts.Node>((each) =>
      ts.isMethodDeclaration(each) ? each : syntax.valueOfProperty(each),
    );
    return inObjects ? callbacksAmong(members, scope, true) : [];
  });
}

/** In a strict answer, the untyped arguments that stand where some overload wants a function. */
export function untypedCallbacksOf(call: syntax.Call, inference: Inference): ts.Node[] {
  const sema = inference.sema(call);
  const isWantedAt = (index: number): boolean =>
    sema
      .declaredSignaturesOf(call.expression)
      .flatMap(({ parameters }) => parameters[index] ?? [])
      .some((parameter) => unionMembers(sema.typeOfSymbol(parameter)).some(isCallableType));
  const given = inference.isStrict ? (call.arguments ?? []) : [];
  return given.filter(
    (value, index) =>
      !syntax.isCallable(value) && isWantedAt(index) && sema.askOfForm(value, isAny),
  );
}

export function constructorOf({ members }: ts.ClassLikeDeclaration): syntax.Callable | undefined {
  const constructors: ts.Node[] = members.filter(ts.isConstructorDeclaration);
  return constructors.find(syntax.isCallable);
}

import { reachable, syntax, ts } from '../prelude.js';
import { calleeOf } from './invocations.js';
import { baseExpressionOf } from './error-types.js';
import { isReference, valueOperandsOf, type ValueSources } from './sources.js';

export interface Callees {
  /** Constructors and each implementation or override included. */
  readonly functions: readonly syntax.Callable[];
  /** It may also run something else: a parameter, a dependency, or a value that we lost track of. */
  readonly isOpen: boolean;
}

/** The project's functions that a call runs itself, as opposed to those that it hands on. */
export function calleesOf(call: syntax.Invocation, sources: ValueSources, depth = 0): Callees {
  const functions: syntax.Callable[] = [];
  let isOpen = false;
  const step = (node: ts.Node): readonly ts.Node[] => {
    const isKey = sources.isMemberKey(node);
    if (ts.isGetAccessor(node) && syntax.isCallable(node)) return syntax.returnedExpressions(node);
    if (syntax.isCallable(node)) return (functions.push(node), []);
    if (ts.isClassLike(node)) {
      const own = node.members.filter((each) => ts.isConstructorDeclaration(each) && each.body);
      return own.length > 0 ? own : [baseExpressionOf(node) ?? []].flat();
    }
    if (ts.isCallExpression(node) && depth < 3) {
      const bound = syntax.methodCall(node, 'bind')?.receiver;
      if (bound) return [bound];
      const makers = calleesOf(node, sources, depth + 1);
      isOpen ||= makers.isOpen;
      return makers.functions.flatMap(syntax.returnedExpressions);
    }
    const operands = isKey ? undefined : valueOperandsOf(node);
    if (operands) return operands;
    const origins = [
      ...(isReference(node) && !isKey ? [sources.ofReference(node)] : []),
      ...(!isReference(node) || isKey || ts.isBindingElement(node)
        ? [sources.ofDeclaration(node)]
        : []),
    ];
    isOpen ||= ts.isParameter(node) || origins.some((each) => each.isOpen);
    const fallback = ts.isParameter(node) ? [node.initializer ?? []].flat() : [];
    return [...origins.flatMap(({ nodes }) => nodes), ...fallback];
  };
  const indirect = syntax.methodCall(call, 'call', 'apply');
  const isIndirect = indirect && sources.foreignCallee(calleeOf(call)).length > 0;
  reachable<ts.Node>([isIndirect ? indirect.receiver : calleeOf(call)], step);
  return { functions, isOpen };
}

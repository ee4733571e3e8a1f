import { memoize, syntax, ts } from '../prelude.js';
import { valuesDefinedBy } from '../references/implementations.js';
import { onCall, type Sink, stepAt } from './facts.js';
import type { Inference } from './inference.js';

/**
 * A base class's `run` that calls `this.execute()` has the errors of every subclass. This wraps a
 * sink for the facts of such a method, to let through only those of the receiver's own overrides.
 * Undefined unless the call is of a method that its receiver's class inherits.
 */
export function narrowByReceiver(
  fn: syntax.Callable,
  call: syntax.Call,
  sink: Sink,
  inference: Inference,
): Sink | undefined {
  const receiver = ts.isMethodDeclaration(fn) ? syntax.asMethodCall(call)?.receiver : undefined;
  if (!receiver || !ts.isClassLike(fn.parent) || !syntax.usesThis(fn)) return undefined;
  const { sources } = inference;
  const sema = inference.sema(call);
  const type = sema.constraintOf(sema.typeOf(receiver)).getNonNullableType();
  const own = type.getSymbol()?.valueDeclaration;
  if (!own || !ts.isClassLike(own) || own === fn.parent) return undefined;

  const overridesOf = memoize((name: string) => {
    const member = type.getProperty(name)?.valueDeclaration;
    return member && sources.within(receiver, member, sources.definitionsOf(member), sema);
  });
  return (fact) => {
    const { path, pending } = fact;
    const step = path && !pending ? syntax.asMethodCall(path.node) : undefined;
    const isOnThis = step?.receiver.kind === ts.SyntaxKind.ThisKeyword;
    const taken = isOnThis && path?.next && ts.findAncestor(path.next.node, ts.isClassElement);
    const possible = taken && syntax.declaredNameOf(taken) === step.name && overridesOf(step.name);
    if (!possible || possible.includes(taken)) return sink(fact);
    // The set keeps one path for an error, and the receiver's own override may have another.
    const take: Sink = (other) => {
      if (other.type === fact.type && other.path && !other.pending)
        sink({ ...fact, path: stepAt(step.call, other.path) });
    };
    for (const value of possible.flatMap(valuesDefinedBy)) {
      for (const outcome of ['thrown', 'rejected'] as const)
        inference.pipe(value, onCall(outcome), take);
    }
  };
}

import { type Semantics, syntax, ts } from '../prelude.js';
import { operationOf, originalCalleeName } from './operations.js';
import type { Operation, OperationKind } from './record.js';
import { isOperationSomewhere, operationNamed } from './registry.js';

/** An operation on a Result, however it is written: `r.map(f)`, `map(r, f)` or `map(f, r)`. */
export interface Step extends Operation {
  readonly name: string;
  /** The Result, or the collection of them. A curried call has none. */
  readonly subject: ts.Expression | undefined;
  readonly others: readonly ts.Expression[];
}

/** The call as a step of one of these kinds. A team's own type has steps only as methods. */
export function stepOf(
  node: ts.Node,
  sema: Semantics,
  ...kinds: OperationKind[]
): Step | undefined {
  if (!ts.isCallExpression(node)) return undefined;
  const name = originalCalleeName(node, sema) ?? '';
  if (!isOperationSomewhere(name, ...kinds)) return undefined;
  const receiver = syntax.asMethodCall(node)?.receiver;
  const library = receiver && sema.resultLibraryOf(receiver);
  const operation = library ? operationNamed(name, library) : operationOf(node, sema, ...kinds);
  if (!operation || !kinds.includes(operation.kind)) return undefined;

  const holdsResults = (argument: ts.Expression): boolean => {
    if (syntax.isInlineFunction(argument)) return false;
    const type = sema.awaited(sema.quickTypeOf(argument));
    return !!sema.describe(type) || sema.checker.isArrayLikeType(type);
  };
  const subject = library ? receiver : node.arguments.find(holdsResults);
  return { ...operation, name, subject, others: node.arguments.filter((each) => each !== subject) };
}

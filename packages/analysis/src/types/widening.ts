import { type Semantics, syntax, ts } from '../prelude.js';
import { unionMembers } from './shapes.js';

/**
 * Whether the type that is inferred for what a function returns would change if each value went
 * through a generic call, such as `ok(…)`. Literals then widen, and object literals lose the
 * optional properties that they get from each other. It errs towards yes.
 */
export function widensWhenWrapped(fn: syntax.Callable, sema: Semantics): boolean {
  const returned = syntax.declaredReturnType(fn) ? undefined : sema.returnTypeOf(fn);
  if (!returned) return false;
  const members = unionMembers(sema.awaited(returned));
  const values = syntax.returnedExpressions(fn).flatMap(syntax.alternativesOf);
  const isWidened = (value: ts.Expression): boolean => {
    const type = sema.typeOf(value);
    const wide = unionMembers(sema.checker.getBaseTypeOfLiteralType(type));
    return !!(type.flags & ts.TypeFlags.Literal) && !wide.every((each) => members.includes(each));
  };
  const literals = values.map(syntax.skipParentheses).filter(ts.isObjectLiteralExpression);
  const shapes = literals.map(({ properties }) =>
    String(properties.map((it) => it.name?.getText())),
  );
  return new Set(shapes).size > 1 || values.some(isWidened);
}

import { syntax, ts } from '../prelude.js';
import type { Codebase } from '../references/codebase.js';
import { referencesTo, variableAt } from '../references/variables.js';
import { type ErrorType, exceptionsIn, type Handler, strictExceptionsIn } from './index.js';

/** Whether a handler of the user's takes every error, never looks at it and throws no other. */
export function swallows({ node, body, variable }: Handler, codebase: Codebase): boolean {
  if (!body || syntax.findOwn(body, ts.isThrowStatement).length > 0) return false;
  const { parent } = body;
  const declared = ts.isCatchClause(parent)
    ? parent.variableDeclaration
    : (parent as syntax.Callable).parameters[0];
  if (declared && !variable) return false; // A pattern reads it.
  const sema = codebase.semanticsOf(node);
  if (variable && referencesTo(variable, sema).length > 0) return false;
  // To return an Err of one's own is to report the failure.
  return !syntax
    .findOwn(body, ts.isCallExpression)
    .some((call) => sema.describeValue(call)?.kind === 'result');
}

/** The project's classes that a handler tests for with `instanceof`, and that cannot get to it. It errs towards none. */
export function impossibleTests(
  { node, body, variable, arrivals }: Handler,
  codebase: Codebase,
): ErrorType[] {
  if (!body || !variable) return [];
  const sema = codebase.semanticsOf(node);
  const exceptions = exceptionsIn(codebase);
  const tested = syntax
    .findOwn(body, (each) => syntax.isOperation(each, ts.SyntaxKind.InstanceOfKeyword))
    .filter(({ left }) => variableAt(syntax.skipWrappers(left), sema) === variable)
    .flatMap(({ right }) => exceptions.types.named(right, sema) ?? []);
  return [...new Set(tested)].filter((type) => {
    if (!type.declaration || arrivals.some((error) => exceptions.isInstance(error, type) !== 'no'))
      return false;
    const strict = strictExceptionsIn(codebase);
    return !strict
      .handlerAt(node)
      ?.arrivals.some((error) => strict.isInstance(error, type) !== 'no');
  });
}

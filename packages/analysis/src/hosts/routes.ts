import { type Semantics, syntax, ts } from '../prelude.js';
import { isInNodeModules } from '../project/paths.js';
import { hostHas } from './registry.js';

/** Whether a decorator, such as `@Injectable()`, only tells a container of its class. */
export function onlyRegisters({ expression }: ts.Decorator): boolean {
  return (
    ts.isCallExpression(expression) &&
    hostHas('registeringDecorator', syntax.calleeName(expression))
  );
}

/**
 * Whether a server's framework may run the function to answer a request: it has a route's decorator,
 * or its first parameter is the framework's request. A helper that takes the request counts too.
 */
export function mayHandleRoute(fn: syntax.Callable, sema: Semantics): boolean {
  const decorators = (ts.canHaveDecorators(fn) && ts.getDecorators(fn)) || [];
  const isRoute = ({ expression }: ts.Decorator): boolean =>
    ts.isCallExpression(expression) && hostHas('routeDecorator', syntax.calleeName(expression));
  if (decorators.some(isRoute)) return true;
  const [first] = fn.parameters;
  const type = first && sema.typeOf(first);
  const symbol = type?.aliasSymbol ?? type?.getSymbol();
  return (
    hostHas('requestType', symbol?.name) &&
    !!symbol?.declarations?.some((each) => isInNodeModules(each.getSourceFile().fileName))
  );
}

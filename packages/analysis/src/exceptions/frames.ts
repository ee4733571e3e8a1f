import { syntax, ts } from '../prelude.js';
import type { Codebase } from '../references/codebase.js';
import { implementationsIn } from '../references/implementations.js';
import { baseExpressionOf } from './error-types.js';
import { exceptionsIn } from './index.js';

/** One function that is running, and the call or the read of a getter that runs it. */
export interface Frame {
  readonly site: syntax.Call | ts.PropertyAccessExpression;
  readonly fn: syntax.Callable;
}

/** The frames that lead from some code to a callee, outermost first. */
export type Stack = readonly Frame[];

/** A frame for each function that a site may run. None unless all are known, and get its arguments as written. */
export function framesAt(site: ts.Node, codebase: Codebase): Frame[] {
  const sema = codebase.semanticsOf(site);
  if (ts.isPropertyAccessExpression(site)) {
    const fn = sema.symbolOf(site)?.declarations?.find(ts.isGetAccessor);
    if (!fn || !syntax.isCallable(fn)) return [];
    const definitions = implementationsIn(codebase).of(fn);
    return definitions.every((each) => each.parent === fn.parent) ? [{ site, fn }] : [];
  }
  if (!ts.isCallOrNewExpression(site)) return [];
  const { functions, isOpen } = exceptionsIn(codebase).calleesOf(site);
  const type = syntax.isSuperCall(site) ? ts.findAncestor(site, ts.isClassLike) : undefined;
  const callee = (type && baseExpressionOf(type)) ?? syntax.skipWrappers(site.expression);
  // Under another name it may be bound, or made by a call.
  const isNamed = (fn: syntax.Callable): boolean => {
    const named = ts.isConstructorDeclaration(fn) ? fn.parent : syntax.namingDeclarationOf(fn);
    if (!named || (ts.canHaveDecorators(fn) && ts.getDecorators(fn))) return false;
    return syntax.isMember(named) && !ts.isConstructorDeclaration(fn)
      ? syntax.declaredNameOf(named) === syntax.memberName(callee)
      : !!sema.resolveAlias(sema.symbolOf(callee))?.declarations?.includes(named);
  };
  return !isOpen && functions.every(isNamed) ? functions.map((fn) => ({ site, fn })) : [];
}

export function soleFrameAt(site: ts.Node, codebase: Codebase): Frame | undefined {
  const [only, other] = framesAt(site, codebase);
  return other ? undefined : only;
}

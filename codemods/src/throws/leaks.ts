import { memoize, reachable, syntax, ts } from '@turnout/analysis';
import {
  type ErrorType,
  type Exceptions,
  exceptionsIn,
  type Thrown,
  UNKNOWN,
} from '@turnout/analysis/exceptions/index';
import { catcherOf } from '@turnout/analysis/flow/unwinding';
import { hostHas } from '@turnout/analysis/hosts/registry';
import type { Body } from './bodies.js';
import { type Family, isInline, relayAt } from './candidates.js';
import type { Context } from './context.js';
import type { Conversion } from './conversions.js';
import type { Failure } from './failures.js';
import type { Handler } from './moved-handlers.js';

/** The places in some code where an error is an Err, and no exception any more. */
interface Sites {
  readonly failures: readonly Failure[];
  readonly throws: readonly ts.ThrowStatement[];
}

/**
 * What is still thrown once the migration is done. A function that keeps its signature throws what
 * it did before, which the inference knows; only in the converted ones do errors leave the count.
 * It is as sure as the inference that it is given.
 */
export class Leaks {
  constructor(
    private readonly conversions: ReadonlyMap<Family, Conversion>,
    private readonly context: Context,
    private readonly exceptions: Exceptions,
  ) {}

  /** The exceptions that can still leave the code. */
  from(code: ts.Node, sites: Sites): Thrown[] {
    const errors = this.exceptions.ofCode(code);
    const { own, passed } = this.split(errors, sites);
    const leaked = passed.filter(({ error, callee }) => this.stillThrows(callee)(error.type));
    return [...own, ...leaked.map(({ error }) => error)];
  }

  /** The exceptions that can still leave a converted function. */
  of(family: Family): Thrown[] {
    return reachable([family], (each) => this.inside(each).callees).flatMap(
      (each) => this.inside(each).own,
    );
  }

  private readonly stillThrows = memoize((family: Family): ((type: ErrorType) => boolean) => {
    const errors = this.of(family);
    const types = new Set([UNKNOWN, ...errors.map(({ type }) => type)]);
    // What it throws of its arguments may be of the same class as its Errs.
    const throwsArgument = errors.some(({ parameter }) => parameter);
    return (type) => throwsArgument || types.has(type);
  });

  private readonly inside = memoize((family: Family): { own: Thrown[]; callees: Family[] } => {
    const bodies = this.conversions.get(family)?.bodies;
    const parts = family.members.map(({ fn }, index) =>
      this.split(this.exceptions.ofFunction(fn), sitesOf(bodies?.[index], this.context)),
    );
    const callees = new Set(parts.flatMap(({ passed }) => passed.map(({ callee }) => callee)));
    return { own: parts.flatMap(({ own }) => own), callees: [...callees] };
  });

  /** An error of a callback arises at the sites written in it. */
  private withCallbacks(sites: Sites): Sites[] {
    const callbacks = sites.failures.flatMap(({ callee }) =>
      callee && isInline(callee) ? (this.conversions.get(callee)?.bodies ?? []) : [],
    );
    return [sites, ...callbacks.flatMap((body) => this.withCallbacks(sitesOf(body, this.context)))];
  }

  /** Tells the errors that come out of converted calls from those that are thrown here. */
  private split(
    errors: readonly Thrown[],
    sites: Sites,
  ): { own: Thrown[]; passed: { error: Thrown; callee: Family }[] } {
    const all = this.withCallbacks(sites);
    const siteOf = ({ call, callee }: Failure): ts.Node =>
      (callee && relayAt(call, callee)?.callback) ?? call;
    const failures = all
      .flatMap((each) => each.failures)
      .filter(({ callee }) => !callee || !isInline(callee));
    const byCall = new Map(failures.map((each) => [siteOf(each), each]));
    const returned = new Set<ts.Node>(all.flatMap((each) => each.throws));
    const isReturned = ({ site, path, evidence }: Thrown): boolean => {
      if (evidence !== 'code') return false;
      if (returned.has(site) || byCall.get(site)?.receiver) return true;
      if (!ts.isCallExpression(site) || !returned.has(syntax.withParentheses(site).parent))
        return false;
      const flipped = this.context.errors.translatorCalledBy(site)?.throws ?? [];
      return flipped.some((each) => each === path.next?.node);
    };
    const own: Thrown[] = [];
    const passed: { error: Thrown; callee: Family }[] = [];
    for (const error of errors) {
      const callee = error.isFromValue ? undefined : byCall.get(error.site)?.callee;
      if (callee) passed.push({ error, callee });
      else if (!isReturned(error)) own.push(error);
    }
    return { own, passed };
  }
}

function sitesOf(body: Body | undefined, context: Context): Sites {
  const { failures = [], throws = [], handlers } = body ?? {};
  const all = [...(handlers ?? [])];
  // What a handler throws for another `catch` to get is still an exception, and so may be what it lets out.
  const thrownOn = new Set(
    all.filter(([, it]) => !it.returnsErrs || letsErrorOut(it, context)).map(([node]) => node),
  );
  return {
    failures: failures.filter(({ node }) => !thrownOn.has(node)),
    throws: [
      ...throws.filter((each) => !thrownOn.has(each)),
      ...all.flatMap(([, handler]) => handler.throws).filter((each) => !catcherOf(each)),
    ],
  };
}

/** Whether the handler keeps the error or gives it to code that may throw it, as `Promise.reject(error)` does. */
function letsErrorOut(handler: Handler, { project, errors }: Context): boolean {
  const { mentions, throws, statement } = handler;
  const owner = syntax.enclosingFunction(statement);
  const onlyLooks = (call: ts.CallExpression): boolean => {
    const callee = project.semanticsOf(call).calleeOf(call);
    const type = callee?.type;
    const isGuard = !!type && ts.isTypePredicateNode(type) && !type.assertsModifier;
    const throwsItsArgument = (): boolean =>
      !!callee &&
      syntax.isCallable(callee) &&
      exceptionsIn(project)
        .ofFunction(callee)
        .some(({ parameter }) => parameter);
    return (isGuard || hostHas('loggerCallee', call.expression.getText())) && !throwsItsArgument();
  };
  const getsOut = (value: ts.Node): boolean => {
    const { parent } = syntax.withWrappers(value);
    // What such a `throw` makes of the error is returned.
    if (ts.isThrowStatement(parent) || ts.isReturnStatement(parent))
      return syntax.enclosingFunction(parent) !== owner;
    if (ts.isCallExpression(parent) && !errors.translatorCalledBy(parent))
      return !onlyLooks(parent);
    if (syntax.isChoice(parent) || syntax.isComma(parent)) return getsOut(parent);
    if (ts.isBinaryExpression(parent)) return syntax.isAssignmentOperator(parent.operatorToken);
    if (ts.isCallOrNewExpression(parent))
      return !throws.some((each) => syntax.isInside(parent, each)) || getsOut(parent);
    if (ts.isTemplateSpan(parent)) return ts.isTaggedTemplateExpression(parent.parent.parent);
    if (syntax.isAccess(parent) || ts.isTypeOfExpression(parent) || syntax.isNegation(parent))
      return false;
    if (ts.isObjectLiteralElement(parent)) return getsOut(parent.parent);
    if (ts.isFunctionLike(parent) || !ts.isExpression(parent))
      return !ts.isIfStatement(parent) && !ts.isExpressionStatement(parent);
    return getsOut(parent);
  };
  return mentions.some(getsOut);
}

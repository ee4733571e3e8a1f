import { lazy, syntax, ts } from '@turnout/analysis';
import { endsBare } from '@turnout/analysis/flow/completion';
import { isReadable } from '@turnout/analysis/flow/values/narrowing';
import type { ValueFlow } from '@turnout/analysis/flow/values/value-flow';
import { promisesJson } from '@turnout/analysis/hosts/json';
import {
  admittedFalsy,
  ANY_FALSY,
  FALSY,
  type FalsyKinds,
  GENERIC,
  namedFalsy,
  NULL,
  type Nullish,
  NULLISH,
  UNDEFINED,
  unionOf,
} from '@turnout/analysis/types/falsy';
import { isFreshPromise, promisedType } from '@turnout/analysis/types/promises';
import { type Annotate, annotationOf } from './annotation.js';
import { canAwait, type Exit, exitsOf } from './exits.js';
import type { NullableFunction } from './nullable-functions.js';

/** A nullable function whose every use is a call, with all that is known of what it returns. */
export interface NullableCandidate extends NullableFunction {
  readonly calls: readonly ts.CallExpression[];
  readonly exits: readonly TracedExit[];
  readonly annotate: Annotate;
  /** The falsy values that it can really return. */
  readonly gives: FalsyKinds;
  /** The empty that callers get back. */
  readonly empty: Nullish;
  /** Whether the other empty, too, is meant: by the signature or by what is returned. */
  readonly meansBoth: boolean;
  /** Whether the promise that it returns may be one that other code also holds. */
  readonly sharesPromise: boolean;
}

export interface TracedExit extends Exit {
  /** The falsy values that `value` can really be or promise, and those that its type names. */
  readonly falsy: FalsyKinds;
  readonly named: FalsyKinds;
}

/** The candidate, or the reason why the function cannot be one. */
export function examineNullable(
  nullable: NullableFunction,
  calls: readonly ts.CallExpression[],
  flow: ValueFlow,
): NullableCandidate | string {
  const { fn, file, type, isPromised, declared } = nullable;
  const { sema } = file;
  if (sema.describe(type)) return 'its value is already a Result or an Option';
  if (isProcedure(nullable, calls)) return 'no caller uses what it returns';
  const annotate = annotationOf(nullable, flow.codebase);
  if (typeof annotate === 'string') return annotate;

  const generic = lazy(() => falsyAtCalls(calls, isPromised, flow));
  const canBeFalsy = (value: ts.Expression): boolean =>
    (flow.valueOf(value).is & (FALSY | GENERIC)) !== 0;
  const bare = endsBare(fn, sema) ? UNDEFINED : 0;
  const traced = exitsOf(fn, isPromised, sema, canBeFalsy).map((exit) =>
    trace(exit, generic, flow),
  );
  // Where no exit accounts for the empty in the signature, its author knows more than the types do.
  const isExplained = bare || traced.some(({ empty, falsy }) => empty ?? falsy & NULLISH);
  const exits = traced.map((exit) =>
    isExplained || !isOfUnseenMaking(exit.value) ? exit : { ...exit, falsy: exit.falsy | declared },
  );
  const promises = exits.filter(({ kind }) => kind === 'promise');
  const isChainable = ({ value }: Exit): boolean =>
    promisedType(sema.typeOf(value), sema) !== undefined &&
    (isFreshPromise(value, sema) || !(flow.valueOf(value).is & NULLISH));
  const mustChain = isPromised && !syntax.isAsync(fn);
  if (
    (mustChain && bare) ||
    promises.some((exit) => !canAwait(exit, fn, sema) && !isChainable(exit))
  ) {
    return 'returns what may or may not be a promise, where it cannot be awaited';
  }

  const over = (pick: (exit: TracedExit) => FalsyKinds): FalsyKinds =>
    bare |
    unionOf(exits.map((exit) => (exit.empty ? exit.empty | (pick(exit) & FALSY) : pick(exit))));
  const gives = over(({ falsy }) => falsy);
  const meant = declared === NULLISH ? gives & NULLISH : declared;
  return {
    ...nullable,
    calls,
    exits,
    annotate,
    gives,
    empty: meant === NULL ? NULL : UNDEFINED,
    meansBoth: ((declared | over(({ named }) => named)) & NULLISH) === NULLISH,
    sharesPromise: mustChain && promises.some(({ value }) => !isFreshPromise(value, sema)),
  };
}

function isOfUnseenMaking(value: ts.Expression): boolean {
  return isReadable(value) || ts.isCallExpression(value) || ts.isAwaitExpression(value);
}

/** In `if (bad) return reply.send(400);`, the `return` is a way out and its value an accident. */
function isProcedure({ fn, file }: NullableFunction, calls: readonly ts.CallExpression[]): boolean {
  const isIgnored = (call: ts.CallExpression): boolean =>
    syntax.isDiscarded(ts.isAwaitExpression(call.parent) ? call.parent : call);
  return (
    !syntax.declaredReturnType(fn) &&
    calls.length > 0 &&
    calls.every(isIgnored) &&
    endsBare(fn, file.sema)
  );
}

function trace(exit: Exit, generic: () => FalsyKinds, flow: ValueFlow): TracedExit {
  const sema = flow.codebase.semanticsOf(exit.value);
  const { is, holds } = flow.valueOf(exit.value);
  const type = sema.typeOf(exit.value);
  const outcome = exit.kind === 'promise' ? sema.awaited(type) : type;
  const promised = promisesJson(exit.value, sema)
    ? NULL | FALSY
    : is | holds | admittedFalsy(outcome, sema);
  const found = exit.kind === 'promise' ? promised : is;
  const falsy = found & GENERIC ? (found & ~GENERIC) | generic() : found;
  return { ...exit, falsy, named: namedFalsy(outcome, sema) };
}

/** What a type parameter in the return type can be, judged by the calls that there are. */
function falsyAtCalls(
  calls: readonly ts.CallExpression[],
  isPromised: boolean,
  { codebase: project }: ValueFlow,
): FalsyKinds {
  const falsy = unionOf(
    calls.map((call) => {
      const sema = project.semanticsOf(call);
      const type = sema.typeOf(call);
      return admittedFalsy((isPromised && sema.awaited(type)) || type, sema);
    }),
  );
  return falsy & GENERIC ? ANY_FALSY : falsy;
}

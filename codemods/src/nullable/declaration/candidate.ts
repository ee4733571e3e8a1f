import { describeResult, ts } from '@turnout/analysis';
import { lazy } from '../../engine/memoize.js';
import { isAsync, isFunctionWithBody } from '../../syntax/functions.js';
import { declaredReturnType } from '../../syntax/return-type.js';
import {
  admittedBlanks,
  ANYTHING,
  type Blanks,
  type Empty,
  FALSY,
  GENERIC,
  namedBlanks,
  NULL,
  NULLISH,
  UNDEFINED,
  unionOf,
} from '../values/blanks.js';
import { endsBare } from '../values/falling-off.js';
import { methodCall, promisesJson } from '../values/known-calls.js';
import { isDiscarded } from '../values/positions.js';
import type { Tracer } from '../values/tracer.js';
import { type Annotate, annotationOf } from './annotation.js';
import { canAwait, type Exit, exitsOf, promisedType } from './exits.js';
import type { NullableFunction } from './nullable-functions.js';

/** A nullable function whose every use is a call, with all that is known of what it returns. */
export interface Candidate extends NullableFunction {
  readonly calls: readonly ts.CallExpression[];
  readonly exits: readonly TracedExit[];
  readonly annotate: Annotate;
  /** The blanks that it can really return. */
  readonly gives: Blanks;
  /** The empty that callers get back. */
  readonly empty: Empty;
  /** Whether the other empty, too, is meant: by the signature or by what is returned. */
  readonly meansBoth: boolean;
  /** Whether the promise that it returns may be one that other code also holds. */
  readonly sharesPromise: boolean;
}

export interface TracedExit extends Exit {
  /** The blanks that `value` can really be or promise, and those that its type names. */
  readonly blanks: Blanks;
  readonly named: Blanks;
}

/** The candidate, or the reason why the function cannot be one. */
export function examine(
  nullable: NullableFunction,
  calls: readonly ts.CallExpression[],
  tracer: Tracer,
): Candidate | string {
  const { fn, file, type, isPromised, declared } = nullable;
  const { checker } = file;
  if (describeResult(type, checker)) return 'its value is already a Result or an Option';
  if (isProcedure(nullable, calls)) return 'no caller uses what it returns';
  const annotate = annotationOf(nullable, tracer.project);
  if (typeof annotate === 'string') return annotate;

  const generic = lazy(() => blanksAtCalls(calls, isPromised, tracer));
  const canBeFalsy = (value: ts.Expression): boolean =>
    (tracer.valueOf(value).is & (FALSY | GENERIC)) !== 0;
  const exits = exitsOf(fn, isPromised, checker, canBeFalsy).map((exit) =>
    trace(exit, generic, tracer),
  );
  const promises = exits.filter(({ kind }) => kind === 'promise');
  const isChainable = ({ value }: Exit): boolean =>
    promisedType(checker.getTypeAtLocation(value), checker) !== undefined &&
    (isFreshPromise(value, checker) || !(tracer.valueOf(value).is & NULLISH));
  const bare = endsBare(fn, checker) ? UNDEFINED : 0;
  const mustChain = isPromised && !isAsync(fn);
  if ((mustChain && bare) || promises.some((exit) => !canAwait(exit, fn) && !isChainable(exit))) {
    return 'returns what may or may not be a promise, where it cannot be awaited';
  }

  const over = (pick: (exit: TracedExit) => Blanks): Blanks =>
    bare |
    unionOf(exits.map((exit) => (exit.empty ? exit.empty | (pick(exit) & FALSY) : pick(exit))));
  const gives = over(({ blanks }) => blanks);
  const meant = declared === NULLISH ? gives & NULLISH : declared;
  return {
    ...nullable,
    calls,
    exits,
    annotate,
    gives,
    empty: meant === NULL ? NULL : UNDEFINED,
    meansBoth: ((declared | over(({ named }) => named)) & NULLISH) === NULLISH,
    sharesPromise: mustChain && promises.some(({ value }) => !isFreshPromise(value, checker)),
  };
}

/** In `if (bad) return reply.send(400);`, the `return` is a way out and its value an accident. */
function isProcedure({ fn, file }: NullableFunction, calls: readonly ts.CallExpression[]): boolean {
  const isIgnored = (call: ts.CallExpression): boolean =>
    isDiscarded(ts.isAwaitExpression(call.parent) ? call.parent : call);
  return (
    !declaredReturnType(fn) &&
    calls.length > 0 &&
    calls.every(isIgnored) &&
    endsBare(fn, file.checker)
  );
}

function trace(exit: Exit, generic: () => Blanks, tracer: Tracer): TracedExit {
  const checker = tracer.project.checkerOf(exit.value);
  const { is, holds } = tracer.valueOf(exit.value);
  const type = checker.getTypeAtLocation(exit.value);
  const outcome = exit.kind === 'promise' ? (checker.getAwaitedType(type) ?? type) : type;
  const promised = promisesJson(exit.value, tracer.project)
    ? NULL | FALSY
    : is | holds | admittedBlanks(outcome, checker);
  const found = exit.kind === 'promise' ? promised : is;
  const blanks = found & GENERIC ? (found & ~GENERIC) | generic() : found;
  return { ...exit, blanks, named: namedBlanks(outcome, checker) };
}

/** What a type parameter in the return type can be, judged by the calls that there are. */
function blanksAtCalls(
  calls: readonly ts.CallExpression[],
  isPromised: boolean,
  { project }: Tracer,
): Blanks {
  const blanks = unionOf(
    calls.map((call) => {
      const checker = project.checkerOf(call);
      const type = checker.getTypeAtLocation(call);
      return admittedBlanks((isPromised && checker.getAwaitedType(type)) || type, checker);
    }),
  );
  return blanks & GENERIC ? ANYTHING : blanks;
}

function isFreshPromise(value: ts.Expression, checker: ts.TypeChecker): boolean {
  if (ts.isNewExpression(value) || methodCall(value, 'then', 'catch', 'finally')) return true;
  if (!ts.isCallExpression(value) || ts.isOptionalChain(value)) return false;
  const callee = checker.getResolvedSignature(value)?.declaration;
  return callee !== undefined && isFunctionWithBody(callee) && isAsync(callee);
}

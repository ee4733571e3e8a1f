import { AsyncResult, err, ok, Result, type Err } from '@turnout/core';
import { map } from '@turnout/core/unboxed';
import {
  buildLists,
  double,
  FAILURE,
  fails,
  increment,
  shout,
  type Answer,
  type Library,
} from '../workloads.js';

const parse = (n: number): Result<number, string> => (fails(n) ? err(FAILURE) : ok(n));
const check = (n: number): Result<number, string> => (n < 0 ? err(FAILURE) : ok(n));
const parseAsync = (n: number): AsyncResult<number, string> =>
  fails(n) ? AsyncResult.err(FAILURE) : AsyncResult.ok(n);
const checkAsync = (n: number): AsyncResult<number, string> =>
  n < 0 ? AsyncResult.err(FAILURE) : AsyncResult.ok(n);
const checkUnboxed = (n: number): number | Err<string> => (n < 0 ? err(FAILURE) : n);
const list = buildLists<Result<number, string>>(ok, err);

export const library: Library = {
  operations: {
    create: parse,
    chain: (n) => parse(n).map(increment).andThen(check).map(double).mapErr(shout).andThen(check),
    all: (n) => Result.all(list(n)),
    gen: (n) =>
      Result.gen(function* () {
        return ok(
          (yield* check(1)) +
            (yield* check(2)) +
            (yield* parse(n)) +
            (yield* check(3)) +
            (yield* check(4)),
        );
      }),
    fn: Result.fn(function* (n: number) {
      return ok(
        (yield* check(1)) +
          (yield* check(2)) +
          (yield* parse(n)) +
          (yield* check(3)) +
          (yield* check(4)),
      );
    }),
    asyncChain: (n) =>
      parseAsync(n).map(increment).andThen(check).map(double).mapErr(shout).andThen(check),
    asyncGen: (n) =>
      Result.gen(async function* () {
        return ok(
          (yield* checkAsync(1)) +
            (yield* checkAsync(2)) +
            (yield* parseAsync(n)) +
            (yield* checkAsync(3)) +
            (yield* checkAsync(4)),
        );
      }),
    success: checkUnboxed,
    mapSuccess: (n) => map(checkUnboxed(n), increment),
  },
  read: (outcome: Result<Answer, string> | number) =>
    typeof outcome === 'number' ? outcome : outcome.unwrapOrElse((error) => error),
};

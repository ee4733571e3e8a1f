import { Result } from 'better-result';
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

const { ok, err } = Result;
const parse = (n: number): Result<number, string> => (fails(n) ? err(FAILURE) : ok(n));
const check = (n: number): Result<number, string> => (n < 0 ? err(FAILURE) : ok(n));
const parseAsync = (n: number): Promise<Result<number, string>> => Promise.resolve(parse(n));
const checkAsync = (n: number): Promise<Result<number, string>> => Promise.resolve(check(n));
const list = buildLists<Result<number, string>>(ok, err);

const gen = (n: number): Result<number, string> =>
  Result.gen(function* () {
    return ok(
      (yield* check(1)) +
        (yield* check(2)) +
        (yield* parse(n)) +
        (yield* check(3)) +
        (yield* check(4)),
    );
  });

export const library: Library = {
  operations: {
    create: parse,
    chain: (n) => parse(n).map(increment).andThen(check).map(double).mapError(shout).andThen(check),
    all: (n) => Result.all(list(n)),
    gen,
    fn: gen,
    // It has no async type to chain on, so each step is a `then` of the caller's own.
    asyncChain: (n) =>
      parseAsync(n)
        .then((result) => result.map(increment))
        .then((result) => result.andThen(check))
        .then((result) => result.map(double))
        .then((result) => result.mapError(shout))
        .then((result) => result.andThen(check)),
    asyncGen: (n) =>
      Result.gen(async function* () {
        return ok(
          (yield* Result.await(checkAsync(1))) +
            (yield* Result.await(checkAsync(2))) +
            (yield* Result.await(parseAsync(n))) +
            (yield* Result.await(checkAsync(3))) +
            (yield* Result.await(checkAsync(4))),
        );
      }),
    success: check,
    mapSuccess: (n) => check(n).map(increment),
  },
  read: (result: Result<Answer, string>) => (result.isOk() ? result.value : result.error),
};

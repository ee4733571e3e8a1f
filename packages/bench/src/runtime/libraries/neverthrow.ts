import { err, errAsync, ok, okAsync, Result, safeTry, type ResultAsync } from 'neverthrow';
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
const parseAsync = (n: number): ResultAsync<number, string> =>
  fails(n) ? errAsync(FAILURE) : okAsync(n);
const checkAsync = (n: number): ResultAsync<number, string> =>
  n < 0 ? errAsync(FAILURE) : okAsync(n);
const list = buildLists<Result<number, string>>(ok, err);

const gen = (n: number): Result<number, string> =>
  safeTry(function* () {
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
    chain: (n) => parse(n).map(increment).andThen(check).map(double).mapErr(shout).andThen(check),
    all: (n) => Result.combine(list(n)),
    gen,
    fn: gen,
    asyncChain: (n) =>
      parseAsync(n).map(increment).andThen(check).map(double).mapErr(shout).andThen(check),
    asyncGen: (n) =>
      safeTry(async function* () {
        return ok(
          (yield* checkAsync(1)) +
            (yield* checkAsync(2)) +
            (yield* parseAsync(n)) +
            (yield* checkAsync(3)) +
            (yield* checkAsync(4)),
        );
      }),
    success: check,
    mapSuccess: (n) => check(n).map(increment),
  },
  read: (result: Result<Answer, string>) => (result.isOk() ? result.value : result.error),
};

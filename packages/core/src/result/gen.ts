import type { AsyncResult } from '../async/async-result.js';
import { lift } from '../async/chain.js';
import { drive, type Body } from '../internal/generator.js';
import { isThenable } from '../internal/thenable.js';
import type { AnyResult, InferErr, InferOk } from './infer.js';
import type { Err, Result } from './result.js';

function run(body: Body): unknown {
  const outcome = drive(body);
  return isThenable(outcome) ? lift(outcome as Promise<AnyResult>) : outcome;
}

/**
 * Runs steps that can fail as straight-line code: `yield*` gives a Result's value, or stops at its
 * Err. An Err skips `catch`, but every `finally` runs to its end, and the first Err wins.
 *
 * @example
 * const half = (n: number) => (n % 2 === 0 ? ok(n / 2) : err('odd'));
 * const quarter = Result.gen(function* () {
 *   const once = yield* half(12);
 *   return half(once);
 * });
 * quarter; // => ok(3)
 */
export function gen<Y extends Err<unknown>, R extends AnyResult>(
  body: () => Generator<Y, R, unknown>,
): Result<InferOk<R>, InferErr<Y> | InferErr<R>>;
/** With an `async function*`, which starts at once and may also `await` and `yield*` AsyncResults. */
export function gen<Y extends Err<unknown>, R extends AnyResult>(
  body: () => AsyncGenerator<Y, R, unknown>,
): AsyncResult<InferOk<R>, InferErr<Y> | InferErr<R>>;
export function gen(body: () => Body): unknown {
  return run(body());
}

/**
 * Like `Result.gen`, but defines a function: the generator takes parameters and `this`. It is made
 * once and not on each call, which is several times faster.
 *
 * @example
 * const half = (n: number) => (n % 2 === 0 ? ok(n / 2) : err('odd'));
 * const quarter = Result.fn(function* (n: number) {
 *   return half(yield* half(n));
 * });
 * quarter(6); // => err('odd')
 */
export function fn<A extends unknown[], Y extends Err<unknown>, R extends AnyResult>(
  body: (...args: A) => Generator<Y, R, unknown>,
): (...args: A) => Result<InferOk<R>, InferErr<Y> | InferErr<R>>;
/** With an `async function*`, the function returns an AsyncResult. */
export function fn<A extends unknown[], Y extends Err<unknown>, R extends AnyResult>(
  body: (...args: A) => AsyncGenerator<Y, R, unknown>,
): (...args: A) => AsyncResult<InferOk<R>, InferErr<Y> | InferErr<R>>;
export function fn(body: (...args: unknown[]) => Body): unknown {
  return function (this: unknown, ...args: unknown[]): unknown {
    return run(body.apply(this, args));
  };
}

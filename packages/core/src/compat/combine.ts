import {
  type AnyAsyncResult,
  type AnyResult,
  AsyncResult,
  type InferErr,
  type OkValues,
  Result,
} from '../index.js';

type List<Item> = readonly [] | readonly Item[];

/**
 * neverthrow 4's `combine`, which looks at the first item to choose between `Result.all` and
 * `AsyncResult.all`. An empty list therefore gives a plain `Ok([])`, whatever its type says.
 */
export function combine<L extends List<AnyResult>>(
  list: L,
): Result<OkValues<L>, InferErr<L[number]>>;
export function combine<L extends List<AnyAsyncResult>>(
  list: L,
): AsyncResult<OkValues<L>, InferErr<L[number]>>;
export function combine(list: readonly (AnyResult | AnyAsyncResult)[]): unknown {
  return isSync(list) ? Result.all(list) : AsyncResult.all(list);
}

/** neverthrow 4's `combineWithAllErrors`: like `combine`, but by way of `validate`. */
export function combineWithAllErrors<L extends List<AnyResult>>(
  list: L,
): Result<OkValues<L>, InferErr<L[number]>[]>;
export function combineWithAllErrors<L extends List<AnyAsyncResult>>(
  list: L,
): AsyncResult<OkValues<L>, InferErr<L[number]>[]>;
export function combineWithAllErrors(list: readonly (AnyResult | AnyAsyncResult)[]): unknown {
  return isSync(list) ? Result.validate(list) : AsyncResult.validate(list);
}

function isSync(list: readonly unknown[]): list is readonly AnyResult[] {
  return !(list[0] instanceof AsyncResult);
}

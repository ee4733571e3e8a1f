import type { AnyResult, Collection, InferErr, InferOk, MemberOf } from '../result/infer.js';
import type { AnyRemoteData, DataValues, InferFailure } from './infer.js';
import type { Failure, Idle, Loading, RemoteData, Success } from './remote-data.js';

/** The functions on `RemoteData`. None needs `this`, so each can be passed on its own. */
export interface RemoteDataFunctions {
  /** The state before any request. It is a value, not a function. */
  readonly idle: Idle;

  /** The state during a request. `previous` is the value to keep showing meanwhile. */
  loading<T = never>(previous?: T): Loading<T>;

  /** The state after a request that succeeded. */
  success<T>(value: T): Success<T>;

  /** The state after a request that failed. */
  failure<E>(error: E): Failure<E>;

  /**
   * The state after a request that gave this Result.
   *
   * @example
   * RemoteData.fromResult(ok(1)); // => RemoteData.success(1)
   */
  fromResult<R extends AnyResult>(result: R): RemoteData<InferOk<R>, InferErr<R>>;

  /**
   * One state for several requests: the first failure, else loading if any is, else idle if any is,
   * else every value. While loading, `previous` is there if every request has a value to show.
   */
  all<C extends Collection<AnyRemoteData, C>>(
    states: C,
  ): RemoteData<DataValues<C>, InferFailure<MemberOf<C>>>;
}

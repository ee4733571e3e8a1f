import type { CaseResult, NoOtherCases } from '../errors/match-error.js';
import type { Option } from '../option/option.js';
import type { AnyRemoteData, InferData, InferFailure } from './infer.js';
import type { RemoteData } from './remote-data.js';

/** One function for each state of a RemoteData. */
export interface RemoteDataCases<T, E, Returns = unknown> {
  /** Nothing has been asked for. */
  readonly idle: () => Returns;
  /** The request is under way. */
  readonly loading: (previous: T | undefined) => Returns;
  /** The request succeeded. */
  readonly success: (value: T) => Returns;
  /** The request failed. */
  readonly failure: (error: E) => Returns;
}

/** A case for every state, or for some of them and `_` for the rest. */
export type CompleteCases<T, E, Returns = unknown> =
  | RemoteDataCases<T, E, Returns>
  | (Partial<RemoteDataCases<T, E, Returns>> & { readonly _: () => Returns });

/** The methods of every RemoteData. */
export interface RemoteDataMethods {
  /** Whether nothing has been asked for. */
  isIdle(): this is { readonly status: 'idle' };

  /** Whether the request is under way. Narrows, so that `previous` can be read. */
  isLoading(): this is { readonly status: 'loading' };

  /** Whether the request succeeded. Narrows, so that `value` can be read. */
  isSuccess(): this is { readonly status: 'success' };

  /** Whether the request failed. Narrows, so that `error` can be read. */
  isFailure(): this is { readonly status: 'failure' };

  /** Transforms the value, and also the previous value while loading. */
  map<D extends AnyRemoteData, U>(
    this: D,
    fn: (value: InferData<D>) => U,
  ): RemoteData<U, InferFailure<D>>;

  /** Transforms the error. */
  mapErr<D extends AnyRemoteData, F>(
    this: D,
    fn: (error: InferFailure<D>) => F,
  ): RemoteData<InferData<D>, F>;

  /** Continues from a success. While loading, the previous value is dropped, as it has the wrong type. */
  andThen<D extends AnyRemoteData, N extends AnyRemoteData>(
    this: D,
    fn: (value: InferData<D>) => N,
  ): RemoteData<InferData<N>, InferFailure<D> | InferFailure<N>>;

  /** Calls `fn` with the value of a success, for its effect, and returns this RemoteData. */
  tap<D extends AnyRemoteData>(this: D, fn: (value: InferData<D>) => unknown): D;

  /** The value of a success, or `none` in any other state. */
  toOption<D extends AnyRemoteData>(this: D): Option<InferData<D>>;

  /**
   * Calls the case for the present state. Every state needs one, unless a `_` case takes the rest.
   *
   * @example
   * RemoteData.loading().match({ success: () => 'done', _: () => 'wait' }); // => 'wait'
   */
  match<D extends AnyRemoteData, Returns>(
    this: D,
    cases: CompleteCases<InferData<D>, InferFailure<D>, Returns>,
  ): Returns;
  /** The same, for cases that return unrelated types. */
  match<D extends AnyRemoteData, Cases extends CompleteCases<InferData<D>, InferFailure<D>>>(
    this: D,
    cases: Cases & NoOtherCases<Cases, AnyRemoteData['status']>,
  ): CaseResult<Cases>;
}

import type { RemoteDataFunctions } from './functions.js';
import { passable } from '../internal/passable.js';
import { all, fromResult } from './combine.js';
import type { RemoteDataMethods } from './methods.js';
import { failure, idle, loading, success } from './variants.js';

/** Nothing has been asked for yet. */
export interface Idle extends RemoteDataMethods {
  /** Tells the four states apart. */
  readonly status: 'idle';
}

/** The request is under way. */
export interface Loading<out T> extends RemoteDataMethods {
  /** Tells the four states apart. */
  readonly status: 'loading';
  /** The value from before this request, to show while waiting. */
  readonly previous: T | undefined;
}

/** The request succeeded. */
export interface Success<out T> extends RemoteDataMethods {
  /** Tells the four states apart. */
  readonly status: 'success';
  /** What arrived. */
  readonly value: T;
}

/** The request failed. */
export interface Failure<out E> extends RemoteDataMethods {
  /** Tells the four states apart. */
  readonly status: 'failure';
  /** What went wrong. */
  readonly error: E;
}

/** The state of a request as a user interface sees it, with no impossible combination of flags. */
export type RemoteData<T, E> = Idle | Loading<T> | Success<T> | Failure<E>;

/** The four states, and functions that derive one. */
export const RemoteData = /* @__PURE__ */ passable({
  idle,
  loading,
  success,
  failure,
  fromResult,
  all,
} as RemoteDataFunctions);

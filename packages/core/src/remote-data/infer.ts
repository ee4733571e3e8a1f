import type { RemoteData } from './remote-data.js';

/** Any RemoteData. Use it as a constraint, with `InferData` and `InferFailure`. */
export type AnyRemoteData = RemoteData<unknown, unknown>;

/** The value type of a RemoteData, or of a union of its states. */
export type InferData<D> = D extends { readonly status: 'success'; readonly value: infer T }
  ? T
  : D extends { readonly status: 'loading'; readonly previous: infer T | undefined }
    ? T
    : never;

/** The error type of a RemoteData, or of a union of its states. */
export type InferFailure<D> = D extends { readonly status: 'failure'; readonly error: infer E }
  ? E
  : never;

/** The values of a collection of RemoteData, in the same shape. An iterable gives an array. */
export type DataValues<C> = C extends readonly unknown[]
  ? { -readonly [Key in keyof C]: InferData<C[Key]> }
  : C extends Iterable<infer M>
    ? InferData<M>[]
    : { -readonly [Key in keyof C]: InferData<C[Key]> };

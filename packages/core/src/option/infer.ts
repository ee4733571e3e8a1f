import type { IsGenericRecord, Members } from '../internal/records.js';
import type { Option } from './option.js';

/** Any Option. Use it as a constraint, with `InferSome`. */
export type AnyOption = Option<unknown>;

/** The value type of an Option, or of a union of them. */
export type InferSome<O> = O extends { readonly some: true; readonly value: infer T } ? T : never;

/** The values of a collection of Options, in the same shape. An iterable gives an array. */
export type SomeValues<C, Never = never> =
  IsGenericRecord<C, Never> extends true
    ? Record<keyof C, InferSome<Members<C, Never>>>
    : SomeValuesByShape<C>;

/** `SomeValues` for all but a record with generic keys. */
export type SomeValuesByShape<C> = C extends readonly unknown[]
  ? { -readonly [Key in keyof C]: InferSome<C[Key]> }
  : C extends Iterable<infer M>
    ? InferSome<M>[]
    : { -readonly [Key in keyof C]: InferSome<C[Key]> };

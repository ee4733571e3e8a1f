import type { InferOk, MemberByShape, OkValuesByShape } from '../result/infer.js';
import type { IsSame } from './hints.js';

// The checker cannot tell that `Record<K, M>` with a generic `K` is not an array, and would leave
// a type that goes by its shape unresolved. These pick it out first.

/** The type of the `length` of an array or a tuple, and `unknown` for anything without one. */
export type LengthOf<C, Never> = [{ is: C }, Never] extends [
  { is: { length: infer Length } } | { is: unknown },
  unknown,
]
  ? Length
  : never;

/** The key and member types of a record. A bare type parameter gives keys that are not generic. */
export type RecordParts<C, Never> = [{ is: C }, Never] extends [
  { is: Record<infer Key, infer Member> } | { is: unknown },
  unknown,
]
  ? { key: Key; member: Member }
  : never;

/** Whether `C` is a `Record<K, M>` with a generic `K`: only such a key outlives `& '~'`. */
export type IsGenericRecord<C, Never> =
  IsSame<LengthOf<C, Never>, unknown, Never> extends false
    ? false
    : IsSame<(RecordParts<C, Never>['key'] & '~') | '~', '~', Never> extends true
      ? false
      : IsSame<C, Record<keyof C, C[keyof C]>, Never>;

/** `MemberOf<C>`, worked out once `Never` is known. */
export type Members<C, Never> =
  IsGenericRecord<C, Never> extends true ? RecordParts<C, Never>['member'] : MemberByShape<C>;

/** `OkValues<C>`, worked out once `Never` is known. */
export type Values<C, Never> =
  IsGenericRecord<C, Never> extends true
    ? Record<keyof C, InferOk<Members<C, Never>>>
    : OkValuesByShape<C>;

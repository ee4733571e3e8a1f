import type { InferOk, MemberOf, OkValues } from '../result/infer.js';
import type { IsSame } from './hints.js';

// The checker cannot tell that `Record<K, M>` with a generic `K` is not an array, and would leave
// `MemberOf` and `OkValues` of it unresolved. These pick it out first, and leave the rest to those two.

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

/** `MemberOf<C>`, also for a record with generic keys. */
export type Members<C, Never> =
  IsGenericRecord<C, Never> extends true ? RecordParts<C, Never>['member'] : MemberOf<C>;

/** `OkValues<C>`, also for a record with generic keys. */
export type Values<C, Never> =
  IsGenericRecord<C, Never> extends true
    ? Record<keyof C, InferOk<Members<C, Never>>>
    : OkValues<C>;

import type { InferErr, InferOk, NotGiven } from '../result/infer.js';
import type { Ok } from '../result/result.js';

/**
 * Guides inference with `T`, and is gone from the finished call, since `Never` is a type parameter
 * that nothing infers and so stays `never`.
 */
export type InferenceHint<T, Never> = Never extends unknown ? T : never;

/**
 * In a return type, hands the type that the caller declared to the callback that returns `S`, so that
 * a literal such as `{ type: 'A' }` is not widened. It adds nothing to the type.
 */
export type ReturnHint<S, Never> = Never extends unknown
  ? S | PromiseLike<S> | { run(): PromiseLike<S> }
  : never;

/** The same for only the error of the declared type, where the callback's value is not the caller's. */
export type ErrorHint<S, Never> = ReturnHint<S | Ok<unknown>, Never>;

/**
 * `T`, once `Known` is known. At each call the checker walks every branch of a conditional return
 * type in search of something to infer, but it does not look in here.
 */
export type OpaqueToInference<T, Known> = [{ is: T }, Known] extends [{ is: infer Same }, unknown]
  ? Same
  : never;

/** `T` in a call. To `Parameters` and `ReturnType` it is `any`, as a lone type parameter is in its own constraint. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- See above.
export type AnyIfErased<T, Never> = T | InferenceHint<any, Never>;

/** Any value. Unlike `unknown`, it does not swallow the rest of a contextual type. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- See above.
export type AnyValue = {} | null | undefined | void;

/** The strings among the errors of `R`. `Extract` would take a generic error for a string. */
export type TagsOf<R> = Exclude<InferErr<R>, object | number | bigint | boolean | symbol>;

// As a conditional type, it is filled in before the callback is read. A constraint on `F` is not, and
// would keep every string literal, also in a variable that is later given another. A tuple of one would
// narrow a generic `R` in one branch, and leave the callback's parameter without a type.
/** A callback that makes the error `F`. Its string stays literal if `string` would swallow the tags of `R`. */
export type KeepLiteral<R, F, Later = never> = [R, 0] extends [never, 0]
  ? (value: InferOk<R>) => F | Later
  : (value: InferOk<R>) => F | TagsOf<R> | Later;

/** As the rest of the parameters, passes a call on to the next overload unless `F` is a string, or is yet to be inferred. */
export type OnlyForStrings<F> = [F] extends [string | NotGiven] ? [] : [never];

/** `F`, or `unknown` where nothing was inferred for it, as from a callback of type `any`. */
export type UnknownIfNotGiven<F> = F extends NotGiven ? unknown : F;

/** The type of `this` in a function that does not declare it. A type cannot tell if `noImplicitThis` is on. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- That is what an implicit `this` is.
export type UndeclaredThis = any;

// Beside an index signature, an object literal may have keys that `This` does not name. With
// `& object`, it need have none of the keys of a `This` that has only optional ones.
/** What a call must give as `this`. A bare call gives `void`, which will do for `undefined`. */
export type ThisOfCall<This> =
  | This
  | (undefined extends This ? void : never)
  | (This extends object
      ? | (NoInfer<This> & object)
        | { readonly [key: PropertyKey]: unknown; readonly '~neverMatches': never }
      : never);

/**
 * Whether `A` and `B` are the very same type. Unlike `extends`, it has an answer for generic types, which
 * it gives as soon as `Never` is known: when the call is resolved.
 */
export type IsSame<A, B, Never> = [<G>() => G extends [A] ? 1 : 2, Never] extends [
  <G>() => G extends [B] ? 1 : 2,
  unknown,
]
  ? true
  : false;

/** Whether `T` is `any`, which the checker puts for a type parameter that it erases. */
export type IsErased<T> = 0 extends 1 & T ? true : false;

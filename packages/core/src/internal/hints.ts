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

/**
 * Any type. As the constraint of an error type, it keeps a string that a callback returns literal, so
 * that it can serve as a tag and does not swallow the other strings in a union.
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- With `unknown`, `string` would be lost.
export type KeepLiteral = string | {} | null | undefined | void;

// A type cannot detect `noImplicitThis`, so `strictFunctionTypes` stands for it. `strictNullChecks`
// would not do: it is often the only strict option that is on.
/** The type of `this` in a function that does not declare it: unchecked only outside strict mode. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- That is what an implicit `this` is.
export type UndeclaredThis = ((text: '') => void) extends (text: string) => void ? any : unknown;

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

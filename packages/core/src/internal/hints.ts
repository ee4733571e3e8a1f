/**
 * Guides inference with `T`, and is gone from the finished call, since `Never` is a type parameter
 * that nothing infers and so stays `never`.
 */
export type InferenceHint<T, Never> = Never extends unknown ? T : never;

/**
 * In a return type, hands the type that the caller declared to the callback that returns `S`, so that
 * a literal such as `{ type: 'A' }` is not widened. It adds nothing to the type.
 */
export type ReturnHint<S, Never> = InferenceHint<
  S | PromiseLike<S> | { run(): PromiseLike<S> },
  Never
>;

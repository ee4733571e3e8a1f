/**
 * Types the methods of `functions` as properties, which `unbound-method` lets be passed on. An arrow
 * function would do that too, but its parameters are checked more strictly against a stub. So
 * would `this: void`, but `Result.try.bind(Result)` would not compile.
 */
export function passable<T>(functions: T): Required<T> {
  return functions as Required<T>;
}

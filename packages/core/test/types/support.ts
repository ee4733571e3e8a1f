import { TaggedError, type AsyncResult, type Option, type Result } from '@turnout/core';

type Same<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

/** `typeOf(x).is<T>()` compiles only when `x` has exactly the type `T`. `any` matches only itself. */
export declare function typeOf<Actual>(value: Actual): {
  is<Expected>(...mismatch: Same<Actual, Expected> extends true ? [] : [actual: Actual]): void;
};

export class NotFound extends TaggedError('NotFound')<{ id: string }> {}
export class Denied extends TaggedError('Denied') {}

export declare const flag: boolean;
export declare const count: Result<number, 'nan'>;
export declare const name: Result<string, NotFound | Denied>;
export declare const later: AsyncResult<number, 'late'>;
export declare const maybe: Option<number>;

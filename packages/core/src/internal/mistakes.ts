import type { RequiredCases, ErrorCases } from '../errors/match-error.js';
import type { TagOf } from '../errors/select.js';
import type { AnyOption } from '../option/infer.js';
import type { AnyResult } from '../result/infer.js';
import type { InferenceHint } from './hints.js';

// When more than three overloads fail, the checker reports only the last. So an API that is easy to
// get wrong ends with an overload that matches no new call, and whose parameter names the mistake.

/** Stands for the body in a call that failed: it says what is wrong with one that returns `R`. */
export type BodyMistake<R, Wanted, WrongReturn, WrongYield, Never> =
  | InferenceHint<(...args: never) => Generator<unknown, R> | AsyncGenerator<unknown, R>, Never>
  | (unknown extends R ? WrongYield : [R] extends [Wanted] ? WrongYield : WrongReturn);

/** `BodyMistake` for `Result.gen` and `Result.fn`. */
export type ResultBodyMistake<R, Never> = BodyMistake<
  R,
  AnyResult,
  'The generator must return a Result: write return ok(value)',
  'The body must be a generator that uses yield* on Results, and on AsyncResults if it is async',
  Never
>;

/** `BodyMistake` for `Option.gen`. */
export type OptionBodyMistake<O, Never> = BodyMistake<
  O,
  AnyOption,
  'The generator must return an Option: write return some(value)',
  'The body must be a generator that uses yield* on Options',
  Never
>;

/** Stands for the cases in a call of `matchError` that failed. Their parameters keep their types. */
export type CasesMistake<E, Keys extends PropertyKey, Never> =
  | InferenceHint<Record<Keys, unknown>, Never>
  | ([Exclude<Keys, TagOf<E> | '_'>] extends [never]
      ? [Exclude<RequiredCases<E, Keys>, Keys>] extends [never]
        ? ErrorCases<E, Keys> & { readonly '~neverMatches': never }
        : `matchError needs a case for ${Exclude<RequiredCases<E, Keys>, Keys> & string}` &
            Partial<ErrorCases<E, TagOf<E> | '_'>>
      : `No error has the tag ${Exclude<Keys, TagOf<E> | '_'> & string}` &
          Partial<ErrorCases<E, TagOf<E> | '_'>>);

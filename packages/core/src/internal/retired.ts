import type { InferErr, InferOk, NotGiven } from '../result/infer.js';

// These stay because an export is never removed.

/**
 * The strings among the errors of `R`.
 *
 * @deprecated No function of the package uses it.
 */
export type TagsOf<R> = Exclude<InferErr<R>, object | number | bigint | boolean | symbol>;

/**
 * A callback that makes the error `F`, or one of the tags of `R`.
 *
 * @deprecated No function of the package uses it.
 */
export type KeepLiteral<R, F, Later = never> = (value: InferOk<R>) => F | TagsOf<R> | Later;

/**
 * No further parameters if `F` is a string, and otherwise one that nothing fits.
 *
 * @deprecated No function of the package uses it.
 */
export type OnlyForStrings<F> = [F] extends [string | NotGiven] ? [] : [never];

/**
 * `F`, or `unknown` where nothing was inferred for it.
 *
 * @deprecated No function of the package uses it.
 */
export type UnknownIfNotGiven<F> = F extends NotGiven ? unknown : F;

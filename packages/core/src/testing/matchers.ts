import { kindOf } from '../internal/kind.js';
import { isThenable } from '../internal/thenable.js';
import { payloadOf, type Variant } from './variant.js';

/** The matchers as `expect(…)` offers them. A payload is compared as by `toEqual`, and a tagged error by its fields too. */
export interface TurnoutMatchers<Returns> {
  /** Passes for an Ok, with this value if one is given. */
  toBeOk(value?: unknown): Returns;
  /** Passes for an Err, with this error if one is given. */
  toBeErr(error?: unknown): Returns;
  /** Passes for a Some, with this value if one is given. */
  toBeSome(value?: unknown): Returns;
  /** Passes for None. */
  toBeNone(): Returns;
}

/* eslint-disable @typescript-eslint/no-namespace, @typescript-eslint/no-empty-object-type -- Test runners are extended by merging declarations. */
declare global {
  // Both Vitest and @types/jest read this namespace.
  namespace jest {
    interface Matchers<R> extends TurnoutMatchers<R> {}
  }
}

// @ts-expect-error -- The module behind @jest/globals is absent here, which declaration files allow.
declare module 'expect' {
  interface Matchers<R> extends TurnoutMatchers<R> {}
}
/* eslint-enable @typescript-eslint/no-namespace, @typescript-eslint/no-empty-object-type */

/** What Jest and Vitest both give a matcher as `this`. */
export interface MatcherContext {
  readonly isNot?: boolean | undefined;
  readonly customTesters?: unknown[];
  readonly utils: { readonly iterableEquality: unknown; stringify(value: unknown): string };
  equals(a: unknown, b: unknown, testers?: unknown[]): boolean;
}

/** A function for `expect.extend`. */
export type Matcher = (
  actual: unknown,
  ...expected: unknown[]
) => { pass: boolean; message: () => string };

function isTagged(value: unknown): value is object {
  return value instanceof Error && '_tag' in value;
}

/** Jest compares errors by message alone, and that of a tagged error is often just its tag. */
function samePayload(context: MatcherContext, actual: unknown, expected: unknown): boolean {
  const testers = [...(context.customTesters ?? []), context.utils.iterableEquality];
  const sameFields = (a: unknown, b: unknown): false | undefined =>
    isTagged(a) && isTagged(b) && !context.equals({ ...a }, { ...b }, testers) ? false : undefined;
  return context.equals(actual, expected, [...testers, sameFields]);
}

function matcherFor(variant: Variant): Matcher {
  return function (this: MatcherContext, actual, ...expected) {
    // Thrown, not failed, so that `.not` cannot pass on a forgotten `await`.
    if (isThenable(actual)) {
      throw new TypeError(`toBe${variant} was given a promise: await it, or use .resolves`);
    }
    const pass =
      kindOf(actual) === variant &&
      (expected.length === 0 || samePayload(this, payloadOf(actual), expected[0]));

    const describe = (name: unknown, payload: unknown): string =>
      name === 'None' ? name : `${name}(${this.utils.stringify(payload)})`;
    const message = (): string => {
      const wanted = expected.length === 0 ? variant : describe(variant, expected[0]);
      const kind = kindOf(actual);
      const got = kind ? describe(kind, payloadOf(actual)) : this.utils.stringify(actual);
      return `Expected ${this.isNot ? 'anything but ' : ''}${wanted}, but got ${got}`;
    };
    return { pass, message };
  };
}

/** `toBeOk`, `toBeErr`, `toBeSome` and `toBeNone`, for `expect.extend(matchers)` in Vitest or Jest. */
export const matchers: Record<keyof TurnoutMatchers<void>, Matcher> = {
  toBeOk: matcherFor('Ok'),
  toBeErr: matcherFor('Err'),
  toBeSome: matcherFor('Some'),
  toBeNone: matcherFor('None'),
};

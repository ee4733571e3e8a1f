import { isThenable } from '../internal/thenable.js';
import { isClass, matches, printable } from './payloads.js';
import { payloadOf, variantOf, type Variant } from './variant.js';

/** The matchers as `expect(…)` offers them. A payload is compared as by `toEqual`, and a tagged error by its fields too. */
export interface TurnoutMatchers<Returns> {
  /** Passes for an Ok, with this value if one is given. */
  toBeOk(value?: unknown): Returns;
  /** Passes for an Err, with this error if one is given, or with any instance of this class. */
  toBeErr(error?: unknown): Returns;
  /** Passes for a Some, with this value if one is given. */
  toBeSome(value?: unknown): Returns;
  /** Passes for None. */
  toBeNone(): Returns;
}

/* eslint-disable @typescript-eslint/no-namespace, @typescript-eslint/no-empty-object-type -- Test runners are extended by merging declarations. */
declare global {
  // Vitest 4 and @types/jest read this namespace.
  namespace jest {
    interface Matchers<R> extends TurnoutMatchers<R> {}
  }
  // Vitest 5 reads this one. Its own `Matchers` has other type parameters than that of Vitest 4.
  namespace Chai {
    interface Assertion extends TurnoutMatchers<void> {}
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
  readonly utils: {
    readonly iterableEquality: unknown;
    stringify(value: unknown): string;
    diff?(expected: unknown, actual: unknown): string | null | undefined;
  };
  equals(a: unknown, b: unknown, testers?: unknown[]): boolean;
}

/** A function for `expect.extend`. */
export type Matcher = (
  actual: unknown,
  ...expected: unknown[]
) => { pass: boolean; message: () => string };

function matcherFor(variant: Variant): Matcher {
  return function (this: MatcherContext, actual, ...expected) {
    // Thrown, not failed, so that `.not` cannot pass on a forgotten `await`.
    if (isThenable(actual)) {
      throw new TypeError(`toBe${variant} was given a promise: await it, or use .resolves`);
    }
    const [kind, payload] = [variantOf(actual), payloadOf(actual)];
    const comparesPayload = kind === variant && expected.length > 0;
    const pass = comparesPayload ? matches(this, variant, payload, expected[0]) : kind === variant;

    const describe = (name: Variant, inside: unknown): string =>
      name === 'None'
        ? name
        : `${name}(${isClass(inside) ? inside.name : this.utils.stringify(printable(inside))})`;
    const message = (): string => {
      const wanted = expected.length === 0 ? variant : describe(variant, expected[0]);
      const got = kind ? describe(kind, payload) : this.utils.stringify(actual);
      const summary = `Expected ${this.isNot ? 'anything but ' : ''}${wanted}, but got ${got}`;
      const hasParts = [expected[0], payload].every((side) => typeof side === 'object' && side);
      const difference =
        comparesPayload &&
        !pass &&
        hasParts &&
        this.utils.diff?.(printable(expected[0]), printable(payload));
      return difference ? `${summary}\n\n${difference}` : summary;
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

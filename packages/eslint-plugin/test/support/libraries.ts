/** How one library spells what the cases say in Turnout's words. */
export interface Dialect {
  /** Exports `Result`, `Async`, `ok` and `err`. */
  readonly barrel: string;
  readonly spelling: Record<string, string>;
}

export const LIBRARIES = {
  turnout: {
    barrel: `export { ok, err, Result, type AsyncResult as Async } from '@turnout/core';`,
    spelling: {},
  },
  neverthrow: {
    barrel: `export { ok, err, Result, type ResultAsync as Async } from 'neverthrow';`,
    spelling: {
      '.tap(': '.andTee(',
      '.tapErr(': '.orTee(',
      '.unwrap(': '._unsafeUnwrap(',
      '.unwrapErr(': '._unsafeUnwrapErr(',
    },
  },
  'true-myth': {
    barrel: `export { ok, err, Result } from 'true-myth/result';
      export type { Task as Async } from 'true-myth';`,
    spelling: {
      '.isOk()': '.isOk',
      '.isErr()': '.isErr',
      '.tap(': '.inspect(',
      '.tapErr(': '.inspectErr(',
    },
  },
  'ts-results-es': {
    barrel: `export { Ok as ok, Err as err, Result, type AsyncResult as Async } from 'ts-results-es';`,
    spelling: {},
  },
  'better-result': {
    barrel: `import { Result } from 'better-result';
      export { Result };
      export const { ok, err } = Result;
      export type Async<T, E> = Promise<Result<T, E>>;`,
    spelling: { '.mapErr(': '.mapError(', '.tapErr(': '.tapError(' },
  },
  'ts-results': {
    barrel: `export { Ok as ok, Err as err, Result } from 'ts-results';
      export type Async<T, E> = Promise<import('ts-results').Result<T, E>>;`,
    spelling: { '.isOk()': '.ok', '.isErr()': '.err' },
  },
  'oxide.ts': {
    barrel: `export { Ok as ok, Err as err, Result } from 'oxide.ts';
      export type Async<T, E> = Promise<import('oxide.ts').Result<T, E>>;`,
    spelling: {},
  },
  '@badrap/result': {
    barrel: `import { Result } from '@badrap/result';
      export { Result };
      export const { ok, err } = Result;
      export type Async<T, E extends Error> = Promise<Result<T, E>>;`,
    spelling: { '.isOk()': '.isOk', '.isErr()': '.isErr', '.andThen(': '.chain(' },
  },
  'typescript-result': {
    barrel: `import { Result } from 'typescript-result';
      export { Result };
      export const { ok, error: err } = Result;
      export type { AsyncResult as Async } from 'typescript-result';`,
    spelling: { '.isErr()': '.isError()', '.andThen(': '.map(', '.tapErr(': '.onFailure(' },
  },
  '@praha/byethrow': {
    barrel: `import { R } from '@praha/byethrow';
      export const Result = R;
      export const { succeed: ok, fail: err } = R;
      export type Result<T, E> = R.Result<T, E>;
      export type Async<T, E> = R.ResultAsync<T, E>;`,
    spelling: { '.isOk()': ".type === 'Success'", '.isErr()': ".type === 'Failure'" },
  },
} satisfies Record<string, Dialect>;

export type LibraryName = keyof typeof LIBRARIES;

const NAMES = Object.keys(LIBRARIES) as LibraryName[];

/** The libraries whose methods are alike enough for one table to serve them all. */
export const EVERY_LIBRARY = NAMES.slice(0, 5);

/** Those that share only the basics. */
export const OTHER_LIBRARIES = NAMES.slice(5);

/** The application that the cases call into. */
export const SHOP = `
import type { Async, Result } from './barrel';
export class Declined extends Error { readonly kind = 'declined'; }
export type Payment = Result<number, Declined>;
export declare function charge(id: string): Result<number, Declined>;
export declare function refund(id: string): Promise<Result<number, Declined>>;
export declare function capture(id: string): Async<number, Declined>;
export declare function maybe(id: string): Result<number, Declined> | undefined;
export declare function sure(id: string): Result<number, never>;
export declare function use(...values: unknown[]): void;
export declare function log(value?: unknown): void;
export declare function coin(): boolean;
export declare function crash(): never;
export declare const id: string, ids: string[], due: boolean, kind: 'card' | 'cash';
`;

/** Brings the library and the shop into scope, on one line. */
export const HEADER =
  "import { ok, err, Result, type Async } from './barrel'; " +
  "import { Declined, type Payment, charge, refund, capture, maybe, sure, use, log, coin, crash, id, ids, due, kind } from './shop';\n";

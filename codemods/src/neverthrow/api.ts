import { CORE } from '@turnout/analysis/libraries/turnout';

export const NEVERTHROW = 'neverthrow';

export const COMPAT = '@turnout/core/compat';

/** What takes the place of one of neverthrow's names: an export, or a member of one. */
export interface Target {
  readonly from: typeof CORE | typeof COMPAT;
  readonly root: string;
  readonly member?: string;
}

export function core(root: string, member?: string): Target {
  return { from: CORE, root, member };
}

export function compat(root: string): Target {
  return { from: COMPAT, root };
}

/** Every export of neverthrow 4 to 8. */
export const EXPORTS: ReadonlyMap<string, Target> = new Map([
  ['ok', core('ok')],
  ['err', core('err')],
  ['Ok', core('Ok')],
  ['Err', core('Err')],
  ['Result', core('Result')],
  ['ResultAsync', core('AsyncResult')],
  ['okAsync', core('AsyncResult', 'ok')],
  ['errAsync', core('AsyncResult', 'err')],
  ['fromThrowable', core('Result', 'wrap')],
  ['fromAsyncThrowable', core('AsyncResult', 'wrap')],
  ['fromPromise', core('AsyncResult', 'fromPromise')],
  ['fromSafePromise', compat('fromSafePromise')],
  ['safeTry', core('Result', 'gen')],
  ['combine', compat('combine')],
  ['combineWithAllErrors', compat('combineWithAllErrors')],
]);

export const STATICS: ReadonlyMap<string, Target> = new Map([
  ['Result.fromThrowable', core('Result', 'wrap')],
  ['Result.combine', core('Result', 'all')],
  ['Result.combineWithAllErrors', core('Result', 'validate')],
  ['ResultAsync.fromThrowable', core('AsyncResult', 'wrap')],
  ['ResultAsync.fromPromise', core('AsyncResult', 'fromPromise')],
  ['ResultAsync.fromSafePromise', compat('fromSafePromise')],
  ['ResultAsync.combine', core('AsyncResult', 'all')],
  ['ResultAsync.combineWithAllErrors', core('AsyncResult', 'validate')],
]);

/** The methods that only neverthrow's Results have, and the method that each becomes. */
export const OLD_METHODS: ReadonlyMap<string, string | undefined> = new Map([
  ['_unsafeUnwrap', 'unwrap'],
  ['_unsafeUnwrapErr', 'unwrapErr'],
  ['asyncMap', 'mapAsync'],
  ['asyncAndThen', 'andThenAsync'],
  ['asyncAndThrough', 'andThenAsync'],
  ['andTee', 'tap'],
  ['orTee', 'tapErr'],
  ['safeUnwrap', undefined],
]);

/** Finds, cheaply, text that may use one of the old methods. */
export const OLD_METHOD_TEXT = new RegExp(`\\b(?:${[...OLD_METHODS.keys()].join('|')})\\b`, 'g');

/** In Turnout these are types only, where neverthrow has classes. */
export function isTypeOnly(root: string): boolean {
  return root === 'Ok' || root === 'Err';
}

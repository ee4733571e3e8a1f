export {
  fromNeverthrow,
  toNeverthrow,
  type NeverthrowClasses,
  type NeverthrowResult,
  type NeverthrowResultAsync,
} from './bridge.js';
export { andThrough, asyncAndThen, ignoreRejection, ignoreThrow, keepValue } from './callbacks.js';
export { AsyncResultClass, ErrClass, OkClass } from './classes.js';
export { combine, combineWithAllErrors } from './combine.js';
export {
  asResult,
  fromAsyncThrowable,
  fromPromise,
  fromResultPromise,
  fromSafePromise,
  fromThrowable,
  safeTry,
} from './create.js';

export { Task, type AnyTask, type TaskOutcome } from './task.js';
export { AbortError, TimeoutError } from './errors.js';
export type { TaskContext } from './create.js';
export type { TaskFunctions } from './functions.js';
export type { TaskMethods } from './methods.js';
export type { TaskObserver } from './observe.js';
export type { MinimalSignal, Signal } from './platform.js';
export type { RetryOptions } from './retry.js';

import { sharedState } from '../internal/copies.js';
import type { AnyResult, Awaitable } from '../result/infer.js';
import { AsyncResult } from './chain.js';

// `Task.gen` can stop its body only where that yields. So while such a body is executing, `yield*`
// on a Task or an AsyncResult hands it to the driver. At other times neither is iterable, and in an
// async generator an AsyncResult is simply awaited, which is faster.

/** What `yield*` hands to `Task.gen` for a Task or an AsyncResult that may fail with `E`. */
export interface Suspended<out E> {
  /** The Task or the AsyncResult. */
  readonly '~source': { readonly error?: E };
}

/**
 * What `yield*` gets from a Task or an AsyncResult. Its `next` does not fit `Iterator`, so neither
 * counts as an `Iterable`, and `Promise.all(later)` does not compile.
 */
export interface Suspension<out T, out E> {
  next(reply: unknown, onlyForYield: never): IteratorResult<Suspended<E>, T>;
  /** @hidden Inference reads the last overload, and so finds no items for an `Iterable<Item>`. */
  next(reply: never, onlyForYield: never): unknown;
}

/** The driver's answer: it gives the Result of the step, or throws what the step threw. */
export type Reply = () => AnyResult;

/** How many bodies of `Task.gen` are executing, as opposed to waiting at a step. */
export const bodies = sharedState('bodies', () => ({ executing: 0 }));

/** What each copy of the package leaves undone until `Task.gen` is used. After that, there is no list. */
const deferred = sharedState<{ steps?: (() => void)[] | undefined }>('deferred', () => ({
  steps: [],
}));

/** A program with no `Task.gen` must not find `Symbol.iterator in` a Task or an AsyncResult. */
function onceGenIsUsed(step: () => void): void {
  if (deferred.steps) deferred.steps.push(step);
  else step();
}

/** Makes the Tasks and AsyncResults of every copy of the package ready for `Task.gen`. */
export function enableSuspension(): void {
  deferred.steps?.forEach((step) => step());
  deferred.steps = undefined;
}

export function sourceOf(yielded: unknown): object | undefined {
  return (yielded as Partial<Suspended<unknown>> | null | undefined)?.['~source'];
}

function* suspend(this: object): Generator<unknown, unknown, Reply | undefined> {
  const reply = yield { '~source': this };
  return reply && (yield* reply());
}

/** The generator may be that of a `Result.gen` which runs meanwhile, and which sends no reply. */
async function* suspendAsync(source: Awaitable<AnyResult>): AsyncGenerator<unknown, unknown> {
  yield { '~source': source };
  return yield* await source;
}

function addIterator(prototype: object): void {
  Object.defineProperty(prototype, Symbol.iterator, {
    get: () => (bodies.executing > 0 ? suspend : undefined),
  });
}

/** Lets a `function*` under `Task.gen` use `yield*` on the instances of a class. */
export function makeSuspendable(prototype: object): void {
  onceGenIsUsed(() => addIterator(prototype));
}

/** Done here and not in the class, which is part of every bundle that has `ok`. */
export function makeAsyncResultsSuspendable(): void {
  onceGenIsUsed(addAsyncResultIterators);
}

function addAsyncResultIterators(): void {
  const { prototype } = AsyncResult;
  if (Object.hasOwn(prototype, Symbol.iterator)) return;
  const awaitDirectly = prototype[Symbol.asyncIterator];
  prototype[Symbol.asyncIterator] = function (this: AsyncResult): object {
    return bodies.executing > 0 ? suspendAsync(this.promise) : awaitDirectly.call(this);
  };
  addIterator(prototype);
}

import { sourceOf } from '../async/suspend.js';

type Step = IteratorResult<unknown, unknown>;
export type Body = Generator<unknown, unknown> | AsyncGenerator<unknown, unknown>;

// Each evaluation of an inline `function*` has a prototype of its own, so looking up `next` on its
// generator misses the engine's caches every time. The methods that they all inherit do not.
const inherited = [(function* () {})(), (async function* () {})()]
  .map((body) => Object.getPrototypeOf(Object.getPrototypeOf(body)) as Generator | null)
  .filter((methods): methods is Generator => methods?.next !== undefined);

function methodsOf(body: Body): Generator {
  for (const methods of inherited) {
    if (Object.prototype.isPrototypeOf.call(methods, body)) return methods;
  }
  // A generator compiled for an old target is an ordinary object with methods of its own.
  return body as Generator;
}

const CANNOT_WAIT = 'This generator cannot wait for a Task or an AsyncResult: use Task.gen';

/**
 * Runs a generator whose only yields are failures. Gives the first failure, or else what the body
 * returns; for an async generator, a promise of that.
 */
export function drive(body: Body): unknown {
  const methods = methodsOf(body);
  const step = methods.next.call(body) as Step | Promise<Step>;
  if ('then' in step) return driveAsync(body as AsyncGenerator, step);
  return step.done ? step.value : close(body, methods, step.value);
}

function close(body: Body, methods: Generator, failure: unknown): unknown {
  let closing = methods.return.call(body, undefined);
  while (!closing.done) closing = methods.next.call(body);
  if (sourceOf(failure)) throw new TypeError(CANNOT_WAIT);
  return failure;
}

function driveAsync(body: AsyncGenerator, first: Promise<Step>): Promise<unknown> {
  return first.then((step) => {
    if (step.done) return step.value;
    const source = sourceOf(step.value);
    if (!source) return closeAsync(body, step.value);
    // An AsyncResult yields while a `Task.gen` is executing, and needs only to be resumed.
    if ('then' in source) return driveAsync(body, body.next());
    return closeAsync(body, undefined).then(() => Promise.reject(new TypeError(CANNOT_WAIT)));
  });
}

async function closeAsync(body: AsyncGenerator, failure: unknown): Promise<unknown> {
  let closing = await body.return(undefined);
  while (!closing.done) closing = await body.next();
  return failure;
}

/** The body in `gen(body)` or `gen(self, body)`, bound to `self`. */
export function bodyOf<F = () => Body>(first: unknown, second: unknown): F {
  return (typeof second === 'function' ? second.bind(first) : first) as F;
}

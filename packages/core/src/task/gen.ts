import { enableSuspension, sourceOf, type Reply, type Suspended } from '../async/suspend.js';
import { bodyOf, type Body } from '../internal/generator.js';
import type { BodyMistake } from '../internal/mistakes.js';
import type { AnyResult, InferErr } from '../result/infer.js';
import type { Err } from '../result/result.js';
import { RunningBody } from './body.js';
import { createTask } from './chain.js';
import { withCleanUp } from './clean-up.js';
import type { TaskContext } from './create.js';
import { execute, fork, type Plan } from './execute.js';
import type { Signal } from './platform.js';
import { abortedBy, scoped } from './scope.js';
import type { AnyTask, TaskOutcome } from './task.js';

/** What `yield*` may be used on in `Task.gen`, as the generator's type records it. */
export type TaskStep = Err<unknown> | Suspended<unknown>;

/** The errors of the steps `Y`. */
export type StepErr<Y> = Y extends Suspended<infer E> ? E : InferErr<Y>;

/** The generator of `Task.gen`, with the steps `Y` and the outcome `R`. */
export type TaskBody<Y, R> = Generator<Y, R, unknown> | AsyncGenerator<Y, R, unknown>;

/** `BodyMistake` for `Task.gen` and `Task.fn`. */
export type TaskBodyMistake<R, Never> = BodyMistake<
  R,
  TaskOutcome,
  'The generator must return a Result or a Task: write return ok(value)',
  'The body must be a generator that uses yield* on Tasks, Results and AsyncResults',
  Never
>;

type Start = (context: TaskContext) => Body;

const planOf = (outcome: unknown): Plan => ({ step: () => outcome as AnyResult });

function replyWith(outcome: Promise<AnyResult>): Promise<Reply> {
  return outcome.then(
    (result) => () => result,
    (thrown) => () => {
      throw thrown;
    },
  );
}

/** Runs the steps until the body returns, one fails, or `signal` aborts. */
async function advance(body: RunningBody, signal: Signal): Promise<AnyResult> {
  let step = await body.next();
  while (!step.done) {
    const source = sourceOf(step.value);
    if (!source) return step.value as AnyResult;
    const reply = await replyWith(execute(planOf(source), signal));
    if (signal.aborted) return abortedBy(signal);
    step = await body.next(reply);
  }
  return execute(planOf(step.value), signal);
}

/** Runs every `finally` to its end. No abort reaches their steps, and an Err does not stop them. */
async function close(body: RunningBody): Promise<void> {
  let step = await body.leave();
  while (!step.done) {
    const source = sourceOf(step.value);
    step = await body.next(source && (await replyWith(fork(planOf(source), undefined))));
  }
}

async function run(start: Start, parent: Signal): Promise<AnyResult> {
  let body: RunningBody | undefined;
  try {
    return await scoped(parent, async (signal) =>
      advance((body = new RunningBody(start({ signal }))), signal),
    );
  } finally {
    // Like any aborted work that ignores its signal, a body that is held up is not waited for.
    if (body && (await body.stopsPromptly())) await close(body);
    else if (body) close(body).catch(() => undefined);
  }
}

export function gen(first: unknown, second?: unknown): AnyTask {
  enableSuspension();
  const start = bodyOf<Start>(first, second);
  return createTask((signal) => withCleanUp(signal, () => run(start, signal)));
}

export function fn(body: (...args: unknown[]) => Body): unknown {
  return function (this: unknown, ...args: unknown[]): AnyTask {
    return gen(() => body.apply(this, args));
  };
}

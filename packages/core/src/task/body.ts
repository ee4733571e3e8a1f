import { promiseOf } from '../async/chain.js';
import { bodies, sourceOf, type Reply } from '../async/suspend.js';
import type { Body } from '../internal/generator.js';
import { isThenable } from '../internal/thenable.js';

export type Yield = IteratorResult<unknown, unknown>;

/** Enough microtasks for an async generator to get to its next `yield*`, unless it awaits other work. */
const TURNS_TO_YIELD = 100;

/** The generator of one run of `Task.gen`, synchronous or not. */
export class RunningBody {
  /** Where the body last stopped, or will stop next. */
  private latest: Promise<Yield> | undefined;
  private isExecuting = false;
  private readonly isAsync: boolean;

  constructor(private readonly generator: Body) {
    this.isAsync = Symbol.asyncIterator in generator;
  }

  next(reply?: Reply): Promise<Yield> {
    return this.resume(() => this.generator.next(reply));
  }

  /** Leaves the body where it stopped, which runs its `finally` blocks. */
  async leave(): Promise<Yield> {
    await this.latest?.catch(() => undefined);
    return this.resume(() => this.generator.return(undefined));
  }

  /** Whether the body has stopped or is about to. It has not if it is held up by an `await`. */
  async stopsPromptly(): Promise<boolean> {
    for (let turn = 0; this.isExecuting && turn < TURNS_TO_YIELD; turn++) await undefined;
    return !this.isExecuting;
  }

  private resume(proceed: () => Yield | Promise<Yield>): Promise<Yield> {
    this.isExecuting = true;
    bodies.executing++;
    const stop = (): void => {
      this.isExecuting = false;
      bodies.executing--;
    };
    let latest = promiseOf(proceed);
    if (this.isAsync) latest = latest.finally(stop);
    else stop();
    return (this.latest = latest.then(watchStarted));
  }
}

/** An AsyncResult is already running, and after an abort nobody waits for it. */
function watchStarted(step: Yield): Yield {
  const started = step.done ? step.value : sourceOf(step.value);
  if (isThenable(started)) started.then(undefined, () => undefined);
  return step;
}

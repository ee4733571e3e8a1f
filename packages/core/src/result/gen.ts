import { lift } from '../async/chain.js';
import { bodyOf, drive, type Body } from '../internal/generator.js';
import { isThenable } from '../internal/thenable.js';
import type { AnyResult } from './infer.js';

function run(body: Body): unknown {
  const outcome = drive(body);
  return isThenable(outcome) ? lift(outcome as Promise<AnyResult>) : outcome;
}

export function gen(first: unknown, second?: unknown): unknown {
  return run(bodyOf(first, second)());
}

export function fn(body: (...args: unknown[]) => Body): unknown {
  return function (this: unknown, ...args: unknown[]): unknown {
    return run(body.apply(this, args));
  };
}

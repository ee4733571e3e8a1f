import { memoize, type ts } from '@turnout/analysis';
import type { ValueFlow } from '@turnout/analysis/flow/values/value-flow';
import { because } from '@turnout/analysis/references/codebase';
import { NULLISH } from '@turnout/analysis/types/falsy';
import { planCall } from './callers/calls.js';
import { combine, type Context, type Use } from './callers/use.js';
import type { NullableCandidate } from './declaration/candidate.js';
import { type Shape, shapesOf } from './shape.js';

export interface OptionConversion {
  readonly shape: Shape;
  /** What becomes of all its calls. */
  readonly use: Use;
}

/**
 * Gives each candidate the most readable shape that its callers allow, or the reason why none will
 * do. Where one function returns another's result, a change of mind about it reopens the other.
 */
export function decide(
  candidates: readonly NullableCandidate[],
  flow: ValueFlow,
  needsGain: boolean,
): Map<NullableCandidate, OptionConversion | string> {
  const { codebase: project } = flow;
  const shapes = new Map(candidates.map((each) => [each, shapesOf(each)]));
  const callees = new Map<ts.Node, NullableCandidate>(
    candidates.flatMap((each) => each.calls.map((call) => [call, each] as const)),
  );
  const returners = new Map(
    candidates.flatMap((owner) =>
      owner.exits.map((exit) => [exit.value as ts.Node, { owner, exit }] as const),
    ),
  );
  const watchersOf = memoize((_: NullableCandidate) => new Set<NullableCandidate>());

  const attempt = (candidate: NullableCandidate, shape: Shape): OptionConversion | string => {
    const watch = (other: NullableCandidate | undefined): Shape | undefined => {
      if (other) watchersOf(other).add(candidate);
      return other && shapes.get(other)?.[0];
    };
    const calleeOf: Context['calleeOf'] = (call) => {
      const callee = callees.get(call);
      const shape = watch(callee);
      return callee && shape && { shape, isPromised: callee.isPromised };
    };
    const returnOf: Context['returnOf'] = (value) => {
      const returner = returners.get(value);
      const shape = watch(returner?.owner);
      return returner && shape && { shape, exit: returner.exit };
    };

    const uses: Use[] = [];
    for (const call of candidate.calls) {
      const file = project.fileOf(call) ?? candidate.file;
      const use = planCall(call, candidate, shape, { file, flow, calleeOf, returnOf });
      if (use.obstacle) return because(use.obstacle, call, project);
      if (use.observer && shape.absent === NULLISH) {
        const reason = 'can return both null and undefined, and a caller tells them apart';
        return because(reason, use.observer, project);
      }
      uses.push(use);
    }
    if (needsGain && uses.length > 0 && uses.every(({ kind }) => kind === 'restores'))
      return 'every caller would only unwrap it again';
    return { shape, use: combine(uses) };
  };

  const outcomes = new Map<NullableCandidate, OptionConversion | string>();
  const pending = new Set(candidates);
  for (const candidate of pending) {
    pending.delete(candidate);
    const [shape, ...others] = shapes.get(candidate) ?? [];
    if (!shape) continue;
    const outcome = attempt(candidate, shape);
    outcomes.set(candidate, outcome);
    if (typeof outcome !== 'string') continue;
    shapes.set(candidate, others);
    for (const watcher of [candidate, ...watchersOf(candidate)]) pending.add(watcher);
  }
  return outcomes;
}

import { syntax, ts } from '@turnout/analysis';
import { nullishTestOf } from '@turnout/analysis/flow/values/nullish-tests';
import { isSubset, NULLISH } from '@turnout/analysis/types/falsy';
import type { Shape } from '../shape.js';
import { planChain } from './chains.js';
import { planTest } from './conditions.js';
import { planFallback, shapeOfChoice } from './fallbacks.js';
import { restore, treatsEmptiesAlike } from './restore.js';
import { combine, type Context, UNCHANGED, type Use } from './use.js';

/** Fits the code around an expression that is now an Option. */
export function planExpression(option: ts.Expression, shape: Shape, context: Context): Use {
  return planIdiom(option, shape, context) ?? restore(option, shape, context);
}

/** Leaves the Option as it is where a converted function returns it, and means the same by it. */
export function planForward(
  option: ts.Expression,
  shape: Shape,
  context: Context,
  kind: 'value' | 'promise' = 'value',
): Use | undefined {
  const target = context.returnOf(option);
  if (target?.exit.kind !== kind) return undefined;
  const stray = shape.present & NULLISH;
  const fits = target.exit.empty
    ? !stray
    : isSubset(shape.absent, target.shape.absent) && isSubset(stray, target.shape.present);
  return fits ? { ...UNCHANGED, forwards: [target.exit] } : undefined;
}

function planIdiom(option: ts.Expression, shape: Shape, context: Context): Use | undefined {
  if (syntax.isDiscarded(option)) return UNCHANGED;
  const test = nullishTestOf(option, context.file.sema);
  if (test) return planTest(option, test, shape, context);
  return (
    planForward(option, shape, context) ??
    planFallback(option, shape, context) ??
    planMapping(option, shape, context)
  );
}

function planMapping(option: ts.Expression, shape: Shape, context: Context): Use | undefined {
  const mapping = planChain(option, shape, context);
  if (!mapping) return undefined;
  const { chain } = mapping;
  if (mapping.empties) {
    const forward = planForward(chain, mapping.shape, context);
    return forward && combine([mapping.use, forward]);
  }
  // `find()?.a === undefined` is clearer as it stands than as a map and a test.
  if (nullishTestOf(chain, context.file.sema)) return undefined;
  const rest = planExpression(chain, mapping.shape, context);
  const goesOn = syntax.fallbackAfter(chain) ?? treatsEmptiesAlike(chain, context.file.sema);
  if (rest.kind === 'restores' && (goesOn || ts.isIdentifier(option))) return undefined;
  return { ...combine([mapping.use, rest]), observer: undefined };
}

/** The last call of `f() ?? g()` speaks for the whole, which is then one Option. */
export function widenToChoice(
  call: ts.Expression,
  shape: Shape,
  context: Context,
): [ts.Expression, Shape] {
  const { parent } = call;
  if (!ts.isBinaryExpression(parent) || parent.right !== call) return [call, shape];
  const choice = shapeOfChoice(parent, context);
  return choice ? [parent, choice] : [call, shape];
}

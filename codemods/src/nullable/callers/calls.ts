import { syntax, ts } from '@turnout/analysis';
import { parameterName } from '@turnout/analysis/edit/fresh-names';
import type { NullableCandidate } from '../declaration/candidate.js';
import { exitMethod, type Shape } from '../shape.js';
import { planExpression, planForward, widenToChoice } from './expressions.js';
import { restore, treatsEmptiesAlike } from './restore.js';
import { type Context, UNCHANGED, type Use } from './use.js';
import { planVariable, variableHolding } from './variables.js';

/** Fits the code around one call of a function that now returns an Option, or promises one. */
export function planCall(
  call: ts.CallExpression,
  callee: NullableCandidate,
  shape: Shape,
  context: Context,
): Use {
  if (callee.isPromised) return planPromise(call, callee, shape, context);
  if (ts.isOptionalChain(call)) {
    return syntax.isDiscarded(call) ? UNCHANGED : restoreAtSource(call, shape, context);
  }
  return planValue(...widenToChoice(call, shape, context), context);
}

function planValue(option: ts.Expression, shape: Shape, context: Context): Use {
  const variable = variableHolding(option);
  if (!variable) return planExpression(option, shape, context);
  const { use, observer } = planVariable(variable, shape, context);
  return use ?? { ...restore(option, shape, context), observer };
}

/** `repo?.find()` is an Option or undefined, so the old value comes out inside the chain. */
function restoreAtSource(call: ts.CallExpression, shape: Shape, context: Context): Use {
  const variable = variableHolding(call);
  const use = restore(call, shape, context);
  return variable ? { ...use, observer: planVariable(variable, shape, context).observer } : use;
}

function planPromise(
  call: ts.CallExpression,
  callee: NullableCandidate,
  shape: Shape,
  context: Context,
): Use {
  const awaited = syntax.awaitOf(call);
  if (awaited && syntax.isDiscarded(awaited)) return UNCHANGED;
  if (awaited && !ts.isOptionalChain(call)) return planValue(awaited, shape, context);

  const callback = syntax.callbackOfThen(call);
  if (!awaited && !callback && callee.sharesPromise) {
    return { ...UNCHANGED, obstacle: 'a caller does not await a promise that other code may hold' };
  }
  if (syntax.isDiscarded(call) || callback?.parameters.length === 0) return UNCHANGED;
  const forward = !ts.isOptionalChain(call) && planForward(call, shape, context, 'promise');
  if (forward) return forward;

  const [parameter] = callback?.parameters ?? [];
  const isPlain =
    parameter &&
    syntax.isVariable(parameter) &&
    !parameter.initializer &&
    !parameter.dotDotDotToken;
  const held = isPlain ? planVariable(parameter, shape, context) : undefined;
  if (held?.use) return held.use;

  const name = parameterName(context.file, call, 'option', 'found');
  const isAlike = awaited && treatsEmptiesAlike(awaited, context.file.sema);
  return {
    kind: 'restores',
    edits: [(group) => group.wrap(call, '', `.then((${name}) => ${name}.${exitMethod(shape)}())`)],
    observer: held ? held.observer : isAlike ? undefined : call,
  };
}

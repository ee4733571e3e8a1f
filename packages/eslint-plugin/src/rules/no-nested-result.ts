import type { ts } from '@turnout/analysis';
import { libraryOfCallee } from '@turnout/analysis/libraries/operations';
import { mayBeOperation, operationNamed } from '@turnout/analysis/libraries/registry';
import { isThenableType } from '@turnout/analysis/types/promises';
import type { ResultDescription } from '@turnout/analysis/types/results';
import { returnTypesOf, unionMembers } from '@turnout/analysis/types/shapes';
import { ASTUtils, type TSESLint, type TSESTree } from '@typescript-eslint/utils';
import { createRule } from '../create-rule.js';
import type { LintedFile } from '../estree/file.js';
import { asMethodCall, methodCallAfter } from '../estree/syntax.js';
import { evidentReturnTypes } from '../nesting/callbacks.js';
import { catchesItsOwnRejection, promiseIsTakenOut } from '../nesting/promises.js';
import { flatteningMethod } from '../suggestions/and-then.js';
import { replace, suggestion } from '../suggestions/edits.js';

const messages = {
  nested:
    'This callback returns a Result, and `{{method}}` wraps it in an Ok, where its error is hidden. Use `andThen`.',
  asyncCallback:
    '`{{method}}` is synchronous and does not wait for this callback, so nobody sees its rejection. Use the asynchronous form.',
  useAndThen: 'Use `{{method}}`.',
};

type Report = TSESLint.ReportDescriptor<keyof typeof messages>;

/** A call that hands a callback to a Result library. */
interface CallbackStep {
  readonly call: TSESTree.CallExpression;
  readonly method: string;
  readonly callback: TSESTree.Node;
  readonly returned: readonly ts.Type[];
  /** The Result that it is called on, unless it is a plain function. */
  readonly receiver: ResultDescription | undefined;
}

export const noNestedResult = createRule({
  name: 'no-nested-result',
  description: 'Disallow hiding a Result or a promise inside an Ok',
  messages,
  create: (context, file) => ({
    CallExpression(call) {
      const step = asStep(call, file);
      const report = step && (nestedResult(step, file) ?? unseenRejection(step, file));
      if (report) context.report(report);
    },
  }),
});

function asStep(call: TSESTree.CallExpression, file: LintedFile): CallbackStep | undefined {
  const method = call.arguments.length > 0 ? file.calleeName(call) : undefined;
  if (!method || !mayBeOperation(method, 'map', 'mapError', 'observe', 'catch')) return undefined;
  const candidates = call.arguments
    .slice(operationNamed(method)?.catches ?? 0)
    .map((callback) => ({ callback, evident: evidentReturnTypes(callback, file) }))
    .filter(({ evident }) => evident?.some((type) => isResultOrPromise(type, file)) ?? true);
  if (candidates.length === 0) return undefined;

  const object = asMethodCall(call)?.receiver;
  const receiver = object && file.describe(object);
  if (!receiver && !libraryOfCallee(file.tsNode(call), file.sema)) return undefined;
  for (const { callback, evident } of candidates) {
    const returned = evident ?? returnTypesOf(file.typeOf(callback));
    if (!returned.some((type) => isResultOrPromise(type, file))) continue;
    return { call, method, callback, returned, receiver };
  }
  return undefined;
}

function isResultOrPromise(type: ts.Type, file: LintedFile): boolean {
  return !!file.sema.describe(type) || isThenableType(type, file.sema) === 'yes';
}

/** The Result that a step gives. `wrap` and the curried forms give a function, and that gives it. */
function outcomeOf({ call }: CallbackStep, file: LintedFile): ResultDescription | undefined {
  const type = file.typeOf(call);
  const outcome = [type, ...returnTypesOf(type)].map((t) => file.sema.describe(t)).find(Boolean);
  // In `/unboxed` a success is the bare value, so nothing can nest.
  return outcome?.mixed && outcome.variant === 'failure' ? undefined : outcome;
}

function nestedResult(step: CallbackStep, file: LintedFile): Report | undefined {
  const { call, method, callback, receiver } = step;
  const outer = mayBeOperation(method, 'map') ? (receiver ?? outcomeOf(step, file)) : undefined;
  if (!outer || outer.kind === 'option') return undefined;
  const isNested = step.returned.some((type) => file.sema.describeEventual(type));
  if (!isNested || isFlattenedNext(call)) return undefined;
  // Mapping inside a Result that is nested already hides nothing new.
  if (receiver?.valueTypes.some((type) => file.sema.describeEventual(type))) return undefined;

  const link = asMethodCall(call);
  const better = link && receiver && flatteningMethod(link, receiver, step.returned, file);
  const edits = link && better ? [replace(link.member.property, better)] : undefined;
  return {
    loc: locationOf(call, callback),
    messageId: 'nested',
    data: { method },
    suggest: suggestion('useAndThen', () => edits, { method: better ?? '' }),
  };
}

/** `.flatten()` and `.andThen((inner) => inner)` bring the error back out. */
function isFlattenedNext(call: TSESTree.CallExpression): boolean {
  const next = methodCallAfter(call);
  const [callback] = next?.name === 'andThen' ? next.call.arguments : [];
  if (!ASTUtils.isFunction(callback)) return next?.name === 'flatten';
  const { body, params } = callback;
  return (
    ASTUtils.isIdentifier(body) && ASTUtils.isIdentifier(params[0]) && params[0].name === body.name
  );
}

function unseenRejection(step: CallbackStep, file: LintedFile): Report | undefined {
  const { call, method, callback, returned } = step;
  const outcome = outcomeOf(step, file);
  if (outcome?.kind !== 'result' && outcome?.kind !== 'option') return undefined;
  const isPromise = (type: ts.Type): boolean =>
    isThenableType(type, file.sema) === 'yes' && !file.sema.describe(type);
  if (!returned.flatMap(unionMembers).some(isPromise)) return undefined;
  if (catchesItsOwnRejection(callback)) return undefined;

  // An async function cannot throw, so a synchronous `try` around one is a mistake in any case.
  const catchesNothing =
    operationNamed(method)?.catches !== undefined &&
    ASTUtils.isFunction(callback) &&
    callback.async;
  const keepsPromise = !mayBeOperation(method, 'observe', 'mapError') && !catchesNothing;
  if (keepsPromise && promiseIsTakenOut(call, file)) return undefined;
  return { loc: locationOf(call, callback), messageId: 'asyncCallback', data: { method } };
}

/** From the method's name to the callback's end, which leaves out the chain before it. */
function locationOf(
  call: TSESTree.CallExpression,
  callback: TSESTree.Node,
): TSESTree.SourceLocation {
  const name = asMethodCall(call)?.member.property ?? call;
  return { start: name.loc.start, end: callback.loc.end };
}

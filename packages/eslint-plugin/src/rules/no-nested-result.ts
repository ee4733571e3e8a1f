import { lazy, type ts } from '@turnout/analysis';
import { libraryOfCallee } from '@turnout/analysis/libraries/operations';
import {
  isOperationSomewhere,
  mayBeOperation,
  operationNamed,
} from '@turnout/analysis/libraries/registry';
import { innerResultOf } from '@turnout/analysis/types/nesting';
import { isThenableType } from '@turnout/analysis/types/promises';
import type { ResultDescription } from '@turnout/analysis/types/results';
import { isCallableType, returnTypesOf, unionMembers } from '@turnout/analysis/types/shapes';
import { ASTUtils, type TSESLint, type TSESTree } from '@typescript-eslint/utils';
import { createRule } from '../create-rule.js';
import type { LintedFile } from '../estree/file.js';
import { asMethodCall, methodCallAfter } from '../estree/syntax.js';
import { evidentReturnTypes } from '../nesting/callbacks.js';
import { fateOfInner } from '../nesting/inner.js';
import { catchesItsOwnRejection, promiseIsTakenOut } from '../nesting/promises.js';
import { wrappedResultIn } from '../nesting/values.js';
import { flattenAfter, flatteningMethod } from '../suggestions/and-then.js';
import { replace, suggestion } from '../suggestions/edits.js';
import { type Pedantic, pedanticOption } from './options.js';

const messages = {
  nested:
    'This callback returns a Result, and `{{method}}` wraps it in an Ok, where its error is hidden. Use `andThen`.',
  wrapped:
    'This is a Result already, and `{{method}}` wraps it in an Ok, where its error is hidden. Use it as it is, or flatten the two.',
  nestedInError:
    'This is a Result, and `{{method}}` makes the whole of it the error. Take its error out, or recover with `orElse`.',
  asyncCallback:
    '`{{method}}` is synchronous and does not wait for this callback, so nobody sees its rejection. Use the asynchronous form.',
  useAndThen: 'Use `{{method}}`.',
  flatten: 'Flatten the two.',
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

export const noNestedResult = createRule<keyof typeof messages, Pedantic>({
  name: 'no-nested-result',
  description: 'Disallow hiding a Result or a promise inside an Ok',
  messages,
  options: pedanticOption('Also report a nested Result of which both levels are handled.'),
  create(context, file) {
    const [{ pedantic }] = context.options;
    const check = (call: TSESTree.CallExpression | TSESTree.NewExpression): void => {
      const method = call.arguments.length > 0 ? file.calleeName(call) : undefined;
      if (!method) return;
      const step = call.type === 'CallExpression' ? asStep(call, method, file) : undefined;
      const nested = step ? nestedResult(step, file) : wrappedValue(call, method, file);
      const report = nested ?? (step && unseenRejection(step, file));
      if (!report) return;
      const mayBeHandled = nested && nested.messageId !== 'nestedInError';
      const layers = file.sema.askOfForm(file.tsNode(call), isCallableType)
        ? (['call'] as const)
        : [];
      if (
        mayBeHandled &&
        (pedantic ? isFlattenedNext(call) : fateOfInner(call, file, layers) === 'handled')
      )
        return;
      context.report(report);
    };
    return { CallExpression: check, NewExpression: check };
  },
});

function asStep(
  call: TSESTree.CallExpression,
  method: string,
  file: LintedFile,
): CallbackStep | undefined {
  const isStep =
    isOperationSomewhere(method, 'map', 'mapError', 'observe', 'catch') || method === 'recover';
  if (!isStep) return undefined;
  const candidates = call.arguments
    .slice(operationNamed(method)?.catches ?? 0)
    .map(attemptIn)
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

/** The function of `{ try, catch }`, or else the argument itself. */
function attemptIn(argument: TSESTree.Node): TSESTree.Node {
  const options = argument.type === 'ObjectExpression' ? argument.properties : [];
  const attempt = options.find(
    (each) => each.type === 'Property' && ASTUtils.getPropertyName(each) === 'try',
  );
  return attempt?.type === 'Property' ? attempt.value : argument;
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
  const { sema } = file;
  const inners = step.returned.flatMap((type) => sema.describeEventual(type) ?? []);
  const canFail = inners.some((inner) => inner.canFail);
  if (inners.length === 0 || mayBeOperation(method, 'observe')) return undefined;
  const outcome = (): ts.Type | undefined => {
    const type = file.typeOf(call);
    return [type, ...returnTypesOf(type)].find((each) => sema.describeEventual(each));
  };
  const place = { loc: locationOf(call, callback), data: { method } };
  if (mayBeOperation(method, 'mapError')) {
    const type = outcome();
    const isNested =
      type && sema.describeEventual(type)?.errorTypes.some((error) => sema.describeEventual(error));
    const wasNested = receiver?.errorTypes.some((error) => sema.describeEventual(error));
    return isNested && !wasNested ? { ...place, messageId: 'nestedInError' } : undefined;
  }
  // Some libraries flatten by themselves, which the type of the outcome shows.
  const holdsResult = (type?: ts.Type): boolean => !!type && !!innerResultOf(type, sema);
  if (!isPlainMap(step, file) && !holdsResult(outcome())) return undefined;
  // Mapping inside a Result that is nested already hides nothing new.
  if (receiver?.valueTypes.some((value) => sema.describeEventual(value))) return undefined;
  if (!mayBeOperation(method, 'map')) {
    const suggest = suggestion('flatten', () => flattenAfter(call, file));
    return canFail ? { ...place, messageId: 'wrapped', suggest } : undefined;
  }

  const link = asMethodCall(call);
  const better = lazy(
    () => (link && receiver && flatteningMethod(link, receiver, step.returned, file)) ?? '',
  );
  const edits = () => (link && better() ? [replace(link.member.property, better())] : undefined);
  return {
    ...place,
    messageId: 'nested',
    suggest: suggestion('useAndThen', edits, () => ({ method: better() })),
  };
}

/** A known library's `map` wraps a Result as it is, so the type of the call need not be inferred. */
function isPlainMap({ call, method, receiver, returned }: CallbackStep, file: LintedFile): boolean {
  return (
    method === 'map' &&
    !call.typeArguments &&
    !!receiver?.canSucceed &&
    receiver.kind !== 'option' &&
    !receiver.mixed &&
    receiver.library !== 'custom' &&
    operationNamed(method, receiver.library)?.kind === 'map' &&
    returned.every((type) => file.sema.describe(type)?.kind === 'result')
  );
}

function wrappedValue(
  call: TSESTree.CallExpression | TSESTree.NewExpression,
  method: string,
  file: LintedFile,
): Report | undefined {
  const { value, side } = wrappedResultIn(call, method, file) ?? {};
  if (!value) return undefined;
  const place = { loc: locationOf(call, call), data: { method } };
  if (side === 'failure') return { ...place, messageId: 'nestedInError' };
  const isPromised = mayBeOperation(method, 'catchRejection');
  const suggest = suggestion('flatten', () => (isPromised ? flattenAfter(call, file) : undefined));
  return { ...place, messageId: 'wrapped', suggest };
}

/** `.flatten()` and `.andThen((inner) => inner)` bring the error back out. */
function isFlattenedNext(call: TSESTree.Node): boolean {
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
function locationOf(call: TSESTree.Node, callback: TSESTree.Node): TSESTree.SourceLocation {
  const name = asMethodCall(call)?.member.property ?? call;
  return { start: name.loc.start, end: callback.loc.end };
}

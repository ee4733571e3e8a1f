import { lazy, syntax, ts } from '@turnout/analysis';
import { libraryOfCallee, originalCalleeName } from '@turnout/analysis/libraries/operations';
import {
  isOperationSomewhere,
  LIBRARIES,
  mayBeOperation,
  operationNamed,
} from '@turnout/analysis/libraries/registry';
import { evidentReturnTypes } from '@turnout/analysis/types/declared-types';
import { innerResultOf } from '@turnout/analysis/types/nesting';
import { isThenableType } from '@turnout/analysis/types/promises';
import type { ResultDescription } from '@turnout/analysis/types/results';
import { isCallableType, returnTypesOf, unionMembers } from '@turnout/analysis/types/shapes';
import { createRule } from '../create-rule.js';
import { type Finding, suggestion } from '../finding.js';
import type { LintedFile } from '../linted-file.js';
import { fateOfInner, readsOfInner } from '../nesting/inner.js';
import { catchesItsOwnRejection, promiseIsTakenOut } from '../nesting/promises.js';
import { wrappedResultIn } from '../nesting/values.js';
import { flattenAfter, flatteningMethod } from '../suggestions/and-then.js';
import { replace } from '../suggestions/edits.js';
import { type Pedantic, switchOption } from './options.js';

const messages = {
  nested:
    'This callback returns a Result, and `{{method}}` wraps it in an Ok, where its error is hidden. Use `andThen`.',
  wrapped:
    'This is a Result already, and `{{method}}` wraps it in an Ok, where its error is hidden. Use it as it is, or flatten the two.',
  flattened:
    '`{{method}}` flattens this Result, though its type shows two levels, so the value that line {{line}} uses as a Result is not one. Use `Result.try` with no error mapper, or `fromAsyncCatching`.',
  nestedInError:
    'This is a Result, and `{{method}}` makes the whole of it the error. Take its error out, or recover with `orElse`.',
  asyncCallback:
    '`{{method}}` is synchronous and does not wait for this callback, so nobody sees its rejection. Use the asynchronous form.',
  useAndThen: 'Use `{{method}}`.',
  flatten: 'Flatten the two.',
};

type Report = Finding<keyof typeof messages>;

/** A call that hands a callback to a Result library. */
interface CallbackStep {
  readonly call: ts.CallExpression;
  readonly method: string;
  readonly callback: ts.Node;
  readonly returned: readonly ts.Type[];
  /** The Result that it is called on, unless it is a plain function. */
  readonly receiver: ResultDescription | undefined;
}

export const noNestedResult = createRule<keyof typeof messages, Pedantic>({
  name: 'no-nested-result',
  description: 'Disallow hiding a Result or a promise inside an Ok',
  messages,
  options: switchOption(
    'pedantic',
    'Also report a nested Result of which both levels are handled.',
  ),
  *check(file, { pedantic }) {
    for (const call of syntax.nodesOfKind(file.source, 'CallExpression', 'NewExpression')) {
      const report = ts.isCallOrNewExpression(call) && reportOn(call, file);
      if (!report) continue;
      const mayBeHandled = report.messageId === 'nested' || report.messageId === 'wrapped';
      if (!mayBeHandled || !(pedantic ? isFlattenedNext(call) : isHandled(call, file)))
        yield report;
    }
  },
});

function reportOn(call: syntax.Call, file: LintedFile): Report | undefined {
  const method = call.arguments?.length ? originalCalleeName(call, file.sema) : undefined;
  if (!method) return undefined;
  const step = ts.isCallExpression(call) ? asStep(call, method, file) : undefined;
  if (!step) return wrappedValue(call, method, file);
  return nestedResult(step, file) ?? unseenRejection(step, file);
}

function isHandled(call: syntax.Call, file: LintedFile): boolean {
  return fateOfInner(call, file, layersOf(call, file)) === 'handled';
}

/** `wrap` and its kin give a function, and a call of that gives the Result. */
function layersOf(call: syntax.Call, file: LintedFile): 'call'[] {
  const receiver = syntax.asMethodCall(call)?.receiver;
  const isStep = !!receiver && !!file.sema.resultKindOf(receiver);
  return !isStep && file.sema.askOfForm(call, isCallableType) ? ['call'] : [];
}

function asStep(
  call: ts.CallExpression,
  method: string,
  file: LintedFile,
): CallbackStep | undefined {
  const isStep =
    isOperationSomewhere(method, 'map', 'mapError', 'observe', 'catch') || method === 'recover';
  if (!isStep) return undefined;
  const candidates = call.arguments
    .slice(operationNamed(method)?.catches ?? 0)
    .map(attemptIn)
    .map((callback) => ({ callback, evident: evidentReturnTypes(callback, file.sema) }))
    .filter(({ evident }) => evident?.some((type) => isResultOrPromise(type, file)) ?? true);
  if (candidates.length === 0) return undefined;

  const object = syntax.asMethodCall(call)?.receiver;
  const receiver = object && file.describe(object);
  if (!receiver && !libraryOfCallee(call, file.sema)) return undefined;
  for (const { callback, evident } of candidates) {
    const returned = evident ?? returnTypesOf(file.typeOf(callback));
    if (!returned.some((type) => isResultOrPromise(type, file))) continue;
    return { call, method, callback, returned, receiver };
  }
  return undefined;
}

/** The function of `{ try, catch }`, or else the argument itself. */
function attemptIn(argument: ts.Expression): ts.Expression | ts.MethodDeclaration {
  const node = syntax.skipParentheses(argument);
  return (ts.isObjectLiteralExpression(node) && syntax.memberValueIn(node, /^try$/)) || node;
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
  const place = { at: rangeOfStep(call, callback), data: { method } };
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
    const library = libraryOfCallee(call, sema);
    if (library && LIBRARIES[library].flattensCallbacks) return misreadValue(step, file);
    const suggest = [suggestion('flatten', () => flattenAfter(call, file))];
    return canFail ? { ...place, messageId: 'wrapped', suggest } : undefined;
  }

  const link = syntax.asMethodCall(call);
  const better = lazy(
    () => (link && receiver && flatteningMethod(link, receiver, step.returned, file)) ?? '',
  );
  const edits = () => (link && better() ? [replace(link.key, better())] : undefined);
  return {
    ...place,
    messageId: 'nested',
    suggest: [suggestion('useAndThen', edits, () => ({ method: better() }))],
  };
}

/** Where only the type is nested, no failure is hidden. The mistake is to believe the type. */
function misreadValue(step: CallbackStep, file: LintedFile): Report | undefined {
  const { call, method, callback, returned } = step;
  if (returned.some((type) => innerResultOf(type, file.sema))) return undefined;
  const isUsedAsResult = (read: ts.Node): boolean =>
    (!!syntax.accessOn(read) || ts.isYieldExpression(syntax.parentOf(read))) &&
    !!file.describe(read);
  const misread = readsOfInner(call, file, layersOf(call, file)).find(isUsedAsResult);
  if (!misread) return undefined;
  const data = { method, line: file.lineAt(misread.getStart()) };
  return { at: rangeOfStep(call, callback), messageId: 'flattened', data };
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

function wrappedValue(call: syntax.Call, method: string, file: LintedFile): Report | undefined {
  const { value, side } = wrappedResultIn(call, method, file) ?? {};
  if (!value) return undefined;
  const place = { at: rangeOfStep(call, call), data: { method } };
  if (side === 'failure') return { ...place, messageId: 'nestedInError' };
  const isPromised = mayBeOperation(method, 'catchRejection');
  const suggest = isPromised ? [suggestion('flatten', () => flattenAfter(call, file))] : [];
  return { ...place, messageId: 'wrapped', suggest };
}

/** `.flatten()` and `.andThen((inner) => inner)` bring the error back out. */
function isFlattenedNext(call: ts.Node): boolean {
  const next = syntax.methodCallOn(call);
  const [callback] = next?.name === 'andThen' ? next.arguments : [];
  if (!callback || !ts.isArrowFunction(callback)) return next?.name === 'flatten';
  const { body, parameters } = callback;
  return ts.isIdentifier(body) && parameters[0]?.name.getText() === body.text;
}

function unseenRejection(step: CallbackStep, file: LintedFile): Report | undefined {
  const { call, method, callback, returned } = step;
  const outcome = outcomeOf(step, file);
  const isPromise = (type: ts.Type): boolean =>
    isThenableType(type, file.sema) === 'yes' && !file.sema.describe(type);
  // The `map` of true-myth's Task waits for nothing either, which its value shows.
  const isSync =
    outcome?.kind === 'result' ||
    outcome?.kind === 'option' ||
    (method === 'map' && outcome?.valueTypes.some(isPromise));
  if (!isSync) return undefined;
  if (!returned.flatMap(unionMembers).some(isPromise)) return undefined;
  if (catchesItsOwnRejection(callback)) return undefined;

  // An async function cannot throw, so a synchronous `try` around one is a mistake in any case.
  const catchesNothing =
    operationNamed(method)?.catches !== undefined &&
    syntax.isCallable(callback) &&
    syntax.isAsync(callback);
  const keepsPromise = !mayBeOperation(method, 'observe', 'mapError') && !catchesNothing;
  if (keepsPromise && promiseIsTakenOut(call, file)) return undefined;
  return { at: rangeOfStep(call, callback), messageId: 'asyncCallback', data: { method } };
}

/** From the method's name to the callback's end, which leaves out the chain before it. */
function rangeOfStep(call: ts.Node, callback: ts.Node): syntax.Range {
  const name = syntax.asMethodCall(call)?.key ?? call;
  return { start: name.getStart(), end: callback.end };
}

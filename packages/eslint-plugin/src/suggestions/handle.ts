import { syntax, ts } from '@turnout/analysis';
import { libraryOfCallee, variantMadeBy } from '@turnout/analysis/libraries/operations';
import { LIBRARIES, operationNamed } from '@turnout/analysis/libraries/registry';
import { readsOf } from '@turnout/analysis/references/variables';
import { isThenableType } from '@turnout/analysis/types/promises';
import { isResultGenerator } from '@turnout/analysis/types/result-functions';
import { returnTypesOf, unionMembers } from '@turnout/analysis/types/shapes';
import type { Fix } from '../finding.js';
import type { Definition } from '../handling/definitions.js';
import type { LintedFile } from '../linted-file.js';
import { freshName, insertAt, isInBlock, replace, surround } from './edits.js';
import { exitFor, mayGainErrors, propagation } from './failures.js';

/** A value together with the `await` and the casts around it. */
export function wholeValue(node: ts.Node): ts.Expression {
  const outer = syntax.withWrappers(node) as ts.Expression;
  return ts.isAwaitExpression(outer.parent)
    ? wholeValue(outer.parent)
    : syntax.skipParentheses(outer);
}

/** Turns a statement that drops a Result into one that returns its error. */
export function propagateDropped(node: ts.Node, file: LintedFile): Fix[] | undefined {
  const value = wholeValue(node);
  const statement = syntax.parentOf(value);
  const fn = syntax.enclosingFunction(node);
  if (!ts.isExpressionStatement(statement) || !fn) return undefined;
  const type = file.typeOf(value);
  const step = yieldDropped(value, fn, file);
  if (step) return step;
  const needsAwait = file.sema.awaited(type) !== type;
  const result = file.sema.describe(file.sema.awaited(type));
  if (result?.kind !== 'result' || result.mixed || (needsAwait && !syntax.isAsync(fn)))
    return undefined;
  const exit = exitFor(node, result.errorTypes, file);
  if (!exit) return undefined;

  const start = statement.getStart();
  const awaiting = needsAwait ? 'await ' : '';
  const isSameLibrary = exit.returns.library === result.library;
  if (variantMadeBy(node, file.sema) === 'failure') {
    const fits = isSameLibrary && exit.returns.kind === 'result' && !exit.needsPromise;
    return fits ? [insertAt(start, 'return ')] : undefined;
  }
  const name = freshName('result', node, file);
  const guard = propagation(name, result, node, file);
  if (!guard) return undefined;
  const declaration = insertAt(start, `const ${name} = ${awaiting}`);
  return [...guard.edits, ...surround(statement, { after: [guard.text] }, file), declaration];
}

/** Makes a dropped value a step of the generator around it. */
export function yieldDropped(
  value: ts.Node,
  fn: syntax.Callable,
  file: LintedFile,
): Fix[] | undefined {
  const { sema } = file;
  const runner = syntax.callTaking(fn);
  if (!runner || !isResultGenerator(fn, sema)) return undefined;
  const type = file.typeOf(value);
  const result = sema.describeEventual(type);
  if (!result || result.mixed || result.library !== libraryOfCallee(runner, sema)) return undefined;
  const made = file.typeOf(runner);
  const makesTask = [made, ...returnTypesOf(made)].some(
    (each) => sema.describe(each)?.kind === 'task',
  );
  const kind = sema.describe(type)?.kind;
  const needsAwait = kind !== 'result' && !(makesTask && kind);
  if ((kind === 'task' && !makesTask) || (needsAwait && !syntax.isAsync(fn))) return undefined;
  const isInferred = !fn.type && !runner.typeArguments;
  const fits = isInferred
    ? mayGainErrors(runner, result.errorTypes, file)
    : exitFor(value, result.errorTypes, file);
  return fits ? [insertAt(value.getStart(), needsAwait ? 'yield* await ' : 'yield* ')] : undefined;
}

/** `tap(() => save())` to `andThrough(() => save())`, which keeps the value and heeds the error. */
export function useAndThrough(callback: ts.Node | undefined, file: LintedFile): Fix[] | undefined {
  const call = callback && syntax.callTaking(callback);
  const step = call && syntax.asMethodCall(call);
  const outer = step && file.describe(step.receiver);
  if (!callback || !step || !outer || !ts.isIdentifier(step.key)) return undefined;
  const { kind, seesError } = operationNamed(step.name, outer.library) ?? {};
  if (kind !== 'observe' || seesError || !file.typeOf(step.receiver).getProperty('andThrough'))
    return undefined;
  const fits = returnTypesOf(file.typeOf(callback))
    .flatMap(unionMembers)
    .every((type) => {
      const takesPromises = outer.kind !== 'result' && outer.library === 'turnout';
      const inner = takesPromises ? file.sema.describeEventual(type) : file.sema.describe(type);
      const isOfKind =
        inner?.library === outer.library && (inner.kind === 'result' || inner.kind === outer.kind);
      return isOfKind && mayGainErrors(step.call, inner.errorTypes, file);
    });
  return fits ? [replace(step.key, 'andThrough')] : undefined;
}

/** typescript-eslint's no-meaningless-void-operator strips a `void` from anything else. */
function keepsVoid(value: ts.Node, file: LintedFile): boolean {
  return (
    ts.isCallExpression(syntax.skipWrappers(value as ts.Expression)) ||
    file.sema.askOfForm(value, (type) => isThenableType(type, file.sema) === 'yes')
  );
}

/** The call that discards a value on which `void` would not last, with the dot before it. */
export function discardingCall(value: ts.Node, file: LintedFile): string | undefined {
  const result = keepsVoid(value, file) ? undefined : file.describe(value);
  if (result?.kind !== 'result') return undefined;
  const type = file.typeOf(value);
  const present = type.getNonNullableType();
  const call = [LIBRARIES[result.library].discard, 'unwrapOr(undefined)'].find(
    (text) => text && result.library !== 'custom' && present.getProperty(text.replace(/\(.*/, '')),
  );
  return call && `${present === type ? '.' : '?.'}${call}`;
}

/** Puts that call after a dropped value. */
export function discardByCall(node: ts.Node, file: LintedFile): Fix[] | undefined {
  const value = wholeValue(node);
  const call = discardingCall(value, file);
  const isBody = ts.isArrowFunction(value.parent) && canBeUndefined(value);
  if (!call || !(isBody || ts.isExpressionStatement(syntax.parentOf(value)))) return undefined;
  const opening = isBody ? '{ (' : `${syntax.semicolonBefore(value)}(`;
  return [
    insertAt(value.getStart(), opening),
    insertAt(value.end, `)${call}${isBody ? '; }' : ''}`),
  ];
}

/** Puts `void` before a dropped value, and `suffix` after it. */
export function discardDropped(node: ts.Node, file: LintedFile, suffix = ''): Fix[] | undefined {
  const value = wholeValue(node);
  if (!canBeUndefined(value) || (suffix === '' && !keepsVoid(value, file))) return undefined;
  const needsParentheses =
    ts.isAsExpression(value) || ts.isSatisfiesExpression(value) || ts.isYieldExpression(value);
  if (suffix !== '' && value !== node) return undefined;
  return [
    insertAt(value.getStart(), needsParentheses ? 'void (' : 'void '),
    insertAt(value.end, needsParentheses ? ')' : suffix),
  ];
}

function canBeUndefined(value: ts.Expression): boolean {
  if (syntax.isReturned(value)) return syntax.enclosingFunction(value)?.type === undefined;
  const node = syntax.withParentheses(value);
  const { parent } = node;
  if (ts.isForStatement(parent)) return parent.condition !== node;
  if (ts.isConditionalExpression(parent))
    return parent.condition !== node && canBeUndefined(parent);
  if (!ts.isBinaryExpression(parent)) return ts.isExpressionStatement(parent);
  if (parent.left === node) return syntax.isComma(parent);
  return (syntax.isComma(parent) || syntax.isChoice(parent)) && canBeUndefined(parent);
}

/** Returns a variable's error straight after it is set. */
export function propagateHeld(definition: Definition, file: LintedFile): Fix[] | undefined {
  const statement = statementOf(definition);
  const { identifier, write, isPart } = definition;
  // A guard narrows the variable, which later code that reads it may not expect.
  const isRead = readsOf(definition.variable, file.sema).length > 0;
  const result = file.describe(isPart || !write.value ? identifier : write.value);
  if (!statement || isRead || !result || !file.describe(identifier)) return undefined;
  const guard = propagation(identifier.text, result, identifier, file);
  return guard && [...guard.edits, ...surround(statement, { after: [guard.text] }, file)];
}

/** Adds `void p` straight after a variable is set to a promise. */
export function discardHeld(definition: Definition, file: LintedFile): Fix[] | undefined {
  const { identifier } = definition;
  return keepsVoid(identifier, file)
    ? addAfter(definition, `void ${identifier.text}`, file)
    : undefined;
}

/** The same with `r.ignore()` or its like. */
export function discardHeldByCall(definition: Definition, file: LintedFile): Fix[] | undefined {
  const call = discardingCall(definition.identifier, file);
  return call === undefined
    ? undefined
    : addAfter(definition, definition.identifier.text + call, file);
}

export function addAfter(
  definition: Definition,
  text: string,
  file: LintedFile,
): Fix[] | undefined {
  const statement = statementOf(definition);
  return statement && surround(statement, { after: [text] }, file);
}

function statementOf({ write: { node } }: Definition): ts.Node | undefined {
  const parent = ts.isVariableDeclaration(node) ? node.parent.parent : syntax.parentOf(node);
  if (ts.isExpressionStatement(parent)) return parent;
  return ts.isVariableStatement(parent) && isInBlock(parent) ? parent : undefined;
}

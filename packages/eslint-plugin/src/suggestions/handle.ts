import { syntax } from '@turnout/analysis';
import { libraryOfCallee } from '@turnout/analysis/libraries/operations';
import { LIBRARIES, operationNamed } from '@turnout/analysis/libraries/registry';
import { isThenableType } from '@turnout/analysis/types/promises';
import { returnTypesOf, unionMembers } from '@turnout/analysis/types/shapes';
import { isResultGenerator } from '@turnout/analysis/types/result-functions';
import { ASTUtils, type TSESTree } from '@typescript-eslint/utils';
import type { LintedFile } from '../estree/file.js';
import {
  argumentPlaceOf,
  asMethodCall,
  enclosingFunction,
  type FunctionNode,
  isReturned,
  unwrapped,
  wrapped,
} from '../estree/syntax.js';
import type { Definition } from '../handling/definitions.js';
import { type Fix, freshName, insertAt, isInBlock, replace, surround } from './edits.js';
import { exitFor, mayGainErrors, propagation } from './failures.js';

/** A value together with the `await` and the casts around it. */
export function wholeValue(node: TSESTree.Node): TSESTree.Node {
  const outer = wrapped(node);
  return outer.parent?.type === 'AwaitExpression' ? wholeValue(outer.parent) : outer;
}

/** Turns a statement that drops a Result into one that returns its error. */
export function propagateDropped(node: TSESTree.Node, file: LintedFile): Fix[] | undefined {
  const value = wholeValue(node);
  const statement = value.parent;
  const fn = enclosingFunction(node);
  if (statement?.type !== 'ExpressionStatement' || !fn) return undefined;
  const type = file.typeOf(value);
  const step = yieldDropped(value, fn, file);
  if (step) return step;
  const needsAwait = file.sema.awaited(type) !== type;
  const result = file.sema.describe(file.sema.awaited(type));
  if (result?.kind !== 'result' || result.mixed || (needsAwait && !fn.async)) return undefined;
  const exit = exitFor(node, result.errorTypes, file);
  if (!exit) return undefined;

  const start = statement.range[0];
  const awaiting = needsAwait ? 'await ' : '';
  const isSameLibrary = exit.returns.library === result.library;
  if (file.variantMadeBy(node) === 'failure') {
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
  value: TSESTree.Node,
  fn: FunctionNode,
  file: LintedFile,
): Fix[] | undefined {
  const { sema } = file;
  const runner = argumentPlaceOf(fn)?.call;
  if (!runner || !isResultGenerator(file.tsNode(fn), sema)) return undefined;
  const type = file.typeOf(value);
  const result = sema.describeEventual(type);
  if (!result || result.mixed || result.library !== libraryOfCallee(file.tsNode(runner), sema))
    return undefined;
  const made = file.typeOf(runner);
  const makesTask = [made, ...returnTypesOf(made)].some(
    (each) => sema.describe(each)?.kind === 'task',
  );
  const kind = sema.describe(type)?.kind;
  const needsAwait = kind !== 'result' && !(makesTask && kind);
  if ((kind === 'task' && !makesTask) || (needsAwait && !fn.async)) return undefined;
  const isInferred = !fn.returnType && !runner.typeArguments;
  const fits = isInferred
    ? mayGainErrors(runner, result.errorTypes, file)
    : exitFor(value, result.errorTypes, file);
  return fits ? [insertAt(value.range[0], needsAwait ? 'yield* await ' : 'yield* ')] : undefined;
}

/** `tap(() => save())` to `andThrough(() => save())`, which keeps the value and heeds the error. */
export function useAndThrough(
  callback: TSESTree.Node | undefined,
  file: LintedFile,
): Fix[] | undefined {
  const call = callback && argumentPlaceOf(callback)?.call;
  const step = call && asMethodCall(call);
  const outer = step && file.describe(step.receiver);
  if (!callback || !step || !outer || step.member.computed) return undefined;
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
  return fits ? [replace(step.member.property, 'andThrough')] : undefined;
}

/** typescript-eslint's no-meaningless-void-operator strips a `void` from anything else. */
function keepsVoid(value: TSESTree.Node, file: LintedFile): boolean {
  return (
    unwrapped(value).type === 'CallExpression' ||
    file.sema.askOfForm(file.tsNode(value), (type) => isThenableType(type, file.sema) === 'yes')
  );
}

/** The call that discards a value on which `void` would not last, with the dot before it. */
export function discardingCall(value: TSESTree.Node, file: LintedFile): string | undefined {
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
export function discardByCall(node: TSESTree.Node, file: LintedFile): Fix[] | undefined {
  const value = wholeValue(node);
  const call = discardingCall(value, file);
  const isBody = value.parent?.type === 'ArrowFunctionExpression' && canBeUndefined(value);
  if (!call || !(isBody || value.parent?.type === 'ExpressionStatement')) return undefined;
  if (isBody && ASTUtils.isParenthesized(value, file.source)) return undefined;
  const opening = isBody ? '{ (' : `${syntax.semicolonBefore(file.tsNode(value))}(`;
  return [
    insertAt(value.range[0], opening),
    insertAt(value.range[1], `)${call}${isBody ? '; }' : ''}`),
  ];
}

/** Puts `void` before a dropped value, and `suffix` after it. */
export function discardDropped(
  node: TSESTree.Node,
  file: LintedFile,
  suffix = '',
): Fix[] | undefined {
  const value = wholeValue(node);
  if (!canBeUndefined(value) || (suffix === '' && !keepsVoid(value, file))) return undefined;
  const needsParentheses = /^(?:TSAs|TSSatisfies|Yield)Expression$/.test(value.type);
  if (suffix !== '' && value !== node) return undefined;
  return [
    insertAt(value.range[0], needsParentheses ? 'void (' : 'void '),
    insertAt(value.range[1], needsParentheses ? ')' : suffix),
  ];
}

function canBeUndefined(node: TSESTree.Node): boolean {
  const { parent } = node;
  if (isReturned(node)) return enclosingFunction(node)?.returnType === undefined;
  switch (parent?.type) {
    case 'ExpressionStatement':
      return true;
    case 'ForStatement':
      return parent.test !== node;
    case 'SequenceExpression':
      return parent.expressions.at(-1) !== node || canBeUndefined(parent);
    case 'LogicalExpression':
      return parent.right === node && canBeUndefined(parent);
    case 'ConditionalExpression':
      return parent.test !== node && canBeUndefined(parent);
    default:
      return false;
  }
}

/** Returns a variable's error straight after it is set. */
export function propagateHeld(definition: Definition, file: LintedFile): Fix[] | undefined {
  const statement = statementOf(definition);
  const { identifier, write, isPart } = definition;
  // A guard narrows the variable, which later code that reads it may not expect.
  const isRead = definition.variable.references.some((reference) => reference.isRead());
  const result = file.describe(isPart || !write.value ? identifier : write.value);
  if (!statement || isRead || !result || !file.describe(identifier)) return undefined;
  const guard = propagation(identifier.name, result, identifier, file);
  return guard && [...guard.edits, ...surround(statement, { after: [guard.text] }, file)];
}

/** Adds `void p` straight after a variable is set to a promise. */
export function discardHeld(definition: Definition, file: LintedFile): Fix[] | undefined {
  const { identifier } = definition;
  return keepsVoid(identifier, file)
    ? addAfter(definition, `void ${identifier.name}`, file)
    : undefined;
}

/** The same with `r.ignore()` or its like. */
export function discardHeldByCall(definition: Definition, file: LintedFile): Fix[] | undefined {
  const call = discardingCall(definition.identifier, file);
  return call === undefined
    ? undefined
    : addAfter(definition, definition.identifier.name + call, file);
}

export function addAfter(
  definition: Definition,
  text: string,
  file: LintedFile,
): Fix[] | undefined {
  const statement = statementOf(definition);
  return statement && surround(statement, { after: [text] }, file);
}

function statementOf({ write: { node } }: Definition): TSESTree.Node | undefined {
  const { parent } = node;
  if (parent.type === 'ExpressionStatement') return parent;
  return parent.type === 'VariableDeclaration' && isInBlock(parent) ? parent : undefined;
}

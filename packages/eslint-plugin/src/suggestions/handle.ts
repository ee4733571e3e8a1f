import { isResultGenerator } from '@turnout/analysis/types/result-functions';
import type { TSESTree } from '@typescript-eslint/utils';
import type { LintedFile } from '../estree/file.js';
import { enclosingFunction, isReturned, wrapped } from '../estree/syntax.js';
import type { Definition } from '../handling/definitions.js';
import { type Fix, freshName, insertAt, isInBlock, surround } from './edits.js';
import { exitFor, propagation } from './failures.js';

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
  const needsAwait = file.sema.awaited(type) !== type;
  const result = file.sema.describe(file.sema.awaited(type));
  if (result?.kind !== 'result' || result.mixed || (needsAwait && !fn.async)) return undefined;
  const exit = exitFor(node, result.errorTypes, file);
  if (!exit) return undefined;

  const start = statement.range[0];
  const awaiting = needsAwait ? 'await ' : '';
  const isSameLibrary = exit.returns.library === result.library;
  if (isSameLibrary && isResultGenerator(file.tsNode(fn), file.sema))
    return [insertAt(start, `yield* ${awaiting}`)];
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

/** Puts `void` before a dropped value, and `suffix` after it. */
export function discardDropped(node: TSESTree.Node, suffix = ''): Fix[] | undefined {
  const value = wholeValue(node);
  if (!canBeUndefined(value)) return undefined;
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

/** Adds `void r` straight after a variable is set. */
export function discardHeld(definition: Definition, file: LintedFile): Fix[] | undefined {
  const statement = statementOf(definition);
  return statement && surround(statement, { after: [`void ${definition.identifier.name}`] }, file);
}

function statementOf({ write: { node } }: Definition): TSESTree.Node | undefined {
  const { parent } = node;
  if (parent.type === 'ExpressionStatement') return parent;
  return parent.type === 'VariableDeclaration' && isInBlock(parent) ? parent : undefined;
}

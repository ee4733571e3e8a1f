import type { TSESTree } from '@typescript-eslint/utils';
import type { Holding } from '../handling/holdings.js';
import type { LintedFile } from '../questions/file.js';
import { isResultGenerator } from '../questions/functions.js';
import { isMaker } from '../questions/outcomes.js';
import { enclosingFunction, isReturned, wrapped } from '../questions/syntax.js';
import { freshName, insertAt, isInBlock, surround, type Edit } from './edits.js';
import { exitFor, propagation } from './failures.js';

/** A value together with the `await` and the casts around it. */
export function wholeValue(node: TSESTree.Node): TSESTree.Node {
  const outer = wrapped(node);
  return outer.parent?.type === 'AwaitExpression' ? wholeValue(outer.parent) : outer;
}

/** Turns a statement that drops a Result into one that returns its error. */
export function propagateDropped(node: TSESTree.Node, file: LintedFile): Edit[] | undefined {
  const value = wholeValue(node);
  const statement = value.parent;
  const fn = enclosingFunction(node);
  if (statement?.type !== 'ExpressionStatement' || !fn) return undefined;
  const type = file.typeOf(value);
  const needsAwait = file.catalog.awaited(type) !== type;
  const result = file.catalog.describe(file.catalog.awaited(type));
  if (result?.kind !== 'result' || result.mixed || (needsAwait && !fn.async)) return undefined;
  const exit = exitFor(node, result.errorTypes, file);
  if (!exit) return undefined;

  const start = statement.range[0];
  const awaiting = needsAwait ? 'await ' : '';
  const isSameLibrary = exit.returns.library === result.library;
  if (isSameLibrary && isResultGenerator(fn, file)) return [insertAt(start, `yield* ${awaiting}`)];
  if (isMaker(node, 'failure', file)) {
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
export function discardDropped(node: TSESTree.Node, suffix = ''): Edit[] | undefined {
  const value = wholeValue(node);
  if (!canBeUndefined(value)) return undefined;
  const needsBrackets = /^(?:TSAs|TSSatisfies|Yield)Expression$/.test(value.type);
  if (suffix !== '' && value !== node) return undefined;
  return [
    insertAt(value.range[0], needsBrackets ? 'void (' : 'void '),
    insertAt(value.range[1], needsBrackets ? ')' : suffix),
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
export function propagateHeld(holding: Holding, file: LintedFile): Edit[] | undefined {
  const statement = statementOf(holding);
  const { identifier, write, isPart } = holding;
  // A guard narrows the variable, which later code that reads it may not expect.
  const isRead = holding.variable.references.some((reference) => reference.isRead());
  const result = file.describe(isPart || !write.value ? identifier : write.value);
  if (!statement || isRead || !result || !file.describe(identifier)) return undefined;
  const guard = propagation(identifier.name, result, identifier, file);
  return guard && [...guard.edits, ...surround(statement, { after: [guard.text] }, file)];
}

/** Adds `void r` straight after a variable is set. */
export function discardHeld(holding: Holding, file: LintedFile): Edit[] | undefined {
  const statement = statementOf(holding);
  return statement && surround(statement, { after: [`void ${holding.identifier.name}`] }, file);
}

function statementOf({ write: { node } }: Holding): TSESTree.Node | undefined {
  const { parent } = node;
  if (parent.type === 'ExpressionStatement') return parent;
  return parent.type === 'VariableDeclaration' && isInBlock(parent) ? parent : undefined;
}

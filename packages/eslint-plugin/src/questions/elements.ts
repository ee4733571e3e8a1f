import { ASTUtils, type TSESTree } from '@typescript-eslint/utils';
import { isBuiltInCall } from './callees.js';
import type { Fact } from './facts.js';
import type { LintedFile, Variable } from './file.js';
import { asArgument, asMethodCall, unwrapped, type MethodCall } from './syntax.js';
import { isNeverReassigned } from './variables.js';
import { ITERATORS } from './vocabulary.js';

/** A fact that is so of every element of an array, in terms of a callback's parameter. */
export interface ElementTest {
  readonly array: TSESTree.Node;
  readonly element: Variable;
  readonly fact: Fact;
}

/** The array that a value comes from: by index, by `for … of`, or as a callback's parameter. */
export function arrayOfElement(value: TSESTree.Node, file: LintedFile): TSESTree.Node | undefined {
  const node = unwrapped(value);
  if (node.type === 'MemberExpression') return node.computed ? node.object : undefined;
  const variable = file.variableOf(node);
  const definition = variable?.defs[0];
  if (definition?.type === 'Variable') {
    const { parent: loop, kind } = definition.parent;
    const isWhole = kind === 'const' && definition.node.id === definition.name;
    return isWhole && loop.type === 'ForOfStatement' ? loop.right : undefined;
  }
  if (!variable || definition?.type !== 'Parameter' || !isNeverReassigned(variable))
    return undefined;
  const call = asArgument(definition.node)?.call;
  const step = call && asMethodCall(call);
  if (!step || !ITERATORS.has(step.name)) return undefined;
  const isElement =
    definition.node.params[step.name.startsWith('reduce') ? 1 : 0] === definition.name;
  return isElement && isBuiltInCall(step.call, file) ? step.receiver : undefined;
}

/** What the `filter` that made an array says of its elements. */
export function filterTest(array: TSESTree.Node, file: LintedFile): ElementTest | undefined {
  const step = asMethodCall(file.constantValueOf(array) ?? array);
  return step?.name === 'filter' ? testOf(step, true, file) : undefined;
}

/** What an `every` that holds, or a `some` or a `find` that fails, says of the elements. */
export function searchTest({ condition, holds }: Fact, file: LintedFile): ElementTest | undefined {
  const step = asMethodCall(file.constantValueOf(condition) ?? condition);
  const coversAll = holds ? step?.name === 'every' : step?.name === 'some' || step?.name === 'find';
  return step && coversAll ? testOf(step, holds, file) : undefined;
}

function testOf(
  { call, receiver }: MethodCall,
  holds: boolean,
  file: LintedFile,
): ElementTest | undefined {
  const [callback] = call.arguments;
  if (!ASTUtils.isFunction(callback) || callback.async) return undefined;
  const [parameter] = callback.params;
  const element = file.source
    .getDeclaredVariables(callback)
    .find(({ defs }) => defs[0]?.name === parameter);
  const [first] = callback.body.type === 'BlockStatement' ? callback.body.body : [];
  const condition = first?.type === 'ReturnStatement' ? first.argument : callback.body;
  if (!element || !condition || !isBuiltInCall(call, file)) return undefined;
  return { array: receiver, element, fact: { condition, holds } };
}
